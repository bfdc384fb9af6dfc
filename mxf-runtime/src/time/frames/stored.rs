//! What the edit units of one container carry, read a batch at a time.

use std::ops::Range;

use super::element::Content;
use super::{Carrier, Frame, Stamp, pairs};
use crate::essence::{Container, Essence, Order, Unit, Units, Wrapping};
use crate::timecode::frames_per_count;
use crate::wire::Window;
use crate::{Result, TrackKind};

/// So many edit units make the search for the first of them cheap.
const BATCH: u64 = 256;
/// A system item on a grid of 512 bytes, and the start of the picture after it.
const SMALL_READ: usize = 1088;
/// The elements of an edit unit that are read come to no more than this.
const MAX_UNIT_BYTES: usize = 65 << 10;
/// No frame rate has more frames to one count of a timecode word.
const MAX_FRAMES_PER_COUNT: u32 = 4;

/// Neighbouring edit units of a container.
#[derive(Default)]
pub(super) struct Batch {
    body_sid: u32,
    /// The positions that it can answer for.
    served: Range<u64>,
    /// In order. Those at its edges are there only to tell the frames of a pair apart.
    frames: Vec<Frame>,
}

impl Batch {
    /// The edit unit at a position, if the container has it. `wanted` says how many will be asked for.
    pub(super) fn get(
        &mut self,
        essence: &Essence,
        container: &Container,
        position: u64,
        wanted: u64,
        base: u32,
    ) -> Result<Option<&Frame>> {
        if self.body_sid != container.body_sid() {
            *self = Self { body_sid: container.body_sid(), ..Self::default() };
        }
        if !self.served.contains(&position) {
            let served = position..position.saturating_add(wanted.clamp(1, BATCH));
            self.frames = self.read(essence, container, &served, base)?;
            self.served = served;
        }
        Ok(self.find(position))
    }

    fn find(&self, position: u64) -> Option<&Frame> {
        let place = self.frames.binary_search_by_key(&position, |frame| frame.position);
        self.frames.get(place.ok()?)
    }

    fn read(
        &self,
        essence: &Essence,
        container: &Container,
        served: &Range<u64>,
        base: u32,
    ) -> Result<Vec<Frame>> {
        let step = frames_per_count(base).min(MAX_FRAMES_PER_COUNT);
        let margin = if step > 1 { 2 * u64::from(step) } else { 0 };
        let kept = served.start.saturating_sub(margin)..served.end.saturating_add(margin);

        // A group's timecode is in its first picture, which may be before these.
        let mut previous = kept.start.checked_sub(1).and_then(|before| self.find(before)).cloned();
        let picture = container.tracks().iter().find(|track| track.kind == TrackKind::Picture);
        let key_frame = (picture.filter(|_| previous.is_none()))
            .and_then(|track| essence.frame(track, kept.start, Order::Stored).ok())
            .map_or(kept.start, |frame| frame.key_frame.min(kept.start));

        let mut window = essence.file().window().with_reads(SMALL_READ, SMALL_READ);
        let mut frames: Vec<Frame> = Vec::new();
        // A clip hands out its edit units in runs, unless it is asked for one.
        let stride = if container.wrapping() == Wrapping::Clip { 1 } else { u64::MAX };
        let mut start = key_frame;
        while start < kept.end {
            let end = start.saturating_add(stride).min(kept.end);
            let mut units = container.units(start..end)?;
            while let Some(unit) = units.next().transpose()? {
                if unit.count != 1 {
                    continue;
                }
                let mut frame = read_unit(&unit, &units, &mut window, base)?;
                continue_group(frames.last().or(previous.as_ref()), &mut frame);
                match frames.last_mut() {
                    // Damage may cut an edit unit in two.
                    Some(last) if last.position >= frame.position => {}
                    _ if frame.position < kept.start => previous = Some(frame),
                    _ => frames.push(frame),
                }
            }
            start = end;
        }
        if step > 1 {
            pairs::tell_apart(&mut frames, step.into());
        }
        Ok(frames)
    }
}

fn read_unit(unit: &Unit, units: &Units, window: &mut Window, base: u32) -> Result<Frame> {
    let position = unit.position;
    let mut frame = Frame { position, stored_position: Some(position), ..Frame::default() };
    let mut room = MAX_UNIT_BYTES;
    for element in &unit.elements {
        let Some(content) = Content::of(element.triplet.key) else { continue };
        let Range { start, end } = element.range;
        let size = content.wanted(end - start).min(room);
        room -= size;
        let value = match units.held(start).get(..size) {
            Some(held) => held,
            None => window.get(start, size)?,
        };
        content.read(value, start, base, &mut frame);
    }
    Ok(frame)
}

/// A group takes the same positions in display order as it is stored at, so each picture without a
/// header of its own shows one frame later than the one before.
fn continue_group(previous: Option<&Frame>, frame: &mut Frame) {
    if let Some(previous) =
        previous.filter(|it| !frame.opens_group && it.position + 1 == frame.position)
        && let Some(stamp) = previous.stamp(Carrier::Gop)
        && let Some(timecode) = stamp.timecode.checked_add(1)
    {
        frame.stamps.push(Stamp { timecode, ..*stamp });
    }
}
