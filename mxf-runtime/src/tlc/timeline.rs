use foldhash::HashMap;
use mxf_model::classes::DescriptiveClip;
use mxf_model::{Group, Rational, Umid, properties};

use super::clock::DAY;
use super::item::Family;
use super::track::bad_edit_rate;
use super::{Label, Span, Track, read, resolve};
use crate::timecode::TimecodeTrack;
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
    /// Whether its set is a timecode track.
    pub(super) is_translated: bool,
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
    /// Its label where the material package starts, if that leads to this package, or otherwise at
    /// its zero point; in a gap, the next one. `None` if that cannot be read.
    pub first_label: Option<String>,
}

impl Timeline {
    pub(super) fn unresolved(track: Track) -> Self {
        Self {
            track,
            set: None,
            package: None,
            spans: Vec::new(),
            is_translated: false,
            warnings: Vec::new(),
        }
    }

    pub(super) fn of_set(self, package: Option<SetView>, track: SetView) -> Self {
        let package =
            package.map(|set| (set.id(), set.value(properties::PACKAGE_ID).unwrap_or_default()));
        Self { set: Some(track.id()), package, ..self }
    }

    /// The same track with other spans.
    pub(super) fn with_spans(&self, spans: Vec<Span>) -> Self {
        Self { track: self.track.clone(), spans, warnings: self.warnings.clone(), ..*self }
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

    pub(super) fn has_timecode(&self) -> bool {
        self.spans.iter().flat_map(Span::items).any(|item| item.family == Family::Timecode)
    }

    fn label_from(&self, position: i64) -> Option<Label> {
        let span = self.spans.iter().find(|span| span.end > position).or(self.spans.first())?;
        span.label(position.clamp(span.start, span.end - 1)).ok()
    }
}

impl Header {
    /// Every track with time labels, in the order of the packages. It fails only past the
    /// [`Limits`](crate::Limits), which count a set once for each time that it is used.
    pub fn tlc_timelines(&self) -> Result<Vec<Timeline>> {
        let mut timelines = read::tracks(self)?;
        let count = timelines.len();
        if count > 0 && self.may_have(DescriptiveClip::ID) {
            timelines.extend(self.translated_tracks());
        }
        let mut timelines = resolve::all(timelines, self.limits())?;
        timelines.truncate(count);
        Ok(timelines)
    }

    /// Each timecode track as the labels that it would translate to.
    pub(super) fn timecode_timelines(&self) -> Result<Vec<Timeline>> {
        resolve::all(self.translated_tracks(), self.limits())
    }

    fn translated_tracks(&self) -> Vec<Timeline> {
        let translate = |(package, set): (SetView, SetView)| {
            let mut source = TimecodeTrack::read(set).ok()?.track;
            // In a file that was never closed, the last timecode runs on until it would repeat.
            if let Some(last) = source.runs.last_mut().filter(|last| last.duration == 0) {
                last.duration = Rational::new(1, 1).rescale(DAY as i64, source.edit_rate)?;
            }
            let mut track = Track::from_timecode(&source).ok()?.track;
            track.id = set.value(properties::TRACK_ID).unwrap_or(0);
            let timeline = Timeline::unresolved(track).of_set(Some(package), set);
            Some(Timeline { is_translated: true, ..timeline })
        };
        self.timecode_tracks().into_iter().filter_map(translate).collect()
    }

    /// Every track with time labels, and its first label as text.
    pub fn tlc_summaries(&self) -> Vec<Summary<'_>> {
        let timelines = self.tlc_timelines().unwrap_or_default();
        let chain = if timelines.is_empty() { Vec::new() } else { self.source_chain() };
        let starts: HashMap<_, _> =
            chain.into_iter().map(|(set, start)| (set.id(), start)).collect();
        let mut timelines = timelines.iter();
        let summary = |(package, track): (Option<_>, _)| {
            let timeline = timelines.next();
            let start = package.and_then(|set: SetView| starts.get(&set.id())?.units_of(track));
            let label = timeline.and_then(|timeline| timeline.label_from(start.unwrap_or(0)));
            Summary {
                package,
                track,
                segments: timeline.map_or(0, |timeline| timeline.spans.len()),
                first_label: label.map(|label| label.to_string()),
            }
        };
        self.tlc_tracks().into_iter().map(summary).collect()
    }
}
