from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from os import PathLike
from typing import Any, Literal, Protocol, TypeAlias, final

class _BinaryFile(Protocol):
    def read(self, size: int, /) -> bytes: ...
    def seek(self, offset: int, whence: int = ..., /) -> object: ...
    def tell(self) -> int: ...

_Path: TypeAlias = str | PathLike[str]
_Source: TypeAlias = _Path | _BinaryFile
_Registers: TypeAlias = Registers | _Path | Sequence[_Path] | None
_Progress: TypeAlias = Callable[[int, int], object] | None
_Order: TypeAlias = Literal["stored", "display"]
_Json: TypeAlias = dict[str, Any]

__version__: str

def open(source: _Source, *, registers: _Registers = None) -> File:
    """Opens a path, a URL or a binary file object, and reads its header metadata."""

@final
class Registers:
    """Registers that are layered over the built-in ones, read once for any number of files."""

    def __new__(cls, *folders: _Path) -> Registers: ...
    @property
    def notes(self) -> list[str]:
        """What was odd about them."""

@final
class File:
    """An MXF file, as it was when it was opened. Threads may share it."""

    @property
    def name(self) -> str | None:
        """Its path, or its URL without the secrets."""
    @property
    def size(self) -> int: ...
    @property
    def warnings(self) -> list[str]:
        """What was odd about its structure and its header metadata."""
    @property
    def header(self) -> Header:
        """Its header metadata, read-only."""
    @property
    def tracks(self) -> list[Track]:
        """Its stored tracks. Each use finds them anew, so keep them."""
    def info(self) -> _Json:
        """The summary, as `mxf info --json` gives it."""
    def validate(self, *, strict: bool = False, profile: str | None = None) -> list[_Json]:
        """The findings, as `mxf validate --json` gives them."""
    def checksum(self, algorithm: str = "md5", *, frames: bool = False) -> _Json:
        """The digest of each track, as `mxf checksum --json` gives it."""
    def frames(self, start: int = 0, count: int | None = None) -> Iterator[_Json]:
        """The timecodes and data of each edit unit that is played, as `mxf frames` gives them."""
    def extract(
        self,
        folder: _Path,
        *,
        tracks: Sequence[int] = ...,
        start: int | None = None,
        count: int | None = None,
        playable: bool = False,
        overwrite: bool = True,
        progress: _Progress = None,
    ) -> _Json:
        """Writes a file for each track. Gives `files` and `warnings`."""
    def edit(self) -> Editor:
        """Starts an edit. The file stays as it is until that is saved."""
    def close(self) -> None:
        """Lets go of the file, once its tracks and editors are gone. A file object stays open."""
    def __enter__(self) -> File: ...
    def __exit__(self, *_details: object) -> None: ...

@final
class Track:
    """A track of stored essence: a sequence of the bytes of its edit units, in stored order."""

    @property
    def id(self) -> int | None:
        """Its TrackID in its file package."""
    @property
    def kind(self) -> str:
        """Such as `picture`, `sound` or `data`."""
    @property
    def origin(self) -> int:
        """The edit units that are stored before the first one to play."""
    @property
    def edit_rate(self) -> Fraction | None: ...
    def read(self, position: int, *, order: _Order = "stored") -> bytes:
        """The bytes of one edit unit."""
    def key_frame(self, position: int, *, order: _Order = "stored") -> int:
        """The stored position at which to start decoding, to get this edit unit."""
    def __len__(self) -> int: ...
    def __getitem__(self, index: int, /) -> bytes: ...
    def __iter__(self) -> Iterator[bytes]: ...

@final
class Header:
    """Header metadata. That of an `Editor` can be changed."""

    @property
    def preface(self) -> Set: ...
    def all(self, symbol: str | None = None) -> list[Set]:
        """The sets of a class and its subclasses, by its symbol or label; or every set."""
    def find(self, instance_id: str) -> Set | None: ...
    def dump(self, format: Literal["json", "regxml"] = "json") -> str:
        """The text of `mxf dump`."""
    def labels(self, *, package: str | None = None, track: int | None = None) -> _Json:
        """The tracks of time labels, as `mxf tlc list --json` gives them."""
    def labels_at(
        self, position: int, *, package: str | None = None, track: int | None = None
    ) -> list[_Json]:
        """Each track's label, or else the timecode, at a position."""
    def find_label(
        self,
        label: str,
        *,
        package: str | None = None,
        track: int | None = None,
        limit: int = 100_000,
    ) -> list[_Json]:
        """The positions at which a label or timecode occurs."""
    def __len__(self) -> int: ...

@final
class Set:
    """A set. Its properties are attributes, by register symbol; one that it lacks is `None`."""

    @property
    def class_name(self) -> str:
        """The symbol of its class, or its key if that is not known."""
    @property
    def offset(self) -> int | None: ...
    @property
    def path(self) -> str: ...
    @property
    def parent(self) -> Set | None: ...
    def keys(self) -> list[str]:
        """The properties that it has: their symbols, or their labels if they are not known."""
    def raw(self, name: str) -> bytes:
        """The bytes of a property, even of a faulty one."""
    def __getitem__(self, name: str, /) -> Any: ...
    def __contains__(self, name: str, /) -> bool: ...
    def __iter__(self) -> Iterator[str]: ...
    def __getattr__(self, name: str, /) -> Any: ...
    def __setattr__(self, name: str, value: object, /) -> None: ...
    def __delattr__(self, name: str, /) -> None: ...

@final
class Editor:
    """Changes to a file's header metadata, which are lost unless they are saved."""

    @property
    def header(self) -> Header:
        """The metadata as it will be saved. Assign to the properties of its sets."""
    def set(self, path: str, value: object) -> None:
        """Gives a value to `Class.Property`, as `mxf edit --set` does. `None` removes it."""
    def unset(self, path: str) -> None: ...
    def set_timecode(self, timecode: str) -> None: ...
    def set_reel(self, name: str) -> None: ...
    def set_comment(self, name: str, text: str) -> None: ...
    def import_dump(self, text: str) -> None:
        """Makes the metadata say what an edited dump of it says."""
    def attach(self, text: str) -> None:
        """Adds a descriptive framework, given as Reg-XML or JSON, on a new static track."""
    def add_labels(
        self,
        document: _Path | None = None,
        *,
        from_essence: bool = False,
        package: str | None = None,
        replace: bool = False,
    ) -> list[str]:
        """Adds time labels, by default from the timecode tracks. Gives the warnings."""
    def remove_labels(
        self, *, package: str | None = None, track: int | None = None
    ) -> list[str]: ...
    def save_as(
        self, output: _Path, *, overwrite: bool = True, progress: _Progress = None
    ) -> _Json:
        """Gives `is_changed`, `is_laid_out_again`, `warnings` and the edit's own `findings`."""
    def save_in_place(self, *, progress: _Progress = None) -> _Json:
        """Changes the file itself. Open it again afterwards."""

def rewrap(
    source: _Source,
    output: _Path,
    *,
    kag: int | None = None,
    partition_seconds: int | None = None,
    timecode: str | None = None,
    like: _Source | None = None,
    strict: bool = False,
    registers: _Registers = None,
    overwrite: bool = True,
    progress: _Progress = None,
) -> _Json:
    """Copies a file, and changes only what is wrong. Gives what `mxf rewrap --json` does."""

def wrap(
    inputs: _Path | Sequence[_Path],
    output: _Path,
    *,
    rate: Fraction | float | str | None = None,
    layout: str = "op1a",
    timecode: str | None = None,
    name: str | None = None,
    reel: str | None = None,
    channels: Sequence[str] | None = None,
    language: str | None = None,
    overwrite: bool = True,
    progress: _Progress = None,
) -> _Json:
    """Makes an MXF file of raw streams. Gives `edit_units` and `warnings`."""

def trim(
    source: _Source,
    output: _Path,
    start: int | str | None = None,
    stop: int | str | None = None,
    *,
    registers: _Registers = None,
    overwrite: bool = True,
    progress: _Progress = None,
) -> _Json:
    """Keeps the frames from `start` to before `stop`, each a position or a timecode."""

def join(
    sources: Sequence[_Source],
    output: _Path,
    *,
    registers: _Registers = None,
    overwrite: bool = True,
    progress: _Progress = None,
) -> _Json:
    """Makes one OP1a file of the OP-Atom files of a clip."""

# For the survey.
def is_url(text: str) -> bool: ...
def is_bucket_url(text: str) -> bool: ...
def public_name(url: str) -> str: ...
def object_version(url: str) -> tuple[int, str]: ...
def list_objects(url: str, found: Callable[[str, int, str], object]) -> None: ...
