"""One module a view. Each turns a siteswap into a `Picture`."""
