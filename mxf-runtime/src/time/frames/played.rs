//! From each position of the material package to the edit units that are stored for it.

use std::fmt;
use std::ops::{Bound, Range, RangeBounds};

use mxf_model::Rational;

use super::Frame;
use super::material::{DEFAULT_RATE, MaterialTimecode, played_tracks};
use super::stored::Batch;
use crate::essence::{Essence, Track, Wrapping};
use crate::time::rates::rounded_rate;
use crate::timing::Timeline;
use crate::{MxfFile, Result, TrackKind, Warning};

/// The edit units that a file plays, in order. It ends after an error.
pub struct Frames<'a> {
    essence: Essence<'a>,
    edit_rate: Rational,
    material: Option<MaterialTimecode>,
    /// The track whose edit units these are, then the data tracks.
    tracks: Vec<Cursor<'a>>,
    /// Those that are still to come.
    positions: Range<i64>,
    /// Whether the material package says where it ends. Otherwise it ends with the essence.
    has_end: bool,
    warnings: Vec<Warning>,
}

/// A place in a track of the material package.
struct Cursor<'a> {
    /// `None` where the header is of no use, so that the first track is played as it is stored.
    timeline: Option<Timeline<'a>>,
    /// Positions that play one stored edit unit after the other, or nothing.
    stretch: Range<i64>,
    /// What the first of them plays, if that is in this file.
    stored: Option<(Track, u64)>,
    /// The BodySID of a container whose edit units have been counted, and their count.
    counted: Option<(u32, u64)>,
    batch: Batch,
}

impl MxfFile {
    /// The edit units that the material package plays at these positions, with what each carries.
    /// Of pictures it reads only the first bytes.
    pub fn frames(&self, positions: impl RangeBounds<u64>) -> Result<Frames<'_>> {
        let essence = self.essence()?;
        let mut timelines = played_tracks(self.header()).into_iter();
        let lead = timelines.next().map(|(_, timeline)| timeline);
        let stored_rate = || essence.containers().first()?.edit_rate();
        let edit_rate = lead.as_ref().map(Timeline::edit_rate).or_else(stored_rate);
        let edit_rate = edit_rate.unwrap_or(DEFAULT_RATE);
        let end = lead.as_ref().and_then(Timeline::end);
        let data = timelines.filter(|(kind, track)| {
            *kind == TrackKind::Data && track.edit_rate().matches(edit_rate)
        });
        let tracks = [lead].into_iter().chain(data.map(|(_, timeline)| Some(timeline)));

        let start = match positions.start_bound() {
            Bound::Included(&start) => start,
            Bound::Excluded(&start) => start.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let wanted = match positions.end_bound() {
            Bound::Included(&end) => start..end.saturating_add(1),
            Bound::Excluded(&end) => start..end,
            Bound::Unbounded => start..u64::MAX,
        };
        let within = |position: u64| position.min(end.unwrap_or(i64::MAX).max(0) as u64) as i64;
        Ok(Frames {
            edit_rate,
            material: MaterialTimecode::of(self.header()),
            tracks: tracks.map(Cursor::new).collect(),
            positions: within(wanted.start)..within(wanted.end),
            has_end: end.is_some(),
            warnings: essence.warnings().to_vec(),
            essence,
        })
    }
}

impl Frames<'_> {
    /// The rate of the edit units.
    pub fn edit_rate(&self) -> Rational {
        self.edit_rate
    }

    /// What has been odd so far, apart from the [faults](Frame::faults) of single edit units.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    fn next_frame(&mut self) -> Result<Option<Frame>> {
        while let Some(position) = self.positions.next() {
            let [lead, data @ ..] = &mut self.tracks[..] else { break };
            let positions = position..self.positions.end;
            let stored = lead.read(&self.essence, &positions, self.edit_rate)?;
            let is_over = match &stored {
                Some(_) => false,
                None if lead.stored.is_none() => {
                    !self.has_end && lead.clip_end(position) == i64::MAX
                }
                None => lead.is_past_end(&self.essence, position)?,
            };
            if is_over {
                self.positions.start = lead.clip_end(position);
                let message =
                    format!("the essence ends at position {position}, before its clip does");
                self.warnings.extend(self.has_end.then(|| Warning::new(None, message)));
                continue;
            }
            let mut frame = stored.unwrap_or_default();
            // Tracks that share a container have been read with it.
            let mut read = Vec::from_iter(lead.body_sid().filter(|_| !data.is_empty()));
            for track in data {
                if track
                    .timeline
                    .as_ref()
                    .and_then(Timeline::end)
                    .is_some_and(|end| position >= end)
                {
                    continue;
                }
                track.seek(&self.essence, position)?;
                if let Some(body_sid) = track.body_sid().filter(|sid| !read.contains(sid))
                    && let Some(more) = track.read(&self.essence, &positions, self.edit_rate)?
                {
                    read.push(body_sid);
                    frame.stamps.extend(more.stamps);
                    frame.ancillary.extend(more.ancillary);
                    frame.camera.sets.extend(more.camera.sets);
                    frame.faults.extend(more.faults);
                }
            }
            frame.position = position as u64;
            frame.material = self.material.as_ref().and_then(|it| it.at(position, self.edit_rate));
            return Ok(Some(frame));
        }
        Ok(None)
    }
}

impl<'a> Cursor<'a> {
    fn new(timeline: Option<Timeline<'a>>) -> Self {
        Self { timeline, stretch: 0..0, stored: None, counted: None, batch: Batch::default() }
    }

    fn seek(&mut self, essence: &Essence, position: i64) -> Result<()> {
        if self.stretch.contains(&position) {
            return Ok(());
        }
        let Some(timeline) = &self.timeline else {
            self.stretch = 0..i64::MAX;
            let first = essence.tracks().next();
            self.stored = first.map(|track| (track.clone(), track.origin.max(0) as u64));
            return Ok(());
        };
        let (played, end) = timeline.stretch_at(position)?;
        self.stretch = position..end;
        self.stored =
            played.and_then(|it| Some((essence.track_of(&it).ok()?.clone(), it.position)));
        Ok(())
    }

    fn body_sid(&self) -> Option<u32> {
        self.stored.as_ref().map(|(track, _)| track.body_sid)
    }

    fn clip_end(&self, position: i64) -> i64 {
        self.timeline.as_ref().and_then(|it| it.component_end(position)).unwrap_or(i64::MAX)
    }

    /// The stored track and position that a position in the stretch plays.
    fn stored_at(&self, position: i64) -> Option<(&Track, u64)> {
        let (track, first) = self.stored.as_ref()?;
        Some((track, first.saturating_add(position.abs_diff(self.stretch.start))))
    }

    /// What is stored for the first of `positions`, if the file has it.
    fn read(
        &mut self,
        essence: &Essence,
        positions: &Range<i64>,
        rate: Rational,
    ) -> Result<Option<Frame>> {
        self.seek(essence, positions.start)?;
        let Some((track, stored)) = self.stored_at(positions.start) else { return Ok(None) };
        let Some(container) = essence.container(track.body_sid) else { return Ok(None) };
        if container.wrapping() == Wrapping::Clip && track.kind == TrackKind::Sound {
            let frame = Frame { stored_position: Some(stored), ..Frame::default() };
            return Ok((!self.is_past_end(essence, positions.start)?).then_some(frame));
        }
        let base = rounded_rate(track.edit_rate.unwrap_or(rate)).unwrap_or(1).max(1);
        let wanted = positions.end.abs_diff(positions.start);
        Ok(self.batch.get(essence, container, stored, wanted, base)?.cloned())
    }

    /// Whether the container ends before a position. A still picture or a document is meant to play
    /// for longer than it is stored, and the header says so.
    fn is_past_end(&mut self, essence: &Essence, position: i64) -> Result<bool> {
        let Some((track, stored)) = self.stored_at(position) else { return Ok(false) };
        let Some(container) = essence.container(track.body_sid) else { return Ok(true) };
        let is_still = track.duration == Some(1) && self.clip_end(position) != i64::MAX;
        let count = match self.counted {
            Some((body_sid, count)) if body_sid == track.body_sid => count,
            _ => container.unit_count()?,
        };
        self.counted = Some((container.body_sid(), count));
        Ok(stored >= count && !is_still)
    }
}

impl Iterator for Frames<'_> {
    type Item = Result<Frame>;

    fn next(&mut self) -> Option<Result<Frame>> {
        let frame = self.next_frame().inspect_err(|_| self.positions = 0..0);
        frame.map_err(|error| self.essence.file().named(error)).transpose()
    }
}

impl fmt::Debug for Frames<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Frames").field("positions", &self.positions).finish_non_exhaustive()
    }
}
