//! Timecode tracks as TLC tracks, and back (ST 2134 4.21).

use mxf_model::classes::TlcBasicTimecode;
use mxf_model::{Group, Rational, labels, properties};

use super::item::{Family, basic_timecode};
use super::track::bad_edit_rate;
use super::{Component, Item, Segment, Span, Timeline, Track, Value};
use crate::time::rates::rounded_rate;
use crate::time::timecode::{Run, Timecode, TimecodeTrack, frame_rate};
use crate::time::{Fraction, Losses, Translated};
use crate::{Error, ErrorKind, Result};

/// No essence has edit units at a higher rate, so no timecode track is given one.
const HIGHEST_EDIT_RATE: i64 = 1_000_000;

impl Track {
    /// A track of the Basic Timecode profile with the same label at every position. Filler becomes
    /// a gap.
    pub fn from_timecode(source: &TimecodeTrack) -> Result<Translated<Self>> {
        let duration = source.duration()?;
        let mut track = Self {
            name: source.name.clone(),
            origin: source.origin,
            duration: Some(duration),
            ..Self::new(source.edit_rate)
        };
        let mut losses = Losses::default();
        let mut position = 0;
        for run in &source.runs {
            match run.start {
                None => {}
                // A zero duration would make its segment run on through the gaps (4.4.2).
                Some(_) if run.duration == 0 && duration > 0 => {
                    losses.add("a timecode component of no length, which labels no frame");
                }
                Some(start) => {
                    let rate = frame_rate(source.edit_rate, start)
                        .ok_or_else(|| bad_edit_rate(source.edit_rate))?;
                    let frames = Fraction::seconds(run.duration.into(), source.edit_rate)
                        .and_then(|seconds| seconds.times(Fraction::rate(rate)?));
                    let mut item = basic_timecode(rate, start)?;
                    item.item_duration = frames.and_then(|frames| frames.ceil().try_into().ok());
                    item.basic_timecode_track_number = Some(source.number);
                    let mut segment = Segment::new(position, run.duration, [Item::new(&item)?]);
                    segment.scheme = Some(labels::TLC_BASIC_TIMECODE_PROFILE);
                    track.components.push(Component::Segment(segment));
                }
            }
            position += run.duration;
        }
        Ok(losses.of(track))
    }
}

impl Timeline {
    /// The first timecode of each label as a timecode track, with filler where there is none. It
    /// fails if no label has a timecode that such a track can hold.
    pub fn to_timecode(&self) -> Result<Translated<TimecodeTrack>> {
        let mut losses = Losses::default();
        let mut timecodes = Vec::new();
        for span in self.spans() {
            timecodes
                .extend(timecode_in(span, &mut losses)?.map(|(item, start)| (span, item, start)));
        }
        let Some(&(_, first, _)) = timecodes.first() else {
            let message = "the track has no timecode that a timecode track can hold";
            return Err(Error::new(ErrorKind::Unsupported, message));
        };
        let own_rate = self.track.edit_rate;
        let is_usual = i64::from(own_rate.numerator / own_rate.denominator) <= HIGHEST_EDIT_RATE;
        let keeps_rate = is_usual && counts_right(own_rate, first, timecodes[0].2);
        let rate = first.rate().filter(|_| !keeps_rate).unwrap_or(own_rate);
        let rescale = |position: i128, losses: &mut Losses| {
            let units = Fraction::seconds(position, own_rate)
                .and_then(|time| time.times(Fraction::rate(rate)?));
            if units.is_some_and(|units| !units.is_whole()) {
                losses.add("a boundary between two frames, which moves to the next one");
            }
            (units.and_then(|units| i64::try_from(units.ceil()).ok()))
                .ok_or_else(|| Error::invalid("a position overflows at the timecode's rate"))
        };

        let number_of =
            |item: &Item| item.optional(properties::BASIC_TIMECODE_TRACK_NUMBER).unwrap_or(0);
        let mut track = TimecodeTrack::new(rate, []);
        track.name = self.track.name.clone();
        track.number = number_of(first);
        // A timeline track has nothing before its start, so the origin grows to reach what is there.
        let begins = (-i128::from(self.track.origin)).min(timecodes[0].0.start.into());
        let mut position = rescale(begins, &mut losses)?;
        let overflow = || Error::invalid("the length of the track overflows");
        track.origin = position.checked_neg().ok_or_else(overflow)?;
        let mut run_until = |end: i64, start: Option<Timecode>| -> Result<()> {
            let duration = end.checked_sub(position).ok_or_else(overflow)?.max(0);
            track.push(Run { start, duration });
            position = position.max(end);
            Ok(())
        };
        let is_instant = self.track.duration == Some(0)
            && matches!(&self.track.components[..], [Component::Segment(only)] if only.duration == 0);
        for (span, item, start) in timecodes {
            if !counts_right(rate, item, start) {
                losses.add("a timecode at another rate than the first, which becomes filler");
                continue;
            }
            if number_of(item) != number_of(first) {
                losses.add("a BasicTimecodeTrackNumber other than the first");
            }
            if item
                .rate()
                .and_then(|rate| span.ticks(span.start, rate))
                .is_some_and(|ticks| !ticks.is_whole())
            {
                losses.add("the phase of a timecode that starts within a frame");
            }
            let end = if is_instant { span.start } else { span.end };
            run_until(rescale(span.start.into(), &mut losses)?, None)?;
            run_until(rescale(end.into(), &mut losses)?, Some(start))?;
        }
        let last = self.spans.last().filter(|_| !is_instant).map(|span| i128::from(span.end));
        let stated = self.track.duration.map(|all| i128::from(all) - i128::from(self.track.origin));
        if let Some(end) = last.max(stated) {
            run_until(rescale(end, &mut Losses::default())?, None)?;
        }
        Ok(losses.of(track))
    }
}

/// Whether a timecode track at `rate` that has `start` counts as fast as the item.
fn counts_right(rate: Rational, item: &Item, start: Timecode) -> bool {
    frame_rate(rate, start).zip(item.rate()).is_some_and(|(found, wanted)| found.matches(wanted))
}

/// `start` at a base that a track can count at the item's rate. The digits stay, as far as that
/// base has them.
fn at_own_rate(item: &Item, start: Timecode, losses: &mut Losses) -> Option<Timecode> {
    let rate = item.rate()?;
    if counts_right(rate, item, start) {
        return Some(start);
    }
    let base = rounded_rate(rate)?;
    let [hours, minutes, seconds, frames] = start.parts();
    let parts = [hours, minutes, seconds, frames.min(base.checked_sub(1)?)];
    let with_drop_frame = |drop_frame| Timecode::from_parts(parts, base, drop_frame);
    let rebuilt =
        with_drop_frame(start.is_drop_frame()).or_else(|_| with_drop_frame(false)).ok()?;
    losses.add(format!(
        "a count to {} at {base} a second, which becomes a count to {base}",
        start.base()
    ));
    Some(rebuilt)
}

/// The first timecode item of a span that counts one frame a tick, and its first value. A track at
/// the item's rate counts that right.
fn timecode_in<'a>(span: &'a Span, losses: &mut Losses) -> Result<Option<(&'a Item, Timecode)>> {
    let mut found = None;
    if span.is_derived() {
        losses.add("the link from a derived component to its source");
    }
    for item in span.items() {
        let class = item.class_name();
        if item.family != Family::Timecode || found.is_some() {
            losses.add(format!("a {class}"));
            continue;
        }
        let Value::Timecode(start) = span.reading(item, span.start)?.value else { continue };
        let day = i128::from(start.frames_per_day());
        if !item.digits()?.iter().all(|digit| digit.amount == 1 && digit.modulus % day == 0) {
            losses.add("a timecode that does not count one frame at a time, which becomes filler");
            continue;
        }
        let Some(start) = at_own_rate(item, start, losses) else {
            losses.add("a timecode at a rate that no base fits, which becomes filler");
            continue;
        };
        let parts = item.stated();
        let format = item.optional(properties::BASIC_TIMECODE_DISPLAY_FORMAT);
        let extras = [
            (parts.time_scale.is_some(), "a time scale"),
            (parts.time_zone.is_some(), "a time zone, whose local timecode is kept"),
            (parts.calendar.is_some(), "a calendar"),
            (format.is_some_and(|format| format.0 != "ST258"), "a display format"),
        ];
        extras.into_iter().filter(|(is_there, _)| *is_there).for_each(|(_, what)| losses.add(what));
        if !item.class.matches(TlcBasicTimecode::ID) {
            losses.add(format!("what a {class} adds to a basic timecode"));
        }
        found = Some((item, start));
    }
    Ok(found)
}
