//! The parts of one partition (ST 377-1 6.4), found without relying on its byte counts.

use std::ops::Range;

use super::{MetadataExtent, Partition, Piece, Walk};
use crate::Result;
use crate::wire::{KeyKind, Triplet};

/// A partition, and where its parts really are. A part that it lacks is an empty range.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Region {
    /// The partition.
    pub partition: Partition,
    /// Its header metadata, with the fill after it.
    pub metadata: Range<u64>,
    /// Its index table segments, with their fill.
    pub index: Range<u64>,
    /// Its part of an essence container or generic stream. It ends where the partition does.
    pub body: Range<u64>,
    /// What lies before the body and is no part of the above: dark triplets, and damage.
    pub unaccounted: Vec<Piece>,
    pub(crate) extent: Option<MetadataExtent>,
    pub(crate) index_segments: Vec<Triplet>,
}

impl Region {
    /// Reads what comes before the body of a partition that ends at `end`.
    pub(super) fn read(
        walk: &mut Walk,
        partition: &Partition,
        extent: Option<MetadataExtent>,
        end: u64,
    ) -> Result<Self> {
        let start = partition.content_start.min(end);
        let metadata = start..extent.as_ref().map_or(start, |extent| extent.room_end.min(end));
        let mut region = Self {
            partition: partition.clone(),
            index: metadata.end..metadata.end,
            body: end..end,
            unaccounted: Vec::new(),
            index_segments: Vec::new(),
            extent,
            metadata,
        };
        walk.restart(region.metadata.end..end);
        region.body.start = region.find_body(walk)?.unwrap_or(end);
        let body_start = region.body.start;
        region.unaccounted.retain(|piece| piece.range().start < body_start);
        if let Some(Piece::Skipped(damage)) = region.unaccounted.last_mut() {
            damage.end = damage.end.min(body_start);
        }
        Ok(region)
    }

    /// Notes the index segments on the way to the body, and returns where that starts.
    fn find_body(&mut self, walk: &mut Walk) -> Result<Option<u64>> {
        let declared_end = self.partition.index_range().end;
        let names_stream = self.partition.pack.essence_stream_id != 0;
        // The start of dark data or damage, which is the body's unless an index segment follows.
        let mut doubtful = None;
        // Whether the walk is in header metadata that has lost its start, or its pack.
        let mut is_among_sets = false;
        for piece in walk {
            let piece = piece?;
            let triplet = match &piece {
                Piece::Triplet(triplet) | Piece::Truncated(triplet) => *triplet,
                Piece::Skipped(range) => {
                    if range.end > declared_end {
                        doubtful.get_or_insert(range.start.max(declared_end));
                    }
                    self.unaccounted.push(piece);
                    continue;
                }
            };
            let is_whole = matches!(piece, Piece::Triplet(_));
            match triplet.kind() {
                kind if kind.is_content() => return Ok(doubtful.or(Some(triplet.offset))),
                KeyKind::IndexSegment => {
                    self.add_segment(triplet);
                    is_among_sets = false;
                    doubtful = None;
                    if is_whole {
                        continue;
                    }
                }
                KeyKind::Fill if is_whole => {
                    if !self.index.is_empty() && self.index.end == triplet.offset {
                        self.index.end = triplet.end();
                    }
                    continue;
                }
                KeyKind::RandomIndex if is_whole => continue,
                KeyKind::Fill | KeyKind::RandomIndex => {}
                KeyKind::Primer => {
                    is_among_sets = true;
                    doubtful = None;
                }
                KeyKind::Set if is_among_sets => doubtful = None,
                _ if triplet.offset < declared_end => {}
                _ if names_stream && !is_among_sets => return Ok(doubtful.or(Some(triplet.offset))),
                _ => drop(doubtful.get_or_insert(triplet.offset)),
            }
            self.unaccounted.push(piece);
        }
        Ok(doubtful.filter(|_| names_stream))
    }

    fn add_segment(&mut self, segment: Triplet) {
        if self.index_segments.is_empty() {
            self.index.start = segment.offset;
        }
        self.index.end = segment.end().min(self.body.end);
        self.index_segments.push(segment);
    }
}
