import os
import re
import shutil
import subprocess
import sys
import threading
from contextlib import ExitStack, contextmanager

import duckdb
import psutil
import pyarrow.parquet as pq
import pytest
from distributed import Client

import mxf_toolkit
from conftest import LONG_GOP, ROOT, SHARED, TONE, shared, wait_until
from mxf_toolkit.survey import SCHEMA, store, survey
from mxf_toolkit.survey.cluster import connect

SURVEY = [sys.executable, "-m", "mxf_toolkit", "survey"]
MANUAL = (ROOT / "docs/survey.md").read_text()


def rows(folder):
    """By file, of which none has two."""
    listed = pq.read_table(folder).to_pylist()
    by_file = {row["file"]: row for row in listed}
    assert len(by_file) == len(listed)
    return by_file


@contextmanager
def started(*line, **options):
    with subprocess.Popen(list(map(str, line)), **options) as process:
        try:
            yield process
        finally:
            process.kill()


@pytest.fixture(scope="module")
def client():
    with connect(None, 1, False) as client:
        yield client


def test_a_local_cluster_listens_on_loopback_only(client):
    processes = [psutil.Process(), *psutil.Process().children(recursive=True)]
    sockets = [it for process in processes for it in process.net_connections()]
    assert {it.laddr.ip for it in sockets if it.status == "LISTEN"} == {"127.0.0.1"}


def test_only_what_is_new_or_changed_is_done(client, tmp_path, monkeypatch):
    monkeypatch.setattr(store, "PART_ROWS", 2)
    archive = tmp_path / "archive"
    (archive / "deep").mkdir(parents=True)
    for name in ["a.mxf", "deep/b.MXF", os.fsdecode(b"\xff.mxf"), "._a.mxf", "other.mov"]:
        shutil.copy(LONG_GOP, archive / name)
    (archive / "bad.mxf").write_bytes(bytes(7) + TONE.read_bytes()[:40])
    out = tmp_path / "out"

    def run(**options):
        return survey([archive, archive / "deep"], out, scheduler=client, **options)

    assert str(run()) == "4 files: 4 surveyed, 0 unchanged, 1 with an error"
    first = rows(out)
    a, bad = str(archive / "a.mxf"), str(archive / "bad.mxf")
    assert (first[a]["width"], first[a]["edit_rate"], first[a]["error"]) == (16, "25/1", None)
    assert (first[bad]["error_kind"], first[bad]["error_offset"]) == ("invalid", 7)
    assert first[f"{archive}/\\xff.mxf"]["width"] == 16
    assert run().surveyed == 0 and rows(out) == first

    assert run(checksum="md5").surveyed == run(validate=True).surveyed == 3
    assert run(checksum="md5", validate=True).surveyed == 0
    assert mxf_toolkit.open(a).checksum()["tracks"][0]["digest"] in rows(out)[a]["checksums"]
    assert rows(out)[a]["errors"] == 0

    shutil.copy(TONE, a)
    shutil.copy(TONE, archive / "new.mxf")
    os.remove(bad)
    assert str(run()) == "4 files: 2 surveyed, 2 unchanged, 0 with an error; 1 gone"
    changed = rows(out)[a]
    assert (changed["width"], changed["checksums"], changed["sample_rate"]) == (None, None, 48000)
    assert bad in rows(out)
    archive.rename(tmp_path / "unmounted")
    assert run(prune=True).unlisted and len(rows(out)) == 5
    (tmp_path / "unmounted").rename(archive)
    run(prune=True)
    assert bad not in rows(out) and len(rows(out)) == 4


def test_a_file_that_is_out_of_reach_keeps_its_results(client, clip, tmp_path):
    def row(**options):
        survey(clip, tmp_path / "out", scheduler=client, **options)
        return rows(tmp_path / "out")[str(clip)]

    digests = row(checksum="md5")["checksums"]
    away = clip.rename(tmp_path / "away")
    assert digests and row().items() >= {"checksums": digests, "error_kind": "io"}.items()
    away.rename(clip)
    assert row().items() >= {"checksums": digests, "error_kind": None}.items()


@pytest.mark.shared
def test_the_manual_has_each_column_and_its_queries_run(client, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    sources = [SHARED / "corpus", SHARED / "cases", LONG_GOP, shutil.copy(LONG_GOP, "copy.mxf")]
    survey(sources, "holdings", scheduler=client, validate=True, checksum="xxh64")
    assert len(rows("holdings")) == len(shared("corpus/*.mxf") + shared("cases/*/*.mxf")) + 2
    assert [name for name in SCHEMA.names if f"`{name}`" not in MANUAL] == []
    queries = re.findall("```sql\n(.*?)```", MANUAL, re.DOTALL)
    assert [bool(duckdb.sql(query).fetchall()) for query in queries] == [True] * 3


def test_a_stored_survey_opens_and_goes_on(client, tmp_path):
    out = shutil.copytree(ROOT / "tests/stored/2/survey", tmp_path / "out")
    stored = rows(out)
    assert all(SCHEMA.field(field.name) == field for field in pq.read_table(out).schema)
    assert sorted(row["error_kind"] or "" for row in stored.values()) == ["", "", "not_mxf"]
    survey(TONE, out, scheduler=client)
    now = rows(out)
    assert len(now) == 4
    assert all(now[name].items() >= row.items() for name, row in stored.items())


def test_a_second_survey_of_one_folder_is_refused(tmp_path):
    with store.open_store(tmp_path):
        result = subprocess.run([*SURVEY, TONE, "-o", tmp_path], capture_output=True, text=True)
    assert result.returncode == 2 and "another survey" in result.stderr


def test_a_prefix_and_signed_urls(tmp_path, clip, server):
    keys = ["2024/a.mxf", "2024/deep/b c.mxf", "2024/notes.txt", "2025/c.mxf"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with started(sys.executable, ROOT / "tests/remote/s3.py", *keys, cwd=tmp_path, **pipes) as s3:
        environment = {
            "AWS_ENDPOINT": s3.stdout.readline().strip(),
            "AWS_ALLOW_HTTP": "true",
            "AWS_ACCESS_KEY_ID": "dummy-id",
            "AWS_SECRET_ACCESS_KEY": "dummy-secret",
            "AWS_EC2_METADATA_DISABLED": "true",
        }
        assert environment["AWS_ENDPOINT"].startswith("http://127.0.0.1:")
        urls = [f"{server.url}/a.mxf?key=secret{number}" for number in range(2)]
        line = [*SURVEY, "s3://bucket/2024", *urls, "-o", tmp_path / "out", "--workers", "1"]
        first = subprocess.run(line, env=environment, capture_output=True, text=True, check=True)
        assert "4/4" in first.stderr
        again = subprocess.check_output(line, env=environment, text=True)
    assert again == "4 files: 0 surveyed, 4 unchanged, 0 with an error\n"
    assert {name: row["width"] for name, row in rows(tmp_path / "out").items()} == {
        "s3://bucket/2024/a.mxf": 16,
        "s3://bucket/2024/deep/b c.mxf": 16,
        f"{server.url}/a.mxf": 16,
        f"{server.url}/a.mxf#2": 16,
    }


@pytest.fixture
def cluster(tmp_path):
    """The address of a scheduler, and its two workers: three processes."""
    contact = tmp_path / "scheduler.json"
    common = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    common += ["--scheduler-file", contact]
    dask = [sys.executable, "-m", "dask"]
    with ExitStack() as stack:
        stack.enter_context(started(*dask, "scheduler", "--port", 0, *common))
        line = [*dask, "worker", "--no-nanny", "--nthreads", 1, *common]
        workers = [stack.enter_context(started(*line)) for _ in range(2)]
        with Client(scheduler_file=str(contact), timeout=120, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
            address = client.scheduler.address
        yield address, workers


def test_killing_a_worker_and_then_the_survey_loses_no_row_and_doubles_none(
    cluster, server, tmp_path
):
    address, workers = cluster
    urls = [f"{server.url}/{number}.mxf" for number in range(60)]
    out = tmp_path / "out"
    line = [*SURVEY, *urls, "-o", out, "--scheduler", address]
    # The listing asks for each file once. The workers then get only as far as they are let.
    permits = threading.Semaphore(len(urls) + 20)
    held = []

    def hold(path):
        if not permits.acquire(blocking=False):
            held.append(path)
            permits.acquire()

    server.before = hold
    with started(*line):
        wait_until(lambda: len(held) == 2 and rows(out))
        before = rows(out)
        workers[0].kill()
        permits.release(25)
        wait_until(lambda: len(held) >= 3 and len(rows(out)) > len(before))
    finished = rows(out)
    assert before.items() < finished.items() and len(finished) < len(urls)

    permits.release(1000)
    report = subprocess.check_output(list(map(str, line)), text=True)
    assert f"{len(urls) - len(finished)} surveyed" in report
    assert finished.items() < rows(out).items()
    assert {name: row["width"] for name, row in rows(out).items()} == dict.fromkeys(urls, 16)


def test_a_file_that_kills_its_workers_is_a_row(client, server, tmp_path):
    urls = [f"{server.url}/{number}.mxf" for number in range(10)]
    asked = []

    def kill(path):
        asked.append(path)
        if path == "/3.mxf" and len(asked) > len(urls):
            psutil.Process(nanny.pid).kill()

    [nanny] = client.cluster.workers.values()
    client.cluster.scheduler.allowed_failures = 0
    server.before = kill
    survey(urls, tmp_path, scheduler=client)
    assert rows(tmp_path)[urls[3]]["error_kind"] == "crash"
    server.before = lambda path: None
    assert survey(urls, tmp_path, scheduler=client).failed == 0


@pytest.mark.shared
def test_what_the_checksum_found_stays_in_the_row(client, tmp_path):
    [path] = shared("cases/damaged/hole.mxf")
    expected = set(mxf_toolkit.open(path).checksum()["warnings"])
    assert expected
    for options in [{"checksum": "MD5"}, {"validate": True, "checksum": "md5"}]:
        assert survey(path, tmp_path, scheduler=client, **options).surveyed == 1
        assert expected <= set(rows(tmp_path)[str(path)]["warning"].splitlines())


def test_pruning_keeps_the_files_that_a_listing_passes_over(client, tmp_path):
    archive = tmp_path / "archive"
    archive.mkdir()
    (archive / "link").symlink_to(TONE.parent)
    sources = [archive / "link/tone.mxf", shutil.copy(TONE, archive / "tone.bin")]
    survey(sources, tmp_path / "out", scheduler=client)
    assert survey(archive, tmp_path / "out", scheduler=client, prune=True).gone == 0
    assert len(rows(tmp_path / "out")) == 2


def test_paths_need_not_be_text_and_registers_may_be_one_folder(client, tmp_path):
    folder = tmp_path / os.fsdecode(b"\xff")
    folder.mkdir()
    shutil.copy(TONE, folder)
    options = {"scheduler": client, "registers": str(ROOT / "examples/private-class/registers")}
    outcomes = [survey(folder, folder / "out", **options) for _ in range(2)]
    assert [(it.found, it.surveyed, it.failed) for it in outcomes] == [(1, 1, 0), (1, 0, 0)]


@pytest.mark.parametrize("options", [{"checksum": "crc"}, {"scheduler": "tcp://127.0.0.1:x"}])
def test_bad_arguments_make_no_rows(options, tmp_path):
    with pytest.raises(mxf_toolkit.UsageError):
        survey(TONE, tmp_path, **options)
    assert not any(len(pq.read_table(part)) for part in tmp_path.glob("*.parquet"))
