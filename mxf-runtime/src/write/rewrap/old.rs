//! How the input is laid out. The copy follows it, since an application's rules may have chosen it.

use std::collections::BTreeMap;

use foldhash::HashMap;
use mxf_model::properties;

use crate::essence::index::Segment;
use crate::write::containers::Container;
use crate::write::options::MAX_KAG;
use crate::{ErrorKind, MxfFile, Partition, PartitionKind, Result};

/// Where a container's index goes.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct IndexStyle {
    /// Before the essence, if it has no entries.
    pub(super) comes_first: bool,
    /// In partitions that have essence too.
    pub(super) is_shared: bool,
    /// In one piece.
    pub(super) is_held: bool,
    /// With its end, or a repeat, in the footer.
    pub(super) ends_in_footer: bool,
}

#[derive(Clone, Copy, Default)]
struct OldStream {
    kag: u32,
    start: u64,
    shares_with_index: bool,
}

pub(super) struct OldLayout<'a> {
    file: &'a MxfFile,
    /// By BodySID.
    streams: HashMap<u32, OldStream>,
    /// By IndexSID: the partitions that have some of it, and where they end.
    indexes: HashMap<u32, Vec<(&'a Partition, u64)>>,
    pub(super) has_footer: bool,
}

impl<'a> OldLayout<'a> {
    pub(super) fn of(file: &'a MxfFile) -> Result<Self> {
        let (streams, indexes) = Default::default();
        let mut old = Self { file, streams, indexes, has_footer: false };
        for (partition @ Partition { pack, offset, kind, .. }, end) in
            file.map().partition_ends()?
        {
            let first =
                OldStream { kag: grid_of(partition), start: *offset, shares_with_index: false };
            let stream = old.streams.entry(pack.essence_stream_id).or_insert(first);
            if stream.kag != first.kag {
                stream.kag = 1;
            }
            if pack.index_byte_count > 0 {
                stream.shares_with_index = true;
                old.indexes.entry(pack.index_stream_id).or_default().push((partition, end));
            }
            old.has_footer |= *kind == PartitionKind::Footer;
        }
        Ok(old)
    }

    pub(super) fn kag(&self, body_sid: u32) -> u32 {
        self.streams.get(&body_sid).map_or(1, |stream| stream.kag)
    }

    /// `old_sid` is the container's BodySID in the old packs.
    pub(super) fn style(&self, container: &Container, old_sid: u32, is_atom: bool) -> IndexStyle {
        let stream = self.streams.get(&old_sid).copied().unwrap_or_default();
        let index = self.indexes.get(&container.index_sid).map_or(&[][..], Vec::as_slice);
        let link = container.link.and_then(|link| self.file.header().set(link).ok());
        let says_follows = link.and_then(|link| link.value(properties::FOLLOWING_INDEX_TABLE));
        let was_in_footer = index.last().is_none_or(|(last, _)| last.kind == PartitionKind::Footer);
        IndexStyle {
            comes_first: index.first().is_some_and(|(first, _)| first.offset <= stream.start),
            is_shared: stream.shares_with_index && !is_atom,
            is_held: is_atom || says_follows == Some(true),
            ends_in_footer: is_atom || was_in_footer || !self.has_footer,
        }
    }

    /// The readable segments of an index, in order, once. Of repeats, the last holds.
    pub(super) fn take_index(&mut self, index_sid: u32) -> Result<Vec<Segment>> {
        let (mut segments, mut walk) = (BTreeMap::new(), self.file.walk(0..0));
        for (partition, end) in self.indexes.remove(&index_sid).unwrap_or_default() {
            for triplet in self.file.map().region(&mut walk, partition, end)?.index_segments {
                match self.file.index_segment(&triplet) {
                    Ok(mut segment) => {
                        segment.index_sid = index_sid;
                        // These speak of a layout that the copy may not have.
                        segment.single_index_location = None;
                        segment.single_essence_location = None;
                        segment.forward_index_direction = None;
                        segments.insert(segment.start, segment);
                    }
                    Err(error) if error.kind() == ErrorKind::Invalid => {}
                    Err(error) => return Err(error),
                }
            }
        }
        Ok(segments.into_values().collect())
    }
}

/// A partition's grid, if its start bears that out, or else 1.
pub(super) fn grid_of(partition: &Partition) -> u32 {
    let kag = partition.pack.kag_size;
    let is_kept = (partition.content_start - partition.offset).is_multiple_of(kag.into());
    if is_kept && kag <= MAX_KAG { kag } else { 1 }
}
