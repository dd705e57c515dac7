"""compare.py FOLDER: holds FOLDER/check.py against spanset's verdicts on the cases in its input.

tests/support/second_checker.c writes them. A case is a graph in DIMACS, a certificate and a
verdict, each after a line that gives its length in bytes.
"""

from __future__ import annotations

import functools
import importlib
import re
import sys
from decimal import Decimal
from typing import Any, Iterator

sys.path.insert(0, sys.argv[1])
check: Any = importlib.import_module("check")


def parts() -> Iterator[bytes]:
    while length := sys.stdin.buffer.readline():
        yield sys.stdin.buffer.read(int(length))


@functools.lru_cache(maxsize=1)
def graph_of(dimacs: bytes) -> Any:
    return check.read_graph(dimacs, "dimacs")


def second_verdict(dimacs: bytes, certificate: bytes) -> str:
    try:
        result = check.check_certificate(graph_of(dimacs), certificate)
    except check.Rejected as error:
        return f"1 {error}"
    except check.Unreadable as error:
        return f"2 {error}"
    values = " ".join(
        map(check.show_number, (result.value, result.lower_bound, result.upper_bound))
    )
    return f"0 {result.problem} {result.bound or 0} {result.status} {values}"


def essence(verdict: str, certificate: bytes) -> object:
    """What two verdicts must share, though their wording differs."""
    if verdict.startswith("0"):
        *words, value, lower_bound, upper_bound = verdict.split()
        return words, [n if n == "none" else Decimal(n) for n in (value, lower_bound, upper_bound)]
    place = re.match(r"1 (?:case:|line )([0-9]+)", verdict)
    lines = certificate.splitlines()
    is_of_trees = certificate.startswith(b"spanset-certificate 1")
    if place and is_of_trees and int(place[1]) < len(lines):
        before = (line.split()[:1] for line in lines[: int(place[1]) - 1])
        if any(start in ([b"lower-bound"], [b"infeasible"]) for start in before):
            return place[1], re.findall(r"slack is ([0-9]+)", verdict)
    return verdict[0]


def main() -> int:
    count = disagreements = 0
    stream = parts()
    for dimacs, certificate, verdict in zip(stream, stream, stream):
        count += 1
        first, second = verdict.decode("latin-1"), second_verdict(dimacs, certificate)
        if essence(first, certificate) != essence(second, certificate):
            disagreements += 1
            if disagreements <= 3:
                print((dimacs + certificate).decode("latin-1"))
                print(f"spanset:  {first!a}\ncheck.py: {second!a}\n")
    print(f"the checkers disagree on {disagreements} of {count} cases")
    return 0 if count > 0 and disagreements == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
