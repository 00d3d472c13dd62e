"""Importing vendors' files. Only writers import this package: it loads pandas."""
