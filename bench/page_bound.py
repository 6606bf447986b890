#!/usr/bin/env python3
"""Asks a SAT solver whether examples/diamonds.dot fits in 2 pages, and in 3. It needs python-sat."""

import re
from itertools import permutations
from pathlib import Path

from pysat.formula import IDPool
from pysat.solvers import Cadical153

DOT = Path(__file__).resolve().parent.parent / "examples" / "diamonds.dot"


def fits(arcs, pages):
    ids = IDPool()

    def below(a, b):
        return ids.id((a, b)) if a < b else -ids.id((b, a))

    def lies_in(arc, page):
        return ids.id((arc, page))

    with Cadical153() as solver:
        for a, b, c in permutations({node for arc in arcs for node in arc}, 3):
            solver.add_clause([-below(a, b), -below(b, c), below(a, c)])
        for arc in arcs:
            solver.add_clause([below(*arc)])
            solver.add_clause([lies_in(arc, page) for page in range(pages)])
        for (a, b), (c, d) in permutations(arcs, 2):
            if len({a, b, c, d}) == 4:
                apart = [-below(a, c), -below(c, b), -below(b, d)]
                for page in range(pages):
                    solver.add_clause(apart + [-lies_in((a, b), page), -lies_in((c, d), page)])
        return solver.solve()


if __name__ == "__main__":
    diamonds = re.findall(r"\b(\d+) -> (?=(\d+))", DOT.read_text())
    for count in (2, 3):
        print(f"{len(diamonds)} arcs in {count} pages: {'yes' if fits(diamonds, count) else 'no'}")
