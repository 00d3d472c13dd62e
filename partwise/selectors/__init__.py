"""One module per family, with `select_<family>` and `verify_<family>`."""
