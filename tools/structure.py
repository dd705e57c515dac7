"""Checks what docs/contributing.md says of the source's shape, and prints each breach.

Includes point down the layers. Only the table, the solvers, the checker and the models name a
problem.
"""

import re
import sys
from pathlib import Path
from typing import Iterator

ROOT = Path(__file__).resolve().parent.parent
PUBLIC = "src/include/spanset"

# From the bottom up. Folders in one row do not use each other.
LAYERS = [
    ["src/base"],
    ["src/io"],
    ["src/graph"],
    ["src/check", "formats", "generators"],
    ["src/solve"],
    ["src/dataset"],
    ["src/run"],
    ["src/present"],
    ["src/cli"],
]
HEIGHT = {folder: height for height, row in enumerate(LAYERS) for folder in row}

# A front end calls the public headers, and borrows only these folders' tools to parse and print.
FRONT_ENDS = {"src/cli": {"src/base", "src/io"}}

# The lowest folder that may include each public header.
PUBLIC_HEADERS = {
    "src/base": "context decimal error hash keys version",
    "src/graph": "arrays features flow graph problem summary",
    "src/check": "check",
    "formats": "format",
    "generators": "dimacs generate",
    "src/solve": "model solve",
    "src/dataset": "contents dataset merge query import manifest slurm",
    "src/run": "run",
    "src/present": "draw publish report",
}
HOME = {
    f"{PUBLIC}/{name}.h": folder
    for folder, names in PUBLIC_HEADERS.items()
    for name in names.split()
}

MAY_NAME_PROBLEMS = ("src/graph/problem.", f"{PUBLIC}/problem.h", "src/solve/", "src/check/")
# NETGEN has a setting and a kind of network that are spelled as two problems are.
NETGEN_WORDS = {"mincost", "assignment"}
SPEAK_OF_NETGEN = ("generators/", "src/cli/commands/dimacs.c")


def folder_of(path: str) -> str | None:
    return HOME.get(path) or next((name for name in HEIGHT if path.startswith(name + "/")), None)


def includes(text: str) -> Iterator[tuple[int, str]]:
    for number, line in enumerate(text.splitlines(), 1):
        if found := re.match(r'\s*#\s*include\s+(?:<spanset/(.+)>|"(.+)")', line):
            if found[1]:
                yield number, f"{PUBLIC}/{found[1]}"
            else:
                yield number, found[2] if folder_of(found[2]) else f"src/{found[2]}"


def check_includes(path: str, text: str) -> Iterator[str]:
    folder = folder_of(path)
    if folder is None:
        yield f"{path}: it is in no layer; give it one in tools/structure.py"
        return
    for number, header in includes(text):
        target = folder_of(header)
        is_public = header.startswith(PUBLIC)
        if target is None or ".." in header:
            yield f"{path}:{number}: {header} is in no layer; write its path from src or the root"
        elif path.startswith(PUBLIC) and not is_public:
            yield f"{path}:{number}: a public header includes the private {header}"
        elif target != folder and HEIGHT[target] >= HEIGHT[folder]:
            yield f"{path}:{number}: {header} is not below {folder}"
        elif folder in FRONT_ENDS and not is_public and target not in FRONT_ENDS[folder] | {folder}:
            yield f"{path}:{number}: {folder} must reach {target} through the public headers"


def problem_pattern() -> re.Pattern[str]:
    """Matches a problem's constant, its name or label as a word, and the count of release 1."""
    table = (ROOT / "src/graph/problem.c").read_text()
    words = re.findall(r'\[(SPANSET_\w+)\] =|\.(?:name|label) = "([^"]+)"', table)
    names = "|".join(re.escape(constant or name) for constant, name in words)
    return re.compile(rf"\b({names}|SPANSET_PROBLEM_COUNT)\b")


def code_alone(text: str) -> str:
    """Blanks comments, examples of commands and the first letters of files' names."""
    passed_over = r'/\*.*?\*/|"spanset [^\n]*?"|\.prefixes = "[^"]*"'
    kept = r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'"""
    return re.sub(
        f"({passed_over})|{kept}",
        lambda found: "\n" * found[0].count("\n") if found[1] else found[0],
        text,
        flags=re.DOTALL,
    )


def check_problem_names(path: str, text: str, pattern: re.Pattern[str]) -> Iterator[str]:
    if not path.startswith(MAY_NAME_PROBLEMS):
        for number, line in enumerate(code_alone(text).splitlines(), 1):
            for name in pattern.findall(line):
                if not (name in NETGEN_WORDS and path.startswith(SPEAK_OF_NETGEN)):
                    yield f"{path}:{number}: it names {name}; ask the row in src/graph/problem.c"


def main() -> int:
    pattern = problem_pattern()
    breaches: list[str] = []
    for top in ("src", "formats", "generators"):
        for file in sorted((ROOT / top).rglob("*.[ch]")):
            path, text = file.relative_to(ROOT).as_posix(), file.read_text()
            breaches += [*check_includes(path, text), *check_problem_names(path, text, pattern)]
    for breach in breaches:
        print(breach, file=sys.stderr)
    return 1 if breaches else 0


if __name__ == "__main__":
    sys.exit(main())
