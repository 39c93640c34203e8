"""A small diagram, laid out by Graphviz with every throw on its edge."""
