"""Runs moto's S3 server on loopback, with clip.mxf under each key given, until input ends."""

import logging
import sys
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import quote

from moto.server import ThreadedMotoServer

logging.disable(logging.INFO)
server = ThreadedMotoServer("127.0.0.1", 0, verbose=False)
server.start()
_, port = server.get_host_and_port()


def put(path: str, body: bytes) -> None:
    connection = HTTPConnection("127.0.0.1", port)
    signature = "AWS4-HMAC-SHA256 Credential=dummy-id/20240101/us-east-1/s3/aws4_request"
    connection.request("PUT", quote(path), body, {"Authorization": signature})
    assert connection.getresponse().status == 200, path


put("/bucket", b"")
for key in sys.argv[1:]:
    put(f"/bucket/{key}", Path("clip.mxf").read_bytes())
print(f"http://127.0.0.1:{port}", flush=True)
sys.stdin.read()
server.stop()
