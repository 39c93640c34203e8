"""Printing a figure beside its target, and timing work in a fresh process."""

import json
import os
import subprocess
import sys
from typing import NamedTuple

missed = []

_CHILD = """
import json, resource, time
resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
from juggling import *
{setup}
began = time.perf_counter()
try:
    result = {work}
except JugglingError as error:
    result = type(error).__name__
seconds = time.perf_counter() - began
peak = next(line for line in open("/proc/self/status") if line.startswith("VmHWM"))
print(json.dumps([seconds, result, int(peak.split()[1]) / 1024]))
"""


class Timing(NamedTuple):
    seconds: float
    result: object
    megabytes: float


def cold(work, setup="", **environment):
    """A first call, with nothing cached, under a memory cap of 1 GB."""
    script = _CHILD.format(setup=setup, work=work)
    env = os.environ | {"OPENBLAS_NUM_THREADS": "1"} | environment
    output = subprocess.run(
        [sys.executable, "-c", script], stdout=subprocess.PIPE, check=True, env=env
    )
    return Timing(*json.loads(output.stdout))


def figure(name, value, unit, detail="", least=None, most=None):
    good = (least is None or value >= least) and (most is None or value <= most)
    target = f"≥ {least}" if least is not None else f"≤ {most}" if most is not None else ""
    print(
        f"  {name:<52}{value:>9.2f} {unit:<4}{target:<8}{'' if good else 'MISSED '}{detail}",
        flush=True,
    )
    if not good:
        missed.append(name)


def ms(seconds):
    return f"{1000 * seconds:,.1f} ms"


def percentile(values, share):
    return sorted(values)[min(len(values) - 1, int(share * len(values)))]
