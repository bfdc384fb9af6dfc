"""Examines one file. This is what runs on the workers."""

from contextlib import suppress
from datetime import datetime, timezone
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

import mxf_toolkit

from .listing import Entry

Row = dict[str, Any]

PASSING_KINDS = ("io", "crash")
"""The kinds of error that may not be the file's fault, and so are tried again by the next run."""


class Job(NamedTuple):
    name: str
    entry: Entry
    validate: bool
    checksum: str | None


def examine_all(jobs: list[Job], folders: tuple[str, ...]) -> list[Row]:
    registers = _load(folders) if folders else None
    return [examine(job, registers) for job in jobs]


@cache
def _load(folders: tuple[str, ...]) -> mxf_toolkit.Registers:
    return mxf_toolkit.Registers(*folders)


def bare_row(job: Job, error: str | None = None, kind: str | None = None) -> Row:
    return {
        "file": job.name,
        "size": job.entry.size,
        "version": job.entry.version,
        "surveyed": datetime.now(timezone.utc),
        "error": error,
        "error_kind": kind,
        "error_offset": None,
    }


def examine(job: Job, registers: mxf_toolkit.Registers | None) -> Row:
    """The row lacks the columns that the job did not ask for."""
    row = bare_row(job)
    try:
        with mxf_toolkit.open(job.entry.location, registers=registers) as file:
            row |= _summary_columns(file.info())
            if job.validate:
                row |= _validation_columns(file.validate())
            if job.checksum:
                checksums = file.checksum(job.checksum)
                row |= _checksum_columns(checksums)
                row["warning"] = joined_lines(row["warning"], *checksums["warnings"])
    except mxf_toolkit.Error as error:
        row |= {"error": str(error), "error_kind": error.kind, "error_offset": error.offset}
    return row


def _summary_columns(summary: Row) -> Row:
    packages = summary["packages"]
    material = _first(packages, "material")
    writer: Row = next(iter(summary["writers"]), {})
    tracks = [track for it in packages if it["kind"] == "file" for track in it["tracks"]]
    kinds = [track["kind"] for track in tracks]
    played = material.get("tracks", [])
    leading = _first(played, "picture") or _first(played, "sound") or _first(played, "data")
    descriptors = [track["descriptor"] for track in tracks if track["descriptor"]]
    descriptors += [
        it for package in packages if package["kind"] == "file" for it in package["descriptors"]
    ]
    return {
        "operational_pattern": _label(summary["operational_pattern"]),
        "closed": summary["metadata"]["closed"],
        "complete": summary["metadata"]["complete"],
        "duration_seconds": summary["duration_seconds"],
        "start_timecode": summary["start_timecode"],
        "name": material.get("name"),
        "package_id": material.get("id"),
        "reel": _first(packages, "physical").get("name"),
        "company": writer.get("company"),
        "product": writer.get("product"),
        "product_version": writer.get("version"),
        "created": writer.get("date"),
        "edit_rate": leading.get("edit_rate"),
        "picture_tracks": kinds.count("picture"),
        "sound_tracks": kinds.count("sound"),
        "data_tracks": kinds.count("data"),
        **_picture_columns([it for it in descriptors if it["picture"]]),
        **_sound_columns([it for it in descriptors if it["sound"]]),
        "dark_sets": summary["metadata"]["dark_sets"],
        "warning": "\n".join(summary["warnings"]) or None,
    }


def _picture_columns(descriptors: list[Row]) -> Row:
    if not descriptors:
        return {}
    first = descriptors[0]
    return {
        "picture_container": _label(first["container"]),
        "picture_coding": _label(first["coding"]),
        "width": first["picture"]["width"],
        "height": first["picture"]["height"],
        "frame_layout": first["picture"]["layout"],
        "picture_bit_depth": first["picture"]["bit_depth"],
    }


def _sound_columns(descriptors: list[Row]) -> Row:
    if not descriptors:
        return {}
    first = descriptors[0]
    columns = {
        "sound_container": _label(first["container"]),
        "sound_bit_depth": first["sound"]["bit_depth"],
        "channels": sum(it["sound"]["channels"] or 0 for it in descriptors) or None,
    }
    with suppress(ValueError, ZeroDivisionError):
        columns["sample_rate"] = float(Fraction(first["sound"]["sample_rate"]))
    return columns


def _validation_columns(findings: list[Row]) -> Row:
    errors = [it for it in findings if it["severity"] == "error"]
    warnings = [it for it in findings if it["severity"] == "warning"]
    return {
        "validated": True,
        "errors": len(errors),
        "warnings": len(warnings),
        "rules": " ".join(sorted({it["rule"] for it in errors + warnings})) or None,
        "first_error": errors[0]["message"] if errors else None,
    }


def _checksum_columns(checksums: Row) -> Row:
    digests = [f"{track['id'] or ''}:{track['digest']}" for track in checksums["tracks"]]
    return {"checksum_algorithm": checksums["algorithm"], "checksums": " ".join(digests)}


def joined_lines(*texts: str | None) -> str | None:
    """Each line once."""
    return "\n".join(dict.fromkeys(line for it in texts if it for line in it.split("\n"))) or None


def _first(items: list[Row], kind: str) -> Row:
    return next((item for item in items if item["kind"] == kind), {})


def _label(label: Row | None) -> str | None:
    return label["name"] or label["id"] if label else None
