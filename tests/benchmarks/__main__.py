"""`make bench`, or `make bench ARGS="counts inputs"` for some parts. Ratios come from one run."""

import sys

import psutil

from tests.benchmarks import (
    classroom,
    counts,
    finding,
    inputs,
    live,
    loading,
    page,
    report,
    site,
    sweep,
)

PARTS = {
    "counts": counts,
    "finding": finding,
    "inputs": inputs,
    "page": page,
    "loading": loading,
    "classroom": classroom,
    "live": live,
    "site": site,
    "sweep": sweep,
}

if __name__ == "__main__":
    for name in sys.argv[1:] or PARTS:
        print(f"\n{name}: {PARTS[name].__doc__.splitlines()[0]}", flush=True)
        before = psutil.cpu_times()
        PARTS[name].run()
        after = psutil.cpu_times()
        stolen, used = after.steal - before.steal, after.user - before.user
        print(f"  A virtual machine's host withheld {stolen / (stolen + used):.0%} of the time.")
    sys.exit(f"\nMissed: {'; '.join(report.missed)}" if report.missed else 0)
