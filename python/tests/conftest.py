"""What the tests share. Every server is on loopback, and every key is a dummy."""

import json
import os
import shutil
import signal
import subprocess
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
SHARED = ROOT.parent / "shared"
TONE = ROOT / "samples/tone.mxf"
LONG_GOP = ROOT / "tests/stored/1/long-gop.mxf"
RAW = ROOT / "samples/raw"


def command(*arguments):
    """The lines of JSON that the `mxf` command prints."""
    program = os.environ.get("MXF", ROOT / "target/debug/mxf")
    result = subprocess.run([program, *map(str, arguments)], capture_output=True, check=False)
    return [json.loads(line) for line in result.stdout.splitlines()]


def shared(pattern):
    files = sorted(SHARED.glob(pattern))
    assert files, "this needs ../shared"
    return files


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.fixture(autouse=True, scope="session")
def ctrl_c_is_heard():
    """A job that a script starts in the background ignores it, and so would its children."""
    signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture
def clip(tmp_path):
    return Path(shutil.copy(LONG_GOP, tmp_path / "clip.mxf"))


class RangeHandler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.before(self.path)
        body = self.server.body
        first, last = map(int, self.headers["Range"].removeprefix("bytes=").split("-"))
        part = body[first : last + 1]
        self.send_response(206)
        self.send_header("Content-Range", f"bytes {first}-{first + len(part) - 1}/{len(body)}")
        self.send_header("Content-Length", str(len(part)))
        self.send_header("ETag", f'"{hash(body)}"')
        self.end_headers()
        self.wfile.write(part)

    def log_message(self, *_):
        pass


@pytest.fixture
def server():
    """Serves `body` at any path under `url`, after it has called `before` with that path."""
    with ThreadingHTTPServer(("127.0.0.1", 0), RangeHandler) as server:
        server.body = LONG_GOP.read_bytes()
        server.before = lambda path: None
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        yield server
        server.shutdown()
