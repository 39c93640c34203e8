"""The state diagram: its layout, the pyvis network, and the walk on top."""
