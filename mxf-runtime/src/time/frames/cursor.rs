//! From the positions of one material track to the edit units that are stored for them.

use std::ops::Range;

use super::Frame;
use super::material::DEFAULT_RATE;
use super::stored::Batch;
use crate::essence::{Container, Essence, Track, Wrapping};
use crate::time::rates::rounded_rate;
use crate::timing::Timeline;
use crate::{Result, TrackKind};

/// What there is at a position.
pub(super) enum Found {
    Unit(Frame),
    /// Filler, essence in another file, or a still picture or document that goes on playing.
    Nothing,
    /// Damage has taken the edit unit.
    Lost,
    /// The essence has ended.
    End,
}

#[derive(Default)]
pub(super) struct Cursor<'a> {
    /// `None` where the header is of no use, so that the first track is played as it is stored.
    timeline: Option<Timeline<'a>>,
    /// Positions that play one stored edit unit after the other.
    stretch: Range<i64>,
    /// The track and edit unit that the first of them plays, if that is in this file.
    stored: Option<(Track, u64)>,
    /// The BodySID of a container whose edit units have been counted, and their count.
    counted: Option<(u32, u64)>,
    batch: Batch,
}

impl<'a> Cursor<'a> {
    pub(super) fn new(timeline: Option<Timeline<'a>>) -> Self {
        Self { timeline, ..Self::default() }
    }

    /// Goes to a position, and gives the BodySID of the container that plays there.
    pub(super) fn seek(&mut self, essence: &Essence, position: i64) -> Result<Option<u32>> {
        match &self.timeline {
            _ if self.stretch.contains(&position) => {}
            Some(timeline) if timeline.end().is_some_and(|end| position >= end) => return Ok(None),
            Some(timeline) => {
                let (played, end) = timeline.stretch_at(position)?;
                self.stretch = position..end;
                self.stored =
                    played.and_then(|it| Some((essence.track_of(&it).ok()?.clone(), it.position)));
            }
            None => {
                self.stretch = 0..i64::MAX;
                let first = essence.tracks().next();
                self.stored = first.map(|track| (track.clone(), track.origin.max(0) as u64));
            }
        }
        Ok(self.stored.as_ref().map(|(track, _)| track.body_sid))
    }

    /// Where the clip or filler at a position ends, if that is known.
    pub(super) fn clip_end(&self, position: i64) -> Option<i64> {
        self.timeline.as_ref()?.component_end(position)
    }

    /// What is at the first of `positions`. The others will be asked for next.
    pub(super) fn read(&mut self, essence: &Essence, positions: Range<i64>) -> Result<Found> {
        let position = positions.start;
        let container = self.seek(essence, position)?.and_then(|sid| essence.container(sid));
        let Some(((track, first), container)) = self.stored.as_ref().zip(container) else {
            return Ok(self.clip_end(position).map_or(Found::End, |_| Found::Nothing));
        };
        let stored = first.saturating_add(position.abs_diff(self.stretch.start));
        let may_be_still = track.duration == Some(1) || track.kind == TrackKind::Data;
        let carries_nothing =
            container.wrapping() == Wrapping::Clip && track.kind == TrackKind::Sound;
        if !carries_nothing {
            let base = rounded_rate(track.edit_rate.unwrap_or(DEFAULT_RATE)).unwrap_or(1).max(1);
            let wanted = positions.end.abs_diff(position);
            if let Some(frame) = self.batch.get(essence, container, stored, wanted, base)? {
                return Ok(Found::Unit(frame.clone()));
            }
        }
        Ok(match self.unit_count(container)? {
            1 if stored > 0 && may_be_still && self.clip_end(position).is_some() => Found::Nothing,
            count if stored >= count => Found::End,
            _ if carries_nothing => {
                Found::Unit(Frame { stored_position: Some(stored), ..Frame::default() })
            }
            _ => Found::Lost,
        })
    }

    fn unit_count(&mut self, container: &Container) -> Result<u64> {
        let count = match self.counted {
            Some((body_sid, count)) if body_sid == container.body_sid() => count,
            _ => container.unit_count()?,
        };
        self.counted = Some((container.body_sid(), count));
        Ok(count)
    }
}
