"""The buckets, and the balls that fly between them."""
