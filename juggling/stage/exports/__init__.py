"""Files to take away, from the Export dialog or from a script."""
