"""The published site: the stage and its Python as plain files, which run in the browser."""
