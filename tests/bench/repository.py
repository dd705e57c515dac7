"""What the shipped proofs add to a build, and what a query costs beside reading its tables."""

from pathlib import Path

from measure import CORES, Bench, figure, print_table, ratio

RECORDS = Path(__file__).resolve().parents[2] / "datasets"
READ_TABLES = """import csv, sys
for path in sys.argv[1:]:
    list(csv.DictReader(open(path)))
"""


def run(bench: Bench) -> None:
    # `command` keeps these from a baseline, which may be too old to have them.
    name = "demo" if bench.quick else "carrabs-2013"
    bare = bench.measure(f"command spanset build {name} --no-proofs -o set", before="rm -rf set")
    proved = bench.measure(f"command spanset build {name} -o set", before="rm -rf set")
    verified = bench.measure("command spanset verify set")
    print_table(
        f"Building {name}, on {CORES} cores; seconds",
        ["with proofs", "without", "verify", "the first over the other two"],
        [
            [figure(run.seconds) for run in (proved, bare, verified)]
            + [ratio(proved.seconds, bare.seconds + verified.seconds)]
        ],
    )
    (bench.scratch / "read.py").write_text(READ_TABLES)
    peer = bench.measure(f"/usr/bin/python3 -I read.py '{RECORDS}'/*/*.csv")
    queries = ["--where 'gap > 0'", "--sort -effort --to csv", "--to json"]
    runs = {query: bench.measure(f"command spanset query {query}") for query in queries}
    print_table(
        f"A query of every bundled set; Python's csv reads their tables in {figure(peer.seconds)} s",
        ["query", "seconds", "over Python's"],
        (
            [f"`{query}`", figure(run.seconds), ratio(run.seconds, peer.seconds)]
            for query, run in runs.items()
        ),
    )
    size = sum(pack.stat().st_size for pack in RECORDS.glob("*/*.tar.xz"))
    print(f"\nThe packs take {figure(size / 1e6)} MB.")
