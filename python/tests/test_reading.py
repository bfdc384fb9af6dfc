import hashlib
import io
import json
import pickle
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import fsspec
import pytest

import mxf_toolkit
from conftest import LONG_GOP, SHARED, TONE, command, shared


@pytest.mark.shared
def test_results_are_those_of_the_command():
    paths = shared("corpus/*.mxf") + shared("cases/whole/*.mxf")
    for summary in command("info", "--json", *paths):
        assert mxf_toolkit.open(summary["file"]).info() == summary
    for report in command("validate", "--json", "--profile", "imf", *paths):
        assert mxf_toolkit.open(report["file"]).validate(profile="imf") == report["findings"]
    assert report["file"] == str(paths[-1]) == summary["file"]
    assert [mxf_toolkit.open(TONE).checksum("sha1")] == command(
        "checksum", "--json", "--algorithm", "sha1", TONE
    )
    path = SHARED / "cases/whole/anc-timecode-camera.mxf"
    frames = list(mxf_toolkit.open(path).frames())
    assert frames == command("frames", "--format", "json", path)
    assert frames[0]["timecodes"]["atc"] == "11:22:33:04"


@pytest.mark.shared
def test_every_property_of_the_corpus_has_a_value_or_a_place():
    for path in shared("corpus/*.mxf"):
        for found in mxf_toolkit.open(path).header.all():
            for name in found:
                try:
                    assert found[name] is not None
                except mxf_toolkit.Error as error:
                    assert error.offset > found.offset
                    assert isinstance(found.raw(name), bytes)


def test_sets_and_properties_by_symbol():
    header = mxf_toolkit.open(LONG_GOP).header
    [picture] = header.all("CDCIDescriptor")
    assert picture.class_name == "MPEGVideoDescriptor"
    assert picture.StoredWidth == picture["StoredWidth"] == 16
    assert picture.SampleRate == Fraction(25)
    assert picture.FrameLayout == "FullFrame"
    assert picture.AlphaSampleDepth is None and "AlphaSampleDepth" not in picture
    assert "StoredHeight" in dir(picture)
    assert header.find(picture.InstanceID) == picture
    storage = header.preface.ContentStorageObject
    assert set(storage.Packages) == set(header.all("Package"))
    assert storage.parent == header.preface
    assert dict(header.preface.IdentificationList[0])["ApplicationSupplierName"] == "MXF toolkit"
    with pytest.raises(AttributeError, match="no property StoredWith"):
        _ = picture.StoredWith
    with pytest.raises(LookupError, match="no class is called Nothing"):
        header.all("Nothing")
    with pytest.raises(ValueError, match="read-only"):
        picture.StoredWidth = 1


def test_frames_as_bytes_are_those_that_ffmpeg_reads():
    file = mxf_toolkit.open(LONG_GOP)
    track = file.tracks[0]
    line = ["ffmpeg", "-v", "quiet", "-i", LONG_GOP, "-map", "0:v", "-c", "copy", "-copyinkf"]
    rows = subprocess.check_output([*line, "-f", "framemd5", "-"], text=True).splitlines()
    digests = [row.split(", ")[5] for row in rows if not row.startswith("#")]
    assert [hashlib.md5(frame).hexdigest() for frame in track] == digests
    assert (track.kind, track.edit_rate, len(track)) == ("picture", 25, len(digests))
    assert track[-1] == track[len(track) - 1]
    assert track.read(1, order="display") == track[2]
    assert track.key_frame(2) == 0
    assert file.checksum()["tracks"][0]["digest"] == hashlib.md5(b"".join(track)).hexdigest()
    with pytest.raises(IndexError):
        track[-1000]


class Trickle(io.BytesIO):
    def read(self, size):
        return super().read(min(size, 100))


def test_file_objects_and_urls(server):
    expected = mxf_toolkit.open(LONG_GOP).info()
    fsspec.filesystem("memory").pipe("/clip.mxf", server.body)
    with LONG_GOP.open("rb") as local, fsspec.open("memory://clip.mxf") as in_memory:
        for source in [local, in_memory, Trickle(server.body), server.url + "/a.mxf?key=secret"]:
            summary = mxf_toolkit.open(source).info()
            assert summary == expected | {"file": summary["file"]}
    assert summary["file"] == server.url + "/a.mxf"
    with LONG_GOP.open() as text, pytest.raises(TypeError, match="binary mode"):
        mxf_toolkit.open(text)


def test_threads_share_a_file_object():
    track = mxf_toolkit.open(Trickle(LONG_GOP.read_bytes())).tracks[0]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(track.read, list(range(len(track))) * 20)) == list(track) * 20


def test_the_exception_of_a_file_object_is_not_swallowed():
    source = Trickle(LONG_GOP.read_bytes())
    file = mxf_toolkit.open(source)
    source.read = lambda size: 1 / 0
    with pytest.raises(ZeroDivisionError):
        file.info()
    del source.read
    assert file.info()["warnings"] == []


def test_errors_say_where(tmp_path):
    with pytest.raises(FileNotFoundError) as missing:
        mxf_toolkit.open(tmp_path / "missing.mxf")
    assert (missing.value.kind, missing.value.file) == ("io", str(tmp_path / "missing.mxf"))
    with pytest.raises(mxf_toolkit.Error) as cut:
        mxf_toolkit.open(io.BytesIO(bytes(7) + TONE.read_bytes()[:40]))
    copy = pickle.loads(pickle.dumps(cut.value))
    assert (copy.kind, copy.offset, str(copy)) == ("invalid", 7, str(cut.value))
    with mxf_toolkit.open(TONE) as file:
        assert json.loads(file.header.dump())["format"] == "mxf-header"
    with pytest.raises(ValueError, match="closed"):
        file.info()


def test_ctrl_c_stops_a_wait_for_a_server(server):
    asked = threading.Event()
    ended = threading.Event()
    server.before = lambda path: (asked.set(), ended.wait())
    code = f"import mxf_toolkit; mxf_toolkit.open('{server.url}/a.mxf')"
    child = subprocess.Popen([sys.executable, "-c", code], stderr=subprocess.PIPE, text=True)
    try:
        assert asked.wait(60)
        child.send_signal(signal.SIGINT)
        assert child.communicate(timeout=20)[1].endswith("KeyboardInterrupt\n")
    finally:
        child.kill()
        ended.set()


@pytest.mark.shared
def test_a_signal_stops_long_work_while_other_threads_run(tmp_path):
    # Hours of silence, in a file that takes no room. Only a released GIL lets the timer fire.
    path = tmp_path / "long.mxf"
    with path.open("wb") as out:
        out.write(shared("cases/damaged/crashed-imf-sound.mxf")[0].read_bytes())
        out.truncate(8 << 30)
    file = mxf_toolkit.open(path)
    threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
    finished = []
    with pytest.raises(KeyboardInterrupt):
        # No bytecode runs within this call, so a signal that is heard too late leaves a result.
        finished.extend(map(type(file).checksum, [file]))
    assert not finished


def test_a_track_that_is_cut_short_ends_at_its_last_whole_frame():
    whole = list(mxf_toolkit.open(TONE).tracks[0])
    track = mxf_toolkit.open(io.BytesIO(TONE.read_bytes()[:20000])).tracks[0]
    assert list(track.__iter__()) == whole[:2]
    with pytest.raises(IndexError):
        track[2]


def test_a_faulty_property_says_where_it_is(clip):
    # The primer now gives a tag of four bytes the label of a property that has one.
    width = bytes.fromhex("060e2b34010101010401050202000000")
    layout = bytes.fromhex("060e2b34010101010401030104000000")
    first, *rest = clip.read_bytes().split(width)
    clip.write_bytes(layout.join(part.replace(layout, width) for part in [first, *rest]))
    [descriptor] = mxf_toolkit.open(clip).header.all("CDCIDescriptor")
    with pytest.raises(mxf_toolkit.Error) as fault:
        descriptor["StoredWidth"]
    assert (fault.value.file, fault.value.path) == (str(clip), f"{descriptor.path}/StoredWidth")
