"""describe_commands.py DATASET: prints what scripts may rely on in the `spanset` on the PATH.

Each line is one fact: a command's flag, a JSON key with its type, or a name that `list` gives.
DATASET is a copy of release 1's, and is changed. Output goes to the working folder.
"""

import json
import re
import subprocess
import sys
from typing import Any, Iterator

TYPES = {dict: "object", list: "array", str: "string", bool: "boolean"}


def spanset(arguments: str) -> str:
    return subprocess.check_output(["spanset", *arguments.split()], text=True)


def flags() -> Iterator[str]:
    for command in re.findall(r"^  ([a-z]+)  ", spanset("help"), re.M):
        for spellings in re.findall(r"^  ((?:-\w, )?--[\w-]+)", spanset(f"help {command}"), re.M):
            yield from (f"flag {command} {flag}" for flag in spellings.split(", "))


def keys(path: str, value: Any) -> Iterator[str]:
    yield f"key {path}"
    if value is not None:
        yield f"type {path} {TYPES.get(type(value), 'number')}"
    if isinstance(value, dict):
        for key, member in value.items():
            yield from keys(f"{path}.{key}", member)
    elif isinstance(value, list):
        for member in value:
            yield from keys(f"{path}[]", member)


def json_keys(dataset: str) -> Iterator[str]:
    graph = f"{dataset}/instances/points.tsp.gz"
    for arguments in [
        "list",
        *(f"list {registry}" for registry in ["families", "formats", "methods", "manifests"]),
        f"info {graph}",
        f"info {dataset}/instances/network.dimacs.gz",
        f"solve {graph} --problem dcmst --bound 2 --certificate points.cert",
        f"check {graph} points.cert",
        f"build {dataset}/manifest.yaml --output {dataset}",
        f"certify {dataset}",
        f"run {dataset} --method sundar",
        f"verify {dataset}",
    ]:
        command = (
            arguments.replace(" ", "-") if arguments.startswith("list") else arguments.split()[0]
        )
        yield from keys(command, json.loads(spanset(f"{arguments} --json --quiet")))


def names() -> Iterator[str]:
    for registry, rows in json.loads(spanset("list --json")).items():
        for row in rows:
            yield f"name {registry} {row['name']}"
            yield from (
                f"name {registry} {row['name']} {key['name']}" for key in row.get("keys", [])
            )


if __name__ == "__main__":
    print("\n".join(sorted({*flags(), *json_keys(sys.argv[1]), *names()})))
