use std::fs::{self, File};
use std::io::{self, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::{Error, ErrorKind, Result};

/// A file that appears whole or not at all. It is written under a temporary name in its folder, and
/// removed if it is dropped before [`commit`](Self::commit). It does no buffering.
#[derive(Debug)]
pub struct OutputFile {
    draft: NamedTempFile,
    path: PathBuf,
}

impl OutputFile {
    /// Starts the file that will be at `path`. It refuses a path that leads to `input`.
    pub fn create(path: impl AsRef<Path>, input: Option<&Path>) -> Result<Self> {
        let given = path.as_ref();
        let refuse = |reason: &str| Err(Error::new(ErrorKind::Usage, reason).in_file(given));
        // Through a link, it is the file that is replaced and not the link.
        let path = fs::canonicalize(given).unwrap_or_else(|_| given.to_owned());
        if input.and_then(|input| fs::canonicalize(input).ok()).is_some_and(|input| input == path) {
            return refuse("the output would replace the input");
        }
        let existing = fs::metadata(&path).ok();
        if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            return refuse("the output exists and is not a regular file");
        }

        let folder =
            path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        // Opened here so that it gets the usual permissions, not a temporary file's private ones.
        let create =
            |draft: &Path| File::options().read(true).write(true).create_new(true).open(draft);
        let draft =
            tempfile::Builder::new().prefix(".mxf-").suffix(".part").make_in(folder, create);
        let draft = draft.map_err(|error| Error::from(error).in_file(given))?;
        if let Some(existing) = existing {
            // Some file systems have no permissions to keep.
            let _ = draft.as_file().set_permissions(existing.permissions());
        }
        Ok(Self { draft, path })
    }

    /// The file that is being written.
    pub fn as_file(&self) -> &File {
        self.draft.as_file()
    }

    /// Gives the file its name, in place of any that had it. To have it survive a power cut too,
    /// call `sync_all` on [`as_file`](Self::as_file) first.
    pub fn commit(self) -> Result<()> {
        self.draft
            .persist(&self.path)
            .map(drop)
            .map_err(|failed| Error::from(failed.error).in_file(&self.path))
    }
}

impl Write for OutputFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.as_file().write(bytes)
    }

    fn write_vectored(&mut self, parts: &[io::IoSlice<'_>]) -> io::Result<usize> {
        self.as_file().write_vectored(parts)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.as_file().flush()
    }
}

impl Seek for OutputFile {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        self.as_file().seek(position)
    }
}
