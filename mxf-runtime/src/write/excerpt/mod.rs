//! Copies some edit units of a file, byte for byte, into a new file that is laid out like it.

mod indexer;
mod part;

use std::io::{Seek, Write};
use std::ops::{ControlFlow, Range};

use part::{IndexAt, Part, Piece};

use super::containers;
use super::muxer::{Metadata, Muxer};
use super::pack::{FileLabels, PartitionFacts};
use super::sink::Sink;
use super::status::{self, IndexPlace};
use crate::essence::pictures::Picture;
use crate::essence::{Container, Copier, Essence};
use crate::header::generation;
use crate::wire::Triplet;
use crate::wire::fill::{MAX_GRID, SPARE_ROOM};
use crate::{Error, Header, Partition, PartitionKind, Result};

/// Progress is reported after this many bytes at most.
const STEP: u64 = 8 << 20;

/// Some edit units of a file, with their system items, fill and dark data, and every generic stream.
///
/// It keeps the grid, the labels, the breaks between partitions, and the kind and place of the index.
#[must_use]
pub struct Excerpt<'a> {
    essence: &'a Essence<'a>,
    parts: Vec<Part<'a>>,
}

impl<'a> Excerpt<'a> {
    /// An excerpt with no edit units yet.
    pub fn new(essence: &'a Essence<'a>) -> Self {
        Self { essence, parts: Vec::new() }
    }

    /// Keeps the edit units of a container at these stored positions. It fails if any is damaged.
    ///
    /// `pictures` may give the coding of those from the first on. The index then follows that, and
    /// not the old one.
    ///
    /// `insertions` are headers that frame-wrapped pictures lack, each with the offset in the old file
    /// of the byte that they go before. Zeros follow them, as many as keep the grid.
    pub fn keep(
        &mut self,
        container: &Container,
        positions: Range<u64>,
        pictures: &[Picture],
        insertions: &[(u64, Vec<u8>)],
    ) -> Result<()> {
        let file = self.essence.file();
        let part = Part::of(file, container, positions, pictures, insertions);
        self.parts.push(part.map_err(|error| file.named(error))?);
        Ok(())
    }

    /// Writes the file with `header`, whose durations must be right already. `progress` is given the
    /// bytes of essence that are done, and their total.
    pub fn write_to<W: Write + Seek>(
        &self,
        out: W,
        mut header: Header,
        progress: &mut dyn FnMut(u64, u64) -> ControlFlow<()>,
    ) -> Result<W> {
        let file = self.essence.file();
        self.correct_hints(&mut header)?;
        generation::record_modification(&mut header, file.header())?;
        let first = &file.first_partition().pack;
        let mut metadata = Metadata::of(&mut header, 0)?;
        // A writer that called its values complete knew them, even those that look unknown.
        metadata.is_complete |= file.metadata_partition().is_complete();
        let old_room = first.header_byte_count.min(file.size());
        metadata.padding = old_room.saturating_sub(metadata.size()).max(SPARE_ROOM);
        let labels = FileLabels {
            minor_version: first.minor_version,
            pattern: first.operational_pattern,
            containers: first.essence_containers.clone(),
        };
        let mut output = Output {
            muxer: Muxer::new(Sink::seekable(out), labels),
            copier: file.copier(),
            progress,
            done: 0,
            total: self.parts.iter().map(Part::size).sum(),
        };

        // Only one container can start in the header partition, or leave its index to the footer.
        let lead = self.parts.first();
        let in_header =
            lead.filter(|part| part.stretches[0].partition.kind == PartitionKind::Header);
        let index = lead.filter(|part| part.index_at == IndexAt::Header).map(Part::all_segments);
        let opening = facts(file.first_partition(), PartitionKind::Header);
        let opening = opening.holding(in_header.map_or(0, |part| part.body_sid), 0);
        output.muxer.begin(opening, Some(&mut metadata), &index.unwrap_or_default())?;
        let mut unwritten = Vec::new();
        for (place, part) in self.parts.iter().enumerate() {
            output.muxer.index_partition(opening.kag, &unwritten)?;
            unwritten = output.write_part(part, place == 0)?;
        }
        for stream in self.essence.generic_streams() {
            let stream = stream?;
            let partition = PartitionFacts::new(PartitionKind::GenericStream, opening.kag);
            output.muxer.begin(partition.holding(stream.body_sid, 0), None, &[])?;
            for element in &stream.elements {
                output
                    .muxer
                    .sink
                    .copy(&mut output.copier, element.triplet.offset..element.triplet.end())?;
            }
        }
        if self.parts.last().is_some_and(|part| part.index_at == IndexAt::OwnPartitions) {
            output.muxer.index_partition(opening.kag, &std::mem::take(&mut unwritten))?;
        }
        let footer = file.partitions()?.last().filter(|last| last.kind == PartitionKind::Footer);
        let kag = footer.map_or(opening.kag, |footer| facts(footer, footer.kind).kag);
        let repeats = footer.is_some_and(|footer| footer.pack.header_byte_count > 0);
        output.muxer.finish(kag, &mut metadata, repeats, &unwritten)
    }

    fn correct_hints(&self, header: &mut Header) -> Result<()> {
        status::correct_preface(header)?;
        for container in containers::Container::all(header) {
            let Some(part) = self.parts.iter().find(|it| it.body_sid == container.body_sid) else {
                continue;
            };
            let precedes = part.index_at.precedes();
            let is_split = part.stretches.len() > 1 && part.index_at != IndexAt::Footer;
            let in_header = part.stretches[0].partition.kind == PartitionKind::Header;
            let shares_partitions = match part.index_at {
                IndexAt::Header => in_header,
                IndexAt::Start => true,
                other => other == IndexAt::NextEssence && is_split,
            };
            let place = IndexPlace { precedes, follows: !precedes && !is_split, shares_partitions };
            status::correct_hints(header, &container, place)?;
        }
        Ok(())
    }
}

/// A partition on the grid of an old one.
fn facts(like: &Partition, kind: PartitionKind) -> PartitionFacts {
    PartitionFacts::new(kind, like.pack.kag_size.clamp(1, MAX_GRID as u32))
}

struct Output<'a, W> {
    muxer: Muxer<W>,
    copier: Copier<'a>,
    progress: &'a mut dyn FnMut(u64, u64) -> ControlFlow<()>,
    done: u64,
    total: u64,
}

impl<W: Write> Output<'_, W> {
    /// Returns the index segments that are still to be written.
    fn write_part(&mut self, part: &Part, is_first: bool) -> Result<Vec<crate::index::Segment>> {
        let precedes =
            part.index_at == IndexAt::Start || part.index_at == IndexAt::Header && !is_first;
        let mut unwritten = if precedes { part.all_segments() } else { Vec::new() };
        if part.index_at == IndexAt::Ahead {
            let partition = facts(part.stretches[0].partition, PartitionKind::Body);
            self.muxer.index_partition(partition.kag, &part.all_segments())?;
        }
        let mut body_offset = 0;
        for (place, stretch) in part.stretches.iter().enumerate() {
            let partition = facts(stretch.partition, PartitionKind::Body);
            let before = match part.index_at {
                IndexAt::Footer => Vec::new(),
                _ => std::mem::take(&mut unwritten),
            };
            if part.index_at == IndexAt::OwnPartitions {
                self.muxer.index_partition(partition.kag, &before)?;
                self.muxer.begin(partition.holding(part.body_sid, body_offset), None, &[])?;
            } else if !is_first || place > 0 || stretch.partition.kind != PartitionKind::Header {
                self.muxer.begin(partition.holding(part.body_sid, body_offset), None, &before)?;
            }
            if let Some(clip) = part.clip.filter(|_| place == 0) {
                self.muxer.sink.write(&Triplet { length: part.size(), ..clip }.head())?;
            }
            for piece in &stretch.pieces {
                match piece {
                    Piece::Copied(range) => self.copy(range.clone())?,
                    Piece::New(bytes) => {
                        self.muxer.sink.write(bytes)?;
                        self.done += piece.size();
                    }
                }
                body_offset += piece.size();
            }
            if !part.index_at.precedes() {
                unwritten.extend_from_slice(&stretch.segments);
            }
        }
        Ok(unwritten)
    }

    fn copy(&mut self, range: Range<u64>) -> Result<()> {
        for start in range.clone().step_by(STEP as usize) {
            let end = range.end.min(start.saturating_add(STEP));
            self.muxer.sink.copy(&mut self.copier, start..end)?;
            self.done += end - start;
            Error::cancel_if((self.progress)(self.done, self.total))?;
        }
        Ok(())
    }
}

impl std::fmt::Debug for Excerpt<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Excerpt").field("containers", &self.parts.len()).finish_non_exhaustive()
    }
}
