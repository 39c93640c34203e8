"""What the pages are built from: fields, prose, plots, downloads and the stage."""
