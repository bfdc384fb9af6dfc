//! Lays out partitions (ST 377-1 6.2 and 6.4), and closes them when the file ends.

use std::io::Write;

use super::pack::{FileLabels, PartitionFacts};
use super::sink::Sink;
use super::status;
use crate::essence::index::Segment;
use crate::header::avid;
use crate::wire::fill::{self, SHORTEST_USUAL};
use crate::{Header, PartitionKind, RandomIndex, Result};

/// Header metadata that is ready to be written, any number of times.
pub(super) struct Metadata {
    bytes: Vec<u8>,
    /// The least fill to put after it.
    pub(super) padding: u64,
    pub(super) is_complete: bool,
}

impl Metadata {
    pub(super) fn of(header: &mut Header, padding: u64) -> Result<Self> {
        header.trim_fill();
        let mut bytes = header.to_bytes()?;
        // This settles the size, which is then the same at every offset.
        avid::correct_offsets(&mut bytes, 0);
        Ok(Self { bytes, padding, is_complete: status::is_complete(header) })
    }

    pub(super) fn size(&self) -> u64 {
        self.bytes.len() as u64
    }

    /// Its size with the fill after it, if it starts on a gridline.
    fn room(&self, kag: u32) -> u64 {
        let padded = self.size() + if self.padding > 0 { self.padding + SHORTEST_USUAL } else { 0 };
        padded + fill::to_grid(padded, kag.into())
    }

    fn fits(&self, room: u64) -> bool {
        room == self.size() || room >= self.size() + SHORTEST_USUAL
    }

    /// Its bytes, for the copy that starts at `offset`.
    fn at(&mut self, offset: u64) -> &[u8] {
        avid::correct_offsets(&mut self.bytes, offset);
        &self.bytes
    }
}

pub(super) struct Muxer<W> {
    pub(super) sink: Sink<W>,
    labels: FileLabels,
    partitions: Vec<PartitionFacts>,
    /// Where the footer will be, if that is known from the start.
    footer: Option<u64>,
}

impl<W: Write> Muxer<W> {
    pub(super) fn new(sink: Sink<W>, labels: FileLabels) -> Self {
        Self { sink, labels, partitions: Vec::new(), footer: None }
    }

    /// The partition that is being written.
    pub(super) fn current(&self) -> Option<&PartitionFacts> {
        self.partitions.last()
    }

    /// Fills up to the next gridline.
    pub(super) fn align(&mut self) -> Result<()> {
        let position = self.sink.position();
        let size = self.current().map_or(0, |now| now.gap_at(position - now.offset));
        self.sink.fill(size)
    }

    /// Starts a partition, and writes everything in it that comes before essence.
    pub(super) fn begin(
        &mut self,
        mut partition: PartitionFacts,
        metadata: Option<&mut Metadata>,
        segments: &[Segment],
    ) -> Result<()> {
        self.align()?;
        let mut index = Vec::new();
        for segment in segments {
            segment.encode(&mut index)?;
            let size = index.len() as u64;
            fill::pad(&mut index, fill::KEY, size + partition.gap_at(size));
        }
        partition.offset = self.sink.position();
        partition.previous = self.current().map_or(0, |previous| previous.offset);
        partition.index_sid = segments.first().map_or(0, |segment| segment.index_sid);
        partition.index_size = index.len() as u64;
        if let Some(metadata) = &metadata {
            partition.metadata_size = metadata.room(partition.kag);
            partition.is_complete = metadata.is_complete;
        }
        if partition.kind == PartitionKind::Footer {
            self.footer = Some(partition.offset);
        }

        let pack = partition.encode(&self.labels, self.footer)?;
        self.sink.write(&pack)?;
        self.sink.fill(partition.gap_at(pack.len() as u64))?;
        partition.metadata_start = self.sink.position();
        if let Some(metadata) = metadata {
            self.sink.write(metadata.at(partition.metadata_start))?;
            self.sink.fill(partition.metadata_size - metadata.size())?;
        }
        self.partitions.push(partition);
        self.sink.write(&index)
    }

    /// Writes a partition that holds index segments alone, if there are any.
    pub(super) fn index_partition(&mut self, kag: u32, segments: &[Segment]) -> Result<()> {
        if segments.is_empty() {
            return Ok(());
        }
        self.begin(PartitionFacts::new(PartitionKind::Body, kag), None, segments)
    }

    /// Replaces the one index segment of the header partition with one of the same size, if the
    /// output can go back.
    pub(super) fn update_first_index(&mut self, segment: &Segment) -> Result<()> {
        let Some(first) = self.partitions.first().filter(|_| self.sink.can_seek()) else {
            return Ok(());
        };
        let mut bytes = Vec::new();
        segment.encode(&mut bytes)?;
        self.sink.patch(first.metadata_start + first.metadata_size, &bytes)
    }

    /// Starts a file whose next partition is the footer, so that its header is closed at once.
    pub(super) fn begin_closed(&mut self, kag: u32, metadata: &mut Metadata) -> Result<()> {
        let partition = PartitionFacts::new(PartitionKind::Header, kag);
        let pack_size = partition.encode(&self.labels, None)?.len() as u64;
        self.footer = Some(pack_size + partition.gap_at(pack_size) + metadata.room(kag));
        self.begin(partition, Some(metadata), &[])
    }

    /// Writes the footer and the random index pack, then goes back, if it can, to close the earlier
    /// partitions. Those whose metadata cannot be brought up to date stay open.
    pub(super) fn finish(
        mut self,
        kag: u32,
        metadata: &mut Metadata,
        repeats_metadata: bool,
        segments: &[Segment],
    ) -> Result<W> {
        let was_closed = self.footer.is_some();
        let goes_back = !was_closed && self.sink.can_seek();
        let has_room = self.partitions.first().is_some_and(|at| metadata.fits(at.metadata_size));
        let needs_copy = repeats_metadata || !(was_closed || goes_back && has_room);
        let footer = PartitionFacts::new(PartitionKind::Footer, kag);
        self.begin(footer, needs_copy.then_some(&mut *metadata), segments)?;
        let entries: Vec<_> = self.partitions.iter().map(|at| (at.body_sid, at.offset)).collect();
        self.sink.write(&RandomIndex::encode(&entries))?;

        // The header comes last, so that it is closed only when all else is.
        for mut partition in self.partitions.into_iter().rev().skip(1).filter(|_| goes_back) {
            if partition.metadata_size > 0 {
                if !metadata.fits(partition.metadata_size) {
                    continue;
                }
                let mut copy = metadata.at(partition.metadata_start).to_vec();
                fill::pad(&mut copy, fill::KEY, partition.metadata_size);
                self.sink.patch(partition.metadata_start, &copy)?;
                partition.is_complete = metadata.is_complete;
            }
            self.sink.patch(partition.offset, &partition.encode(&self.labels, self.footer)?)?;
        }
        self.sink.finish()
    }
}
