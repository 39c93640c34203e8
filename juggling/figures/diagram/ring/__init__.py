"""The Walk form: only the states of the walk, round a ring."""
