#!/usr/bin/python3
"""Measures time and memory at usual sizes and at ten times them, and refusals, in a 256 MB heap.

It needs GNU time.
"""

import gzip
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from common import TREFOLIO, output, torus_pd
from notations import closed_walk

SMALL_HEAP = {**os.environ, "JAVA_OPTS": "-Xmx256m"}


def table(rows):
    return "name,pd\n" + "".join(f'{row},"{torus_pd(3 + row % 20)}"\n' for row in range(rows))


def walk(steps):
    return "".join("%r %r %r\n" % tuple(point) for point in closed_walk(steps))


USUAL = (
    ("rows of a table", "table.csv", 10_000, table),
    ("rows of a gzipped table", "table.csv.gz", 10_000, table),
    ("crossings in a PD code", "code.txt", 10_000, torus_pd),
    ("steps of a closed walk", "walk.xyz", 10_000, walk),
)
PAST = (
    ("a line of 60,000,000 characters", "line.txt", lambda: "1 " * 30_000_000),
    ("a JSON value as long", "value.json", lambda: '[{"pd": "' + "1" * 60_000_000 + '"}]'),
    ("a PD code of 2,100,000 crossings", "pd.txt", lambda: "X[1,2,3,4];" * 2_100_000),
    ("a braid of 2,100,000 crossings", "braid.txt", lambda: "BR[2,{" + "1," * 2_100_000 + "1}]"),
    ("a braid of 3,000,000 strands", "strands.txt", lambda: "BR[3000000,{1}]"),
    ("a word of 10^12 letters", "word.txt", lambda: "((a0 c0)^1000000)^500000"),
    ("2,100,000 points", "points.xyz", lambda: "".join(f"{i} 0 1\n" for i in range(2_100_000))),
    ("brackets 100,000 deep", "deep.txt", lambda: "[" * 100_000 + "1" + "]" * 100_000),
    ("JSON 100,000 deep", "deep.json", lambda: '{"a":' * 100_000 + "1" + "}" * 100_000),
    ("gzip that expands 1,000 times", "blank.txt.gz", lambda: (" " * 9_999 + "\n") * 50_000),
)


def save(file, text):
    file.write_bytes(gzip.compress(text.encode()) if file.suffix == ".gz" else text.encode())


def inspect(file):
    """The exit status, the last message, and the cost."""
    start = time.perf_counter()
    with tempfile.TemporaryFile("w+") as messages:
        command = ["/usr/bin/time", "-qf", "%M", TREFOLIO, "inspect", file, "--fields", "key,word"]
        status = subprocess.run(command, env=SMALL_HEAP, stdout=subprocess.DEVNULL, stderr=messages)
        wall = time.perf_counter() - start
        messages.seek(0)
        *said, kilobytes = messages.read().splitlines()
    return status.returncode, "".join(said[-1:]), f"{wall:.1f} s, {int(kilobytes) // 1024} MB"


def main(folder):
    output([TREFOLIO, "--version"])
    wrong = False
    for title, name, usual, make in USUAL:
        for size in (usual, 10 * usual):
            save(folder / name, make(size))
            status, message, cost = inspect(folder / name)
            print(f"{size:,} {title}: {cost} {message if status else ''}", flush=True)
            wrong |= status != 0
    for title, name, make in PAST:
        save(folder / name, make())
        status, message, cost = inspect(folder / name)
        print(f"{title}: {cost}\n  {message}", flush=True)
        wrong |= status == 0 or "memory" in message
    return int(wrong)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(Path(scratch)))
