"""The lines above the views: the verdict and its counts, the details, and the facts in About."""
