"""The columns. One may be added, but none changes its name, type or meaning."""

import pyarrow as pa

_TEXT = pa.string()
_INTEGER = pa.int64()
_TRUTH = pa.bool_()

SCHEMA = pa.schema(
    {
        "file": _TEXT,
        "size": _INTEGER,
        "version": _TEXT,
        "surveyed": pa.timestamp("ms", "UTC"),
        "error": _TEXT,
        "error_kind": _TEXT,
        "error_offset": _INTEGER,
        "operational_pattern": _TEXT,
        "closed": _TRUTH,
        "complete": _TRUTH,
        "duration_seconds": pa.float64(),
        "start_timecode": _TEXT,
        "name": _TEXT,
        "package_id": _TEXT,
        "reel": _TEXT,
        "company": _TEXT,
        "product": _TEXT,
        "product_version": _TEXT,
        "created": _TEXT,
        "edit_rate": _TEXT,
        "picture_tracks": _INTEGER,
        "sound_tracks": _INTEGER,
        "data_tracks": _INTEGER,
        "picture_container": _TEXT,
        "picture_coding": _TEXT,
        "width": _INTEGER,
        "height": _INTEGER,
        "frame_layout": _TEXT,
        "picture_bit_depth": _INTEGER,
        "sound_container": _TEXT,
        "sample_rate": pa.float64(),
        "sound_bit_depth": _INTEGER,
        "channels": _INTEGER,
        "dark_sets": _INTEGER,
        "warning": _TEXT,
        "validated": _TRUTH,
        "errors": _INTEGER,
        "warnings": _INTEGER,
        "rules": _TEXT,
        "first_error": _TEXT,
        "checksum_algorithm": _TEXT,
        "checksums": _TEXT,
    }
)
