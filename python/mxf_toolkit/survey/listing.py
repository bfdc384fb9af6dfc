"""Finds the MXF files that sources stand for, with what tells whether each has changed."""

import os
from collections.abc import Callable, Iterable
from typing import NamedTuple

from .. import Error, _native


class Entry(NamedTuple):
    location: str
    """What to open. It may hold secrets."""
    size: int | None = None
    version: str | None = None
    """`None` if the file could not be reached. Opening it will tell why."""


class Listing:
    def __init__(self, on_found: Callable[[], object]) -> None:
        self.entries: dict[str, Entry] = {}
        """By the name that its row has."""
        self.faults: list[str] = []
        """Why folders or prefixes could not be listed."""
        self.roots: list[str] = []
        """How the names start under each source that was listed whole."""
        self._on_found = on_found

    def add_source(self, source: str) -> None:
        if not _native.is_url(source):
            source = os.path.abspath(source)
        if _native.is_bucket_url(source) and not has_mxf_name(source):
            self._add_tree(source, "/", self._add_prefix)
        elif _native.is_url(source):
            self._add_url(source)
        elif os.path.isdir(source) or not (has_mxf_name(source) or os.path.exists(source)):
            self._add_tree(source, os.sep, self._add_folder)
        else:
            self._add_path(source)

    def gone(self, names: Iterable[str]) -> list[str]:
        """Those that the listing shows to be no longer there.

        It passes over links to folders and other names than `.mxf`, which a source may have named.
        """
        roots = tuple(self.roots)
        unseen = (name for name in names if name not in self.entries and name.startswith(roots))
        return [
            name
            for name in unseen
            if (has_mxf_name(name) if _native.is_url(name) else not os.path.lexists(name))
        ]

    def _add_tree(self, source: str, separator: str, add: Callable[[str], None]) -> None:
        fault_count = len(self.faults)
        add(source)
        if len(self.faults) == fault_count:
            self.roots.append(name_of(source).rstrip(separator) + separator)

    def _add_prefix(self, url: str) -> None:
        is_empty = True

        def found(location: str, size: int, version: str) -> None:
            nonlocal is_empty
            is_empty = False
            if has_mxf_name(location):
                self._add(Entry(location, size, version))

        try:
            _native.list_objects(url, found)
        except Error as error:
            self.faults.append(str(error))
            return
        if is_empty and not url.endswith("/") and url.count("/") > 2:
            self._add_url(url)

    def _add_folder(self, top: str) -> None:
        """Links to folders are not followed. Pipes are left out, since they might never end."""
        for folder, below, names in os.walk(top, onerror=lambda it: self.faults.append(str(it))):
            below.sort()
            for name in sorted(filter(has_mxf_name, names)):
                path = os.path.join(folder, name)
                if os.path.isfile(path) or not os.path.exists(path):
                    self._add_path(path)

    def _add_path(self, path: str) -> None:
        try:
            status = os.stat(path)
            self._add(Entry(path, status.st_size, str(status.st_mtime_ns)))
        except OSError:
            self._add(Entry(path))

    def _add_url(self, url: str) -> None:
        try:
            self._add(Entry(url, *_native.object_version(url)))
        except Error:
            self._add(Entry(url))

    def _add(self, entry: Entry) -> None:
        name = name_of(entry.location)
        # URLs may differ only in their queries. They are numbered, as the command does.
        number = 1
        while name in self.entries and self.entries[name].location != entry.location:
            number += 1
            name = f"{name_of(entry.location)}#{number}"
        if name not in self.entries:
            self.entries[name] = entry
            self._on_found()


def name_of(location: str) -> str:
    """Without secrets, and with escapes for the bytes of a path that Parquet's text cannot hold."""
    name = _native.public_name(os.fsencode(location).decode(errors="backslashreplace"))
    return location if name == location else name  # Millions are held, so share the string.


def has_mxf_name(path: str) -> bool:
    """It leaves out the `._` companions that macOS writes."""
    return path.lower().endswith(".mxf") and not os.path.basename(path).startswith("._")
