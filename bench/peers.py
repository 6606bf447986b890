#!/usr/bin/python3
"""Runs Trefolio, Regina and nauty on the same inputs, and prints the ratios.

It needs Debian's regina-normal and nauty. Give it theta-handcuff.tsv to time that table too.
"""

import json
import sys
import tempfile
from pathlib import Path

import regina

from common import (TREFOLIO, best_seconds, build, java, kernel, output, pd_text, regina_knots,
                    report, seconds, write_lines)

# Regina's signature allows reflection unless told not to; the key never does.
PEERS = {
    "key": lambda link: link.knotSig(False),
    "jones": regina.Link.jones,
    "homfly": regina.Link.homflyAZ,
}
REGINA_LOOP = """
import regina, sys
for line in open(sys.argv[1]):
    link = regina.Link.fromPD(line)
    print(link.knotSig(False), link.jones(), link.homflyAZ())
"""


def regina_pass(lines, work):
    """Regina keeps the polynomials of a link, so each pass gets new links."""
    links = [regina.Link.fromPD(json.loads(line)) for line in lines]
    return seconds(lambda: [work(link) for link in links])


def regina_time(lines, work, runs=5):
    """The best pass, less what a call from Python costs."""
    calls = min(regina_pass(lines, regina.Link.size) for _ in range(runs))
    return min(regina_pass(lines, work) for _ in range(runs)) - calls


def main(folder):
    build()
    knots = regina_knots()
    twelve, fourteen = ([pd_text(k.pdData()) for k in knots if k.size() == n] for n in (12, 14))

    file = write_lines(folder / "twelve.txt", twelve)
    for name, work in PEERS.items():
        ours, peer = kernel(name, file), regina_time(twelve, work)
        report(f"{name}, a 12-crossing knot", ours / len(twelve), peer / len(twelve))

    link = regina.ExampleLink.torus(10001, 2)
    torus = [pd_text(link.pdData())]
    ours = kernel("key", write_lines(folder / "torus.txt", torus))
    report("key, the (2,10001) torus knot", ours, regina_time(torus, PEERS["key"], runs=1))

    file = write_lines(folder / "fourteen.txt", fourteen)
    report(
        f"whole process: key, jones, homfly of {len(fourteen)} knots",
        best_seconds([TREFOLIO, "inspect", file, "--fields", "key,jones,homfly", "--threads", "1"]),
        best_seconds([sys.executable, "-c", REGINA_LOOP, file], runs=1))

    slowest = java("org.trefolio.bench.SlowestYamada", file).splitlines()
    report("yamada, the slowest 14-crossing knot",
           kernel("yamada", write_lines(folder / "slowest.txt", slowest)))
    for table in sys.argv[1:]:
        codes = [row.split("\t")[1] for row in Path(table).read_text().splitlines()[1:]]
        ours = kernel("yamada", write_lines(folder / "table.txt", codes))
        report(f"yamada, an entry of {Path(table).name}", ours / len(codes))

    graphs = output(["nauty-geng", "-cq", "9"]).splitlines()
    file = write_lines(folder / "graphs.g6", graphs)
    report(f"canonical labelling of {len(graphs)} graphs",
           kernel("labelling", file), best_seconds(["nauty-labelg", "-q", file]))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
