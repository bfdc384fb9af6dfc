//! Reads a file whose edit in place was interrupted as it was before, without writing to it.

use std::path::Path;
use std::sync::Arc;
use std::{fs, io};

use super::journal::{self, Found, Journal};
use crate::{Limits, MxfFile, Result, Source, Warning};

const HALF_EDITED: &str = "the file is half-edited";

/// The bytes to read for the file at `path`: `source` itself, unless an undo file says otherwise.
pub(crate) fn as_before_interruption(
    source: Arc<dyn Source>,
    path: Option<&Path>,
    limits: &Limits,
) -> Result<(Arc<dyn Source>, Option<Warning>)> {
    let Some(path) = path.and_then(|path| fs::canonicalize(path).ok()) else {
        return Ok((source, None));
    };
    let undo = journal::path_beside(&path);
    let (source, message): (Arc<dyn Source>, _) = match journal::find(&undo, &*source, limits)? {
        Found::Nothing | Found::Spent => return Ok((source, None)),
        Found::Foreign => (source, foreign(&undo)),
        Found::Interrupted(journal) => (Arc::new(Undone { source, journal }), half_edited(&undo)),
    };
    Ok((source, Some(Warning::new(None, message))))
}

impl MxfFile {
    /// The warning that the file on disk is half-edited, if its undo file showed so.
    pub(crate) fn interruption(&self) -> Option<&Warning> {
        self.warnings().next().filter(|first| first.message.starts_with(HALF_EDITED))
    }
}

fn half_edited(undo: &Path) -> String {
    format!(
        "{HALF_EDITED}: an edit in place did not finish, so it is read as it was before, with the help of {}; `mxf edit FILE --in-place` mends it for other programs",
        undo.display()
    )
}

pub(crate) fn foreign(undo: &Path) -> String {
    format!(
        "{} is left from an edit of a file with other contents; remove it if this file is in order",
        undo.display()
    )
}

struct Undone {
    source: Arc<dyn Source>,
    journal: Journal,
}

impl Source for Undone {
    fn size(&self) -> io::Result<u64> {
        Ok(self.journal.old_size)
    }

    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        self.source.read_exact_at(offset, buffer)?;
        let (changes, end) = (&self.journal.changes, offset + buffer.len() as u64);
        let first =
            changes.partition_point(|change| change.offset + change.old.len() as u64 <= offset);
        for change in changes[first..].iter().take_while(|change| change.offset < end) {
            let start = change.offset.max(offset);
            let old = &change.old[(start - change.offset) as usize..];
            let place = &mut buffer[(start - offset) as usize..];
            let count = old.len().min(place.len());
            place[..count].copy_from_slice(&old[..count]);
        }
        Ok(())
    }
}
