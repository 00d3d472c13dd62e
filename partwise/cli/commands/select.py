"""`partwise select FAMILY`."""

from partwise.cli.selecting import verb_app

app = verb_app("select", "Find the parts that pass every check of a load case.")
