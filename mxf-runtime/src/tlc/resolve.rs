//! From components to spans: derived components (ST 2134 4.5), zero durations (4.4.2) and overlap.

use std::sync::Arc;

use foldhash::HashMap;
use mxf_model::{Rational, Umid};

use super::{Component, Derived, Item, Segment, Span, Timeline};
use crate::time::Fraction;
use crate::{Error, Limits, Result, Warning};

/// Counts each use of a set, so that shared and derived sets cannot multiply the work.
pub(super) struct Budget {
    left: usize,
    limit: usize,
}

impl Budget {
    pub(super) fn new(limits: &Limits) -> Self {
        Self { left: limits.sets, limit: limits.sets }
    }

    pub(super) fn spend(&mut self, sets: usize) -> Result<()> {
        let what = "the number of time label sets, each counted as often as it is used,";
        self.left =
            self.left.checked_sub(sets).ok_or_else(|| Error::limit(what, "sets", self.limit))?;
        Ok(())
    }
}

/// Gives each timeline its spans.
pub(super) fn all(timelines: Vec<Timeline>, limits: &Limits) -> Result<Vec<Timeline>> {
    let mut by_name = HashMap::default();
    for (index, timeline) in timelines.iter().enumerate() {
        if let Some((_, package)) = timeline.package.filter(|(_, id)| *id != Umid::NIL) {
            by_name.entry((package, timeline.track.id)).or_insert(index);
        }
    }
    let states = vec![State::Waiting; timelines.len()];
    let mut resolver = Resolver {
        timelines,
        by_name,
        states,
        budget: Budget::new(limits),
        nesting: limits.nesting,
    };
    for index in 0..resolver.timelines.len() {
        resolver.resolve(index, 0)?;
    }
    Ok(resolver.timelines)
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Waiting,
    Started,
    Done,
}

struct Resolver {
    timelines: Vec<Timeline>,
    by_name: HashMap<(Umid, u32), usize>,
    states: Vec<State>,
    budget: Budget,
    nesting: usize,
}

impl Resolver {
    fn resolve(&mut self, index: usize, depth: usize) -> Result<()> {
        if self.states[index] == State::Waiting {
            self.states[index] = State::Started;
            let track = &mut self.timelines[index].track;
            let components = std::mem::take(&mut track.components);
            let origin = track.origin;
            self.timelines[index].spans = self.lay_out(index, &components, origin, depth)?;
            self.timelines[index].track.components = components;
            self.states[index] = State::Done;
        }
        Ok(())
    }

    fn warn(&mut self, index: usize, message: std::fmt::Arguments) {
        let timeline = &mut self.timelines[index];
        let id = timeline.track.id;
        timeline.warn(|| Warning::new(None, format!("track {id}: {message}")));
    }

    /// The spans of a sequence in track `index`.
    fn lay_out(
        &mut self,
        index: usize,
        components: &[Component],
        origin: i64,
        depth: usize,
    ) -> Result<Vec<Span>> {
        if depth > self.nesting {
            return Err(Error::limit("the chain of derived components", "nesting", self.nesting));
        }
        let rate = self.timelines[index].track.edit_rate;
        let mut spans = Vec::with_capacity(components.len());
        let mut open = Vec::new();
        let mut end = -i128::from(origin);
        let mut latest = i128::MIN;
        for component in components {
            match component {
                Component::Segment(segment) => {
                    let start = i128::from(segment.start) - i128::from(origin);
                    if start < latest {
                        let what = "starts before an earlier one ends; the later start holds";
                        self.warn(index, format_args!("the segment at {start} {what}"));
                    }
                    end = start + i128::from(segment.duration.max(0));
                    if !segment.items.is_empty() {
                        open.extend((segment.duration <= 0).then_some(spans.len()));
                        spans.push(span_of(segment, start, end, rate));
                    }
                }
                Component::Derived(derived) => {
                    end = self.derive(index, derived, end, depth, &mut spans)?;
                }
            }
            latest = latest.max(end);
        }
        for place in open {
            let span = &mut spans[place];
            span.end = span.end.max(clamp(latest));
        }
        flatten(spans, &mut self.budget)
    }

    /// Appends the spans of a derived component that starts at `start`, and returns its end.
    fn derive(
        &mut self,
        index: usize,
        derived: &Derived,
        start: i128,
        depth: usize,
        spans: &mut Vec<Span>,
    ) -> Result<i128> {
        let rate = self.timelines[index].track.edit_rate;
        let source = self.by_name.get(&(derived.package, derived.track_id)).copied();
        if let Some(source) = source {
            self.resolve(source, depth + 1)?;
        }
        let usable = |&source: &usize| {
            self.states[source] == State::Done
                && self.timelines[source].track.edit_rate.is_positive()
                && (derived.copy.is_empty() || !self.timelines[source].is_translated)
        };
        let mut window =
            Window { start, duration: derived.duration, from: derived.source_start, rate };
        let copy;
        let shown = match source.filter(usable) {
            Some(source) => &self.timelines[source].spans,
            None => {
                copy = self.lay_out(index, &derived.copy, 0, depth + 1)?;
                match copy.first() {
                    None => {
                        let why = if source.is_some() {
                            "has no labels to give"
                        } else {
                            "is no track with labels or timecode here"
                        };
                        let id = derived.track_id;
                        let package = derived.package;
                        self.warn(index, format_args!(
                            "the component at {start} derives from track {id} of {package}, which {why}, and has no copy"
                        ));
                    }
                    // A copy that lies elsewhere than the reference says is shown from its start.
                    Some(first) if window.over(&copy).next().is_none() => window.from = first.start,
                    Some(_) => {}
                }
                &copy
            }
        };
        let mut end = start + i128::from(derived.duration.max(0));
        for span in window.over(shown) {
            self.budget.spend(1)?;
            end = end.max(span.end.into());
            spans.extend((span.start < span.end).then_some(span));
        }
        Ok(end)
    }
}

/// The part of another track that a derived component shows.
#[derive(Clone, Copy)]
pub(super) struct Window {
    pub(super) start: i128,
    /// Zero for no end.
    pub(super) duration: i64,
    /// The position in the other track that is seen at `start`.
    pub(super) from: i64,
    pub(super) rate: Rational,
}

impl Window {
    /// The spans that it shows, moved to its own track. One too short to be seen there is empty.
    pub(super) fn over(self, spans: &[Span]) -> impl Iterator<Item = Span> {
        let end =
            if self.duration > 0 { self.start + i128::from(self.duration) } else { i128::MAX };
        let first = spans.partition_point(|span| span.end <= self.from);
        spans[first..].iter().map_while(move |span| {
            let here = |position: i64| {
                let units = (i128::from(position) - i128::from(self.from)).max(0);
                let units =
                    Fraction::seconds(units, span.edit_rate)?.times(Fraction::rate(self.rate)?)?;
                self.start.checked_add(units.ceil())
            };
            let lead = || {
                let skipped = Fraction::seconds(self.from.into(), span.edit_rate)?;
                span.lead?.plus(skipped)?.minus(Fraction::seconds(self.start, self.rate)?)
            };
            Some(Span {
                start: clamp(here(span.start).filter(|&start| start < end)?),
                end: clamp(here(span.end)?.min(end)),
                lead: lead(),
                edit_rate: self.rate,
                source_rate: Some(span.item_edit_rate()),
                ..span.clone()
            })
        })
    }
}

fn clamp(position: i128) -> i64 {
    position.clamp(i64::MIN.into(), i64::MAX.into()) as i64
}

/// A segment labels its own start even if nothing in its sequence ends later.
fn span_of(segment: &Segment, start: i128, end: i128, edit_rate: Rational) -> Span {
    let mut items = segment.items.clone();
    items.sort_by_key(|item| item.family);
    let fits = i64::try_from(start).is_ok() && i64::try_from(end).is_ok();
    Span {
        start: clamp(start).min(i64::MAX - 1),
        end: clamp(end).max(clamp(start).saturating_add(1)),
        weight: items.iter().map(Item::weight).sum(),
        items: Arc::from(items),
        scheme: segment.scheme,
        edit_rate,
        source_rate: None,
        lead: Fraction::seconds(-start, edit_rate).filter(|_| fits),
    }
}

/// Orders spans, and cuts each where a later one starts. It shows again where that one ends.
fn flatten(mut spans: Vec<Span>, budget: &mut Budget) -> Result<Vec<Span>> {
    if spans.is_sorted_by(|earlier, later| earlier.end <= later.start) {
        budget.spend(spans.iter().map(|span| span.weight).sum())?;
        return Ok(spans);
    }
    spans.sort_by_key(|span| span.start);
    let mut flat = Vec::new();
    let mut running = Vec::<Span>::new();
    let mut position = i64::MIN;
    for next in spans.into_iter().map(Some).chain([None]) {
        let until = next.as_ref().map_or(i64::MAX, |next| next.start);
        while let Some(span) = running.last().filter(|_| position < until) {
            if span.end <= position {
                running.pop();
                continue;
            }
            budget.spend(span.weight)?;
            let end = span.end.min(until);
            flat.push(Span { start: position, end, ..span.clone() });
            position = end;
        }
        position = until;
        running.extend(next);
    }
    Ok(flat)
}
