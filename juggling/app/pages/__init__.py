"""One module a page. Each reads its inputs, asks the library, and shows the answer."""
