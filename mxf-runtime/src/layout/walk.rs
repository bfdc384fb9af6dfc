use std::ops::Range;

use memchr::memmem;
use mxf_model::classes::PartitionPack;
use mxf_model::{CodecError, Group};

use crate::wire::{KeyKind, MAX_HEAD_SIZE, Triplet, Window, is_in_step};
use crate::{Result, Source, layout};

const SEARCH_CHUNK: usize = 32 << 10;
/// A key and a short length.
const MIN_TRIPLET_SIZE: u64 = 17;
/// A key and the longest length that MXF allows.
const USUAL_HEAD_LIMIT: u64 = 25;
/// The longest value that is searched for the triplets that a wrong length has swallowed.
const MAX_SUSPECT_LENGTH: u64 = 64 << 20;

/// A stretch of a file.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Piece {
    /// A whole triplet.
    Triplet(Triplet),
    /// A triplet inside whose value the file ends. Nothing follows.
    Truncated(Triplet),
    /// Bytes that are not KLV, up to the next sound partition or element or to the end.
    Skipped(Range<u64>),
}

/// Steps through triplets without reading their values, and picks up again after damage.
pub struct Walk<'a> {
    window: Window<'a>,
    position: u64,
    end: u64,
    /// Whether the range is known to end with a triplet, so that a length past it is damage.
    is_whole: Option<bool>,
}

impl<'a> Walk<'a> {
    /// Walks a whole MXF file, from its first partition on. Its header metadata need not be sound.
    pub fn file(source: &'a dyn Source) -> Result<Self> {
        let mut window = Window::new(source, source.size()?);
        let position = layout::find_first(&mut window)?;
        Ok(Self { position, end: window.size(), window, is_whole: None })
    }

    /// Walks part of a source of `size` bytes.
    pub(crate) fn range(source: &'a dyn Source, size: u64, range: Range<u64>) -> Self {
        let is_whole = (range.end < size).then_some(true);
        Self {
            window: Window::new(source, size),
            position: range.start,
            end: range.end.min(size),
            is_whole,
        }
    }

    /// Goes on in another range, with the bytes that are held already.
    pub(crate) fn restart(&mut self, range: Range<u64>) {
        let size = self.window.size();
        (self.position, self.end) = (range.start, range.end.min(size));
        self.is_whole = (range.end < size).then_some(true);
    }

    /// The bytes near the walk, for reading small values without another read.
    pub(crate) fn window(&mut self) -> &mut Window<'a> {
        &mut self.window
    }

    fn step(&mut self) -> Result<Piece> {
        let start = self.position;
        let piece = match Triplet::parse(self.window.get(start, MAX_HEAD_SIZE)?, start) {
            Ok(triplet) if triplet.end() <= self.end && self.is_sound(&triplet)? => {
                match self.overrun(&triplet)? {
                    Some(next) => Piece::Skipped(start..next),
                    None => Piece::Triplet(triplet),
                }
            }
            Ok(triplet)
                if triplet.end() > self.end && is_in_step(triplet.key) && !self.is_whole()? =>
            {
                match self.swallowed(&triplet)? {
                    Some(next) => Piece::Skipped(start..next),
                    None => Piece::Truncated(triplet),
                }
            }
            Err(CodecError::TooShort { .. }) if self.end - start < USUAL_HEAD_LIMIT => {
                Piece::Skipped(start..self.end)
            }
            _ => Piece::Skipped(start..self.find_sound(start + 1..self.end)?),
        };
        self.position = match &piece {
            Piece::Triplet(triplet) => triplet.end(),
            Piece::Truncated(_) => self.end,
            Piece::Skipped(range) => range.end,
        };
        Ok(piece)
    }

    fn is_whole(&mut self) -> Result<bool> {
        if self.is_whole.is_none() {
            self.is_whole = Some(layout::has_sound_end(&mut self.window)?);
        }
        Ok(self.is_whole == Some(true))
    }

    /// A key that is not a label passes if a label follows its value.
    fn is_sound(&mut self, triplet: &Triplet) -> Result<bool> {
        Ok(is_in_step(triplet.key) || triplet.key.to_uuid().is_some() && self.leads_on(triplet)?)
    }

    fn leads_on(&mut self, triplet: &Triplet) -> Result<bool> {
        let is_last = triplet.end() == self.end;
        Ok(is_last
            || triplet.end() < self.end
                && self.window.triplet(triplet.end())?.is_some_and(|next| is_in_step(next.key)))
    }

    /// Where the next triplet really is, if a damaged length reaches past it and ends nowhere.
    fn overrun(&mut self, triplet: &Triplet) -> Result<Option<u64>> {
        // Small triplets cannot hide another, and searching a whole clip would take too long.
        if !(MIN_TRIPLET_SIZE..=MAX_SUSPECT_LENGTH).contains(&triplet.length)
            || self.end - triplet.end() < USUAL_HEAD_LIMIT
            || self.leads_on(triplet)?
        {
            return Ok(None);
        }
        Ok(Some(self.find_sound(triplet.value())?).filter(|&next| next < triplet.end()))
    }

    /// Where the next triplet really is, if a set or fill only seems to be cut short by the end.
    /// Essence may hold any bytes, and fill may hold old metadata, so those prove nothing.
    fn swallowed(&mut self, cut: &Triplet) -> Result<Option<u64>> {
        if !matches!(cut.kind(), KeyKind::Set | KeyKind::Fill) {
            return Ok(None);
        }
        let offset = self.find_sound(cut.value().start..self.end)?;
        let is_proof =
            |next: &Triplet| cut.kind() == KeyKind::Set || !next.kind().can_be_metadata();
        Ok(self.window.triplet(offset)?.filter(is_proof).map(|next| next.offset))
    }

    /// The offset of the first known kind of triplet in `range` that another one follows, or else
    /// the end of the range.
    fn find_sound(&mut self, range: Range<u64>) -> Result<u64> {
        let mut from = range.start;
        let label = PartitionPack::ID;
        let label_start = &label.as_bytes()[..4];
        while from < range.end {
            // A first look at what is held already keeps dense false starts from each costing a read.
            let mut candidates = Vec::new();
            let mut searched = 0;
            let rest = (range.end - from).min(SEARCH_CHUNK as u64) as usize;
            for size in [MAX_HEAD_SIZE.min(rest), rest] {
                let bytes = self.window.get(from, size + MAX_HEAD_SIZE)?;
                let heads = memmem::find_iter(bytes, label_start).take_while(|&at| at < size);
                let triplets =
                    heads.filter_map(|at| Triplet::parse(&bytes[at..], from + at as u64).ok());
                candidates
                    .extend(triplets.filter(|triplet| !matches!(triplet.kind(), KeyKind::Other)));
                searched = size as u64;
                if !candidates.is_empty() {
                    break;
                }
            }
            for triplet in candidates {
                if self.leads_on(&triplet)? {
                    return Ok(triplet.offset);
                }
            }
            from += searched;
        }
        Ok(range.end)
    }
}

impl Iterator for Walk<'_> {
    type Item = Result<Piece>;

    fn next(&mut self) -> Option<Result<Piece>> {
        (self.position < self.end).then(|| self.step().inspect_err(|_| self.position = self.end))
    }
}
