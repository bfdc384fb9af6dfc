//! Reads a file whose edit in place was interrupted as it was before, without writing to it.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use super::journal::{self, Found, Journal};
use crate::wire::{Patch, Patched};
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
        Found::Interrupted(journal) => (undone(source, journal), half_edited(&undo)),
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

fn undone(source: Arc<dyn Source>, journal: Journal) -> Arc<dyn Source> {
    let changes = journal.changes.into_iter();
    let patches =
        changes.map(|change| Patch { offset: change.offset, bytes: change.old }).collect();
    Arc::new(Patched { source, size: journal.old_size, patches })
}
