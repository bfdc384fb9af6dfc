"""One run of the survey."""

import os
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from distributed import Client
from tqdm import tqdm

from .. import Registers, _native
from .._choices import ALGORITHMS
from ..errors import _usage
from .cluster import connect, examine_on
from .listing import Entry, Listing
from .row import PASSING_KINDS, Job
from .store import Known, open_store

StrPath = str | os.PathLike[str]


@dataclass(frozen=True)
class Outcome:
    """What a run found and did."""

    found: int
    """The files that the sources hold."""
    surveyed: int
    """Those that this run examined."""
    failed: int
    """Those whose row has an error, from this run or an earlier one."""
    gone: int
    """The files under the sources that had a row, and are no longer there."""
    unlisted: list[str]
    """Why folders or prefixes could not be listed."""

    def __str__(self) -> str:
        return (
            f"{self.found} files: {self.surveyed} surveyed, {self.found - self.surveyed} unchanged,"
            f" {self.failed} with an error" + (f"; {self.gone} gone" if self.gone else "")
        )


def survey(
    sources: StrPath | Iterable[StrPath],
    output: StrPath,
    *,
    scheduler: str | Client | None = None,
    workers: int | None = None,
    validate: bool = False,
    checksum: str | None = None,
    registers: StrPath | Iterable[StrPath] = (),
    prune: bool = False,
    progress: bool = True,
) -> Outcome:
    """Writes a row into the folder `output` for each MXF file that is new or has changed.

    `scheduler` is the address of a Dask scheduler, or a client of one. Without it, a local cluster
    of `workers` processes is started, so a script must call this under `__name__ == "__main__"`.
    """
    if _native.is_url(os.fspath(output)):
        raise OSError(f"{_native.public_name(os.fspath(output))}: the output must be local")
    if checksum is not None:
        checksum = str(checksum).lower()
        if checksum not in ALGORITHMS:
            raise _usage(f"checksum is one of {', '.join(ALGORITHMS)}")
    folders = tuple(map(os.path.abspath, _paths(registers)))
    if folders and not scheduler:
        Registers(*folders)  # Fails now, and not after a long listing.
    with open_store(Path(output)) as store:
        with _bar("listing", None, progress) as bar:
            listing = Listing(bar.update)
            for source in _paths(sources):
                listing.add_source(source)
        entries = listing.entries
        jobs = [
            job
            for name, entry in entries.items()
            if (job := _job(name, entry, store.known.get(name), validate, checksum))
        ]
        if jobs:
            is_remote = any(_native.is_url(job.name) for job in jobs)
            with (
                connect(scheduler, workers, is_remote) as client,
                _bar("surveying", len(jobs), progress) as bar,
            ):
                for rows in examine_on(client, jobs, folders):
                    store.save(rows)
                    bar.update(len(rows))
        gone = listing.gone(store.known)
        if prune:
            store.remove(gone)
        failed = sum(store.known[name].error_kind is not None for name in entries)
        return Outcome(len(entries), len(jobs), failed, len(gone), listing.faults)


def _paths(one_or_more: StrPath | Iterable[StrPath]) -> list[str]:
    paths = [one_or_more] if isinstance(one_or_more, str | os.PathLike) else one_or_more
    return [os.fspath(path) for path in paths]


def _job(
    name: str, entry: Entry, known: Known | None, validate: bool, checksum: str | None
) -> Job | None:
    """What is still to be done for a file."""
    if not known or not entry.version or (known.size, known.version) != (entry.size, entry.version):
        return Job(name, entry, validate, checksum)
    validate = validate and not known.validated
    checksum = None if checksum == known.checksum_algorithm else checksum
    if known.error_kind in PASSING_KINDS:
        return Job(name, entry, validate, checksum)
    # What failed for good is not tried again, but a file that opens can still be validated.
    is_open = known.closed is not None
    is_due = is_open and (validate or (checksum and not known.error_kind))
    return Job(name, entry, validate, checksum) if is_due else None


def _bar(title: str, total: int | None, is_shown: bool) -> "tqdm[Any]":
    # In a log, a line now and then is enough.
    interval = 0.2 if sys.stderr.isatty() else 30
    return tqdm(
        desc=title,
        total=total,
        unit=" files",
        disable=not is_shown,
        mininterval=interval,
        maxinterval=interval,
    )
