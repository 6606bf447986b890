#!/usr/bin/env python3
"""Times planarize on graphs piped from nauty-geng, and reeb on large meshes, through ./trefolio."""

import collections
import json
import math
import os
import random
import subprocess
import tempfile

from common import ROOT, output, timed

CUBIC = "for n in 4 6 8 10 12 14; do nauty-geng -qc -d3 -D3 $n; done"
SMALL = "for n in $(seq 2 14); do nauty-geng -qc $n 1:13; done"


def rows_of(title, command):
    text, cost = timed(lambda: output(["sh", "-c", command], cwd=ROOT))
    print(f"{title}: {cost}, load {os.getloadavg()[0]:.1f}")
    return [json.loads(line) for line in text.splitlines()]


def planarize(title, graphs):
    rows = rows_of(title, f"({graphs}) | ./trefolio planarize - --json")
    planar = subprocess.check_output(f"({graphs}) | nauty-planarg -q", shell=True).count(b"\n")
    numbers = collections.Counter(row["crossings"] for row in rows)
    print(f"  {len(rows)} graphs, by crossing number {sorted(numbers.items())}", flush=True)
    assert all(row["exact"] for row in rows)
    assert len({row["graph"] for row in rows}) == len(rows)
    assert numbers[0] == planar


def torus(rings, sides, height):
    yield f"OFF\n{rings * sides} {2 * rings * sides} 0\n"
    for i in range(rings):
        for j in range(sides):
            u, v = math.tau * i / rings, math.tau * j / sides
            radius = 3 + math.cos(v)
            yield f"{radius * math.cos(u)} {math.sin(v)} {height(radius * math.sin(u))}\n"
    for i in range(rings):
        for j in range(sides):
            a, b, c, d = ((i + di) % rings * sides + (j + dj) % sides
                          for di, dj in ((0, 0), (1, 0), (1, 1), (0, 1)))
            yield f"3 {a} {b} {c}\n3 {a} {c} {d}\n"


def reeb(title, height):
    with tempfile.NamedTemporaryFile("w", suffix=".off") as mesh:
        mesh.writelines(torus(400, 250, height))
        mesh.flush()
        [row] = rows_of(title, f"./trefolio reeb {mesh.name} --json")
    print(f"  {len(row['nodes'])} nodes, {row['pages']} pages", flush=True)
    assert row["loops"] == 1


if __name__ == "__main__":
    subprocess.run([ROOT / "trefolio", "--version"], check=True)
    planarize("connected cubic graphs to 14 vertices", CUBIC)
    planarize("connected graphs with 1 to 13 edges", SMALL)
    chance = random.Random(1)
    reeb("a torus of 200,000 triangles", lambda z: z)
    reeb("the same with random heights", lambda z: chance.random())
