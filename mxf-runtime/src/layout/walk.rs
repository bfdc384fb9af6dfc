//! The walk from key to key, and the one test for a length that overruns.

use std::ops::Range;

use memchr::memmem;
use mxf_model::CodecError;

use super::locate;
use crate::wire::{
    KeyKind, LABEL_PREFIX, MAX_HEAD_SIZE, Triplet, USUAL_HEAD_SIZE, Window, fill, is_in_step,
};
use crate::{Result, Source};

const SEARCH_CHUNK: usize = 32 << 10;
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
    /// Bytes that are not KLV, up to the next whole partition or element or to the end.
    Skipped(Range<u64>),
}

impl Piece {
    /// Where it is. A truncated triplet reaches past the end of the file.
    pub fn range(&self) -> Range<u64> {
        match self {
            Self::Triplet(triplet) | Self::Truncated(triplet) => triplet.range(),
            Self::Skipped(range) => range.clone(),
        }
    }
}

/// Steps through triplets without reading their values, and picks up again after damage.
pub struct Walk<'a> {
    window: Window<'a>,
    position: u64,
    end: u64,
    /// Whether the range is known to end with a triplet, so that a length past it is damage.
    has_whole_end: Option<bool>,
    /// The run of keys that are UUIDs that was followed last, and whether it led to a label.
    followed: (Range<u64>, bool),
}

impl<'a> Walk<'a> {
    /// Walks a whole MXF file, from its first partition on. Its header metadata may be damaged.
    pub fn file(source: &'a dyn Source) -> Result<Self> {
        let mut window = Window::new(source, source.size()?);
        let range = locate::find_first(&mut window)?..window.size();
        Ok(Self::new(window, range))
    }

    pub(crate) fn new(window: Window<'a>, range: Range<u64>) -> Self {
        let mut walk =
            Self { window, position: 0, end: 0, has_whole_end: None, followed: (0..0, false) };
        walk.restart(range);
        walk
    }

    /// Goes on in another range, with the bytes that are held already.
    pub(crate) fn restart(&mut self, range: Range<u64>) {
        let size = self.window.size();
        self.position = range.start;
        self.end = range.end.min(size);
        self.has_whole_end = (range.end < size).then_some(true);
    }

    /// The bytes near the walk, for reading small values without another read.
    pub(crate) fn window(&mut self) -> &mut Window<'a> {
        &mut self.window
    }

    /// The bytes at `offset` that need no read, if any.
    pub(crate) fn held(&self, offset: u64) -> &[u8] {
        self.window.held(offset)
    }

    fn step(&mut self) -> Result<Piece> {
        let start = self.position;
        let piece = match Triplet::parse(self.window.get(start, MAX_HEAD_SIZE)?, start) {
            Ok(triplet) if self.is_whole_triplet(&triplet)? => Piece::Triplet(triplet),
            Err(CodecError::TooShort { .. }) if self.end - start < USUAL_HEAD_SIZE => {
                Piece::Skipped(start..self.end)
            }
            _ => match self.truncated()? {
                Some(triplet) => Piece::Truncated(triplet),
                None => {
                    let next = self.find(start + 1..self.end, |walk, triplet| {
                        Ok(walk.is_unfinished_clip(triplet) || walk.leads_on(triplet)?)
                    })?;
                    Piece::Skipped(start..next.map_or(self.end, |next| next.offset))
                }
            },
        };
        self.position = piece.range().end.min(self.end);
        Ok(piece)
    }

    /// Whether it has a key, ends in the range, and does not run over the triplets after it.
    #[inline]
    pub(crate) fn is_whole_triplet(&mut self, triplet: &Triplet) -> Result<bool> {
        Ok(triplet.end() <= self.end && self.has_key(triplet)? && !self.overruns(triplet)?)
    }

    /// Keys that are UUIDs look like junk, so a run of them must lead to a label or to the end.
    fn has_key(&mut self, triplet: &Triplet) -> Result<bool> {
        if is_in_step(triplet.key) {
            return Ok(true);
        }
        if triplet.key.to_uuid().is_none() {
            return Ok(false);
        }
        if !self.followed.0.contains(&triplet.offset) {
            let mut last = *triplet;
            while let Some(next) = self.after(&last)?
                && next.key.to_uuid().is_some()
                && !is_in_step(next.key)
                && next.end() <= self.end
            {
                last = next;
            }
            self.followed = (triplet.offset..last.end(), self.leads_on(&last)?);
        }
        Ok(self.followed.1)
    }

    fn after(&mut self, triplet: &Triplet) -> Result<Option<Triplet>> {
        if triplet.end() < self.end { self.window.triplet(triplet.end()) } else { Ok(None) }
    }

    /// Whether a key follows it, or the end of the range.
    #[inline]
    pub(crate) fn leads_on(&mut self, triplet: &Triplet) -> Result<bool> {
        Ok(triplet.end() == self.end
            || self.after(triplet)?.is_some_and(|next| is_in_step(next.key)))
    }

    /// Whether a damaged length reaches past the next triplet, and ends nowhere.
    #[inline]
    fn overruns(&mut self, triplet: &Triplet) -> Result<bool> {
        // Small triplets cannot hide another, and searching a whole clip would take too long.
        Ok((fill::SHORTEST..=MAX_SUSPECT_LENGTH).contains(&triplet.length)
            && self.end - triplet.end() >= USUAL_HEAD_SIZE
            && !self.leads_on(triplet)?
            && self.find_triplet(triplet.value())?.is_some())
    }

    /// The next triplet, if the file ends inside it.
    fn truncated(&mut self) -> Result<Option<Triplet>> {
        let next = self.window.triplet(self.position)?;
        let Some(cut) = next.filter(|cut| cut.end() > self.end && is_in_step(cut.key)) else {
            return Ok(None);
        };
        if self.has_whole_end.is_none() {
            self.has_whole_end = Some(locate::has_whole_end(&mut self.window)?);
        }
        let is_damaged = self.has_whole_end == Some(true) || self.hides_triplets(&cut)?;
        Ok((!is_damaged).then_some(cut))
    }

    /// Whether a triplet only seems to be cut short: a set with triplets in it, or fill with
    /// essence. Essence may hold any bytes, and fill may hold old metadata, so those prove nothing.
    pub(super) fn hides_triplets(&mut self, cut: &Triplet) -> Result<bool> {
        let mut from = cut.value().start;
        while matches!(cut.kind(), KeyKind::Set | KeyKind::Fill)
            && let Some(inside) = self.find_triplet(from..self.end)?
        {
            if cut.kind() == KeyKind::Set || !inside.kind().can_be_metadata() {
                return Ok(true);
            }
            from = inside.end();
        }
        Ok(false)
    }

    /// Whether a known kind of triplet is at `offset` and leads on, as a label in a value does not.
    pub(crate) fn is_known_triplet_at(&mut self, offset: u64) -> Result<bool> {
        match self.window.triplet(offset)? {
            Some(triplet) if triplet.kind() != KeyKind::Other => self.leads_on(&triplet),
            _ => Ok(false),
        }
    }

    /// The first known kind of triplet that starts in `range`, and that another one follows.
    pub(crate) fn find_triplet(&mut self, range: Range<u64>) -> Result<Option<Triplet>> {
        self.find(range, Self::leads_on)
    }

    /// Whether it is a clip that runs to the end of the file, so that no key can follow it.
    fn is_unfinished_clip(&self, triplet: &Triplet) -> bool {
        triplet.kind() == KeyKind::Essence
            && triplet.length_size >= 8
            && self.end == self.window.size()
            && (triplet.length == 0 || triplet.end() > self.end)
    }

    fn find(
        &mut self,
        range: Range<u64>,
        is_real: impl Fn(&mut Self, &Triplet) -> Result<bool>,
    ) -> Result<Option<Triplet>> {
        let mut from = range.start;
        while from < range.end {
            // A first look at what is held already keeps dense false starts from each costing a read.
            let mut candidates = Vec::new();
            let mut searched = 0;
            let rest = (range.end - from).min(SEARCH_CHUNK as u64) as usize;
            for size in [MAX_HEAD_SIZE.min(rest), rest] {
                let bytes = self.window.get(from, size + MAX_HEAD_SIZE)?;
                let heads = memmem::find_iter(bytes, &LABEL_PREFIX).take_while(|&at| at < size);
                let triplets =
                    heads.filter_map(|at| Triplet::parse(&bytes[at..], from + at as u64).ok());
                candidates.extend(triplets.filter(|triplet| triplet.kind() != KeyKind::Other));
                searched = size as u64;
                if !candidates.is_empty() {
                    break;
                }
            }
            for triplet in candidates {
                if is_real(self, &triplet)? {
                    return Ok(Some(triplet));
                }
            }
            from += searched;
        }
        Ok(None)
    }
}

impl Iterator for Walk<'_> {
    type Item = Result<Piece>;

    fn next(&mut self) -> Option<Result<Piece>> {
        (self.position < self.end).then(|| self.step().inspect_err(|_| self.position = self.end))
    }
}
