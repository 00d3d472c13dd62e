"""Part models, the DuckDB store, import and export."""
