//! Finds time labels that a change of the header has left behind.

use foldhash::HashMap;
use mxf_model::{Rational, properties};

use super::Timeline;
use super::played::seen_from;
use crate::frames::Carrier;
use crate::time::Fraction;
use crate::time::rates::{rounded_rate, unit_holding};
use crate::timecode::TimecodeTrack;
use crate::{Header, MxfFile, SetView, Warning};

const REMEDY: &str = "and they did not; `mxf tlc add --replace` makes new ones";

/// A warning for each TLC track that is the same in both headers, though the timecode or the
/// durations of its package are not, unless it agrees with the new ones. So too for a track that the
/// material package plays, and whose timecode that no longer has.
pub fn stale_labels(original: &Header, edited: &Header) -> Vec<Warning> {
    let timelines = edited.tlc_timelines().unwrap_or_default();
    let material = edited.material_package();
    let played = material.and_then(|it| seen_from(it, &timelines).ok()).unwrap_or_default();
    let played: HashMap<_, _> = played.iter().map(|timeline| (timeline.set(), timeline)).collect();
    let timings_of =
        |package: SetView| Some([original.find(package.instance_id()?)?, package].map(Timing::of));
    let material_timings = material.filter(|_| !played.is_empty()).and_then(timings_of);
    let has_lost_material = |timeline: &Timeline| {
        let ([old, new], labels) = material_timings.as_ref().zip(played.get(&timeline.set()))?;
        (old.agrees_with(labels) && !new.agrees_with(labels))
            .then_some("the material package's timecode")
    };
    let mut timings = HashMap::default();
    let mut warning = |timeline: &Timeline| {
        let track = edited.set(timeline.set()?).ok()?;
        let old_track = original.find(track.instance_id()?)?;
        let package = edited.set(timeline.package()?).ok()?;
        let [old, new] =
            timings.entry(package.id()).or_insert_with(|| timings_of(package)).as_ref()?;
        let what = new.change_from(old, timeline).or_else(|| has_lost_material(timeline))?;
        let is_untouched =
            old_track.tree().iter().map(SetView::raw).eq(track.tree().iter().map(SetView::raw));
        let message = format!("{}: {what} changed, {REMEDY}", verdict(timeline, package));
        is_untouched.then(|| Warning::new(None, message))
    };
    timelines.iter().filter_map(&mut warning).collect()
}

fn verdict(timeline: &Timeline, package: SetView) -> String {
    let kind = package.package_kind();
    format!("the time labels of track {} in the {kind} package are stale", timeline.track.id)
}

impl MxfFile {
    /// A warning for each TLC track that has the timecode of system items or ATC, and will not once
    /// those count on from the start of `edited`. Tracks that `given` calls stale are left out.
    pub(crate) fn labels_stale_after_restamping(
        &self,
        edited: &Header,
        given: &[Warning],
    ) -> Vec<Warning> {
        let header = self.header();
        let warning = |timeline: &Timeline| {
            let verdict = verdict(timeline, header.set(timeline.package()?).ok()?);
            let is_new = given.iter().all(|warning| !warning.message.starts_with(&verdict));
            let played = seen_from(header.material_package()?, std::slice::from_ref(timeline));
            let is_stale = is_new && self.restamping_leaves(played.ok()?.first()?, edited)?;
            let message = format!("{verdict}: the timecode in the essence changed, {REMEDY}");
            is_stale.then(|| Warning::new(None, message))
        };
        header.tlc_timelines().unwrap_or_default().iter().filter_map(warning).collect()
    }

    /// Whether the first played label that differs from the new timecode is what the essence has now.
    fn restamping_leaves(&self, labels: &Timeline, edited: &Header) -> Option<bool> {
        let rate = self.frames(..).ok()?.edit_rate();
        let start = edited.start_timecode()?.at_base(rounded_rate(rate)?)?;
        let ends =
            labels.spans.iter().flat_map(|span| [(span, span.start.max(0)), (span, span.end - 1)]);
        let (frame, label) =
            ends.filter(|(span, _)| span.end > 0).find_map(|(span, position)| {
                let label = span.label(position).ok()?.timecode()?;
                let frame = unit_holding(position, span.edit_rate, rate)?;
                (!label.agrees_with(start.checked_add(frame)?))
                    .then_some((frame.unsigned_abs(), label))
            })?;
        let old = self.frames(frame..=frame).ok()?.next()?.ok()?;
        let mut restamped = old.stamps.iter().filter(|stamp| stamp.carrier != Carrier::Gop);
        Some(restamped.any(|stamp| stamp.timecode.agrees_with(label)))
    }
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

    fn agrees_with(&self, labels: &Timeline) -> bool {
        self.timecodes.iter().any(|track| starts_agree(track, labels))
    }

    fn change_from(&self, old: &Self, labels: &Timeline) -> Option<&'static str> {
        let starts = |track: &TimecodeTrack| {
            (track.at(0), Vec::from_iter(track.runs.iter().map(|run| run.start)))
        };
        if labels.has_timecode()
            && !self.timecodes.iter().map(starts).eq(old.timecodes.iter().map(starts))
            && !self.agrees_with(labels)
        {
            return Some("its timecode");
        }
        let end = Fraction::seconds(labels.spans.last()?.end.into(), labels.track.edit_rate);
        let ends_with_labels = |&(rate, origin, duration): &(Rational, i64, Option<i64>)| {
            duration.is_some_and(|all| {
                Fraction::seconds(i128::from(all) - i128::from(origin), rate) == end
            })
        };
        (self.essence != old.essence && !self.essence.iter().any(ends_with_labels))
            .then_some("its duration or origin")
    }
}

/// Whether each run of a timecode track starts with the timecode of the label there.
fn starts_agree(track: &TimecodeTrack, labels: &Timeline) -> bool {
    let label_at = |position| {
        let position = unit_holding(position, track.edit_rate, labels.spans.first()?.edit_rate)?;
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
