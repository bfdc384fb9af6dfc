//! How a command ends when it does not succeed.

use std::fmt::Display;
use std::io::{self, Write};

use mxf_runtime::{Error, ErrorKind, printable};

pub(crate) type Outcome<T = ()> = Result<T, Failure>;

/// The input is at fault, or nothing was found.
pub(crate) const FAULT: u8 = 1;
/// The command line is wrong, or reading or writing failed.
pub(crate) const USAGE_OR_IO: u8 = 2;

#[derive(Debug)]
pub(crate) struct Failure {
    code: u8,
    message: Option<String>,
}

impl Failure {
    pub(crate) fn new(code: u8, message: impl Display) -> Self {
        Self { code, message: Some(message.to_string()) }
    }

    /// A failure whose cause has been printed already.
    pub(crate) fn reported(code: u8) -> Self {
        Self { code, message: None }
    }

    /// Prints the cause, and returns the exit code.
    pub(crate) fn report(self) -> u8 {
        for line in self.message.iter().flat_map(|message| message.lines()) {
            // With standard error gone, there is nowhere left to complain.
            let _ = writeln!(io::stderr(), "mxf: {line}");
        }
        self.code
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        // Whoever read the output has seen enough.
        if error.io_error().is_some_and(|cause| cause.kind() == io::ErrorKind::BrokenPipe) {
            return Self::reported(0);
        }
        let code = match error.kind() {
            ErrorKind::Io | ErrorKind::Usage => USAGE_OR_IO,
            _ => FAULT,
        };
        let choices = error.choices().iter().map(|choice| format!("\n  {}", printable(choice)));
        Self::new(code, format!("{error}{}", choices.collect::<String>()))
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Error::from(error).into()
    }
}

impl From<serde_json::Error> for Failure {
    fn from(error: serde_json::Error) -> Self {
        io::Error::from(error).into()
    }
}
