"""Has Dask examine files, in batches. Workers write nothing, so Dask may repeat any batch."""

import logging
import os
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice

from distributed import Client, Future, KilledWorker, LocalCluster, as_completed

from ..errors import _usage
from .row import Job, Row, bare_row, examine_all

BATCH_FILES = 250
BATCH_BYTES = 1 << 30
"""Of files that are read through. Rows are saved only when their whole batch is done."""
BATCHES_PER_THREAD = 4
REMOTE_THREADS = 8
"""For each local worker, where most of the time goes to waiting for a server."""


@contextmanager
def connect(
    scheduler: str | Client | None, workers: int | None, is_remote: bool
) -> Iterator[Client]:
    if isinstance(scheduler, Client):
        yield scheduler
    elif scheduler:
        try:
            client = Client(scheduler, set_as_default=False)
        except ValueError as error:
            raise _usage(f"{scheduler}: this is no address of a scheduler: {error}") from None
        with client:
            yield client
    else:
        cluster = LocalCluster(
            n_workers=workers or os.cpu_count(),
            threads_per_worker=REMOTE_THREADS if is_remote else 1,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            silence_logs=logging.ERROR,
        )
        with cluster, Client(cluster, set_as_default=False) as client:
            yield client


def examine_on(client: Client, jobs: list[Job], registers: tuple[str, ...]) -> Iterator[list[Row]]:
    """Gives the rows as they are finished. Only a few batches for each thread are under way."""

    def wanted() -> int:
        # A cluster may grow meanwhile, or have no worker yet.
        threads: int = sum(client.nthreads().values())
        return BATCHES_PER_THREAD * max(threads, 2)

    def submit(batch: list[Job]) -> None:
        future = client.submit(examine_all, _Opaque(batch), registers, pure=False)
        running[future] = batch
        finished.add(future)

    waiting = _batches(jobs, min(BATCH_FILES, len(jobs) // wanted() + 1))
    running: dict[Future, list[Job]] = {}
    finished = as_completed(loop=client.loop)
    while True:
        for batch in islice(waiting, max(wanted() - len(running), 0)):
            submit(batch)
        if not running:
            return
        rows = []
        for future in finished.next_batch():
            batch = running.pop(future)
            try:
                rows += future.result()
            except KilledWorker:
                # Dask has given up on the batch. One file at a time shows which is to blame.
                if len(batch) == 1:
                    rows.append(bare_row(batch[0], "workers died while they read it", "crash"))
                else:
                    for job in batch:
                        submit([job])
        yield rows


class _Opaque(list[Job]):
    """Dask searches a plain list for tasks, which is slow, and shows it in its logs."""

    def __repr__(self) -> str:
        return f"<{len(self)} files>"


def _batches(jobs: list[Job], most: int) -> Iterator[list[Job]]:
    batch: list[Job] = []
    size = 0
    for job in jobs:
        batch.append(job)
        if job.validate or job.checksum:
            size += job.entry.size or 0
        if len(batch) == most or size >= BATCH_BYTES:
            yield batch
            batch = []
            size = 0
    if batch:
        yield batch
