use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::{fmt, io};

use mxf_model::{ParseError, PropertyError};

use crate::printable;

/// The result of this crate's functions.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What kind of thing went wrong.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Reading or writing failed.
    Io,
    /// The input is not MXF at all.
    NotMxf,
    /// The input breaks the rules of its format, or a value cannot be written.
    Invalid,
    /// The input is past one of the [`Limits`](crate::Limits).
    Limit,
    /// What was asked for is not there.
    NotFound,
    /// The input is valid, but this crate cannot do that with it.
    Unsupported,
    /// The call itself is at fault: its arguments, or their order.
    Usage,
    /// The progress callback asked to stop.
    Cancelled,
}

/// What went wrong, and where. `Display` gives both on one line, with no control characters.
pub struct Error(Box<Details>);

struct Details {
    kind: ErrorKind,
    message: String,
    file: Option<PathBuf>,
    line_and_column: Option<(usize, usize)>,
    offset: Option<u64>,
    path: Option<String>,
    io: Option<io::Error>,
    choices: Vec<String>,
}

impl Error {
    /// An error with no place yet.
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        let message = message.into();
        Self(Box::new(Details {
            kind,
            message,
            file: None,
            line_and_column: None,
            offset: None,
            path: None,
            io: None,
            choices: Vec::new(),
        }))
    }

    /// The error of an operation whose progress callback asked to stop.
    pub fn cancelled() -> Self {
        Self::new(ErrorKind::Cancelled, "cancelled")
    }

    /// Turns a progress callback's answer into a result, for `?`.
    pub fn cancel_if(answer: ControlFlow<()>) -> Result<()> {
        if answer.is_break() { Err(Self::cancelled()) } else { Ok(()) }
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, message)
    }

    pub(crate) fn not_found(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::NotFound, message)
    }

    /// `what` is more than the field `limit` of [`Limits`](crate::Limits) allows.
    pub(crate) fn limit(what: &str, limit: &str, allowed: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Limit, format!("{what} is past the limit {limit} = {allowed}"))
    }

    /// Names the file, unless one is named already.
    #[must_use]
    pub fn in_file(mut self, file: impl Into<PathBuf>) -> Self {
        self.0.file.get_or_insert_with(|| file.into());
        self
    }

    /// Gives the byte offset in the MXF file, unless one is given already.
    #[must_use]
    pub fn at(mut self, offset: impl Into<Option<u64>>) -> Self {
        self.0.offset = self.0.offset.or(offset.into());
        self
    }

    pub(crate) fn at_path(mut self, path: impl Into<String>) -> Self {
        self.0.path.get_or_insert_with(|| path.into());
        self
    }

    pub(crate) fn at_line(mut self, line: usize, column: usize) -> Self {
        self.0.line_and_column.get_or_insert((line, column));
        self
    }

    pub(crate) fn with_choices(mut self, choices: Vec<String>) -> Self {
        self.0.choices = choices;
        self
    }

    /// What could have been meant, a line each, if the call had to pick one of several things.
    pub fn choices(&self) -> &[String] {
        &self.0.choices
    }

    /// What kind of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause, without the place.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The file, if it was opened by name.
    pub fn file(&self) -> Option<&Path> {
        self.0.file.as_deref()
    }

    /// The line and column in an XML or JSON document, from 1.
    pub fn line_and_column(&self) -> Option<(usize, usize)> {
        self.0.line_and_column
    }

    /// The byte offset from the start of the MXF file.
    pub fn offset(&self) -> Option<u64> {
        self.0.offset
    }

    /// The path of the set or property in the header metadata.
    pub fn path(&self) -> Option<&str> {
        self.0.path.as_deref()
    }

    /// The system's error, if the kind is [`ErrorKind::Io`].
    pub fn io_error(&self) -> Option<&io::Error> {
        self.0.io.as_ref()
    }
}

fn write_located(
    f: &mut fmt::Formatter<'_>,
    offset: Option<u64>,
    path: Option<&str>,
    message: &str,
) -> fmt::Result {
    if let Some(offset) = offset {
        write!(f, "byte {offset}: ")?;
    }
    if let Some(path) = path {
        write!(f, "{}: ", printable(path))?;
    }
    f.write_str(&printable(message))
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let file = self.file().map(Path::to_string_lossy);
        match (file.as_deref().map(printable), self.line_and_column()) {
            (Some(file), Some((line, column))) => write!(f, "{file}:{line}:{column}: ")?,
            (Some(file), None) => write!(f, "{file}: ")?,
            (None, Some((line, column))) => write!(f, "line {line}, column {column}: ")?,
            (None, None) => {}
        }
        write_located(f, self.offset(), self.path(), self.message())
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.kind())
    }
}

impl std::error::Error for Error {}

impl From<io::Error> for Error {
    fn from(cause: io::Error) -> Self {
        let mut error = Self::new(ErrorKind::Io, cause.to_string());
        error.0.io = Some(cause);
        error
    }
}

impl From<PropertyError> for Error {
    fn from(cause: PropertyError) -> Self {
        Self::invalid(cause.to_string())
    }
}

impl From<ParseError> for Error {
    fn from(cause: ParseError) -> Self {
        Self::invalid(cause.to_string())
    }
}

/// Something odd about the input, which was read all the same.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// The byte offset from the start of the MXF file.
    pub offset: Option<u64>,
    /// The path of the set or property in the header metadata.
    pub path: Option<String>,
    /// What is odd, and what was done about it.
    pub message: String,
}

impl Warning {
    /// A warning about the byte at `offset`, or for `None` about the whole file.
    pub fn new(offset: impl Into<Option<u64>>, message: impl Into<String>) -> Self {
        Self { offset: offset.into(), path: None, message: message.into() }
    }
}

impl From<Error> for Warning {
    fn from(error: Error) -> Self {
        Self { offset: error.0.offset, path: error.0.path, message: error.0.message }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_located(f, self.offset, self.path.as_deref(), &self.message)
    }
}
