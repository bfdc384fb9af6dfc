//! The stretches of a file that make up one stream, and a walk through them.

use std::borrow::Cow;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use super::{Element, Loss};
use crate::layout::Map;
use crate::layout::{Piece, Walk};
use crate::wire::{KeyKind, OPEN_LENGTH, Triplet};
use crate::{MxfFile, Partition, Result};

/// One partition's part of a stream.
#[derive(Debug)]
pub(super) struct Span<'a> {
    partition: Cow<'a, Partition>,
    end: u64,
    /// Found when it is first needed, since that takes a read.
    start: OnceLock<u64>,
    /// The offset of its start within the stream.
    stream_offset: u64,
}

impl<'a> Span<'a> {
    pub(super) fn new(partition: &'a Partition, end: u64) -> Self {
        Self::of(Cow::Borrowed(partition), end)
    }

    /// Of a partition that the map does not hold.
    pub(super) fn owned(partition: Partition, end: u64) -> Self {
        Self::of(Cow::Owned(partition), end)
    }

    fn of(partition: Cow<'a, Partition>, end: u64) -> Self {
        Self { stream_offset: partition.pack.body_offset, partition, end, start: OnceLock::new() }
    }

    fn start(&self, map: &Map, walk: &mut Walk) -> Result<u64> {
        if let Some(&start) = self.start.get() {
            return Ok(start);
        }
        let start = map.region(walk, &self.partition, self.end)?.body.start;
        Ok(*self.start.get_or_init(|| start))
    }
}

/// A place in a stream.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Place {
    pub(super) span: usize,
    /// In the file. One before the start of the span means its start.
    pub(super) offset: u64,
}

#[derive(Debug)]
pub(super) struct Spans<'a> {
    pub(super) file: &'a MxfFile,
    spans: Vec<Span<'a>>,
    /// The track numbers that the header gives, sorted.
    numbers: Vec<u32>,
    /// Whether a walk has met a partition pack inside a span.
    has_met_pack: AtomicBool,
}

impl<'a> Spans<'a> {
    pub(super) fn new(file: &'a MxfFile, spans: Vec<Span<'a>>, mut numbers: Vec<u32>) -> Self {
        numbers.sort_unstable();
        Self { file, spans, numbers, has_met_pack: AtomicBool::new(false) }
    }

    pub(super) fn has_met_pack(&self) -> bool {
        self.has_met_pack.load(Ordering::Relaxed)
    }

    pub(super) fn partition_offsets(&self) -> impl Iterator<Item = u64> {
        self.spans.iter().map(|span| span.partition.offset)
    }

    /// The offset of its first byte within the stream.
    pub(super) fn start_offset(&self) -> u64 {
        self.spans.first().map_or(0, |span| span.stream_offset)
    }

    /// The BodyOffset of the first partition.
    pub(super) fn stated_start(&self) -> u64 {
        self.spans.first().map_or(0, |span| span.partition.pack.body_offset)
    }

    /// Keeps the BodyOffsets if they start at `start` and can be right, and else measures the spans.
    pub(super) fn settle_offsets(&mut self, start: u64) -> Result<()> {
        let can_follow = |pair: &[Span]| {
            let room = pair[0].end.saturating_sub(pair[0].partition.content_start);
            pair[1]
                .stream_offset
                .checked_sub(pair[0].stream_offset)
                .is_some_and(|size| (1..=room).contains(&size))
        };
        if self.stated_start() == start && self.spans.windows(2).all(can_follow) {
            return Ok(());
        }
        let mut walk = self.file.walk(0..0);
        let mut offset = start;
        for span in &mut self.spans {
            span.stream_offset = offset;
            offset = offset.saturating_add(span.end - span.start(self.file.map(), &mut walk)?);
        }
        Ok(())
    }

    /// The place of an offset within the stream, if the file has it.
    pub(super) fn locate(&self, stream_offset: u64) -> Result<Option<Place>> {
        let after = self.spans.partition_point(|span| span.stream_offset <= stream_offset);
        let Some(index) = after.checked_sub(1) else { return Ok(None) };
        let span = &self.spans[index];
        let offset = span
            .start(self.file.map(), &mut self.file.walk(0..0))?
            .saturating_add(stream_offset - span.stream_offset);
        Ok((offset < span.end).then_some(Place { span: index, offset }))
    }

    /// The offset within the stream of its last byte in the file.
    pub(super) fn last_offset(&self) -> Result<Option<u64>> {
        let Some(span) = self.spans.last() else { return Ok(None) };
        let size = span.end - span.start(self.file.map(), &mut self.file.walk(0..0))?;
        Ok(span.stream_offset.saturating_add(size).checked_sub(1))
    }

    /// Whether the stream runs up to the end of the file, with no partition after it.
    pub(super) fn is_open_ended(&self) -> bool {
        self.spans.last().is_some_and(|span| span.end == self.file.size())
    }

    /// The bytes of its partitions.
    pub(super) fn size(&self) -> u64 {
        self.spans.iter().map(|span| span.end.saturating_sub(span.partition.content_start)).sum()
    }

    pub(super) fn walk(&self, from: Place) -> Steps<'_> {
        Steps { spans: self, walk: self.file.walk(0..0), from, start: None, in_metadata: false }
    }
}

/// What a walk through a stream comes to.
pub(super) struct Step {
    pub(super) found: Found,
    pub(super) place: Place,
    pub(super) stream_offset: u64,
}

pub(super) enum Found {
    Whole(Element),
    /// An element inside which the file ends.
    Cut(Element),
    Lost(Loss),
}

pub(super) struct Steps<'a> {
    spans: &'a Spans<'a>,
    walk: Walk<'a>,
    from: Place,
    /// The start of the span, once the walk is in it.
    start: Option<u64>,
    /// Whether the walk is in header metadata whose partition pack was lost to damage.
    in_metadata: bool,
}

impl Steps<'_> {
    pub(super) fn held(&self, offset: u64) -> &[u8] {
        self.walk.held(offset)
    }

    pub(super) fn next(&mut self) -> Result<Option<Step>> {
        while let Some(span) = self.spans.spans.get(self.from.span) {
            let Some(start) = self.start else {
                let start = span.start(self.spans.file.map(), &mut self.walk)?;
                self.walk.restart(start.max(self.from.offset)..span.end);
                self.start = Some(start);
                self.in_metadata = false;
                continue;
            };
            let Some(piece) = self.walk.next().transpose()? else {
                self.from = Place { span: self.from.span + 1, offset: 0 };
                self.start = None;
                continue;
            };
            let (offset, found) = match piece {
                Piece::Skipped(range) => {
                    (range.start, Found::Lost(Loss::skipped(range, self.spans.file.size())))
                }
                Piece::Triplet(triplet) if self.starts_other_stream(span, &triplet)? => {
                    self.walk.restart(span.end..span.end);
                    (
                        triplet.offset,
                        Found::Lost(Loss::skipped(
                            triplet.offset..span.end,
                            self.spans.file.size(),
                        )),
                    )
                }
                Piece::Triplet(triplet) | Piece::Truncated(triplet) => {
                    let is_track = |number| self.spans.numbers.binary_search(&number).is_ok();
                    let mut element = Element::read(self.walk.window(), triplet, is_track)?;
                    if triplet.offset == start && triplet.length == 0 && element.has_clip_length() {
                        self.measure(&mut element, span)?;
                    }
                    let is_cut = element.triplet.end() > span.end;
                    if !is_cut && self.is_structure(&element) {
                        continue;
                    }
                    (
                        triplet.offset,
                        if is_cut { Found::Cut(element) } else { Found::Whole(element) },
                    )
                }
            };
            let stream_offset = span.stream_offset.saturating_add(offset - start);
            return Ok(Some(Step {
                found,
                place: Place { span: self.from.span, offset },
                stream_offset,
            }));
        }
        Ok(None)
    }

    /// Gives a clip the bytes that follow it, if its writer never came back to fill in its length.
    fn measure(&mut self, element: &mut Element, span: &Span) -> Result<()> {
        let start = element.range.start;
        match self.walk.next().transpose()? {
            Some(Piece::Skipped(value)) if element.triplet.kind() == KeyKind::Essence => {
                let is_open_ended = value.end == self.spans.file.size();
                element.triplet.length =
                    if is_open_ended { OPEN_LENGTH } else { value.end - start };
                element.range = element.triplet.value();
            }
            _ => self.walk.restart(start..span.end),
        }
        Ok(())
    }

    /// Whether this is the pack of a partition that wrong offsets have hidden, with other essence.
    fn starts_other_stream(&mut self, span: &Span, triplet: &Triplet) -> Result<bool> {
        if triplet.kind() != KeyKind::Partition {
            return Ok(false);
        }
        self.spans.has_met_pack.store(true, Ordering::Relaxed);
        let own = span.partition.pack.essence_stream_id;
        let is_other = |hidden: Partition| ![0, own].contains(&hidden.pack.essence_stream_id);
        Ok(own != 0 && Partition::read(self.walk.window(), triplet.offset)?.is_some_and(is_other))
    }

    fn is_structure(&mut self, element: &Element) -> bool {
        match element.triplet.kind() {
            KeyKind::Partition | KeyKind::IndexSegment | KeyKind::RandomIndex => return true,
            KeyKind::Primer => self.in_metadata = true,
            kind if kind.is_content() || element.track_number.is_some() => self.in_metadata = false,
            _ => {}
        }
        self.in_metadata
    }
}
