//! Copies a file into a new, sound structure. A first pass over the keys learns what there is to
//! keep, so that the second can write a header that is right from the start.

mod body;
mod clip;
mod codings;
mod frames;
mod metadata;
mod old;
mod output;
mod plan;
mod strays;

use std::fmt;
use std::io::{Seek, Write};
use std::ops::Range;
use std::path::Path;

use super::options::check_kag;
use crate::essence::Loss;
use crate::{MxfFile, OutputFile, Result, Warning};

/// A report has this many warnings at most, and one more to say so.
const MAX_WARNINGS: usize = 100;

/// Writes a closed, complete, indexed copy of a file, with the same essence, metadata and dark data.
///
/// Of a file that is cut short, damaged or still growing, it saves every whole edit unit and
/// corrects the durations.
///
/// ```no_run
/// use mxf_runtime::{MxfFile, write::Rewrap};
///
/// let report = Rewrap::new(&MxfFile::open("crashed.mxf")?).save_as("saved.mxf")?;
/// report.warnings.iter().for_each(|warning| eprintln!("{warning}"));
/// # Ok::<(), mxf_runtime::Error>(())
/// ```
#[must_use]
pub struct Rewrap<'a> {
    file: &'a MxfFile,
    kag: Option<u32>,
    partition_seconds: Option<u32>,
    progress: Box<dyn FnMut(u64) + 'a>,
}

/// What a [`Rewrap`] saved, and what it could not.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The BodySID of each essence container, and the edit units that the copy has of it.
    pub edit_units: Vec<(u32, u64)>,
    /// The ranges of the input that were left out because they are damaged or cut short, in order.
    pub dropped: Vec<Range<u64>>,
    /// What was dropped, and what else the copy lacks or has otherwise, in words.
    pub warnings: Vec<Warning>,
}

impl<'a> Rewrap<'a> {
    /// A copy that keeps the file's alignment grid and where its partitions start.
    pub fn new(file: &'a MxfFile) -> Self {
        Self { file, kag: None, partition_seconds: None, progress: Box::new(|_| ()) }
    }

    /// Replaces all fill, to align to a grid of this many bytes, from 1 to 1,048,576.
    pub fn kag(self, kag: u32) -> Self {
        Self { kag: Some(kag), ..self }
    }

    /// Starts a body partition at the first key frame after this many seconds; never, if it is zero.
    /// Clip-wrapped and OP-Atom essence is not divided.
    pub fn partition_seconds(self, seconds: u32) -> Self {
        Self { partition_seconds: Some(seconds), ..self }
    }

    /// Calls `progress` now and then with the offset in the input that copying has reached.
    pub fn progress(self, progress: impl FnMut(u64) + 'a) -> Self {
        Self { progress: Box::new(progress), ..self }
    }

    /// Writes the copy to a file, which appears whole or not at all, and never replaces the input.
    pub fn save_as(self, path: impl AsRef<Path>) -> Result<Report> {
        let output = OutputFile::create(&path, self.file.path())?;
        let report =
            self.write_to(output.as_file()).map_err(|error| error.in_file(path.as_ref()))?;
        output.commit().map(|()| report)
    }

    /// Writes the copy to `out`, which needs no buffer.
    pub fn write_to(mut self, out: impl Write + Seek) -> Result<Report> {
        self.kag.map(check_kag).transpose()?;
        let file = self.file;
        let essence = file.essence()?;
        let mut report = Report::default();
        let plan = plan::Plan::of(file, &essence, self.kag, self.partition_seconds, &mut report);
        let plan = plan.map_err(|error| file.named(error))?;
        output::write(plan, out, &mut *self.progress, &mut report)?;
        Ok(report)
    }
}

impl fmt::Debug for Rewrap<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rewrap").field("file", self.file).finish_non_exhaustive()
    }
}

impl Report {
    fn warn(&mut self, offset: impl Into<Option<u64>>, message: impl Into<String>) {
        match self.warnings.len() {
            ..MAX_WARNINGS => self.warnings.push(Warning::new(offset, message)),
            MAX_WARNINGS => self.warnings.push(Warning::new(None, "there is more than is listed")),
            _ => {}
        }
    }

    fn lose(&mut self, losses: &[Loss]) {
        let ranges = losses.iter().map(|loss| loss.range.clone());
        self.dropped.extend(ranges.filter(|range| !range.is_empty()));
    }

    /// Joins the ranges that touch, and puts each in words.
    fn describe_dropped(&mut self, file_size: u64) {
        self.dropped.sort_by_key(|range| range.start);
        self.dropped.dedup_by(|next, range| {
            let touches = next.start <= range.end;
            if touches {
                range.end = range.end.max(next.end);
            }
            touches
        });
        for Range { start, end } in self.dropped.clone() {
            let size = end - start;
            let message = if end == file_size {
                format!("dropped the last {size} bytes, which are cut short or damaged")
            } else {
                format!("dropped {size} bytes up to byte {end}: damage, and whatever it broke")
            };
            self.warn(start, message);
        }
    }
}
