//! The iterator over the edit units that are played.

use std::fmt;
use std::ops::{Bound, Range, RangeBounds};

use mxf_model::Rational;

use super::Frame;
use super::cursor::{Cursor, Found};
use super::material::{DEFAULT_RATE, MaterialTimecode, played_tracks};
use crate::essence::Essence;
use crate::timing::Timeline;
use crate::{MxfFile, Result, TrackKind, Warning};

/// The edit units that a file plays, in order. It ends after an error.
pub struct Frames<'a> {
    essence: Essence<'a>,
    edit_rate: Rational,
    material: Option<MaterialTimecode>,
    /// The track whose edit units these are.
    lead: Cursor<'a>,
    /// The other data tracks at its rate.
    data: Vec<Cursor<'a>>,
    /// Those that are still to come.
    positions: Range<i64>,
    /// The last position whose edit unit was missing.
    last_lost: Option<i64>,
    warnings: Vec<Warning>,
}

impl MxfFile {
    /// No more [`frames`](Self::frames) than the file could hold. Filler, or a wrong duration, may
    /// play for ever.
    pub(crate) fn frames_of_essence(&self) -> Result<Frames<'_>> {
        self.frames(..self.size() / crate::wire::fill::SHORTEST)
    }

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
            lead: Cursor::new(lead),
            data: data.map(|(_, timeline)| Cursor::new(Some(timeline))).collect(),
            positions: within(wanted.start)..within(wanted.end),
            last_lost: None,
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
            let mut frame = match self.lead.read(&self.essence, position..self.positions.end)? {
                Found::Unit(frame) => frame,
                Found::Nothing => Frame::default(),
                Found::Lost => {
                    if self.last_lost.replace(position) != Some(position - 1) {
                        self.warn(format!("edit units are missing from position {position}"));
                    }
                    Frame::default()
                }
                Found::End => {
                    let end = self.lead.clip_end(position);
                    if end.is_some() {
                        self.warn(format!(
                            "the essence ends at position {position}, before its clip does"
                        ));
                    }
                    self.positions.start = end.unwrap_or(i64::MAX);
                    continue;
                }
            };
            if !self.data.is_empty() {
                self.add_data(position, &mut frame)?;
            }
            frame.position = position as u64;
            frame.material = self.material.as_ref().and_then(|it| it.at(position, self.edit_rate));
            return Ok(Some(frame));
        }
        Ok(None)
    }

    /// Adds what the data tracks have in containers of their own.
    fn add_data(&mut self, position: i64, frame: &mut Frame) -> Result<()> {
        let mut read = vec![None, self.lead.seek(&self.essence, position)?];
        for track in &mut self.data {
            let body_sid = track.seek(&self.essence, position)?;
            if !read.contains(&body_sid)
                && let Found::Unit(more) =
                    track.read(&self.essence, position..self.positions.end)?
            {
                read.push(body_sid);
                frame.stamps.extend(more.stamps);
                frame.ancillary.extend(more.ancillary);
                frame.camera.sets.extend(more.camera.sets);
                frame.faults.extend(more.faults);
            }
        }
        Ok(())
    }

    fn warn(&mut self, message: String) {
        self.warnings.push(Warning::new(None, message));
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
