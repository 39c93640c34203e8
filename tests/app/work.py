"""Calls for the job tests. A worker must be able to import them."""

import time
from pathlib import Path


def missing_key():
    return {}["missing"]


def hold(folder, name):
    """Keeps a worker busy, and says so by making a file."""
    (Path(folder) / name).touch()
    time.sleep(600)
