"""One walk in every view: the board, what clicks do to it, and the scene that the browser plays."""
