//! Finds time labels that a change of the header has left behind.

use foldhash::HashMap;
use mxf_model::{Rational, properties};

use super::Timeline;
use super::item::Family;
use crate::time::Fraction;
use crate::time::rates::unit_holding;
use crate::timecode::TimecodeTrack;
use crate::{Header, SetView, Warning};

/// A warning for each TLC track that is the same in both headers, though the timecode or the
/// durations of its package are not, unless it agrees with the new ones.
pub fn stale_labels(original: &Header, edited: &Header) -> Vec<Warning> {
    let mut timings = HashMap::default();
    let mut warning = |timeline: &Timeline| {
        let track = edited.set(timeline.set()?).ok()?;
        let old_track = original.find(track.instance_id()?)?;
        let package = edited.set(timeline.package()?).ok()?;
        let old_package = original.find(package.instance_id()?)?;
        let [old, new] =
            &*timings.entry(package.id()).or_insert_with(|| [old_package, package].map(Timing::of));
        let what = new.change_from(old, timeline)?;
        let is_untouched =
            old_track.tree().iter().map(SetView::raw).eq(track.tree().iter().map(SetView::raw));
        let message = format!(
            "the time labels of track {} in the {} package are stale: its {what} changed, and they did not; `mxf tlc add --replace` makes new ones",
            timeline.track.id,
            package.package_kind(),
        );
        is_untouched.then(|| Warning::new(None, message))
    };
    edited.tlc_timelines().unwrap_or_default().iter().filter_map(&mut warning).collect()
}

/// What a package's labels are made to fit.
struct Timing {
    timecodes: Vec<TimecodeTrack>,
    /// The edit rate, origin and duration of each essence track.
    essence: Vec<(Rational, i64, Option<i64>)>,
}

impl Timing {
    fn of(package: SetView) -> Self {
        let tracks = package.tracks();
        let timecodes = tracks.iter().filter(|&&track| TimecodeTrack::is_in(track));
        let essence = tracks.iter().filter(|track| track.track_kind().is_essence());
        let extent = |track: &SetView| {
            Some((
                track.edit_rate()?,
                track.value(properties::ORIGIN).unwrap_or(0),
                track.duration(),
            ))
        };
        Self {
            timecodes: timecodes
                .filter_map(|&track| Some(TimecodeTrack::read(track).ok()?.track))
                .collect(),
            essence: essence.filter_map(extent).collect(),
        }
    }

    fn change_from(&self, old: &Self, labels: &Timeline) -> Option<&'static str> {
        let has_timecode = labels
            .spans
            .iter()
            .flat_map(|span| span.items())
            .any(|item| item.family == Family::Timecode);
        let starts = |track: &TimecodeTrack| {
            (track.at(0), Vec::from_iter(track.runs.iter().map(|run| run.start)))
        };
        let agrees = || self.timecodes.iter().any(|track| starts_agree(track, labels));
        if has_timecode
            && !self.timecodes.iter().map(starts).eq(old.timecodes.iter().map(starts))
            && !agrees()
        {
            return Some("timecode");
        }
        let end = Fraction::seconds(labels.spans.last()?.end.into(), labels.track.edit_rate);
        let ends_with_labels = |&(rate, origin, duration): &(Rational, i64, Option<i64>)| {
            duration.is_some_and(|all| {
                Fraction::seconds(i128::from(all) - i128::from(origin), rate) == end
            })
        };
        (self.essence != old.essence && !self.essence.iter().any(ends_with_labels))
            .then_some("duration or origin")
    }
}

/// Whether each run of a timecode track starts with the timecode of the label there.
fn starts_agree(track: &TimecodeTrack, labels: &Timeline) -> bool {
    let label_at = |position| {
        let position = unit_holding(position, track.edit_rate, labels.track.edit_rate)?;
        Some(labels.at(position).ok()??.timecode()?.to_string())
    };
    let mut end = track.origin.saturating_neg();
    track.runs.iter().all(|run| {
        let start = end;
        end = end.saturating_add(run.duration);
        // Labels need not cover the edit units before the zero point.
        let position = if end > 0 { start.max(0) } else { start };
        let own = if position == start { run.start } else { track.at(0) };
        own.map(|own| own.to_string()) == label_at(position)
    })
}
