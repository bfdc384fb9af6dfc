//! What belongs to neither the header metadata nor a stream of the file, and is kept all the same.

use std::ops::Range;

use crate::layout::Piece;
use crate::wire::KeyKind;
use crate::{MxfFile, Result};

/// The dark triplets, such as those after a footer's index. Damage there goes to `dropped`.
pub(super) fn find(file: &MxfFile, dropped: &mut Vec<Range<u64>>) -> Result<Vec<Range<u64>>> {
    let (mut dark, mut walk) = (Vec::new(), file.walk(0..0));
    let last_read = file.header().sets().filter_map(|set| set.offset()).max();
    for (partition, end) in file.map().partition_ends()? {
        let essence_start = file.map().region(&mut walk, partition, end)?.body.start;
        walk.restart(partition.content_start..essence_start);
        let is_chosen = partition.offset == file.metadata_partition().offset;
        let (before, mut in_metadata) = (dark.len(), false);
        for piece in &mut walk {
            match piece? {
                Piece::Triplet(triplet) => match triplet.kind() {
                    KeyKind::Primer => in_metadata = true,
                    KeyKind::IndexSegment => in_metadata = false,
                    // Damage has cut these sets off from the header.
                    KeyKind::Set
                        if in_metadata && is_chosen && Some(triplet.offset) > last_read =>
                    {
                        dropped.push(triplet.offset..triplet.end())
                    }
                    // Whatever the byte count says, what lies between sets is the header's.
                    KeyKind::Set if in_metadata => dark.truncate(before),
                    _ if triplet.offset < partition.metadata_range().end => {}
                    KeyKind::Set | KeyKind::Other => dark.push(triplet.offset..triplet.end()),
                    _ => {}
                },
                Piece::Truncated(triplet) => dropped.push(triplet.offset..file.size()),
                Piece::Skipped(range) => dropped.push(range),
            }
        }
    }
    Ok(dark)
}
