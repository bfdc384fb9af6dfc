//! A real folder, on a disk that fails at a chosen step.

use std::path::Path;
use std::{fs, io};

use crate::edit::disk::{Disk, LockedFile, Step};
use crate::{Result, Source};

/// What becomes of the steps after the one that fails.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Fault {
    /// They work.
    Passing,
    /// Writes fail, and the others work.
    FullDisk,
    /// None is taken.
    Crash,
    /// None is taken, and of what was not synced, some is lost.
    PowerCut,
}

/// How much of the failing write reaches the disk.
#[derive(Debug, Clone, Copy)]
pub(super) enum Tear {
    Nothing,
    Front,
    /// Every other block, so that old and new bytes alternate.
    Stripes,
    All,
}

const STRIPE: usize = 128;

pub(super) struct Faulty {
    disk: LockedFile,
    failure: Option<(usize, Fault, Tear)>,
    pub(super) steps: usize,
    pub(super) bytes_written: usize,
    is_undo_unsynced: bool,
    is_draft_unsynced: bool,
    /// What the first write since the last sync replaced.
    unsynced: Option<(u64, Vec<u8>)>,
}

impl Faulty {
    pub(super) fn new(path: &Path, failure: Option<(usize, Fault, Tear)>) -> Self {
        Self {
            disk: LockedFile::open(path).unwrap(),
            failure,
            steps: 0,
            bytes_written: 0,
            is_undo_unsynced: false,
            is_draft_unsynced: false,
            unsynced: None,
        }
    }

    /// Ends the program, and with it its lock.
    pub(super) fn stop(mut self) {
        if !matches!(self.failure, Some((_, Fault::PowerCut, _))) {
            return;
        }
        if self.is_undo_unsynced {
            let _ = fs::remove_file(&self.disk.undo_path);
        }
        if let Some((offset, old)) = self.unsynced.take() {
            self.disk.take(Step::Write(offset, &old)).unwrap();
        }
    }

    fn pass_on(&mut self, step: Step) -> Result<()> {
        match step {
            Step::WriteUndo(_) => self.is_undo_unsynced = true,
            Step::SyncUndo => self.is_undo_unsynced = false,
            Step::WriteDraft(..) => self.is_draft_unsynced = true,
            Step::SyncDraft(_) => self.is_draft_unsynced = false,
            Step::Rename(_) => assert!(!self.is_draft_unsynced, "the new file could be lost"),
            Step::Write(offset, bytes) if self.unsynced.is_none() => {
                let mut old = vec![0; bytes.len()];
                let read = self.disk.file.read_exact_at(offset, &mut old);
                self.unsynced = read.ok().map(|()| (offset, old));
            }
            Step::Sync => self.unsynced = None,
            _ => {}
        }
        match step {
            // Syncing is modelled here, so the real thing would only cost time.
            Step::Sync | Step::SyncUndo | Step::SyncDraft(_) => Ok(()),
            step => self.disk.take(step),
        }
    }

    fn tear(&mut self, step: Step, tear: Tear) -> Result<()> {
        match (tear, step) {
            (Tear::All, step) => self.pass_on(step),
            (Tear::Nothing, _) => Ok(()),
            (Tear::Front, Step::Write(at, bytes)) => {
                self.pass_on(Step::Write(at, &bytes[..bytes.len() * 2 / 3]))
            }
            (Tear::Stripes, Step::Write(at, bytes)) => {
                let mut stripes =
                    bytes.chunks(STRIPE).zip((at..).step_by(STRIPE)).skip(1).step_by(2);
                stripes.try_for_each(|(bytes, at)| self.pass_on(Step::Write(at, bytes)))
            }
            (Tear::Front, Step::WriteUndo(bytes)) => {
                self.pass_on(Step::WriteUndo(&bytes[..bytes.len() / 2]))
            }
            (Tear::Stripes, Step::WriteUndo(bytes)) => {
                let mut bytes = bytes.to_vec();
                bytes.chunks_mut(STRIPE).skip(1).step_by(2).for_each(|stripe| stripe.fill(0));
                self.pass_on(Step::WriteUndo(&bytes))
            }
            (_, Step::WriteDraft(draft, bytes)) => {
                self.pass_on(Step::WriteDraft(draft, &bytes[..bytes.len() / 2]))
            }
            _ => Ok(()),
        }
    }
}

impl Disk for Faulty {
    fn target(&self) -> &LockedFile {
        &self.disk
    }

    fn take(&mut self, step: Step) -> Result<()> {
        let number = self.steps;
        self.steps += 1;
        let size = match step {
            Step::Write(_, bytes) | Step::WriteUndo(bytes) | Step::WriteDraft(_, bytes) => {
                bytes.len()
            }
            _ => 0,
        };
        self.bytes_written += size;
        match self.failure {
            Some((failing, _, tear)) if number == failing => self.tear(step, tear)?,
            Some((failing, Fault::Crash | Fault::PowerCut, _)) if number > failing => {}
            Some((failing, Fault::FullDisk, _)) if number > failing && size > 0 => {}
            _ => return self.pass_on(step),
        }
        Err(io::Error::from(io::ErrorKind::StorageFull).into())
    }
}
