//! Where edit units start in clip-wrapped essence.

use std::ops::Range;

use mxf_model::Rational;

use super::{Element, Track};
use crate::essence::index::Table;
use crate::{Error, ErrorKind, Result, TrackKind};

/// One triplet of a clip. Most clips have just one.
#[derive(Debug, Clone)]
pub(super) struct Part {
    /// Its range is as much of the value as the file has.
    pub(super) element: Element,
    /// The offset of its key within the container.
    pub(super) stream_offset: u64,
}

/// The joined values of one track's triplets. Offsets count within those.
#[derive(Debug)]
pub(super) struct Clip {
    pub(super) number: u32,
    /// Each with its offset.
    parts: Vec<(u64, Part)>,
    /// The size that the triplets declare, and how much of that the file has.
    size: u64,
    pub(super) held: u64,
    pub(super) count: u64,
    /// If not, neither cuts nor a duration give its count, which is then one.
    pub(super) is_counted: bool,
    cuts: Cuts,
}

#[derive(Debug, Clone, Copy)]
enum Cuts {
    /// An edit unit is `above / below` blocks, at least one, and starts with the nearest block.
    Blocks {
        size: u64,
        above: u64,
        below: u64,
    },
    /// The index has the offsets. In IAB files they count keys and lengths too.
    Indexed {
        counts_keys: bool,
    },
    Unknown,
}

impl Cuts {
    fn constant(size: u64) -> Self {
        Self::Blocks { size, above: 1, below: 1 }
    }

    fn at_rate(size: u64, block_rate: Rational, edit_rate: Rational) -> Option<Self> {
        let product =
            |one: i32, other: i32| u64::from(one.unsigned_abs()) * u64::from(other.unsigned_abs());
        let above = product(block_rate.numerator, edit_rate.denominator);
        let below = product(block_rate.denominator, edit_rate.numerator);
        (above >= below).then_some(Self::Blocks { size, above, below })
    }

    fn choose(
        track: Option<&Track>,
        index: Option<&Table>,
        first: &Part,
        size: u64,
    ) -> Result<Self> {
        let edit_rate = track.and_then(|track| track.edit_rate);
        let coding = track.map(|track| track.coding).unwrap_or_default();
        let described = coding
            .samples
            .zip(edit_rate)
            .and_then(|((rate, block), edit_rate)| Self::at_rate(block, rate, edit_rate));
        if let Some(index) = index {
            let other_rate = index
                .edit_rate()
                .zip(edit_rate)
                .filter(|(own, edit_rate)| !own.matches(*edit_rate));
            let is_sound = track.is_some_and(|track| track.kind == TrackKind::Sound);
            let unit_size = index.unit_size().map(u64::from);

            let indexed = match (unit_size, other_rate) {
                // Samples have one size, so the descriptor is the better witness.
                (Some(_), _) | (_, Some(_)) if described.is_some() => None,
                (Some(size), Some((own, edit_rate))) if is_sound => {
                    Self::at_rate(size, own, edit_rate)
                }
                (Some(size), _) => Some(Self::constant(size)),
                (None, _) => match index.offset(0)? {
                    None | Some(0) => Some(Self::Indexed { counts_keys: false }),
                    Some(offset) => (offset == value_offset(first))
                        .then_some(Self::Indexed { counts_keys: true }),
                },
            };
            if let Some(cuts) = indexed {
                return Ok(cuts);
            }
        }
        let duration = track
            .and_then(|track| track.duration)
            .filter(|&duration| (1..=size).contains(&duration));
        let even = duration.filter(|&duration| coding.is_constant && size.is_multiple_of(duration));
        Ok(described
            .or(coding.frame_size.map(Self::constant))
            .or(even.map(|duration| Self::constant(size / duration)))
            .unwrap_or(Self::Unknown))
    }
}

impl Clip {
    /// `parts` is not empty.
    pub(super) fn new(
        number: u32,
        parts: Vec<Part>,
        track: Option<&Track>,
        index: Option<&Table>,
    ) -> Result<Self> {
        let mut size = 0u64;
        let mut held = 0u64;
        let mut placed = Vec::with_capacity(parts.len());
        for part in parts {
            let start = held;
            size = start.saturating_add(part.element.triplet.length);
            held += part.element.range.end - part.element.range.start;
            placed.push((start, part));
        }
        let cuts = Cuts::choose(track, index, &placed[0].1, size)?;
        let is_counted = !matches!(cuts, Cuts::Unknown)
            || size == 0
            || track.and_then(|track| track.duration) > Some(0);
        let mut clip = Self { number, parts: placed, size, held, count: 0, is_counted, cuts };
        clip.count = clip.count_units(track, index)?;
        Ok(clip)
    }

    fn count_units(&self, track: Option<&Track>, index: Option<&Table>) -> Result<u64> {
        let stated = track.and_then(|track| track.duration).unwrap_or(0).min(self.size);
        let count = match (self.cuts, index) {
            _ if self.size == 0 => return Ok(0),
            (Cuts::Blocks { .. }, _) => {
                // What is left over is a short edit unit of sound, and otherwise padding.
                let whole = self.last_start(self.size, None)?;
                let is_short =
                    track.is_some_and(|track| track.coding.samples.is_some()) || stated > whole;
                whole + u64::from(is_short && self.cut(whole, None)? != Some(self.size))
            }
            (Cuts::Indexed { .. }, Some(index)) => {
                let indexed = self.last_start(self.size - 1, Some(index))?.saturating_add(1);
                let is_padding = || -> Result<bool> {
                    let starts = self
                        .cut(indexed - 2, Some(index))?
                        .zip(self.cut(indexed - 1, Some(index))?);
                    Ok(starts.is_some_and(|(before, last)| {
                        self.size.saturating_sub(last) < last.saturating_sub(before)
                    }))
                };
                match index.end() {
                    // An index that ends early says nothing of the edit units after it.
                    Some(end) if end <= indexed => indexed.max(stated),
                    None if stated > 0 && indexed == stated + 1 && is_padding()? => stated,
                    _ => indexed,
                }
            }
            _ => stated,
        };
        Ok(count.max(1))
    }

    /// The last edit unit that is known to start at or before `offset`.
    pub(super) fn last_start(&self, offset: u64, index: Option<&Table>) -> Result<u64> {
        match (self.cuts, index) {
            (Cuts::Blocks { size, above, below }, _) => {
                let blocks = u128::from(offset / size) + 1;
                let limit = blocks * u128::from(below) - u128::from(below / 2) - 1;
                Ok((limit / u128::from(above)) as u64)
            }
            (Cuts::Indexed { counts_keys }, Some(index)) => {
                let (start, part) = &self.parts[self.part_at(offset)];
                let offset = if counts_keys {
                    value_offset(part).saturating_add(offset - start)
                } else {
                    offset
                };
                Ok(index.position_of(offset)?.unwrap_or(0))
            }
            _ => Ok(0),
        }
    }

    fn part_at(&self, offset: u64) -> usize {
        self.parts.partition_point(|(start, _)| *start <= offset).saturating_sub(1)
    }

    fn cut(&self, position: u64, index: Option<&Table>) -> Result<Option<u64>> {
        Ok(match (self.cuts, index) {
            (Cuts::Blocks { size, above, below }, _) => {
                let blocks = (u128::from(position) * u128::from(above) + u128::from(below / 2))
                    / u128::from(below);
                u64::try_from(blocks).ok().and_then(|blocks| blocks.checked_mul(size))
            }
            (Cuts::Indexed { counts_keys: false }, Some(index)) => index.rising_offset(position)?,
            (Cuts::Indexed { counts_keys: true }, Some(index)) => {
                index.rising_offset(position)?.map(|offset| {
                    let after =
                        self.parts.partition_point(|(_, part)| part.stream_offset <= offset);
                    let (start, part) = &self.parts[after.saturating_sub(1)];
                    start.saturating_add(offset.saturating_sub(value_offset(part)))
                })
            }
            _ => None,
        })
    }

    /// Where an edit unit starts, if that is known. The last one runs to the end of the clip.
    pub(super) fn start_of(&self, position: u64, index: Option<&Table>) -> Result<Option<u64>> {
        Ok(match position {
            0 => Some(0),
            _ if position >= self.count => Some(self.size),
            _ => self.cut(position, index)?.filter(|&offset| offset <= self.size),
        })
    }

    /// As [`start_of`](Self::start_of), for one that must be known.
    pub(super) fn known_start(&self, position: u64, index: Option<&Table>) -> Result<u64> {
        self.start_of(position, index)?.ok_or_else(|| {
            let message = format!(
                "the essence is one clip, and no index says where its edit unit {position} starts"
            );
            Error::new(ErrorKind::Unsupported, message).at(self.parts[0].1.element.triplet.offset)
        })
    }

    /// The size that all its edit units share, if they do.
    pub(super) fn unit_size(&self) -> Option<u64> {
        match self.cuts {
            Cuts::Blocks { size, above, below } if above.is_multiple_of(below) => {
                size.checked_mul(above / below)
            }
            _ => None,
        }
    }

    /// The next edit unit from `position` on whose start may be known.
    pub(super) fn next_cut(&self, position: u64, index: Option<&Table>) -> u64 {
        let next = match self.cuts {
            Cuts::Blocks { .. } => Some(position),
            Cuts::Indexed { .. } => index.and_then(|index| index.at_or_after(position)),
            Cuts::Unknown => None,
        };
        next.unwrap_or(self.count).min(self.count)
    }

    pub(super) fn is_cut_short(&self) -> bool {
        self.held < self.size
    }

    /// The offset that an index should give for `offset`.
    pub(super) fn stream_offset(&self, offset: u64) -> u64 {
        let (start, part) = &self.parts[self.part_at(offset)];
        match self.cuts {
            Cuts::Indexed { counts_keys: true } => {
                value_offset(part).saturating_add(offset - start)
            }
            _ => offset,
        }
    }

    /// The parts of triplets that the file has of `range`.
    pub(super) fn elements(&self, range: Range<u64>) -> Vec<Element> {
        let first = self.part_at(range.start);
        let parts = self.parts[first..].iter().enumerate();
        let parts = parts.take_while(|(place, (start, _))| *place == 0 || *start < range.end);
        let slice = |(_, (start, part)): (usize, &(u64, Part))| {
            let value = &part.element.range;
            let in_file = |offset: u64| {
                value.start.saturating_add(offset.saturating_sub(*start)).min(value.end)
            };
            Element { range: in_file(range.start)..in_file(range.end), ..part.element.clone() }
        };
        parts.map(slice).collect()
    }
}

fn value_offset(part: &Part) -> u64 {
    part.stream_offset.saturating_add(part.element.range.start - part.element.triplet.offset)
}
