//! Cutting a track of a package down to some of its positions.

use std::ops::Range;

use mxf_model::classes::{EventTrack, SourceClip};
use mxf_model::{Rational, Umid, properties};

use super::rates::unit_holding;
use super::timecode::{advance, frame_rate, start_of, unwrapped};
use crate::{Error, Handle, Header, Result, SetId, SetView, TrackKind};

impl Header {
    /// Keeps of a timeline or event track what it has at `positions`, and makes position `zero` its
    /// zero point. All count at `rate`, from the old zero point. Each position keeps its timecode,
    /// its source and its events. A static track stays as it is.
    pub fn trim_track(
        &mut self,
        track: impl Handle,
        positions: Range<i64>,
        zero: i64,
        rate: Rational,
    ) -> Result<()> {
        let track = self.set(track)?;
        let Some((own_rate, segment)) =
            track.edit_rate().zip(track.follow(properties::TRACK_SEGMENT))
        else {
            return Ok(());
        };
        let is_event_track = track.is::<EventTrack>();
        let origin_property =
            if is_event_track { properties::EVENT_TRACK_ORIGIN } else { properties::ORIGIN };
        let old_origin = track.value(origin_property).unwrap_or(0);
        let offset = |position| {
            (unit_holding(position, rate, own_rate).and_then(|units| units.checked_add(old_origin)))
                .filter(|offset| offset.unsigned_abs() < 1 << 62)
                .ok_or_else(|| track.error(format!("cannot count {rate} a second at {own_rate}")))
        };
        let is_timecode = track.track_kind() == TrackKind::Timecode;
        // Timecode goes on either way. Anything else has nothing before the start of its track.
        let least = if is_timecode { i64::MIN } else { 0 };
        let kept = offset(positions.start)?.max(least)..offset(positions.end)?;
        let origin = offset(zero)? - kept.start;

        let cuts = cuts(track, &kept, is_timecode);
        let ends =
            cuts.iter().filter_map(|(_, cut)| Some(cut.as_ref()?.start + cut.as_ref()?.length));
        let length = ends.max().unwrap_or(0);
        let has_length = segment.value(properties::COMPONENT_LENGTH).is_some();
        let mut members = segment.value(properties::COMPONENT_OBJECTS);
        let track = track.id();
        let segment = segment.id();
        for (component, cut) in cuts {
            match (cut, &mut members) {
                (Some(cut), _) => self.cut_component(component, &cut, own_rate)?,
                (None, Some(members)) if is_event_track || members.len() > 1 => {
                    let id = self.set(component)?.instance_id();
                    members.retain(|member| Some(member.instance_id()) != id);
                    self.remove_tree(component)?;
                }
                (None, _) => self.set_property(component, properties::COMPONENT_LENGTH, &0)?,
            }
        }
        if let Some(members) = members {
            self.set_property(segment, properties::COMPONENT_OBJECTS, &members)?;
            if has_length {
                self.set_property(segment, properties::COMPONENT_LENGTH, &length)?;
            }
        }
        if origin != old_origin {
            self.set_property(track, origin_property, &origin)?;
        }
        Ok(())
    }

    fn cut_component(&mut self, component: SetId, cut: &Cut, rate: Rational) -> Result<()> {
        let set = self.set(component)?;
        let mut changes = vec![(component, properties::EVENT_POSITION, cut.start)];
        changes.push((component, properties::COMPONENT_LENGTH, cut.length));
        if let Some(start) = start_of(set, rate).and_then(|start| advance(start, rate, cut.skipped))
        {
            let frames = start.frames().rem_euclid(start.frames_per_day());
            changes.push((unwrapped(set).id(), properties::START_TIMECODE, frames));
        }
        let has_source = |clip: &SetView| {
            clip.is::<SourceClip>()
                && clip.value(properties::SOURCE_PACKAGE_ID).is_some_and(|id| id != Umid::NIL)
        };
        for clip in set.follow_all(properties::CHOICES).into_iter().chain([set]).filter(has_source)
        {
            let start = clip.value(properties::START_POSITION).unwrap_or(0);
            changes.push((
                clip.id(),
                properties::START_POSITION,
                start.saturating_add(cut.skipped),
            ));
            changes.push((clip.id(), properties::COMPONENT_LENGTH, cut.length));
        }
        for (set, property, value) in changes {
            if self.set(set)?.value(property).is_some() {
                self.set_property(set, property, &value)?;
            }
        }
        Ok(())
    }

    /// The position in the material package, counted at `rate`, that has a typed timecode. It counts
    /// on from the start, round midnight if need be.
    pub fn position_of_timecode(&self, text: &str, rate: Rational) -> Result<i64> {
        let source = self.timecodes().first().copied();
        let source = source.ok_or_else(|| {
            Error::not_found(format!("the file has no timecode to find {text} in"))
        })?;
        let day = source.start.frames_per_day();
        let frames = (source.start.parse_like(text)?.frames()
            - source.start.frames().rem_euclid(day))
        .rem_euclid(day);
        (frame_rate(source.track.edit_rate().unwrap_or(rate), source.start))
            .and_then(|frame_rate| unit_holding(frames, frame_rate, rate))
            .ok_or_else(|| source.track.error("the timecode has no usable rate"))
    }
}

/// What is left of a component.
struct Cut {
    /// The edit units that it loses at its start.
    skipped: i64,
    /// From the new start of its track.
    start: i64,
    length: i64,
}

/// Each component, with what is left of it within the offsets `kept`.
fn cuts(track: SetView, kept: &Range<i64>, has_no_ends: bool) -> Vec<(SetId, Option<Cut>)> {
    let components = track.components();
    let is_event_track = track.is::<EventTrack>();
    let mut next = 0i64;
    let cut = |(place, component): (usize, &SetView)| {
        let start =
            component.value(properties::EVENT_POSITION).filter(|_| is_event_track).unwrap_or(next);
        let unknown = if is_event_track { 0 } else { i64::MAX };
        next = start.saturating_add(component.duration().unwrap_or(unknown));
        let from = if has_no_ends && place == 0 { kept.start } else { start.max(kept.start) };
        let to = if has_no_ends && place + 1 == components.len() {
            kept.end
        } else {
            next.min(kept.end)
        };
        // An event may be an instant.
        let is_kept = from < to || is_event_track && start == next && kept.contains(&start);
        let left = || Cut {
            skipped: from.saturating_sub(start),
            start: from - kept.start,
            length: to - from,
        };
        (component.id(), is_kept.then(left))
    };
    components.iter().enumerate().map(cut).collect()
}
