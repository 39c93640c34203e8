"""From what people type to a siteswap, and the fixes offered when it fails."""
