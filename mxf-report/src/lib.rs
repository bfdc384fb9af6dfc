//! One HTML page that needs nothing else, about an MXF file or about many.
//!
//! ```no_run
//! use std::ops::ControlFlow;
//!
//! let file = mxf_runtime::MxfFile::open("clip.mxf")?;
//! let report = mxf_report::Report::of(&file, |_| ControlFlow::Continue(()))?;
//! report.write(std::fs::File::create("clip.html")?)?;
//! # Ok::<(), mxf_runtime::Error>(())
//! ```
//!
//! The modules gather facts, each within a bound, and the scripts in `page/` draw them.

mod map;
mod page;
mod sizes;
mod table;
mod timeline;
mod tree;

use std::io::Write;
use std::ops::ControlFlow;

use mxf_runtime::summary::Summary;
use mxf_runtime::validate::{Finding, Options};
use mxf_runtime::{ErrorKind, MxfFile, Result};
use serde::Serialize;
pub use table::{Row, write_table};

/// Is told the offset that a pass over the file has reached, and can cancel.
type Progress<'a> = &'a mut dyn FnMut(u64) -> ControlFlow<()>;

/// All that the page about one file shows.
#[derive(Debug)]
pub struct Report(Facts);

#[derive(Debug, Serialize)]
struct Facts {
    summary: Summary,
    findings: Vec<Finding>,
    map: map::Map,
    timelines: Vec<timeline::Package>,
    sizes: Vec<sizes::Track>,
    tree: tree::Tree,
}

impl Report {
    /// Validates the file and walks its keys. `progress` is told how far each pass has come, in
    /// bytes, and can cancel. A part that damage hides is left out, with a warning on the page.
    pub fn of(file: &MxfFile, mut progress: impl FnMut(u64) -> ControlFlow<()>) -> Result<Self> {
        let mut summary = Summary::read(file)?;
        let findings = file.validate_with(&Options::new(), &mut progress)?;
        let warnings = &mut summary.warnings;
        let map = or_nothing(map::Map::of(file), warnings)?;
        let sizes = or_nothing(sizes::of(file, &mut progress), warnings)?;
        let mut timelines = timeline::of_header(file.header());
        let units = sizes.iter().map(|track| track.count).max().unwrap_or(0);
        let carried = or_nothing(timeline::of_essence(file, units, &mut progress), warnings)?;
        timelines.splice(timelines.len().min(1)..timelines.len().min(1), carried);
        timeline::thin(&mut timelines);
        let tree = tree::Tree::of(file.header());
        Ok(Self(Facts { summary, findings, map, timelines, sizes, tree }))
    }

    /// Gives the file another name on the page than the path that it was opened by.
    #[must_use]
    pub fn named(mut self, name: impl Into<String>) -> Self {
        self.0.summary.file = name.into();
        self
    }

    /// Writes the page.
    pub fn write(&self, out: impl Write) -> Result<()> {
        page::write(out, &page::FILE, &self.0)
    }
}

fn or_nothing<T: Default>(result: Result<T>, warnings: &mut Vec<String>) -> Result<T> {
    result.or_else(|error| match error.kind() {
        ErrorKind::Io | ErrorKind::Cancelled => Err(error),
        _ => {
            warnings.push(error.message().to_owned());
            Ok(T::default())
        }
    })
}

/// A file's text as it is shown: not too long, and with no character that would turn it round.
fn shown(text: &str) -> String {
    const MAX_CHARACTERS: usize = 300;
    match text.char_indices().nth(MAX_CHARACTERS) {
        Some((end, _)) => format!("{}…", mxf_runtime::printable(&text[..end])),
        None => mxf_runtime::printable(text).into(),
    }
}
