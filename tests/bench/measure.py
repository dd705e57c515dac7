"""What every benchmark shares: running commands, and printing Markdown tables.

A part of `make bench` is a file tests/bench/NAME.py with a function `run(bench: Bench) -> None`.
"""

import os
import resource
import subprocess
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterable, Sequence

# A command that takes longer than this is not repeated: noise is a small share of its time.
REPEAT_BUDGET_SECONDS = 3.0
# Beside a baseline even a long command is repeated, since differences of a few percent matter.
LEAST_TURNS = 3
# What spanset uses unless it is given -j.
CORES = len(os.sched_getaffinity(0))
# Beside a peer, which has one core, spanset is measured with all of them and with one.
CORE_COUNTS = sorted({CORES, 1}, reverse=True)


@dataclass(frozen=True)
class Measurement:
    seconds: float
    cpu_seconds: float
    peak_mib: float
    output: str


def children_cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


@dataclass(frozen=True)
class Comparison:
    job: str
    baseline: Measurement
    ours: Measurement


def fastest(runs: Iterable[Measurement]) -> Measurement:
    return min(runs, key=lambda run: run.seconds)


@dataclass(frozen=True)
class Bench:
    spanset: Path
    scratch: Path  # empty at the start of each part, and where commands run
    quick: bool  # use small sizes, only to see that the part works
    baseline: Path | None = None  # another spanset, which takes turns with ours
    comparisons: list[Comparison] = field(default_factory=list)

    def shell(self, line: str) -> str:
        """Runs a line of bash, with `spanset` on its PATH, and gives its standard output."""
        return self._run(line, self.spanset).output

    def measure(
        self, line: str, repeats: int = 5, before: str = "", about: str = ""
    ) -> Measurement:
        """The fastest of several runs of a line of bash. `before` runs, untimed, ahead of each.

        A line that starts with `spanset` is also compared with the baseline, so it must bear
        repeating. `about` names its input there, if the line does not.
        """
        baseline = self.baseline if line.startswith("spanset ") else None
        least = LEAST_TURNS if baseline else 1
        theirs: list[Measurement] = []
        ours: list[Measurement] = []
        while len(ours) < least or (
            len(ours) < repeats and sum(run.seconds for run in ours) < REPEAT_BUDGET_SECONDS
        ):
            if baseline:
                theirs.append(self._run(line, baseline, before))
            ours.append(self._run(line, self.spanset, before))
        if baseline:
            job = f"`{line}`, {about}" if about else f"`{line}`"
            self.comparisons.append(Comparison(job, fastest(theirs), fastest(ours)))
        return fastest(ours)

    def _run(self, line: str, spanset: Path, before: str = "") -> Measurement:
        if before:
            self.shell(before)
        # A child of Python starts with Python's own peak memory, so GNU time stands between.
        peak_file = self.scratch / ".peak"
        command = ["time", "-f", "%M", "-o", str(peak_file), "bash", "-eo", "pipefail", "-c", line]
        environment = {**os.environ, "PATH": f"{spanset.parent}:{os.environ['PATH']}"}
        cpu_before = children_cpu_seconds()
        started = time.perf_counter()
        result = subprocess.run(
            command,
            cwd=self.scratch,
            env=environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
        )
        seconds = time.perf_counter() - started
        if result.returncode != 0:
            raise RuntimeError(f"`{line}` ended with status {result.returncode}:\n{result.stderr}")
        peak_mib = int(peak_file.read_text()) / 1024
        return Measurement(seconds, children_cpu_seconds() - cpu_before, peak_mib, result.stdout)

    def size(self, name: str) -> int:
        """Of a file in the scratch folder, in bytes."""
        return (self.scratch / name).stat().st_size


def figure(value: float) -> str:
    """Three significant digits, with no exponent."""
    places = 0 if value >= 100 else 1 if value >= 10 else 2 if value >= 1 else 3
    return f"{value:,.{places}f}"


def ratio(numerator: float, denominator: float) -> str:
    return f"{figure(numerator / denominator)}×"


def print_table(title: str, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Prints each row as soon as it is known. Columns after the first are aligned right."""
    print(f"\n### {title}\n\n| {' | '.join(headings)} |")
    print("|---|" + "--:|" * (len(headings) - 1), flush=True)
    for row in rows:
        print(f"| {' | '.join(str(cell) for cell in row)} |", flush=True)
