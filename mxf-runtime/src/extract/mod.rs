//! Writes the essence of each track, and each generic stream, to a file of its own.
//!
//! ```no_run
//! use mxf_runtime::extract::{Extract, Selection};
//! use mxf_runtime::{MxfFile, OutputFolder};
//!
//! let file = MxfFile::open("clip.mxf")?;
//! let mut folder = OutputFolder::new("tracks", file.path());
//! let mut selection = Selection::default();
//! selection.tracks = vec![2];
//! Extract::new(selection).file(&file, &mut folder)?;
//! for path in folder.commit()? {
//!     println!("{}", path.display());
//! }
//! # Ok::<(), mxf_runtime::Error>(())
//! ```

mod from_file;
mod from_pipe;
mod outputs;
mod selection;

use std::io::Write;
use std::ops::{ControlFlow, Range};

use outputs::Outputs;
pub use selection::Selection;

use crate::essence::{Element, Loss};
use crate::{Error, Header, OutputFolder, PackageKind, Result, Warning};

/// Of the ranges that were left out, this many are named.
const SHOWN_LOSSES: usize = 20;
/// A long clip is copied in steps of this many bytes, to report progress between them.
const STEP: u64 = 8 << 20;

/// The bytes that are extracted for an element: its value, or the whole of an encrypted triplet,
/// which is of use only with its key and length.
pub fn payload(element: &Element) -> Range<u64> {
    if element.is_encrypted() {
        element.triplet.offset..element.triplet.end()
    } else {
        element.range.clone()
    }
}

/// At least one, so that an empty element makes its file too.
fn steps(range: Range<u64>) -> impl Iterator<Item = Range<u64>> {
    let starts = (range.start..range.end.max(range.start + 1)).step_by(STEP as usize);
    starts.map(move |start| start..range.end.min(start.saturating_add(STEP)))
}

/// An element that is being extracted.
#[non_exhaustive]
pub struct Part<'a> {
    /// Its container or generic stream.
    pub body_sid: u32,
    /// That of its edit unit. A generic stream has none.
    pub position: Option<u64>,
    /// Where it is.
    pub element: &'a Element,
    /// Writes its [`payload`], and reports the progress of that.
    pub copy: &'a mut dyn FnMut(&mut dyn Write) -> Result<()>,
}

/// Writes some tracks or streams in a form of its own, in place of their plain bytes.
pub trait Converter {
    /// Takes an element, or returns `false` to leave it to the plain file of its track or stream.
    fn convert(&mut self, part: Part, folder: &mut OutputFolder) -> Result<bool>;
}

/// The extracting of a [`Selection`], which [`file`](Self::file) or [`pipe`](Self::pipe) does.
#[must_use]
pub struct Extract<'a> {
    selection: Selection,
    progress: Box<dyn FnMut(u64, u64) -> ControlFlow<()> + 'a>,
    warnings: Vec<Warning>,
}

impl<'a> Extract<'a> {
    /// Prepares to extract `selection`.
    pub fn new(selection: Selection) -> Self {
        let progress = Box::new(|_, _| ControlFlow::Continue(()));
        Self { selection, progress, warnings: Vec::new() }
    }

    /// Has `report` called with the bytes done and an estimate of their total, which is 0 if there
    /// is none. `Break` stops the work with [`ErrorKind::Cancelled`](crate::ErrorKind::Cancelled).
    pub fn progress(mut self, report: impl FnMut(u64, u64) -> ControlFlow<()> + 'a) -> Self {
        self.progress = Box::new(report);
        self
    }

    /// What was odd or had to be left out, also if extracting failed in the end.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    fn warn(&mut self, message: impl ToString) {
        self.warnings.push(Warning::new(None, message.to_string()));
    }

    fn warn_of_losses(&mut self, losses: &[Loss]) {
        losses.iter().take(SHOWN_LOSSES).for_each(|loss| self.warn(loss));
        if let Some(rest @ [_, ..]) = losses.get(SHOWN_LOSSES..) {
            let size: u64 = rest.iter().map(|loss| loss.range.end - loss.range.start).sum();
            self.warn(format!("left out {size} more bytes in {} places", rest.len()));
        }
    }

    /// Says where the essence is said to be, when the file has none of its own.
    fn warn_of_external_essence(&mut self, header: &Header) {
        let locators = (header.packages().into_iter())
            .filter(|package| package.package_kind() == PackageKind::File)
            .flat_map(|package| package.locators());
        for locator in locators.take(SHOWN_LOSSES) {
            self.warn(format!("external essence is not opened: {locator}"));
        }
    }

    /// Finding nothing is an error, unless the file is whole, with a footer, and has no essence.
    fn finish(&mut self, outputs: Outputs, has_no_essence: bool) -> Result<()> {
        if outputs.is_empty() {
            if let Some(start) = self.selection.start {
                return Err(Error::not_found(format!("there is no edit unit {start} to extract")));
            } else if !has_no_essence || !self.selection.tracks.is_empty() {
                let reason = "there is no whole essence element or edit unit to extract";
                return Err(Error::not_found(reason));
            }
            self.warn("the file holds no essence, so nothing was written");
        }
        outputs.finish()
    }
}

impl std::fmt::Debug for Extract<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Extract").field("selection", &self.selection).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::{STEP, steps};

    #[test]
    fn steps_cover_a_range_and_an_empty_one_has_one() {
        assert!(steps(5..5).eq(std::iter::once(5..5)));
        assert!(steps(5..STEP + 6).eq([5..STEP + 5, STEP + 5..STEP + 6]));
    }
}
