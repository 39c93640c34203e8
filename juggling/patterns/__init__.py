"""Siteswaps as jugglers use them: text, hands, diagnosis, search, transitions and lists."""
