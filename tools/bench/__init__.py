"""Times Pirca beside other programs on the same model. Run it with `python dev.py bench`."""
