"""Runs the parts of `make bench`, and prints their tables as Markdown."""

import argparse
import importlib.util
import os
import platform
import re
import statistics
import sys
import tempfile
from pathlib import Path

from measure import CORES, Bench, Comparison, figure, print_table, ratio

FOLDER = Path(__file__).parent


def find_parts() -> list[str]:
    files = sorted(FOLDER.glob("*.py"))
    return [file.stem for file in files if re.search(r"^def run\(", file.read_text(), re.M)]


def describe_machine() -> str:
    facts = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", facts.read_text()) if facts.exists() else None
    processor = model.group(1) if model else platform.machine()
    return f"{processor}, {CORES} cores; load average {os.getloadavg()[0]:.1f} at the start."


def run_part(name: str, bench: Bench) -> None:
    specification = importlib.util.spec_from_file_location(f"part_{name}", FOLDER / f"{name}.py")
    assert specification is not None and specification.loader is not None
    part = importlib.util.module_from_spec(specification)
    sys.modules[specification.name] = part
    specification.loader.exec_module(part)
    part.run(bench)


def print_comparisons(comparisons: list[Comparison]) -> None:
    def slowdown(pair: Comparison) -> float:
        return pair.ours.seconds / pair.baseline.seconds

    print_table(
        "Beside the baseline, on the same cores: ours over its, so above 1 is worse; worst first",
        ["command", "its s", "our s", "time", "CPU time", "memory"],
        (
            [
                pair.job,
                figure(pair.baseline.seconds),
                figure(pair.ours.seconds),
                ratio(pair.ours.seconds, pair.baseline.seconds),
                ratio(pair.ours.cpu_seconds, pair.baseline.cpu_seconds),
                ratio(pair.ours.peak_mib, pair.baseline.peak_mib),
            ]
            for pair in sorted(comparisons, key=slowdown, reverse=True)
        ),
    )
    mean = statistics.geometric_mean(map(slowdown, comparisons))
    print(f"\nThe geometric mean of the {len(comparisons)} ratios of time is {mean:.3f}.")


def program(text: str) -> Path:
    path = Path(text).expanduser().resolve()
    if path.name != "spanset" or not path.is_file():
        raise argparse.ArgumentTypeError(f"{text} is not a program called spanset")
    return path


def main() -> int:
    parts = find_parts()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(parts)}; all by default")
    parser.add_argument("--spanset", type=program, required=True, help="the command to measure")
    parser.add_argument("--baseline", type=program, help="another spanset to compare it with")
    parser.add_argument("--quick", action="store_true", help="small sizes, to try the parts out")
    arguments = parser.parse_args()
    for name in set(arguments.parts) - set(parts):
        parser.error(f"there is no part '{name}'; choose from {', '.join(parts)}")

    print(describe_machine(), flush=True)
    status = 0
    comparisons: list[Comparison] = []
    for name in arguments.parts or parts:
        with tempfile.TemporaryDirectory(prefix="spanset-bench-") as scratch:
            bench = Bench(arguments.spanset, Path(scratch), arguments.quick, arguments.baseline)
            try:
                run_part(name, bench)
            except RuntimeError as failure:
                print(f"{name} failed: {failure}", file=sys.stderr)
                status = 1
            comparisons += bench.comparisons
    if comparisons:
        print_comparisons(comparisons)
    return status


if __name__ == "__main__":
    sys.exit(main())
