"""The recursion of section 3, as boxes and arrows."""
