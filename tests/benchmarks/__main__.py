"""`make bench`, or `make bench ARGS="counts inputs"` for some parts. Ratios come from one run."""

import sys

from tests.benchmarks import classroom, counts, inputs, page, report

PARTS = {"counts": counts, "inputs": inputs, "page": page, "classroom": classroom}

if __name__ == "__main__":
    for name in sys.argv[1:] or PARTS:
        print(f"\n{name}: {PARTS[name].__doc__.splitlines()[0]}", flush=True)
        PARTS[name].run()
    sys.exit(f"\nMissed: {'; '.join(report.missed)}" if report.missed else 0)
