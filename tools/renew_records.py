"""Makes a dataset the bundled record of its name: its two tables, and the pack of its certificates.

A pack is a tar archive of the plain certificates in one xz stream. Neighbours in it have much in
common, so it takes a third of the room of their own gzip files. Its bytes depend on them alone.
"""

import argparse
import csv
import gzip
import io
import lzma
import shutil
import tarfile
from pathlib import Path

PACK = "certificates.tar.xz"
# The last preset's effort, with a window that a reader can afford.
FILTERS = [
    {"id": lzma.FILTER_LZMA2, "preset": 9 | lzma.PRESET_EXTREME, "dict_size": 1 << 23, "pb": 0}
]


def rows(table: Path) -> list[dict[str, str]]:
    if not table.exists():
        return []
    with open(table, newline="", encoding="utf-8") as lines:
        return list(csv.DictReader(lines))


def certificate_names(dataset: Path) -> list[str]:
    return [
        f"certificates/{row['instance']}.{row['problem']}"
        f"{'-' if row['bound'] else ''}{row['bound']}.cert"
        for row in rows(dataset / "results.csv")
    ]


def tasks_of(dataset: Path) -> set[tuple[str, str, str]]:
    graphs = {row["instance"]: row["fingerprint"] for row in rows(dataset / "instances.csv")}
    return {
        (graphs[row["instance"]], row["problem"], row["bound"])
        for row in rows(dataset / "results.csv")
    }


def expect_none_lost(dataset: Path, record: Path) -> None:
    """A build brings only the tasks that the manifest asks for, and a record may have others."""
    graphs = {row["fingerprint"] for row in rows(dataset / "instances.csv")}
    lost = [task for task in tasks_of(record) - tasks_of(dataset) if task[0] in graphs]
    if lost:
        raise SystemExit(
            f"{dataset} lacks {len(lost)} of the results in {record}; "
            f"'spanset merge {dataset} {record.name}' brings them"
        )


def tar_of_certificates(dataset: Path) -> bytes:
    archive = io.BytesIO()
    with tarfile.open(fileobj=archive, mode="w", format=tarfile.PAX_FORMAT) as tar:
        for name in certificate_names(dataset):
            text = gzip.decompress((dataset / f"{name}.gz").read_bytes())
            member = tarfile.TarInfo(name)
            member.size = len(text)
            tar.addfile(member, io.BytesIO(text))
    return archive.getvalue()


def holds(pack: Path, contents: bytes) -> bool:
    try:
        return lzma.decompress(pack.read_bytes()) == contents
    except (FileNotFoundError, lzma.LZMAError):
        return False


def renew(dataset: Path, record: Path) -> None:
    expect_none_lost(dataset, record)
    record.mkdir(parents=True, exist_ok=True)
    if (dataset / "results.csv").exists():
        contents = tar_of_certificates(dataset)
        # Another version of xz would give other bytes, and each pack stays in the history for ever.
        if not holds(record / PACK, contents):
            draft = record / f".{PACK}"
            draft.write_bytes(lzma.compress(contents, filters=FILTERS))
            draft.replace(record / PACK)
        shutil.copyfile(dataset / "results.csv", record / "results.csv")
    shutil.copyfile(dataset / "instances.csv", record / "instances.csv")
    if (record / "certificates").is_dir():  # the demo is also stored whole, as an example
        for folder in ("instances", "certificates"):
            shutil.copytree(dataset / folder, record / folder, dirs_exist_ok=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("dataset", type=Path, help="a dataset that verifies")
    parser.add_argument("record", type=Path, help="its folder under datasets/")
    arguments = parser.parse_args()
    renew(arguments.dataset, arguments.record)


if __name__ == "__main__":
    main()
