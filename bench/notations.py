#!/usr/bin/env python3
"""Times realize and the projection of curves through ./trefolio, start of Java included.

Where this Python has Regina, it also times both programs on the same classical Gauss code.
"""

import json
import os
import random
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

TREFOLIO = str(Path(__file__).resolve().parent.parent / "trefolio")
RUNS = 3
REGINA = "import regina, sys; print(regina.Link.fromGauss(open(sys.argv[1]).read()).size())"


def closed_walk(steps):
    chance = random.Random(1)
    moves = [[chance.gauss(0, 1) for _ in range(3)] for _ in range(steps)]
    drift = [sum(axis) / steps for axis in zip(*moves)]
    point = [0.0] * 3
    for move in moves:
        point = [at + step - mean for at, step, mean in zip(point, move, drift)]
        yield point


def filled_cube(side):
    """A lattice polygon through every point of a cube, degenerate from every axis."""
    layer = [(x, y if x % 2 == 0 else side - 1 - y) for x in range(side) for y in range(side)]
    for z in range(side):
        yield from ((x, y, z) for x, y in (layer if z % 2 == 0 else reversed(layer)))
    yield from [(-1, 0, side - 1), (-1, 0, 0)]


def torus_word(crossings, signed):
    return " ".join(
        ("-" if signed and i % 2 else "") + str(i % crossings + 1) for i in range(2 * crossings)
    )


def measure(title, command):
    """Prints the least wall and processor time of a few runs, and returns the output."""
    walls, processors = [], []
    for _ in range(RUNS):
        before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.monotonic()
        output = subprocess.run(command, check=True, capture_output=True, text=True).stdout
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        walls.append(time.monotonic() - start)
        processors.append(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)
    print(f"{title:58} {min(walls):6.2f} s wall {min(processors):6.2f} s processor", flush=True)
    return output


def main(folder):
    subprocess.run([TREFOLIO, "--version"], check=True)
    print("load", os.getloadavg()[0])
    file = folder / "input.txt"
    count = [TREFOLIO, "inspect", str(file), "--fields", "crossings", "--json"]
    for crossings in (100_001, 1_000_001):
        file.write_text(torus_word(crossings, signed=False))
        measure(f"realize, torus word of {crossings:,}", [TREFOLIO, "realize", str(file), "--json"])
    for title, points in (
        ("closed walk of 10,000 steps", closed_walk(10_000)),
        ("closed walk of 100,000 steps", closed_walk(100_000)),
        ("lattice polygon of 97,338 steps", filled_cube(46)),
    ):
        file.write_text("".join("%r %r %r\n" % tuple(point) for point in points))
        print("   ", json.loads(measure("project, " + title, count))["crossings"], "crossings")
    if subprocess.run([sys.executable, "-c", "import regina"], capture_output=True).returncode == 0:
        file.write_text(torus_word(20_001, signed=True))
        measure("classical Gauss code of 20,001, Trefolio", count)
        measure("classical Gauss code of 20,001, Regina", [sys.executable, "-c", REGINA, str(file)])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
