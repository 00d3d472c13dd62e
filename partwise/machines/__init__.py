"""Shafts and bills of materials, built through the selectors."""
