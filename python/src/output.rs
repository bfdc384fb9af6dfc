//! Where a new file goes.

use std::path::{Path, PathBuf};

use mxf_runtime::{Error, OutputFile, Result, Warning};

use crate::detach::{check_signals, usage};

pub(crate) fn refuse_url(path: &Path) -> Result<()> {
    let url = path.to_str().filter(|text| mxf_remote::is_url(text));
    let refusal = |url| {
        usage("this must be local: only MXF files are read from URLs")
            .in_file(mxf_remote::public_name(url))
    };
    url.map(refusal).map_or(Ok(()), Err)
}

/// Has `write` make the file at `path`, which appears whole or not at all, and replaces none of
/// `inputs`. It also gives what the file could not take over from one that it replaced.
pub(crate) fn write_file<T>(
    path: &Path,
    overwrite: bool,
    inputs: impl IntoIterator<Item = PathBuf>,
    write: impl FnOnce(&std::fs::File) -> Result<T>,
) -> Result<(T, Vec<Warning>)> {
    refuse_url(path)?;
    // Opening a pipe to compare it would wait for its writer.
    let mut files = inputs.into_iter().filter(|input| input.is_file() && path.is_file());
    if files.any(|input| same_file::is_same_file(input, path).unwrap_or(false)) {
        return Err(usage("the output would replace the input").in_file(path));
    }
    let out =
        if overwrite { OutputFile::create(path, None) } else { OutputFile::create_new(path) }?;
    let value = write(out.as_file())
        .map_err(|error| if error.io_error().is_some() { error.in_file(path) } else { error })?;
    Error::cancel_if(check_signals())?;
    let warnings = out.warnings().to_vec();
    out.commit().map(|()| (value, warnings))
}
