"""Pictures and formulae as SVG, LaTeX and GIF."""
