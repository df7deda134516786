"""Scripts for developers, run through dev.py."""
