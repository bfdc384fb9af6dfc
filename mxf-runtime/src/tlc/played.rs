//! The labels that a package shows through its source clips (ST 377-1 9.4.1).

use std::ops::Range;

use foldhash::{HashMap, HashSet};
use mxf_model::{Rational, properties};

use super::Timeline;
use super::resolve::{Budget, Window};
use super::storage::places;
use crate::time::Fraction;
use crate::time::rates::clip_start;
use crate::{Error, Result, SetId, SetView, TrackKind};

/// Positions of one package that show a stretch of another.
pub(super) struct Cut {
    pub(super) source: SetId,
    pub(super) positions: Range<i64>,
    /// The rate of `positions`.
    pub(super) rate: Rational,
    /// Where the stretch starts in the source, at `source_rate`.
    source_start: i64,
    source_rate: Rational,
}

impl Cut {
    /// Where the stretch starts in the source, in edit units at `rate`.
    pub(super) fn source_start(&self, rate: Rational) -> Option<i64> {
        clip_start(self.source_start, self.source_rate, rate)
    }
}

/// Those of `timelines` that are a package's own. If none is, the nearest that its clips lead to,
/// moved to the edit units of its first picture track, or else sound or data track, that has any.
pub(super) fn seen_from(package: SetView, timelines: &[Timeline]) -> Result<Vec<Timeline>> {
    let own = timelines.iter().filter(|timeline| timeline.package() == Some(package.id()));
    let own: Vec<_> = own.cloned().collect();
    if !own.is_empty() || timelines.is_empty() {
        return Ok(own);
    }
    let mut by_source = HashMap::<_, Vec<_>>::default();
    for cut in cuts(package, &timelines.iter().filter_map(Timeline::package).collect())? {
        by_source.entry(Some(cut.source)).or_default().push(cut);
    }
    let mut budget = Budget::new(package.header().limits());
    let mut seen = Vec::new();
    for timeline in timelines {
        let mut spans = Vec::new();
        for cut in by_source.get(&timeline.package()).into_iter().flatten() {
            budget.spend(1)?;
            let Some(from) = cut.source_start(timeline.track.edit_rate) else { continue };
            let Range { start, end } = cut.positions;
            let window = Window {
                start: start.into(),
                duration: end.saturating_sub(start),
                from,
                rate: cut.rate,
            };
            for span in window.over(&timeline.spans) {
                budget.spend(1)?;
                spans.extend((span.start < span.end).then_some(span));
            }
        }
        seen.extend((!spans.is_empty()).then(|| timeline.with_spans(spans)));
    }
    Ok(seen)
}

/// Where a package shows any of `sources`, in order, on the first of its tracks that does.
pub(super) fn cuts(package: SetView, sources: &HashSet<SetId>) -> Result<Vec<Cut>> {
    let mut tracks = package.tracks();
    tracks.retain(|track| track.track_kind().is_essence());
    tracks.sort_by_key(|track| track.track_kind() != TrackKind::Picture);
    let mut budget = Budget::new(package.header().limits());
    for track in tracks {
        let Some(rate) = track.edit_rate() else { continue };
        let mut search = Search { sources, rate, budget: &mut budget, cuts: Vec::new() };
        let start = track.value(properties::ORIGIN).unwrap_or(0).saturating_neg();
        search.follow(track, start, start..i64::MAX, 0)?;
        if !search.cuts.is_empty() {
            return Ok(search.cuts);
        }
    }
    Ok(Vec::new())
}

struct Search<'a> {
    sources: &'a HashSet<SetId>,
    rate: Rational,
    budget: &'a mut Budget,
    cuts: Vec<Cut>,
}

impl Search<'_> {
    /// Follows the clips of a track that `positions` show, from its position `from` on.
    fn follow(
        &mut self,
        track: SetView,
        from: i64,
        positions: Range<i64>,
        depth: usize,
    ) -> Result<()> {
        let header = track.header();
        if depth > header.limits().nesting {
            return Err(Error::limit(
                "the chain of source clips",
                "nesting",
                header.limits().nesting,
            ));
        }
        let Some(track_rate) = track.edit_rate().filter(|rate| rate.is_positive()) else {
            return Ok(());
        };
        let from = from.saturating_add(track.value(properties::ORIGIN).unwrap_or(0));
        let rate = self.rate;
        let shown_at = |offset: i64| {
            let units =
                Fraction::whole(i128::from(offset) - i128::from(from)).rescale(track_rate, rate);
            let position = units
                .map_or(i128::MAX, |units| units.ceil().saturating_add(positions.start.into()));
            position.clamp(positions.start.into(), positions.end.into()) as i64
        };
        let components = track.components();
        self.budget.spend(1 + components.len())?;
        for (index, place) in places(&components).enumerate() {
            // A source's last clip is taken to run on, since writers are careless of its length.
            let runs_on = components[index].duration().is_none()
                || depth > 0 && index + 1 == components.len();
            let shown =
                shown_at(place.start)..if runs_on { positions.end } else { shown_at(place.end) };
            let clip = source_clip(components[index]).filter(|_| !shown.is_empty());
            let source =
                clip.and_then(|clip| header.package(clip.value(properties::SOURCE_PACKAGE_ID)?));
            if let Some((clip, source)) = clip.zip(source) {
                let within = from.saturating_sub(place.start).max(0);
                let source_start =
                    within.saturating_add(clip.value(properties::START_POSITION).unwrap_or(0));
                let cut = Cut {
                    source: source.id(),
                    positions: shown,
                    rate,
                    source_start,
                    source_rate: track_rate,
                };
                self.enter(source, clip, cut, depth)?;
            }
            if runs_on {
                break;
            }
        }
        Ok(())
    }

    fn enter(&mut self, source: SetView, clip: SetView, cut: Cut, depth: usize) -> Result<()> {
        if self.sources.contains(&source.id()) {
            self.cuts.push(cut);
            return Ok(());
        }
        self.budget.spend(source.tracks().len())?;
        let track = clip.value(properties::SOURCE_TRACK_ID).and_then(|id| source.track(id));
        match track.zip(track.and_then(|track| cut.source_start(track.edit_rate()?))) {
            Some((track, from)) => self.follow(track, from, cut.positions, depth + 1),
            None => Ok(()),
        }
    }
}

/// The source clip that a component is, or offers first, or pulls down.
fn source_clip(component: SetView<'_>) -> Option<SetView<'_>> {
    let inner = component.follow_all(properties::CHOICES).into_iter();
    let mut sets = inner.chain(component.follow(properties::INPUT_SEGMENT)).chain([component]);
    sets.find(|set| set.value(properties::SOURCE_PACKAGE_ID).is_some())
}
