//! Input that may be a file or a pipe.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use mxf_runtime::{Error, ErrorKind, Header, MxfFile, ReadOptions, Result, Source, Warning};

use crate::url;

/// Opens whatever `path` names, a URL too, to be read at any position. A pipe is stored first.
pub(crate) fn open(options: &ReadOptions, path: &Path) -> Result<MxfFile> {
    if is_stdin(path) || is_named_pipe(path) {
        return options.read(source(path)?).map_err(|error| error.in_file(path));
    }
    url::open(options, path).unwrap_or_else(|| options.open(path))
}

/// The bytes of whatever `path` names, which need not be valid MXF. A pipe is stored first.
pub(crate) fn source(path: &Path) -> Result<Box<dyn Source>> {
    if let Some(remote) = url::source(path) {
        return remote;
    }
    let file = match open_pipe(path)? {
        Some(mut pipe) => {
            tempfile::tempfile().and_then(|mut copy| io::copy(&mut pipe, &mut copy).map(|_| copy))
        }
        None => File::open(path),
    };
    Ok(Box::new(file.map_err(|error| Error::from(error).in_file(path))?))
}

/// A file's header metadata, and what was odd about the file.
pub(crate) struct Metadata {
    pub(crate) header: Header,
    pub(crate) warnings: Vec<Warning>,
}

/// Reads the metadata of whatever `path` names, without storing a pipe.
pub(crate) fn metadata(options: &ReadOptions, path: &Path) -> Result<Metadata> {
    let Some(pipe) = open_pipe(path)? else {
        let file = open(options, path)?;
        let warnings = file.warnings().cloned().collect();
        return Ok(Metadata { header: file.into_header(), warnings });
    };
    // The final copy may be at the very end, so a pipe is read through.
    let mut reader = options.reader(pipe)?;
    reader.read_to_end()?;
    let missing = || Error::new(ErrorKind::NotFound, "the pipe has no such header metadata");
    reader.metadata_partition().ok_or_else(missing)?;
    let warnings = reader.warnings().cloned().collect();
    Ok(Metadata { header: reader.into_header(), warnings })
}

pub(crate) fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// The input, if it can be read only once through: standard input for `-`, or a named pipe.
pub(crate) fn open_pipe(path: &Path) -> Result<Option<Box<dyn Read>>, Error> {
    if is_stdin(path) {
        if io::stdin().is_terminal() {
            let message = "standard input is a terminal, not an MXF file";
            return Err(Error::new(ErrorKind::Usage, message));
        }
        return Ok(Some(Box::new(io::stdin().lock())));
    }
    if !is_named_pipe(path) {
        return Ok(None);
    }
    Ok(Some(Box::new(File::open(path).map_err(|error| Error::from(error).in_file(path))?)))
}

#[cfg(unix)]
fn is_named_pipe(path: &Path) -> bool {
    use std::os::unix::fs::FileTypeExt;
    path.metadata().is_ok_and(|metadata| metadata.file_type().is_fifo())
}

#[cfg(not(unix))]
fn is_named_pipe(path: &Path) -> bool {
    path.to_string_lossy().starts_with(r"\\.\pipe\")
}

/// For an input that is no MXF file.
pub(crate) fn refuse_url(path: &Path) -> Result<()> {
    let refusal =
        || Error::new(ErrorKind::Usage, "only MXF files are read from URLs").in_file(path);
    if url::is_remote(path) { Err(refusal()) } else { Ok(()) }
}

/// For the commands that read at any position.
pub(crate) fn refuse_standard_input(path: &Path) -> Result<()> {
    let message = "this command needs a file, and cannot read standard input";
    if is_stdin(path) { Err(Error::new(ErrorKind::Usage, message)) } else { Ok(()) }
}
