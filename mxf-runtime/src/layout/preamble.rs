use super::Partition;
use crate::Result;
use crate::layout::{Piece, Walk};
use crate::wire::{KeyKind, Triplet, Window};

/// What a partition holds before its essence, found without relying on its byte counts.
#[derive(Debug, Default)]
pub(crate) struct Preamble {
    pub(crate) index_segments: Vec<Triplet>,
    /// Where its part of an essence container or generic stream starts, if it has one.
    pub(crate) essence_start: Option<u64>,
}

impl Preamble {
    /// Whether the byte counts of a partition that ends at `end` leave no room for essence.
    pub(crate) fn fills(window: &mut Window, partition: &Partition, end: u64) -> Result<bool> {
        let declared = partition.index_range().end;
        let is_last = |next: Triplet| next.kind() == KeyKind::RandomIndex && next.end() == end;
        Ok(declared == end || declared < end && window.triplet(declared)?.is_some_and(is_last))
    }

    /// `end` is where the partition ends.
    pub(crate) fn read(walk: &mut Walk, partition: &Partition, end: u64) -> Result<Self> {
        let declared = partition.index_range();
        let at_index = walk.window().triplet(declared.start)?;
        let skips_metadata = declared.start <= end
            && at_index.is_some_and(|triplet| triplet.kind() == KeyKind::IndexSegment);
        walk.restart(if skips_metadata { declared.start } else { partition.content_start }..end);

        let names_stream = partition.pack.essence_stream_id != 0;
        let mut preamble = Self::default();
        // The start of dark data or damage, which is the stream's unless more of the preamble follows.
        let mut doubtful = None;
        let mut in_metadata = false;
        for piece in walk {
            let triplet = match piece? {
                Piece::Triplet(triplet) | Piece::Truncated(triplet) => triplet,
                Piece::Skipped(range) => {
                    if range.end > declared.end {
                        doubtful.get_or_insert(range.start.max(declared.end));
                    }
                    continue;
                }
            };
            match triplet.kind() {
                kind if kind.is_content() => {
                    preamble.essence_start = doubtful.or(Some(triplet.offset));
                    return Ok(preamble);
                }
                KeyKind::IndexSegment => {
                    preamble.index_segments.push(triplet);
                    (in_metadata, doubtful) = (false, None);
                }
                KeyKind::Primer => (in_metadata, doubtful) = (true, None),
                KeyKind::Set if in_metadata => doubtful = None,
                KeyKind::Fill | KeyKind::RandomIndex => {}
                _ if triplet.offset < declared.end => {}
                _ if names_stream && !in_metadata => {
                    doubtful.get_or_insert(triplet.offset);
                    break;
                }
                _ => drop(doubtful.get_or_insert(triplet.offset)),
            }
        }
        preamble.essence_start = doubtful.filter(|_| names_stream);
        Ok(preamble)
    }
}
