"""The recursion engine, and every other count. All results are exact Python integers."""
