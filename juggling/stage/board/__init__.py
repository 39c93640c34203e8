"""What the stage shows: a document, its display and a mode; and the link that holds them."""
