"""The exceptions. Each is an `Error`, and where one fits, a built-in exception too."""

import re


class Error(Exception):
    """What went wrong, and where."""

    kind: str
    """`io`, `not_mxf`, `invalid`, `limit`, `not_found`, `unsupported` or `usage`."""
    file: str | None = None
    """The path, or the URL without its secrets."""
    offset: int | None = None
    """The byte offset from the start of the file."""
    path: str | None = None
    """The path of the set or property in the header metadata."""


class IoError(Error, OSError):
    """Reading or writing failed."""


class NotFoundError(Error, LookupError):
    """The file lacks what was asked for."""


class UsageError(Error, ValueError):
    """The call itself is at fault."""


class MissingFileError(IoError, FileNotFoundError):
    """There is no such file or object."""


class AccessError(IoError, PermissionError):
    """The file or object may not be read or written."""


_BY_KIND: dict[str, type[Error]] = {"Io": IoError, "NotFound": NotFoundError, "Usage": UsageError}
_BY_CAUSE: dict[str | None, type[Error]] = {
    "NotFound": MissingFileError,
    "PermissionDenied": AccessError,
}


def _usage(message: str) -> Error:
    return _make(message, "Usage", None, None, None, None)


def _make(
    message: str,
    kind: str,
    cause: str | None,
    file: str | None,
    offset: int | None,
    path: str | None,
) -> Error:
    """The native module calls this, with the names that Rust gives the kind and an I/O cause."""
    error = _BY_CAUSE.get(cause, _BY_KIND.get(kind, Error))(message)
    error.kind = re.sub("(?<=.)(?=[A-Z])", "_", kind).lower()
    error.file = file
    error.offset = offset
    error.path = path
    return error
