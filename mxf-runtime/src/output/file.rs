use std::fs::File;
use std::io::{self, Seek, SeekFrom, Write};
use std::path::Path;

use super::drafts::Draft;
use super::replace::Target;
use crate::{Error, Result, Warning};

/// A file that appears whole or not at all. It is written under a temporary name in its folder, and
/// removed if it is dropped before [`commit`](Self::commit). It does no buffering.
///
/// It takes over the owner, permissions and extended attributes of a file that it replaces.
#[derive(Debug)]
pub struct OutputFile {
    file: File,
    draft: Draft,
    target: Target,
    warning: Option<Warning>,
}

impl OutputFile {
    /// Starts the file that will be at `path`. It refuses a path that leads to `input`, or to a
    /// file that has no write permission.
    pub fn create(path: impl AsRef<Path>, input: Option<&Path>) -> Result<Self> {
        Self::start(path.as_ref(), input, false)
    }

    /// Starts a file that replaces nothing. It fails if `path` exists, now or when it is committed.
    pub fn create_new(path: impl AsRef<Path>) -> Result<Self> {
        Self::start(path.as_ref(), None, true)
    }

    fn start(path: &Path, input: Option<&Path>, no_clobber: bool) -> Result<Self> {
        let target = Target::new(path, input, no_clobber)?;
        let folder = target.path.parent().filter(|folder| !folder.as_os_str().is_empty());
        // Opened here so that it gets the usual permissions, not a temporary file's private ones.
        let create =
            |draft: &Path| File::options().read(true).write(true).create_new(true).open(draft);
        let (file, draft) = Draft::new(folder.unwrap_or(Path::new(".")), create)
            .map_err(|error| Error::from(error).in_file(path))?;
        let warning = target.pass_attributes_to(&file);
        Ok(Self { file, draft, target, warning })
    }

    /// The file that is being written.
    pub fn as_file(&self) -> &File {
        &self.file
    }

    /// What it could not take over from the file that it will replace.
    pub fn warnings(&self) -> &[Warning] {
        self.warning.as_slice()
    }

    /// Gives the file its name. If it replaces another, it is synced first. To have one that does
    /// not survive a power cut too, call `sync_all` on [`as_file`](Self::as_file).
    pub fn commit(self) -> Result<()> {
        self.target.rename(&self.file, self.draft.path())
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
