//! Cuts a file down to some of its frames, exactly, without encoding anything again.
//!
//! ```no_run
//! use mxf_media::trim::{Point, Trim};
//!
//! let file = mxf_runtime::MxfFile::open("clip.mxf")?;
//! let trim = Trim::new(&file).from(Point::Position(250)).to(Point::Timecode("10:01:00:00".into()));
//! trim.write_to(std::fs::File::create("part.mxf")?)?;
//! # Ok::<(), mxf_runtime::Error>(())
//! ```

mod cut;
mod headers;
mod metadata;
mod pictures;

use std::fmt;
use std::io::{Seek, Write};
use std::ops::{ControlFlow, Range};
use std::str::FromStr;

use cut::{Cut, PlayedTrack};
use mxf_runtime::write::Excerpt;
use mxf_runtime::{Error, ErrorKind, MxfFile, Result, Warning};

/// Groups of pictures are seldom longer.
const LONG_PRECHARGE: u64 = 300;

/// A place in the material package.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Point {
    /// An edit unit, counted from 0 as [`MxfFile::frames`] counts them.
    Position(u64),
    /// The frame that has this timecode, as a person types it.
    Timecode(String),
}

/// A whole number is a position, and text with `:` or `;` a timecode.
impl FromStr for Point {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if text.contains([':', ';']) {
            return Ok(Self::Timecode(text.into()));
        }
        let reason = "expected a position from 0, or a timecode such as 10:00:00:00";
        text.parse().map(Self::Position).map_err(|_| Error::new(ErrorKind::Usage, reason))
    }
}

/// A request to keep part of a file. The result has its layout, and new UMIDs.
#[must_use]
pub struct Trim<'a> {
    file: &'a MxfFile,
    from: Option<Point>,
    to: Option<Point>,
    progress: Box<dyn FnMut(u64, u64) -> ControlFlow<()> + 'a>,
}

/// What was kept.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Report {
    /// The positions of the input that the result plays.
    pub positions: Range<u64>,
    /// How many edit units are stored before those, for the decoder's sake.
    pub precharge: u64,
    /// How many are stored after them.
    pub rollout: u64,
    /// What was odd about the input.
    pub warnings: Vec<Warning>,
}

impl<'a> Trim<'a> {
    /// Keeps all that the file plays, until told otherwise.
    pub fn new(file: &'a MxfFile) -> Self {
        Self { file, from: None, to: None, progress: Box::new(|_, _| ControlFlow::Continue(())) }
    }

    /// The first frame to keep.
    pub fn from(self, point: Point) -> Self {
        Self { from: Some(point), ..self }
    }

    /// The first frame to leave out.
    pub fn to(self, point: Point) -> Self {
        Self { to: Some(point), ..self }
    }

    /// Has `report` called with the bytes that are done and their total. It can cancel.
    pub fn progress(self, report: impl FnMut(u64, u64) -> ControlFlow<()> + 'a) -> Self {
        Self { progress: Box::new(report), ..self }
    }

    /// Writes the result. A range that the file does not play is refused before anything is written.
    pub fn write_to(mut self, out: impl Write + Seek) -> Result<Report> {
        let essence = self.file.essence()?;
        let tracks = PlayedTrack::all(self.file.header(), &essence)?;
        let rate = tracks[0].timeline.edit_rate();
        let positions = self.positions(&tracks[0])?;
        let cuts = Cut::all(self.file, &essence, &tracks, &positions, rate)?;
        let mut excerpt = Excerpt::new(&essence);
        for cut in &cuts {
            excerpt.keep(cut.container, cut.stored.clone(), &cut.pictures, &cut.insertions)?;
        }
        let header = metadata::trimmed(self.file.header(), &cuts, &positions, rate)?;
        excerpt.write_to(out, header, &mut self.progress)?;
        let precharge =
            cuts.iter().map(|cut| cut.played.start - cut.stored.start).max().unwrap_or(0);
        let mut warnings = essence.warnings().to_vec();
        if precharge > LONG_PRECHARGE {
            let message = format!(
                "decoding cannot start nearer, so {precharge} edit units before the range are kept"
            );
            warnings.push(Warning::new(None, message));
        }
        Ok(Report {
            positions: positions.start as u64..positions.end as u64,
            precharge,
            rollout: cuts.iter().map(|cut| cut.stored.end - cut.played.end).max().unwrap_or(0),
            warnings,
        })
    }

    fn positions(&self, lead: &PlayedTrack) -> Result<Range<i64>> {
        let header = self.file.header();
        let position = |point: &Option<Point>, otherwise| match point {
            None => Ok(otherwise),
            Some(Point::Position(position)) => Ok(i64::try_from(*position).unwrap_or(i64::MAX)),
            Some(Point::Timecode(text)) => {
                header.position_of_timecode(text, lead.timeline.edit_rate())
            }
        };
        let positions = position(&self.from, 0)?..position(&self.to, lead.end)?;
        let fault = match positions {
            Range { start, end } if start >= lead.end || end > lead.end => "is outside the file",
            Range { start, end } if start >= end => "is empty",
            _ => return Ok(positions),
        };
        let shown = |point: &Option<Point>, position: i64| match point {
            Some(Point::Timecode(text)) => text.clone(),
            _ => position.to_string(),
        };
        let timecode = header.start_timecode().map(|start| format!(", from {start}"));
        Err(Error::new(
            ErrorKind::NotFound,
            format!(
                "the range from {} to {} {fault}; the file plays {} edit units{}",
                shown(&self.from, positions.start),
                shown(&self.to, positions.end),
                lead.end,
                timecode.unwrap_or_default(),
            ),
        ))
    }
}

impl fmt::Debug for Trim<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Trim")
            .field("from", &self.from)
            .field("to", &self.to)
            .finish_non_exhaustive()
    }
}

fn unsupported(reason: impl fmt::Display) -> Error {
    Error::new(ErrorKind::Unsupported, format!("the file cannot be trimmed: {reason}"))
}
