"""Views of results: tables, JSON, CSV, XLSX and HTML."""
