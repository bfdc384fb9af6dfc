//! Builds the index table of one essence container as its edit units go by (ST 377-1 clause 11).

use mxf_model::Rational;

use super::containers::Container;
use crate::essence::index::{Delta, Flags, Segment};
use crate::essence::pictures::{Coding, Group};
use crate::{Error, ErrorKind, Result};

/// One slice for each is the most that an entry can hold.
const MAX_ELEMENTS: usize = 256;

/// Where the indexed elements of an edit unit start, and its size with all its fill.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(super) struct Layout {
    pub(super) starts: Vec<u64>,
    pub(super) size: u64,
}

impl Layout {
    /// Puts an element of this size after the others.
    pub(super) fn add(&mut self, size: u64) {
        self.starts.push(self.size);
        self.size += size;
    }
}

/// What holds for one element in every edit unit.
#[derive(Debug, Clone, Copy)]
pub(super) struct Column {
    /// Whether its distance from the element before may vary, so that it needs a slice.
    pub(super) starts_slice: bool,
    /// As in [`Delta`].
    pub(super) position_index: i8,
}

pub(super) struct Indexer {
    index_sid: u32,
    body_sid: u32,
    edit_rate: Rational,
    pub(super) columns: Vec<Column>,
    count: i64,
    /// Whether an index with no entries is still possible.
    may_be_constant: bool,
    /// Whether any edit unit so far has needed another.
    has_predicted: bool,
    /// What all edit units so far have in common, and the coding of the last, while that is so.
    run: Option<(Layout, Coding)>,
    deltas: Vec<Delta>,
    group: Group,
    /// The slice offsets of each edit unit in the group, end to end.
    slices: Vec<u32>,
    /// Edit units that are in segments, whether or not those have been taken.
    settled: i64,
    segments: Vec<Segment>,
}

impl Indexer {
    pub(super) fn new(container: &Container, may_be_constant: bool) -> Self {
        Self {
            index_sid: container.index_sid,
            body_sid: container.body_sid,
            edit_rate: container.edit_rate,
            columns: Vec::new(),
            count: 0,
            may_be_constant,
            has_predicted: false,
            run: None,
            deltas: Vec::new(),
            group: Group::default(),
            slices: Vec::new(),
            settled: 0,
            segments: Vec::new(),
        }
    }

    /// Whether a partition may start before an edit unit that is coded so.
    pub(super) fn can_break_before(&self, coding: &Coding) -> bool {
        self.group.ends_before(coding)
    }

    pub(super) fn has_overflowed(&self) -> bool {
        self.group.has_overflowed
    }

    /// Says that the container consists of `count` edit units that are all alike.
    pub(super) fn set_run(&mut self, count: i64, layout: Layout) {
        self.count = count;
        self.run = Some((layout, Coding::intra(count - 1)));
    }

    pub(super) fn push(&mut self, offset: u64, layout: &Layout, coding: Coding) -> Result<()> {
        self.has_predicted |= [Flags::FORWARD_PREDICTION, Flags::BACKWARD_PREDICTION]
            .into_iter()
            .any(|flag| coding.flags.contains(flag));
        self.may_be_constant &= coding.is_key
            && coding.flags.contains(Flags::RANDOM_ACCESS)
            && u32::try_from(layout.size).is_ok_and(|size| size > 0)
            && offset == self.count as u64 * layout.size
            && self.run.as_ref().is_none_or(|(usual, last)| {
                usual == layout && last.flags == coding.flags && last.display < coding.display
            });
        if self.may_be_constant {
            self.run.get_or_insert_with(|| (layout.clone(), coding)).1 = coding;
        } else {
            if let Some((usual, last)) = self.run.take() {
                for position in 0..self.count {
                    let display = last.display.saturating_sub(self.count - 1 - position);
                    let offset = position as u64 * usual.size;
                    self.add_entry(position, offset, &usual, Coding { display, ..last })?;
                }
            }
            self.add_entry(self.count, offset, layout, coding)?;
        }
        self.count += 1;
        Ok(())
    }

    fn add_entry(
        &mut self,
        position: i64,
        offset: u64,
        layout: &Layout,
        coding: Coding,
    ) -> Result<()> {
        if self.group.ends_before(&coding) {
            self.close_group()?;
        }
        if position == 0 {
            self.deltas = deltas(&self.columns, layout, true)?;
        }
        for (pair, &start) in self.deltas.windows(2).zip(layout.starts.iter().skip(1)) {
            if pair[0].slice != pair[1].slice {
                self.slices.push(within_unit(start)?);
            }
        }
        self.group.push(position, coding, offset);
        Ok(())
    }

    fn close_group(&mut self) -> Result<()> {
        let slice_count = self.deltas.last().map_or(0, |last| usize::from(last.slice));
        let mut slices = self.slices.chunks(slice_count.max(1));
        for entry in self.group.close() {
            if self.segments.last().is_none_or(|last| last.entry_count() >= last.capacity()) {
                let mut next =
                    Segment::new(self.index_sid, self.body_sid, self.edit_rate, self.settled);
                next.deltas.clone_from(&self.deltas);
                self.segments.push(next);
            }
            if let Some(segment) = self.segments.last_mut() {
                let slices = slices.next().unwrap_or_default();
                segment.push(entry, slices, &[])?;
            }
            self.settled += 1;
        }
        self.slices.clear();
        Ok(())
    }

    /// The entries since the last call, or as many of them as are settled before `next`.
    pub(super) fn take_before(&mut self, next: &Coding) -> Result<Vec<Segment>> {
        if self.group.ends_before(next) {
            self.close_group()?;
        }
        Ok(self.take_segments())
    }

    fn take_segments(&mut self) -> Vec<Segment> {
        if !self.has_predicted {
            // Pictures that all stand alone are not reordered.
            let deltas = self.segments.iter_mut().flat_map(|segment| &mut segment.deltas);
            deltas.for_each(|delta| delta.position_index = 0);
        }
        std::mem::take(&mut self.segments)
    }

    /// The whole table of `count` edit units with this layout. A count of zero covers any number.
    pub(super) fn constant(&self, layout: &Layout, count: i64) -> Result<Segment> {
        let mut segment = Segment::new(self.index_sid, self.body_sid, self.edit_rate, 0);
        segment.duration = count;
        segment.unit_size = within_unit(layout.size)?;
        segment.deltas = deltas(&self.columns, layout, false)?;
        Ok(segment)
    }

    /// The rest of the table.
    pub(super) fn finish(&mut self) -> Result<Vec<Segment>> {
        self.close_group()?;
        if let Some((layout, _)) = self.run.take().filter(|_| self.count > 0) {
            self.segments.push(self.constant(&layout, self.count)?);
        }
        Ok(self.take_segments())
    }
}

fn deltas(columns: &[Column], layout: &Layout, is_variable: bool) -> Result<Vec<Delta>> {
    let mut slice = 0;
    let mut slice_start = 0;
    let elements = columns.iter().zip(&layout.starts).take(MAX_ELEMENTS).enumerate();
    elements
        .map(|(place, (column, &start))| {
            if is_variable && column.starts_slice && place > 0 {
                slice += 1;
                slice_start = start;
            }
            let position_index = if is_variable { column.position_index } else { 0 };
            Ok(Delta { position_index, slice, element_delta: within_unit(start - slice_start)? })
        })
        .collect()
}

fn within_unit(offset: u64) -> Result<u32> {
    let too_large = "an index cannot point more than 4 GiB into an edit unit";
    offset.try_into().map_err(|_| Error::new(ErrorKind::Unsupported, too_large))
}
