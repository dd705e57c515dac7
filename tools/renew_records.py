"""Makes a dataset the bundled record of its name: its two tables, and the pack of its certificates.

A pack is a tar archive of the plain certificates in one xz stream. Neighbours in it have much in
common, so it takes a third of the room of their own gzip files. Its bytes depend on them alone.

With --ship BYTES, the pack takes only the smallest certificates that fit, now and on every later
renewal. The other closed results stay in the table, with "no" in its column `shipped`:

    spanset build kovacs-2015 -o big
    spanset certify big --time-limit 60 -j 1
    spanset verify big
    python3 tools/renew_records.py big datasets/kovacs-2015 --ship 1000000

Once there is a record, the dataset may be a subset, and the rest of the record stays as it is.
"""

import argparse
import bisect
import csv
import gzip
import io
import itertools
import lzma
import re
import shutil
import tarfile
from pathlib import Path

Row = dict[str, str]

PACK = "certificates.tar.xz"
LIMIT = "pack-limit.txt"
MOST_COMPRESSION = 10  # spares compressing what cannot fit
FLOW_PROBLEMS = ("mincost", "maxflow", "assignment")
# The last preset's effort, with a window that a reader can afford.
FILTERS = [
    {"id": lzma.FILTER_LZMA2, "preset": 9 | lzma.PRESET_EXTREME, "dict_size": 1 << 23, "pb": 0}
]


def rows(table: Path) -> list[Row]:
    if not table.exists():
        return []
    with open(table, newline="", encoding="utf-8") as lines:
        return list(csv.DictReader(lines))


def certificate_name(result: Row) -> str:
    bound = f"-{result['bound']}" if result["bound"] else ""
    return f"certificates/{result['instance']}.{result['problem']}{bound}.cert"


def graph_of(result: Row, instances: dict[str, Row]) -> str | None:
    column = "network_fingerprint" if result["problem"] in FLOW_PROBLEMS else "fingerprint"
    return instances.get(result["instance"], {}).get(column)


def instances_of(folder: Path) -> dict[str, Row]:
    return {row["instance"]: row for row in rows(folder / "instances.csv")}


def is_shipped(result: Row) -> bool:
    return result.get("shipped") != "no"


def is_closed(result: Row) -> bool:
    return result["status"] not in ("unknown", "feasible")


def is_subset(dataset: Path) -> bool:
    manifest = (dataset / "manifest.yaml").read_text(encoding="utf-8")
    return re.search("^subset:", manifest, re.MULTILINE) is not None


def tasks_of(folder: Path) -> set[tuple[str | None, str, str]]:
    instances = instances_of(folder)
    return {
        (graph_of(result, instances), result["problem"], result["bound"])
        for result in rows(folder / "results.csv")
        if is_shipped(result)
    }


def expect_none_lost(dataset: Path, record: Path) -> None:
    """A build brings only the tasks that the manifest asks for, and a record may have others."""
    graphs = {cell for row in instances_of(dataset).values() for cell in row.values()}
    lost = [task for task in tasks_of(record) - tasks_of(dataset) if task[0] in graphs]
    if lost:
        raise SystemExit(
            f"{dataset} lacks {len(lost)} of the results in {record}; "
            f"'spanset merge {dataset} {record.name}' brings them"
        )


def expect_part_of_record(dataset: Path, record: Path) -> None:
    recorded = instances_of(record)
    for name, row in instances_of(dataset).items():
        if recorded.get(name, {}).get("sha256") != row["sha256"]:
            raise SystemExit(
                f"{dataset} is a subset, and {record} has no record of its {name}; "
                "renew it from the whole set first"
            )


def kept_results(dataset: Path, record: Path) -> dict[str, Row]:
    """Those of the record that the dataset has no say in, or has not proved again."""
    built, recorded = instances_of(dataset), instances_of(record)
    closed = {certificate_name(row) for row in rows(dataset / "results.csv") if is_closed(row)}
    whole = not is_subset(dataset)
    return {
        certificate_name(result): result
        for result in rows(record / "results.csv")
        if (not whole and result["instance"] not in built)
        or (
            not is_shipped(result)
            and certificate_name(result) not in closed
            and graph_of(result, built) == graph_of(result, recorded)
        )
    }


def unpack(pack: Path, names: list[str]) -> dict[str, bytes]:
    if not names:
        return {}
    with tarfile.open(fileobj=io.BytesIO(lzma.decompress(pack.read_bytes()))) as tar:
        files = {name: tar.extractfile(name) for name in names}
        return {name: file.read() for name, file in files.items() if file}


def tar_of(certificates: dict[str, bytes]) -> bytes:
    archive = io.BytesIO()
    with tarfile.open(fileobj=archive, mode="w", format=tarfile.PAX_FORMAT) as tar:
        for name, text in certificates.items():
            member = tarfile.TarInfo(name)
            member.size = len(text)
            tar.addfile(member, io.BytesIO(text))
    return archive.getvalue()


def smallest_within(limit: int, certificates: dict[str, bytes]) -> dict[str, bytes]:
    by_size = sorted(certificates, key=lambda name: len(certificates[name]))
    totals = list(itertools.accumulate(len(certificates[name]) for name in by_size))

    def smallest(count: int) -> dict[str, bytes]:
        return {name: text for name, text in certificates.items() if name in by_size[:count]}

    def packed_size(count: int) -> int:
        return len(lzma.compress(tar_of(smallest(count)), filters=FILTERS))

    counts = range(1, bisect.bisect(totals, MOST_COMPRESSION * limit) + 1)
    return smallest(bisect.bisect(counts, limit, key=packed_size))


def holds(pack: Path, contents: bytes) -> bool:
    try:
        return lzma.decompress(pack.read_bytes()) == contents
    except (FileNotFoundError, lzma.LZMAError):
        return False


def write_pack(pack: Path, certificates: dict[str, bytes]) -> None:
    contents = tar_of(certificates)
    # Another version of xz would give other bytes, and each pack stays in the history for ever.
    if not holds(pack, contents):
        draft = pack.with_name(f".{PACK}")
        draft.write_bytes(lzma.compress(contents, filters=FILTERS))
        draft.replace(pack)


def write_results(table: Path, results: list[Row]) -> None:
    headings = list(dict.fromkeys(key for row in results for key in row if key != "shipped"))
    headings += [] if all(map(is_shipped, results)) else ["shipped"]
    with open(table, "w", newline="", encoding="utf-8") as lines:
        writer = csv.DictWriter(lines, headings, extrasaction="ignore", lineterminator="\n")
        writer.writeheader()
        writer.writerows(results)


def renew_results(dataset: Path, record: Path, limit: int | None) -> None:
    kept = kept_results(dataset, record)
    results = {certificate_name(row): row for row in rows(dataset / "results.csv")} | kept
    order = list(instances_of(record if is_subset(dataset) else dataset))
    places = {instance: place for place, instance in enumerate(order)}
    names = sorted(results, key=lambda name: places[results[name]["instance"]])
    texts = unpack(record / PACK, [name for name in kept if is_shipped(kept[name])])
    for name in results.keys() - kept.keys():
        stored = dataset / f"{name}.gz"
        if limit is None or stored.stat().st_size <= 2 * limit:
            texts[name] = gzip.decompress(stored.read_bytes())
    texts = {name: texts[name] for name in names if name in texts}
    shipped = texts if limit is None else smallest_within(limit, texts)
    table = [
        results[name] | {"shipped": "yes" if name in shipped else "no"}
        for name in names
        if name in shipped or is_closed(results[name])
    ]
    if table:
        write_pack(record / PACK, shipped)
        write_results(record / "results.csv", table)


def renew(dataset: Path, record: Path, limit: int | None) -> None:
    expect_none_lost(dataset, record)
    if is_subset(dataset):
        expect_part_of_record(dataset, record)
    record.mkdir(parents=True, exist_ok=True)
    if limit is not None:
        (record / LIMIT).write_text(f"{limit}\n")
    elif (record / LIMIT).exists():
        limit = int((record / LIMIT).read_text())
    renew_results(dataset, record, limit)
    if not is_subset(dataset):
        shutil.copyfile(dataset / "instances.csv", record / "instances.csv")
    if (record / "certificates").is_dir():  # the demo is also stored whole, as an example
        for folder in ("instances", "certificates"):
            shutil.copytree(dataset / folder, record / folder, dirs_exist_ok=True)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("dataset", type=Path, help="a dataset that verifies")
    parser.add_argument("record", type=Path, help="its folder under datasets/")
    parser.add_argument("--ship", type=int, metavar="BYTES", help=f"kept in the record's {LIMIT}")
    arguments = parser.parse_args()
    renew(arguments.dataset, arguments.record, arguments.ship)


if __name__ == "__main__":
    main()
