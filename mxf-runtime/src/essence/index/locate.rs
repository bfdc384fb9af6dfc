//! Finds a file's index segments, and leaves their entries where they are.

use std::ops::Range;

use super::{Segment, Table};
use crate::wire::{Triplet, Window};
use crate::{Error, ErrorKind, MxfFile, PartitionKind, Result, Warning};

/// Enough for a segment without its entries, or for the fill after one and the next key.
const OUTLINE_READ: usize = 768;

/// A segment without its entries.
#[derive(Debug, Clone)]
pub(crate) struct Outline {
    pub(crate) segment: Segment,
    /// Where its entries are.
    pub(super) entries: Range<u64>,
}

impl Outline {
    pub(crate) fn read(window: &mut Window, triplet: &Triplet) -> Result<Self> {
        let (segment, entries) = Segment::read_outline(window, triplet)?;
        Ok(Self { segment, entries })
    }

    /// Where it is in the file, near enough to order segments by.
    pub(crate) fn offset(&self) -> u64 {
        self.entries.start
    }

    pub(super) fn entry_count(&self) -> u64 {
        (self.entries.end - self.entries.start) / self.segment.entry_size as u64
    }

    /// Every segment in the file, in order. Those that cannot be read give a warning.
    pub(crate) fn find_all(file: &MxfFile, warnings: &mut Vec<Warning>) -> Result<Vec<Self>> {
        let mut finder = Finder {
            file,
            window: file.window().with_reads(OUTLINE_READ, OUTLINE_READ),
            outlines: Vec::new(),
            held: 0,
            warnings,
        };
        for (partition, end) in file.map().partition_ends()? {
            let may_have_index = partition.pack.index_byte_count != 0
                || partition.pack.index_stream_id != 0
                || partition.pack.essence_stream_id == 0
                || partition.kind == PartitionKind::Header;
            if may_have_index {
                for triplet in file.map().index_segments(&mut finder.window, partition, end)? {
                    finder.add(&triplet)?;
                }
            }
        }
        Ok(finder.outlines)
    }
}

struct Finder<'a> {
    file: &'a MxfFile,
    window: Window<'a>,
    outlines: Vec<Outline>,
    held: u64,
    warnings: &'a mut Vec<Warning>,
}

impl Finder<'_> {
    fn add(&mut self, triplet: &Triplet) -> Result<()> {
        match Outline::read(&mut self.window, triplet) {
            Ok(outline) => {
                self.held += (size_of::<Outline>() + size_of_val(&*outline.segment.deltas)) as u64;
                self.outlines.push(outline);
            }
            Err(error) if error.kind() == ErrorKind::Invalid => {
                self.held += size_of::<Outline>() as u64;
                self.warnings.push(error.into());
            }
            Err(error) => return Err(error),
        }
        let limit = self.file.limits().index_bytes;
        if self.held > limit {
            return Err(
                Error::limit("the size of the index", "index_bytes", limit).at(triplet.offset)
            );
        }
        Ok(())
    }
}

impl MxfFile {
    /// The index table with this IndexSID, which may be that of external essence. `None` if the
    /// file has no segment of it.
    pub fn index_table(&self, index_sid: u32) -> Result<Option<Table<'_>>> {
        let table = Outline::find_all(self, &mut Vec::new()).and_then(|mut outlines| {
            outlines.retain(|outline| outline.segment.index_sid == index_sid);
            Table::new(self.source(), self.size(), outlines, self.limits())
        });
        table.map_err(|error| self.named(error))
    }
}
