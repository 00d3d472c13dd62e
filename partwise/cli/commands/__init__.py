"""One module per top-level command. Each has an `app`, loaded only when it is called."""
