"""One module per family, named as the family and as its CSV in `partwise/data`."""
