"""Keys, splines, fits, shafts and flanges."""
