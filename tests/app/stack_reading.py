"""Reads a busy thread's stack while garbage keeps letting that thread go on.

It is a script, because the fault that it looks for corrupts the interpreter.
"""

import gc
import threading
import time

from juggling.app.jobs.watchdog import modules_running_in

READINGS = 20_000


class Litter:
    """Only the collector can free it, and other threads run when it does."""

    def __init__(self):
        self.itself = self

    def __del__(self):
        time.sleep(0)


def descend(depth):
    return descend(depth - 1) if depth else time.sleep(0)


def keep_calling():
    while True:
        for depth in (200, 1, 30):
            descend(depth)


def main():
    busy = threading.Thread(target=keep_calling, daemon=True)
    busy.start()
    for reading in range(READINGS):
        gc.set_threshold(3 + reading % 20)
        Litter()
        print(*set(modules_running_in(busy.ident)))


if __name__ == "__main__":
    main()
