"""Reads, checks, edits and rewraps MXF files (SMPTE ST 377-1).

>>> file = mxf_toolkit.open("clip.mxf")
>>> file.info()["duration_seconds"]
>>> file.header.all("CDCIDescriptor")[0].StoredWidth
"""

from ._native import (
    Editor,
    File,
    Header,
    Registers,
    Set,
    Track,
    __version__,
    join,
    open,
    rewrap,
    trim,
    wrap,
)
from .errors import Error, IoError, NotFoundError, UsageError

__all__ = [
    "Editor",
    "Error",
    "File",
    "Header",
    "IoError",
    "NotFoundError",
    "Registers",
    "Set",
    "Track",
    "UsageError",
    "__version__",
    "join",
    "open",
    "rewrap",
    "trim",
    "wrap",
]
