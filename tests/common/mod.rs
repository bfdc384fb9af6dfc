//! What the end-to-end tests share.

// Each test program uses its own part of this.
#![allow(dead_code)]

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// A path in the checkout.
pub(crate) fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A path in the reference material beside the checkout. Tests that call this are ignored by
/// default, and fail if it is missing.
pub(crate) fn shared(path: &str) -> PathBuf {
    let path = project("../shared").join(path);
    assert!(path.exists(), "this test needs {}", path.display());
    path
}

/// Every file of the corpus, by name.
pub(crate) fn corpus() -> Vec<PathBuf> {
    let entries = fs::read_dir(shared("corpus")).unwrap().map(|entry| entry.unwrap().path());
    let mut files: Vec<_> =
        entries.filter(|path| path.extension() == Some("mxf".as_ref())).collect();
    files.sort();
    assert!(!files.is_empty(), "the corpus is empty");
    files
}

/// Where the corpus keeps another reader's result for a file.
pub(crate) fn expected_path(file: &Path, extension: &str) -> PathBuf {
    shared("corpus/expected").join(file.with_extension(extension).file_name().unwrap())
}

/// What a plain KLV walk found in a corpus file.
pub(crate) fn expected(file: &Path) -> serde_json::Value {
    serde_json::from_slice(&fs::read(expected_path(file, "json")).unwrap()).unwrap()
}

/// How a run of a program ended.
#[derive(Debug)]
pub(crate) struct Run {
    pub(crate) code: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Run {
    pub(crate) fn of(command: &mut Command) -> Self {
        let output =
            command.output().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
        let [stdout, stderr] = [output.stdout, output.stderr]
            .map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Self { code: output.status.code(), stdout, stderr }
    }

    /// Standard output, after a run that succeeded.
    #[track_caller]
    pub(crate) fn ok(self) -> String {
        assert_eq!(self.code, Some(0), "{}", self.stderr);
        self.stdout
    }

    /// Standard error, after a run that ended with `code`.
    #[track_caller]
    pub(crate) fn fails(self, code: i32) -> String {
        assert_eq!(self.code, Some(code), "{}", self.stderr);
        self.stderr
    }
}

/// Runs the command: `mxf(&[&"info", &path])`.
pub(crate) fn mxf(arguments: &[&dyn AsRef<OsStr>]) -> Run {
    Run::of(Command::new(env!("CARGO_BIN_EXE_mxf")).args(arguments))
}
