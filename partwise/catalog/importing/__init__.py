"""Importing vendors' files. This package loads pandas, so no reading path imports it."""

from partwise.catalog.importing.importer import import_file
from partwise.catalog.importing.options import ImportOptions
from partwise.catalog.importing.report import ImportReport, ImportStoppedError

__all__ = ["ImportOptions", "ImportReport", "ImportStoppedError", "import_file"]
