"""Building, resuming, verifying and querying many small instances, beside copying the finished folder."""

from typing import Iterator

from measure import CORES, Bench, figure, print_table, ratio

MANIFEST = """spanset: 1
name: many
sets:
  - {{family: random, params: {{n: 11..20, density: 1.5}}, replicates: {replicates}}}
"""
STEPS = {
    "build": "spanset build many.yaml -o many{count}",
    "build again": "spanset build many.yaml -o many{count}",
    "verify": "spanset verify many{count}",
    "query": "command spanset query many{count} --where 'bridges > 1' --sort mst_weight --to csv",
    "cp -r, for scale": "cp -r many{count} copy{count}",
}


def compare(bench: Bench, few: int, many: int) -> Iterator[list[object]]:
    for step, line in STEPS.items():
        runs = []
        for count in (few, many):
            (bench.scratch / "many.yaml").write_text(MANIFEST.format(replicates=count // 10))
            before = f"rm -rf many{count}" if step == "build" else ""
            runs.append(bench.measure(line.format(count=count), 1, before, about=step))
        small, large = runs
        yield [
            step,
            figure(small.cpu_seconds),
            figure(large.cpu_seconds),
            ratio(large.cpu_seconds, small.cpu_seconds),
            figure(large.seconds),
            figure(large.peak_mib),
        ]


def run(bench: Bench) -> None:
    few, many = (1_000, 10_000) if bench.quick else (10_000, 100_000)
    print_table(
        f"Ten times as many small instances, on {CORES} cores; cp has one",
        ["step", f"CPU s, {few:,}", f"CPU s, {many:,}", "growth", "wall s", "peak MiB"],
        compare(bench, few, many),
    )
