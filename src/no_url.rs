//! What stands for `url` in a build without the feature `remote`: every name is a path.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use mxf_runtime::{MxfFile, ReadOptions, Result, Source};

pub(crate) fn arguments() -> Vec<OsString> {
    std::env::args_os().collect()
}

pub(crate) fn is_remote(_: &Path) -> bool {
    false
}

pub(crate) fn open(_: &ReadOptions, _: &Path) -> Option<Result<MxfFile>> {
    None
}

pub(crate) fn source(_: &Path) -> Option<Result<Box<dyn Source>>> {
    None
}

pub(crate) fn list(_: &Path) -> Option<Box<dyn Iterator<Item = Result<PathBuf>>>> {
    None
}
