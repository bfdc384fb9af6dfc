import io
import json
import os
import re
import shutil
import subprocess
from fractions import Fraction
from pathlib import Path

import pytest

import mxf_toolkit
from conftest import LONG_GOP, RAW, ROOT, SHARED, command, shared


def probe(path):
    line = ["ffprobe", "-v", "error", "-show_format", "-show_streams", "-of", "json", path]
    return json.loads(subprocess.check_output(line))


def test_an_edit_is_read_by_ffprobe(clip, tmp_path):
    file = mxf_toolkit.open(clip)
    edit = file.edit()
    edit.header.all("MaterialPackage")[0].PackageName = "Take 2 é"
    edit.header.all("CDCIDescriptor")[0].ImageAspectRatio = Fraction(4, 3)
    edit.set("CDCIDescriptor.VideoLineMap", [21, 0])
    edit.set_timecode("10:00:00:00")
    edit.set_comment("Scene", "12")
    edit.set_reel("A001")
    assert edit.save_as(tmp_path / "new.mxf")["is_changed"]
    assert file.header.all("MaterialPackage")[0].PackageName == "Seed"

    probed = probe(tmp_path / "new.mxf")
    tags = probed["format"]["tags"]
    assert tags["material_package_name"] == "Take 2 é"
    assert (tags["timecode"], tags["comment_Scene"]) == ("10:00:00:00", "12")
    assert probed["streams"][0]["display_aspect_ratio"] == "4:3"
    assert probed["streams"][0]["tags"]["reel_name"] == "A001"

    edit = mxf_toolkit.open(tmp_path / "new.mxf").edit()
    assert edit.header.all("CDCIDescriptor")[0].VideoLineMap == [21, 0]
    del edit.header.all("MaterialPackage")[0].PackageName
    edit.save_in_place()
    assert "material_package_name" not in probe(tmp_path / "new.mxf")["format"]["tags"]


def test_each_value_can_be_given_back_as_it_came(clip):
    edit = mxf_toolkit.open(clip).edit()
    for found in edit.header.all():
        for name in set(found) - {"InstanceID"}:
            value = found[name]
            setattr(found, name, value)
            assert found[name] == value


def test_registers_loaded_at_run_time(clip, tmp_path):
    folder = ROOT / "examples/private-class/registers"
    edit = mxf_toolkit.open(clip, registers=mxf_toolkit.Registers(folder)).edit()
    edit.attach('{"SlateFramework": {"SlateScene": "12A", "SlateTake": 4}}')
    edit.header.all("SlateFramework")[0].SlateVerdict = "Verdict_Circled"
    edit.save_in_place()
    [slate] = mxf_toolkit.open(clip, registers=folder).header.all("DescriptiveFramework")
    assert (slate.SlateScene, slate.SlateTake, slate.SlateVerdict) == ("12A", 4, "Verdict_Circled")
    assert mxf_toolkit.open(clip).info()["metadata"]["dark_sets"] == 1


@pytest.mark.shared
def test_time_labels(clip):
    edit = mxf_toolkit.open(clip).edit()
    edit.add_labels(SHARED / "cases/labels/ptp.json")
    edit.save_in_place()
    header = mxf_toolkit.open(clip).header
    assert header.find_label("2022-10-14T15:30:00Z")[0]["position"] == 1675
    assert header.labels_at(3) == command("tlc", "at", "--json", clip, 3) != []
    assert [header.labels() | {"file": str(clip)}] == command("tlc", "list", "--json", clip)
    edit = mxf_toolkit.open(clip).edit()
    edit.remove_labels()
    with pytest.raises(LookupError):
        edit.header.labels()
    with pytest.raises(LookupError, match="the essence has no timecode"):
        edit.add_labels(from_essence=True)
    edit = mxf_toolkit.open(SHARED / "cases/whole/anc-timecode-camera.mxf").edit()
    edit.add_labels(from_essence=True)
    assert edit.header.find_label("11:22:33:04")[0]["position"] == 0
    assert len(edit.header.labels()["tracks"]) == 1


def test_wrap_trim_and_extract(tmp_path):
    whole = tmp_path / "whole.mxf"
    report = mxf_toolkit.wrap(RAW / "bars.dnxhd", whole, rate=25, timecode="01:00:00:00")
    frames = list(mxf_toolkit.open(whole).tracks[0])
    assert b"".join(frames) == (RAW / "bars.dnxhd").read_bytes()
    assert report["edit_units"] == len(frames)

    parts = [tmp_path / "first.mxf", tmp_path / "rest.mxf"]
    mxf_toolkit.trim(whole, parts[0], stop=1)
    assert mxf_toolkit.trim(whole, parts[1], "01:00:00:01")["start"] == 1
    assert probe(parts[1])["format"]["tags"]["timecode"] == "01:00:00:01"
    assert list(mxf_toolkit.open(parts[1]).tracks[0]) == frames[1:]

    [path] = mxf_toolkit.open(parts[0]).extract(tmp_path, playable=True)["files"]
    assert Path(path).read_bytes() == frames[0]


@pytest.mark.shared
def test_join(tmp_path):
    mxf_toolkit.join(shared("cases/whole/avid-2997-*.mxf"), tmp_path / "joined.mxf")
    joined = probe(tmp_path / "joined.mxf")
    assert [stream["codec_type"] for stream in joined["streams"]] == ["video", "audio"]
    assert joined["format"]["tags"]["timecode"] == "00:59:59;20"


@pytest.mark.shared
def test_rewrap_saves_a_file_that_does_not_open(tmp_path):
    source = SHARED / "cases/damaged/essence-only.mxf"
    good = SHARED / "cases/whole/footer-metadata.mxf"
    report = mxf_toolkit.rewrap(source, tmp_path / "saved.mxf", like=good)
    [expected] = command("rewrap", source, "-o", tmp_path / "other.mxf", "--like", good, "--json")
    assert report.items() >= expected.items()
    saved = mxf_toolkit.open(tmp_path / "saved.mxf")
    assert list(saved.tracks[0]) == list(mxf_toolkit.open(good).tracks[0])


def test_an_exception_in_progress_leaves_no_output(tmp_path):
    with pytest.raises(ZeroDivisionError):
        mxf_toolkit.rewrap(LONG_GOP, tmp_path / "out.mxf", progress=lambda done, total: 1 / 0)
    assert list(tmp_path.iterdir()) == []


def test_outputs_that_are_refused(clip, server):
    with pytest.raises(ValueError, match="replace the input"):
        mxf_toolkit.rewrap(clip, clip)
    with clip.open("rb") as source, pytest.raises(ValueError, match="replace the input"):
        mxf_toolkit.trim(source, clip, 1)
    with pytest.raises(mxf_toolkit.Error, match="exists"):
        mxf_toolkit.rewrap(LONG_GOP, clip, overwrite=False)
    with pytest.raises(ValueError, match="must be local"):
        mxf_toolkit.rewrap(clip, server.url + "/a.mxf")
    with pytest.raises(ValueError, match="by its path"):
        mxf_toolkit.open(io.BytesIO(clip.read_bytes())).edit().save_in_place()
    assert clip.read_bytes() == LONG_GOP.read_bytes()


def test_the_examples_of_the_manual_run(clip, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(RAW, tmp_path, dirs_exist_ok=True))
    examples = re.findall("```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    exec("\n".join(examples), {})
    assert probe("part.mxf")["format"]["tags"]["material_package_name"] == "Take 2"


def test_a_change_of_folder_does_not_change_which_file_is_meant(clip, tmp_path, monkeypatch):
    (tmp_path / "other").mkdir()
    twin = Path(shutil.copy(clip, tmp_path / "other"))
    monkeypatch.chdir(tmp_path)
    edit = mxf_toolkit.open("clip.mxf").edit()
    edit.set("MaterialPackage.PackageName", None)
    monkeypatch.chdir(twin.parent)
    with pytest.raises(ValueError, match="replace the input"):
        edit.save_as(clip)
    edit.save_in_place()
    assert "material_package_name" not in probe(clip)["format"]["tags"]
    assert twin.read_bytes() == LONG_GOP.read_bytes()


def test_a_file_object_without_a_name_is_not_replaced(clip):
    with open(os.open(clip, os.O_RDONLY), "rb") as source:
        with pytest.raises(ValueError, match="replace the input"):
            mxf_toolkit.trim(source, clip, 1)
        with pytest.raises(ValueError, match="replace the input"):
            mxf_toolkit.open(source).edit().save_as(clip)


@pytest.mark.parametrize("channels", ["L,R", ["L", "R"]])
def test_channels_as_text_or_as_a_list(channels, tmp_path):
    sound, out = tmp_path / "stereo.wav", tmp_path / "out.mxf"
    subprocess.check_call(["ffmpeg", "-v", "error", "-i", RAW / "tone.wav", "-ac", "2", sound])
    mxf_toolkit.wrap(sound, out, rate=25, channels=channels)
    labels = mxf_toolkit.open(out).header.all("AudioChannelLabelSubDescriptor")
    assert [label.MCATagSymbol for label in labels] == ["chL", "chR"]
