#!/usr/bin/python3
"""Times keys and words of very large diagrams in a 2 GB heap, at a size and at ten times it."""

import os
import random
import tempfile
from pathlib import Path

from common import (TREFOLIO, best_seconds, build, kernel, pd_text, report, torus_pd, write_lines)


def braid_pd(crossings):
    """The closure of a random braid, as wide as it is long."""
    chance = random.Random(1)
    width = int(crossings ** 0.5)
    arcs = list(range(1, width + 1))
    nodes = []
    for i in range(crossings):
        at = i if i < width - 1 else chance.randrange(width - 1)
        left, right = width + 2 * i + 1, width + 2 * i + 2
        node = [arcs[at], arcs[at + 1], right, left]
        nodes.append(node if chance.random() < 0.5 else node[1:] + node[:1])
        arcs[at:at + 2] = left, right
    closing = {arc: start for start, arc in enumerate(arcs, 1)}
    return pd_text([closing.get(arc, arc) for arc in node] for node in nodes)


def main(folder):
    build()
    small_heap = {**os.environ, "JAVA_OPTS": "-Xmx2g"}
    for shape, make in (("torus link", torus_pd), ("random braid", braid_pd)):
        files = {n: write_lines(folder / f"{n}.txt", [make(n)]) for n in (10**4, 10**5, 10**6)}
        for name, size in (("keyAndWord", 10**6), ("paperWord", 10**5)):
            small, large = kernel(name, files[size // 10]), kernel(name, files[size])
            report(f"{name}, {shape}, {size:,} crossings", large)
            print(f"  {large / small:.1f} times the time of a tenth of the size")
        command = [TREFOLIO, "inspect", files[10**6], "--fields", "key,word"]
        report(f"whole process: key and word, {shape}", best_seconds(command, env=small_heap))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
