//! Header metadata from a file or from a pipe.

use std::io;
use std::path::Path;

use mxf_runtime::{Error, ErrorKind, Header, Partition, ReadOptions, Result, Warning};

/// A file's header metadata, and where it is from.
pub(crate) struct Metadata {
    pub(crate) header: Header,
    pub(crate) partition: Partition,
    pub(crate) size: u64,
    pub(crate) warnings: Vec<Warning>,
}

/// Reads the file at `path`, or standard input for `-`.
pub(crate) fn metadata(options: &ReadOptions, path: &Path) -> Result<Metadata> {
    if path != Path::new("-") {
        let file = options.open(path)?;
        let (partition, size, warnings) =
            (file.metadata_partition().clone(), file.size(), file.warnings().cloned().collect());
        return Ok(Metadata { header: file.into_header(), partition, size, warnings });
    }
    // The final copy may be at the very end, so a pipe is read through.
    let mut reader = options.reader(io::stdin().lock())?;
    reader.read_to_end()?;
    let missing = || Error::new(ErrorKind::NotFound, "standard input has no such header metadata");
    let partition = reader.metadata_partition().ok_or_else(missing)?.clone();
    let (size, warnings) = (reader.size(), reader.warnings().cloned().collect());
    Ok(Metadata { header: reader.into_header(), partition, size, warnings })
}
