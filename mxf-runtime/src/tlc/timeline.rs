use mxf_model::Umid;

use super::track::bad_edit_rate;
use super::{Label, Span, Track, read, resolve};
use crate::{Header, Result, SetId, SetView, Warning};

/// A timeline reports this many oddities at most.
const MAX_WARNINGS: usize = 20;

/// The labels of one track by position, with derived components and zero durations resolved.
///
/// Positions are in the track's edit units, from its zero point.
#[derive(Debug, Clone)]
pub struct Timeline {
    pub(super) track: Track,
    pub(super) set: Option<SetId>,
    pub(super) package: Option<(SetId, Umid)>,
    /// In order, and without overlap.
    pub(super) spans: Vec<Span>,
    warnings: Vec<Warning>,
}

/// A TLC track in a line.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Summary<'a> {
    /// The package that has the track.
    pub package: Option<SetView<'a>>,
    /// The track.
    pub track: SetView<'a>,
    /// How many stretches of it are labelled.
    pub segments: usize,
    /// Its label at the zero point, or else its first, if that can be read.
    pub first_label: Option<String>,
}

impl Timeline {
    pub(super) fn unresolved(track: Track) -> Self {
        Self { track, set: None, package: None, spans: Vec::new(), warnings: Vec::new() }
    }

    pub(super) fn warn(&mut self, warning: impl FnOnce() -> Warning) {
        match self.warnings.len() {
            ..MAX_WARNINGS => self.warnings.push(warning()),
            MAX_WARNINGS => {
                self.warnings.push(Warning::new(None, "there are more oddities than are listed"));
            }
            _ => {}
        }
    }

    /// The track as it is stored.
    pub fn track(&self) -> &Track {
        &self.track
    }

    /// The track's set, if it was read from a header.
    pub fn set(&self) -> Option<SetId> {
        self.set
    }

    /// The package that has the track.
    pub fn package(&self) -> Option<SetId> {
        self.package.map(|(set, _)| set)
    }

    /// What was odd about the track.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The stretches that have a label, in order. Between them are gaps.
    pub fn spans(&self) -> &[Span] {
        &self.spans
    }

    /// The label at a position, in logarithmic time; `None` in a gap.
    pub fn at(&self, position: i64) -> Result<Option<Label>> {
        if !self.track.edit_rate.is_positive() {
            return Err(bad_edit_rate(self.track.edit_rate));
        }
        let span = self.spans.get(self.spans.partition_point(|span| span.end <= position));
        span.filter(|span| span.start <= position).map(|span| span.label(position)).transpose()
    }

    fn first_label(&self) -> Option<Label> {
        let span = self.spans.iter().find(|span| span.end > 0).or(self.spans.first())?;
        span.label(0.clamp(span.start, span.end - 1)).ok()
    }
}

impl Header {
    /// Every track with time labels, in the order of the packages. It fails only past the
    /// [`Limits`](crate::Limits), which count a set once for each time that it is used.
    pub fn tlc_timelines(&self) -> Result<Vec<Timeline>> {
        resolve::all(read::tracks(self)?, self.limits())
    }

    /// Every track with time labels, and its first label as text.
    pub fn tlc_summaries(&self) -> Vec<Summary<'_>> {
        let timelines = self.tlc_timelines().unwrap_or_default();
        let mut timelines = timelines.iter();
        let summary = |(package, track)| {
            let timeline = timelines.next();
            Summary {
                package,
                track,
                segments: timeline.map_or(0, |timeline| timeline.spans.len()),
                first_label: timeline
                    .and_then(Timeline::first_label)
                    .map(|label| label.to_string()),
            }
        };
        self.tlc_tracks().into_iter().map(summary).collect()
    }
}
