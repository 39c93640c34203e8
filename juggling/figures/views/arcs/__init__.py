"""The arcs of the throws, with the check on paper."""
