//! Reads the header metadata of one partition.

use mxf_model::Group;
use mxf_model::classes::Preface;

use crate::layout::{Ending, MetadataExtent};
use crate::wire::Window;
use crate::{Header, Partition, ReadOptions, Result, Warning};

/// One of a file's copies of its header metadata.
pub(crate) struct MetadataCopy {
    pub(crate) header: Header,
    /// Whether it is all there, and has a Preface.
    pub(crate) is_whole: bool,
    pub(crate) warning: Option<Warning>,
}

impl MetadataCopy {
    pub(crate) fn read(
        window: &Window,
        partition: &Partition,
        extent: &MetadataExtent,
        options: &ReadOptions,
    ) -> Result<Self> {
        let header = Header::parse_at(extent.read(window)?, extent.range.start, options)?;
        let is_whole = extent.has_all_sets() && header.sets_of(Preface::ID).next().is_some();
        Ok(Self { header, is_whole, warning: warning(partition, extent) })
    }
}

fn warning(partition: &Partition, extent: &MetadataExtent) -> Option<Warning> {
    let copy = || format!("the header metadata of the {} partition", partition.kind);
    let has_lost_end = matches!(extent.ending, Ending::Cut | Ending::Damaged);
    if let Some(first) = extent.gaps.first() {
        let skipped: u64 = extent.gaps.iter().map(|gap| gap.end - gap.start).sum();
        let rest = if has_lost_end { ", and its end is lost" } else { "" };
        let message =
            format!("{} is damaged here: {skipped} bytes in all were skipped{rest}", copy());
        return Some(Warning::new(first.start, message));
    }
    if has_lost_end {
        let message = format!("{} is damaged or cut short here", copy());
        return Some(Warning::new(extent.range.end, message));
    }
    if let Some(set) = extent.corrected.first() {
        let message = "the length of this set runs over the triplets after it, and was corrected";
        return Some(Warning::new(set.offset, message));
    }
    let declared = partition.pack.header_byte_count;
    let size = extent.range.end - extent.range.start;
    // Some writers count from the end of the pack, with the fill before the primer.
    let counts = [size, extent.range.end - partition.pack_end];
    let message =
        || format!("HeaderByteCount is {declared}, but the header metadata takes {size} bytes");
    (extent.ending == Ending::Whole && !counts.contains(&declared))
        .then(|| Warning::new(partition.offset, message()))
}
