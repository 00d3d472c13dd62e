"""Pure formulas, one module per standard or method: no I/O and no catalogue."""
