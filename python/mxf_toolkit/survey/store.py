"""The folder of Parquet files.

A file's row stays in the part that it was first written to, and a part is replaced by one rename.
So whenever the survey is killed, each file has its old row or its new one, and never both.
"""

import os
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import locket
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from .row import Row, joined_lines
from .schema import SCHEMA

PART_ROWS = 10_000
"""A part is written again for each batch that it takes, so it must not grow much larger."""


class Known(NamedTuple):
    """What a row tells of the work that has been done."""

    part: int
    size: int | None
    version: str | None
    error_kind: str | None
    closed: bool | None
    validated: bool | None
    checksum_algorithm: str | None


@contextmanager
def open_store(folder: Path) -> Iterator["Store"]:
    """The system frees the lock when its process ends, however that comes about."""
    folder.mkdir(parents=True, exist_ok=True)
    lock = locket.lock_file(str(folder / ".lock"), timeout=0)
    try:
        lock.acquire()
    except locket.LockError:
        raise OSError(f"{folder}: another survey is writing here") from None
    try:
        yield Store(folder)
    finally:
        lock.release()


class Store:
    def __init__(self, folder: Path) -> None:
        self.known: dict[str, Known] = {}
        self._folder = folder
        self._last_part = 0
        self._last_rows = 0
        numbers = [path.stem.removeprefix("part-") for path in folder.glob("part-*.parquet")]
        for part in sorted(int(number) for number in numbers if number.isdecimal()):
            table = self._read(part, ["file", *Known._fields[1:]])
            for name, *fields in zip(*table.to_pydict().values(), strict=True):
                self.known[name] = Known(part, *fields)
            self._last_part = part
            self._last_rows = len(table)
        if not numbers:
            # So that a survey of nothing can be queried too.
            self._write(0, SCHEMA.empty_table())

    def save(self, rows: Iterable[Row]) -> None:
        """Adds or replaces rows. That of an unchanged file keeps the columns that it lacks."""
        by_part = defaultdict(list)
        for row in rows:
            known = self.known.get(row["file"])
            by_part[known.part if known else self._take_place()].append(row)
        for part, new_rows in by_part.items():
            table = self._read(part)
            is_replaced = _is_among(table, [row["file"] for row in new_rows])
            old = {row["file"]: row for row in table.filter(is_replaced).to_pylist()}
            new_rows = [_merged(old.get(row["file"], {}), row) for row in new_rows]
            kept = table.filter(pc.invert(is_replaced))
            added = pa.Table.from_pylist(new_rows, SCHEMA)
            self._write(part, pa.concat_tables([kept, added], promote_options="default"))
            for row in new_rows:
                fields: list[Any] = [row.get(field) for field in Known._fields[1:]]
                self.known[row["file"]] = Known(part, *fields)

    def remove(self, names: Iterable[str]) -> None:
        by_part = defaultdict(list)
        for name in names:
            by_part[self.known.pop(name).part].append(name)
        for part, removed in by_part.items():
            table = self._read(part)
            self._write(part, table.filter(pc.invert(_is_among(table, removed))))

    def _take_place(self) -> int:
        """The part for a file that has no row yet."""
        if self._last_rows >= PART_ROWS:
            self._last_part += 1
            self._last_rows = 0
        self._last_rows += 1
        return self._last_part

    def _path(self, part: int) -> Path:
        return self._folder / f"part-{part:05}.parquet"

    def _read(self, part: int, columns: list[str] | None = None) -> pa.Table:
        path = self._path(part)
        if not path.exists():
            return SCHEMA.empty_table()
        try:
            # Arrow takes only paths that are UTF-8.
            with path.open("rb") as source, pq.ParquetFile(source) as file:
                if not set(file.schema_arrow.names) >= {"file", *Known._fields[1:]}:
                    raise OSError(f"{path}: this is no part of a survey")
                return file.read(columns, use_threads=False)
        except pa.ArrowInvalid as error:
            raise OSError(f"{path}: {error}") from None

    def _write(self, part: int, table: pa.Table) -> None:
        # Readers of Parquet folders pass over names that start with a dot.
        draft = self._folder / ".draft"
        with draft.open("wb") as out:
            pq.write_table(table, out, compression="zstd")
            out.flush()
            os.fsync(out.fileno())
        draft.replace(self._path(part))


def _merged(old: Row, new: Row) -> Row:
    """A file that is unchanged, or could not be reached, keeps its earlier results."""
    identity = {column: old.get(column) for column in ("size", "version")}
    if new["version"] is None and new["error_kind"] == "io":
        return old | new | identity
    if new.items() >= identity.items():
        return old | new | {"warning": joined_lines(old.get("warning"), new.get("warning"))}
    return new


def _is_among(table: pa.Table, names: list[str]) -> pa.ChunkedArray:
    return pc.is_in(table["file"], pa.array(names))
