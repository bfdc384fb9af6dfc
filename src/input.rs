//! Input that may be a file or a pipe.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use mxf_runtime::{Error, ErrorKind, Header, Partition, ReadOptions, Result, Warning};

/// A file's header metadata, and where it is from.
pub(crate) struct Metadata {
    pub(crate) header: Header,
    pub(crate) partition: Partition,
    pub(crate) size: u64,
    pub(crate) warnings: Vec<Warning>,
}

/// Reads the file at `path`, which may be a pipe.
pub(crate) fn metadata(options: &ReadOptions, path: &Path) -> Result<Metadata> {
    let Some(pipe) = open_pipe(path)? else {
        let file = options.open(path)?;
        let (partition, size, warnings) =
            (file.metadata_partition().clone(), file.size(), file.warnings().cloned().collect());
        return Ok(Metadata { header: file.into_header(), partition, size, warnings });
    };
    // The final copy may be at the very end, so a pipe is read through.
    let mut reader = options.reader(pipe)?;
    reader.read_to_end()?;
    let missing = || Error::new(ErrorKind::NotFound, "the pipe has no such header metadata");
    let partition = reader.metadata_partition().ok_or_else(missing)?.clone();
    let (size, warnings) = (reader.bytes_read(), reader.warnings().cloned().collect());
    Ok(Metadata { header: reader.into_header(), partition, size, warnings })
}

/// The input, if it can be read only once through: standard input for `-`, or a named pipe.
pub(crate) fn open_pipe(path: &Path) -> Result<Option<Box<dyn Read>>, Error> {
    if path == Path::new("-") {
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

/// For the commands that read at any position.
pub(crate) fn refuse_standard_input(path: &Path) -> Result<()> {
    let message = "this command needs a file, and cannot read standard input";
    if path == Path::new("-") { Err(Error::new(ErrorKind::Usage, message)) } else { Ok(()) }
}
