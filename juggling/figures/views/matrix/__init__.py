"""The matrix of Lemma 1, and a walk as a selection of its ones."""
