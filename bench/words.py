#!/usr/bin/python3
"""Prints the mean length of 3-page words by crossing number, over the prime knots to 10."""

import json
import tempfile
from collections import defaultdict
from pathlib import Path
from statistics import mean

from common import TREFOLIO, output, write_lines

METHODS = ("--construction=tree", "--construction=paper", "--shorten")


def main(folder):
    census = folder / "knots.jsonl"
    output([TREFOLIO, "census", "knot", "--max-crossings", 10, "--no-store", "-o", census])
    knots = {row["key"]: row["crossings"] for row in map(json.loads, census.open()) if row["crossings"]}
    keys = write_lines(folder / "keys.txt", knots)
    lengths = defaultdict(lambda: defaultdict(list))
    for method in METHODS:
        rows = output([TREFOLIO, "word", keys, method, "--json"]).splitlines()
        for crossings, row in zip(knots.values(), rows):
            lengths[crossings][method].append(json.loads(row)["length"])
    for crossings, by_method in sorted(lengths.items()):
        means = " | ".join(f"{mean(by_method[method]):.1f}" for method in METHODS)
        print(f"| {crossings} | {len(by_method[METHODS[0]])} | {means} |")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
