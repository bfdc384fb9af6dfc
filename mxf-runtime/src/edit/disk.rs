//! Every step by which an edit in place changes the disk.

use std::fs::{self, File};
use std::io::{self, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use crate::file::journal;
use crate::output::replace;
use crate::{Error, OutputFile, Result};

/// One change to the disk.
pub(super) enum Step<'a> {
    /// Creates the undo file with these bytes.
    WriteUndo(&'a [u8]),
    /// Makes the undo file and its name last.
    SyncUndo,
    RemoveUndo,
    Write(u64, &'a [u8]),
    Truncate(u64),
    Sync,
    /// Adds to the file that is to take this one's place.
    WriteDraft(&'a OutputFile, &'a [u8]),
    SyncDraft(&'a OutputFile),
    Rename(OutputFile),
}

/// Takes steps on a file. Tests put one in between that fails.
pub(super) trait Disk {
    fn target(&self) -> &LockedFile;

    fn take(&mut self, step: Step) -> Result<()>;
}

/// A file that is open for writing, and that no other editor has.
pub(super) struct LockedFile {
    pub(super) file: File,
    pub(super) path: PathBuf,
    pub(super) undo_path: PathBuf,
    undo: Option<File>,
}

impl LockedFile {
    pub(super) fn open(path: &Path) -> Result<Self> {
        let path = fs::canonicalize(path)?;
        replace::refuse_read_only(&fs::metadata(&path)?)?;
        let file = open_alone(&path)?;
        Ok(Self { file, undo_path: journal::path_beside(&path), path, undo: None })
    }

    fn write_undo(&mut self, bytes: &[u8]) -> io::Result<()> {
        let undo = File::options().write(true).create_new(true).open(&self.undo_path)?;
        // Exactly those who can read the file may need its undo file.
        replace::copy_attributes(&self.path, &undo);
        self.undo.insert(undo).write_all(bytes)
    }
}

#[cfg(not(windows))]
fn open_alone(path: &Path) -> io::Result<File> {
    let file = File::options().read(true).write(true).open(path)?;
    // Where the file system has no locks, there is nothing to do but go on.
    if let Err(fs::TryLockError::WouldBlock) = file.try_lock() {
        let reason = "another program has locked the file, and may be editing it";
        return Err(io::Error::new(io::ErrorKind::WouldBlock, reason));
    }
    Ok(file)
}

/// A lock would keep out readers too, our own among them.
#[cfg(windows)]
fn open_alone(path: &Path) -> io::Result<File> {
    use std::os::windows::fs::OpenOptionsExt;
    const SHARE_READ_AND_DELETE: u32 = 0x1 | 0x4;
    File::options().read(true).write(true).share_mode(SHARE_READ_AND_DELETE).open(path)
}

impl Disk for LockedFile {
    fn target(&self) -> &LockedFile {
        self
    }

    fn take(&mut self, step: Step) -> Result<()> {
        let is_on_undo = matches!(step, Step::WriteUndo(_) | Step::SyncUndo | Step::RemoveUndo);
        let taken = match step {
            Step::WriteUndo(bytes) => self.write_undo(bytes),
            Step::SyncUndo => self
                .undo
                .iter()
                .try_for_each(File::sync_all)
                .and_then(|()| replace::sync_folder_of(&self.path)),
            Step::RemoveUndo => {
                self.undo = None;
                fs::remove_file(&self.undo_path)
            }
            Step::Write(offset, bytes) => {
                self.file.seek(SeekFrom::Start(offset)).and_then(|_| self.file.write_all(bytes))
            }
            Step::Truncate(size) => self.file.set_len(size),
            Step::Sync => self.file.sync_data(),
            Step::WriteDraft(draft, bytes) => draft.as_file().write_all(bytes),
            Step::SyncDraft(draft) => draft.as_file().sync_all(),
            Step::Rename(draft) => return draft.commit(),
        };
        taken.map_err(|error| match is_on_undo {
            true => Error::from(error).in_file(&self.undo_path),
            false => Error::from(error),
        })
    }
}
