"""`partwise verify FAMILY NAME`."""

from partwise.cli.selecting import verb_app

app = verb_app("verify", "Run a load case's checks on one part.")
