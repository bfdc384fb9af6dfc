//! Edit units of clip-wrapped essence, in order.

use std::ops::Range;

use foldhash::HashMap;

use super::clip::{Clip, Part};
use super::spans::{Found, Place, Spans};
use super::{Element, Loss, Track, Unit};
use crate::essence::index::Table;
use crate::wire::KeyKind;
use crate::{Error, Limits, Result};

/// Edit units of one size are handed out together, up to this many bytes.
const RUN_SIZE: u64 = 8 << 20;

/// The triplets of a clip-wrapped container, as they are come across.
#[derive(Debug, Default)]
pub(super) struct Parts {
    tracks: Vec<(u32, Vec<Part>)>,
    places: HashMap<u32, usize>,
    count: u64,
}

impl Parts {
    /// Counts something that is kept. What is kept stands in for an index, and has its limit.
    fn count(&mut self, offset: u64, limits: &Limits) -> Result<()> {
        self.count += 1;
        if self.count > 1 && self.count * size_of::<Part>() as u64 > limits.index_bytes {
            return Err(Error::limit(
                "the list of a clip's triplets",
                "index_bytes",
                limits.index_bytes,
            )
            .at(offset));
        }
        Ok(())
    }

    pub(super) fn push(&mut self, number: u32, part: Part, limits: &Limits) -> Result<()> {
        self.count(part.element.triplet.offset, limits)?;
        let place = *self.places.entry(number).or_insert(self.tracks.len());
        if place == self.tracks.len() {
            self.tracks.push((number, Vec::new()));
        }
        self.tracks[place].1.push(part);
        Ok(())
    }

    /// The clip of one track, in a file of `size` bytes. An index can only be that of the first.
    pub(super) fn clip(
        &self,
        number: u32,
        track: Option<&Track>,
        index: Option<&Table>,
        size: u64,
    ) -> Result<Option<Clip>> {
        let Some(&place) = self.places.get(&number) else { return Ok(None) };
        let mut parts = self.tracks[place].1.clone();
        parts.iter_mut().for_each(|part| part.element.range.end = part.element.range.end.min(size));
        Clip::new(number, parts, track, index.filter(|_| self.tracks.len() == 1)).map(Some)
    }
}

/// What is known of a clip-wrapped container.
#[derive(Debug)]
pub(super) struct Clips {
    pub(super) clips: Vec<Clip>,
    /// System items and dark data before the first clip, and after its start.
    before: Vec<Element>,
    after: Vec<Element>,
    losses: Vec<Loss>,
    file_size: u64,
}

impl Clips {
    pub(super) fn find(spans: &Spans, tracks: &[Track], index: Option<&Table>) -> Result<Self> {
        let file_size = spans.file.size();
        let limits = spans.file.limits();
        let mut found = Self {
            clips: Vec::new(),
            before: Vec::new(),
            after: Vec::new(),
            losses: Vec::new(),
            file_size,
        };
        let mut parts = Parts::default();
        let mut steps = spans.walk(Place::default());
        while let Some(step) = steps.next()? {
            match step.found {
                Found::Whole(element @ Element { track_number: Some(number), .. })
                | Found::Cut(element @ Element { track_number: Some(number), .. }) => {
                    parts.push(
                        number,
                        Part { element, stream_offset: step.stream_offset },
                        limits,
                    )?;
                }
                Found::Whole(element) if element.triplet.kind() == KeyKind::Fill => {}
                Found::Whole(element) => {
                    parts.count(element.triplet.offset, limits)?;
                    if parts.tracks.is_empty() { &mut found.before } else { &mut found.after }
                        .push(element);
                }
                Found::Cut(element) => {
                    found.losses.push(Loss::truncation(element.triplet.offset..file_size))
                }
                Found::Lost(loss) => found.losses.push(loss),
            }
        }
        let tracks: HashMap<_, _> =
            tracks.iter().rev().map(|track| (track.number, track)).collect();
        for (number, _) in &parts.tracks {
            found.clips.extend(parts.clip(
                *number,
                tracks.get(number).copied(),
                index,
                file_size,
            )?);
        }
        Ok(found)
    }

    /// Those of one track, or of one after the other.
    pub(super) fn units<'a>(
        &'a self,
        number: Option<u32>,
        index: Option<&'a Table<'a>>,
        range: Range<u64>,
    ) -> ClipUnits<'a> {
        let clips = match number {
            Some(number) => self
                .clips
                .iter()
                .find(|clip| clip.number == number)
                .map_or(&[][..], std::slice::from_ref),
            None => &self.clips,
        };
        ClipUnits {
            all: self,
            clips,
            index: index.filter(|_| self.clips.len() == 1),
            cursor: None,
            before: if range.start == 0 { &self.before } else { &[] },
            is_finished: false,
            range,
        }
    }
}

pub(super) struct ClipUnits<'a> {
    all: &'a Clips,
    /// The clips that are still to be read.
    clips: &'a [Clip],
    index: Option<&'a Table<'a>>,
    /// The next edit unit of the first of them, and its offset.
    cursor: Option<(u64, u64)>,
    before: &'a [Element],
    is_finished: bool,
    range: Range<u64>,
}

impl ClipUnits<'_> {
    pub(super) fn next(&mut self, losses: &mut Vec<Loss>) -> Result<Option<Unit>> {
        while let [clip, rest @ ..] = self.clips {
            if let Some(mut unit) = self.next_of(clip, losses)? {
                unit.elements.splice(..0, std::mem::take(&mut self.before).iter().cloned());
                return Ok(Some(unit));
            }
            self.clips = rest;
            self.cursor = None;
        }
        if std::mem::replace(&mut self.is_finished, true) {
            return Ok(None);
        }
        losses.extend_from_slice(&self.all.losses);
        let position = self.all.clips.iter().map(|clip| clip.count).max().unwrap_or(0);
        let elements = [self.before, &self.all.after].concat();
        let is_wanted = !elements.is_empty() && self.range.end > position;
        Ok(is_wanted.then(|| Unit { count: 0, elements, ..Unit::new(position, 0) }))
    }

    fn next_of(&mut self, clip: &Clip, losses: &mut Vec<Loss>) -> Result<Option<Unit>> {
        let last = self.range.end.min(clip.count);
        let (position, start) = match self.cursor {
            Some(cursor) => cursor,
            // An empty clip has no edit unit, but is a triplet all the same.
            None if clip.count == 0 && self.range.start == 0 => {
                self.cursor = Some((0, 0));
                return Ok(Some(Unit {
                    count: 0,
                    elements: clip.elements(0..0),
                    ..Unit::new(0, 0)
                }));
            }
            None if self.range.start >= last => return Ok(None),
            None => (self.range.start, clip.known_start(self.range.start, self.index)?),
        };
        if position >= last {
            return Ok(None);
        }
        let (next, end) = self.end_of(clip, position, start, last)?;
        self.cursor = Some((next, end));
        let mut unit = Unit::new(position, clip.stream_offset(start));
        unit.count = next - position;
        unit.elements = clip.elements(start..end);
        unit.entry = self.index.map(|index| index.entry(position)).transpose()?.flatten();
        if end <= clip.held {
            return Ok(Some(unit));
        }
        // Where edit units cannot be told apart, what there is of them is better than nothing.
        let is_kept = (unit.count > 1 || !clip.is_counted) && start < clip.held;
        let lost_from =
            unit.elements.first().map(|element| element.range.start).filter(|_| !is_kept);
        losses.push(Loss::truncation(lost_from.unwrap_or(self.all.file_size)..self.all.file_size));
        self.cursor = Some((last, end));
        Ok(is_kept.then_some(Unit { is_whole: false, ..unit }))
    }

    /// The edit unit after the run that starts with `position`, and its offset.
    fn end_of(&self, clip: &Clip, position: u64, start: u64, last: u64) -> Result<(u64, u64)> {
        let mut next = position + 1;
        if let Some(size) = clip.unit_size() {
            let held = if clip.is_cut_short() {
                clip.last_start(clip.held, None)?.min(clip.count - 1)
            } else {
                last
            };
            next = next.max(position.saturating_add(RUN_SIZE / size).min(last).min(held));
        }
        loop {
            next = clip.next_cut(next, self.index);
            if next >= last {
                return Ok((last, clip.known_start(last, self.index)?.max(start)));
            }
            match clip.start_of(next, self.index)? {
                Some(end) if end >= start => return Ok((next, end)),
                _ => next += 1,
            }
        }
    }
}
