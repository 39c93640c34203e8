"""The plain ways to get the counts that the package gets faster."""

import subprocess
import sys
import time
from collections import Counter
from pathlib import Path

import networkx as nx
import numpy as np
import sympy

from juggling import state_diagram
from tests import brute
from tests.benchmarks.report import Timing

JUGGLING_LAB = "/usr/share/jugglinglab/jugglinglab.jar"


def step_through_states(state, length, capacity):
    counts = {state: 1}
    for left in range(length - 1, -1, -1):
        later = Counter()
        for here, ways in counts.items():
            for _, there in brute.steps(here, capacity, left + len(state)):
                if all(map(int.__le__, there[left:], state)):
                    later[there] += ways
        counts = later
    return counts[state]


def dense_power(state, length, capacity, max_throw):
    diagram = state_diagram(sum(state), capacity, max_throw)
    matrix = nx.to_numpy_array(diagram, dtype=int).astype(object)
    at = list(diagram).index(state)
    return np.linalg.matrix_power(matrix, length)[at, at]


def simple_cycles(balls, max_throw, period):
    cycles = nx.simple_cycles(state_diagram(balls, 1, max_throw), length_bound=period)
    return sum(len(cycle) == period for cycle in cycles)


def charpoly(matrix):
    return [int(coefficient) for coefficient in sympy.Matrix(matrix).charpoly().all_coeffs()]


def juggling_lab(arguments):
    """The time that its generator takes, Java's start included, and the number of patterns."""
    if not Path(JUGGLING_LAB).exists():
        sys.exit("This compares with Juggling Lab. On Debian: apt-get install jugglinglab")
    command = ["java", "-cp", JUGGLING_LAB, "jugglinglab.generator.siteswapGenerator"]
    began = time.perf_counter()
    output = subprocess.run(
        [*command, *arguments.split()], capture_output=True, text=True, check=True
    )
    total = output.stdout.splitlines()[-1].split()[0]
    return Timing(time.perf_counter() - began, int(total.replace(",", "")), 0)
