"""Partwise: a catalogue of standard machine components, and selection from it."""
