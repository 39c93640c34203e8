"""Calls for the job tests. A worker must be able to import them."""

import os

from juggling.model.effort import spend
from juggling.model.walk import shortest_period


def slowly(function, *arguments):
    spend(10**7)
    return function(*arguments)


def missing_key():
    return {}["missing"]


def unmetered(server):
    """It reports nothing, and runs for ever in the server's own process."""
    while os.getpid() == server:
        shortest_period(range(1_000))
    return os.getpid()
