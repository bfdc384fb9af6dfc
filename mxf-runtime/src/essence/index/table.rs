use std::fmt;
use std::sync::{Mutex, PoisonError};

use mxf_model::Rational;

use super::runs::{self, Run, Spacing};
use super::{Entry, Flags, Outline, Segment};
use crate::wire::{Held, Window};
use crate::{Error, Limits, Result, Source};

/// How far back a key frame is looked for when the offset to it is missing or wrong.
const MAX_GOP: usize = 4096;
const NEAR_READ: usize = 4 << 10;
const FAR_READ: usize = 1 << 10;

/// The segments of an index as one table. Entries are read from the file as they are asked for.
///
/// Where segments overlap, the later one holds. Nothing here is checked against the essence.
pub struct Table<'a> {
    source: &'a dyn Source,
    size: u64,
    /// The entries that were read last.
    cache: Mutex<Held>,
    outlines: Vec<Outline>,
    /// Never empty.
    runs: Vec<Run>,
    /// The position, as the segments count, of edit unit 0.
    zero: i64,
    /// Whether its first entry says that decoding can start there, so that others can be expected to.
    marks_keys: bool,
}

impl<'a> Table<'a> {
    /// `None` if the segments index nothing.
    pub(crate) fn new(
        source: &'a dyn Source,
        size: u64,
        outlines: Vec<Outline>,
        limits: &Limits,
    ) -> Result<Option<Self>> {
        let mut window = Window::new(source, size).with_reads(NEAR_READ, FAR_READ);
        let runs = runs::settle(&mut window, &outlines)?;
        let entry_bytes = |run: &Run| {
            Some(run.entry_offset(&outlines, run.end)? - run.entry_offset(&outlines, run.start)?)
        };
        if runs.iter().filter_map(entry_bytes).sum::<u64>() > limits.index_bytes {
            return Err(Error::limit("the size of the index", "index_bytes", limits.index_bytes));
        }
        let Some(first) = runs.first() else { return Ok(None) };
        let marks_keys = first.entry(&mut window, &outlines, first.start)?.is_some_and(is_marked);
        let mut cache = Held::default();
        window.swap_held(&mut cache);
        Ok(Some(Self { source, size, cache: cache.into(), outlines, runs, zero: 0, marks_keys }))
    }

    fn with_window<T>(&self, read: impl FnOnce(&mut Window) -> T) -> T {
        let mut cache = self.cache.lock().unwrap_or_else(PoisonError::into_inner);
        let mut window = Window::new(self.source, self.size).with_reads(NEAR_READ, FAR_READ);
        window.swap_held(&mut cache);
        let result = read(&mut window);
        window.swap_held(&mut cache);
        result
    }

    fn stated(&self, position: u64) -> i64 {
        self.zero.saturating_add_unsigned(position)
    }

    fn counted(&self, stated: i64) -> Option<u64> {
        (stated >= self.zero).then(|| stated.abs_diff(self.zero))
    }

    /// The last run that starts at or before a position.
    fn run_before(&self, stated: i64) -> Option<&Run> {
        self.runs[..self.runs.partition_point(|run| run.start <= stated)].last()
    }

    fn run(&self, stated: i64) -> Option<&Run> {
        self.run_before(stated).filter(|run| stated < run.end)
    }

    /// The rate of its edit units, unless no segment has a usable one.
    pub fn edit_rate(&self) -> Option<Rational> {
        self.outlines
            .iter()
            .rev()
            .map(|outline| outline.segment.edit_rate)
            .find(|rate| rate.is_positive())
    }

    /// The size that all edit units share, if they do.
    pub fn unit_size(&self) -> Option<u32> {
        let size = self.outlines[self.runs[0].outline].segment.unit_size;
        let has_it = |run: &Run| matches!(run.spacing, Spacing::Constant { size: own, .. } if own == u64::from(size));
        self.runs.iter().all(has_it).then_some(size)
    }

    /// One past the last edit unit that it covers; `None` if it covers all that there may be.
    pub fn end(&self) -> Option<u64> {
        let end = self.runs.last().map(|run| run.end).filter(|&end| end != i64::MAX)?;
        Some(self.counted(end).unwrap_or(0))
    }

    /// The entry of an edit unit, if it is indexed. Where sizes are constant it is worked out. In
    /// external essence, add [`Segment::ext_start_offset`] to its offset.
    pub fn entry(&self, position: u64) -> Result<Option<Entry>> {
        let stated = self.stated(position);
        let Some(run) = self.run(stated) else { return Ok(None) };
        self.with_window(|window| run.entry(window, &self.outlines, stated))
    }

    /// The segment that speaks for an edit unit, with that unit's entry alone, if it lists entries.
    pub fn segment_at(&self, position: u64) -> Result<Option<Segment>> {
        let stated = self.stated(position);
        let Some(run) = self.run(stated) else { return Ok(None) };
        let mut segment = self.outlines[run.outline].segment.clone();
        if let Some(offset) = run.entry_offset(&self.outlines, stated) {
            // Anything past the slice and position offsets has no meaning.
            segment.entry_size = segment.entry_size.min(segment.counted_entry_size());
            segment.entries = self
                .with_window(|window| window.get(offset, segment.entry_size).map(<[u8]>::to_vec))?;
            segment.start = stated;
            segment.duration = 1;
        }
        Ok(Some(segment))
    }

    /// Where each slice after the first starts in an edit unit, counted from its offset.
    pub(crate) fn slice_starts(&self, position: u64, starts: &mut Vec<u64>) -> Result<()> {
        starts.clear();
        let stated = self.stated(position);
        let Some(run) = self.run(stated) else { return Ok(()) };
        let segment = &self.outlines[run.outline].segment;
        let size = (4 * usize::from(segment.slice_count)).min(segment.entry_size - Entry::SIZE);
        let entry = run.entry_offset(&self.outlines, stated).filter(|_| size > 0);
        let Some(entry) = entry else { return Ok(()) };
        self.with_window(|window| {
            let offsets = window.get(entry + Entry::SIZE as u64, size)?.as_chunks().0.iter();
            starts.extend(offsets.map(|&offset| u64::from(u32::from_be_bytes(offset))));
            Ok(())
        })
    }

    /// Where the picture that is shown at `position` is stored (ST 377-1 11.1.6).
    pub fn stored_position(&self, position: u64) -> Result<u64> {
        let offset = self.entry(position)?.map_or(0, |entry| entry.temporal_offset);
        Ok(position.checked_add_signed(offset.into()).unwrap_or(position))
    }

    /// The key frame that the edit unit stored at `position` needs, or the last one that is indexed
    /// before it. `None` if there is none within reach.
    pub fn key_frame(&self, mut position: u64) -> Result<Option<u64>> {
        for _ in 0..MAX_GOP {
            let Some(indexed) = self.at_or_before(position) else { break };
            let Some(entry) = self.entry(indexed)? else { break };
            // Some writers leave the sign off, and an offset cannot reach past 128 edit units.
            let back = u64::from(entry.key_frame_offset.unsigned_abs());
            if self.is_key(entry) {
                return Ok(Some(indexed));
            }
            if indexed == 0 {
                break;
            }
            position = indexed.saturating_sub(back.max(1));
            if back != 0 && self.entry(position)?.is_none() {
                return Ok(Some(position));
            }
        }
        Ok(None)
    }

    /// An intra picture need not be a key frame: AVC has those that are no IDR picture.
    pub(crate) fn is_key(&self, entry: Entry) -> bool {
        entry.key_frame_offset == 0
            && !entry.flags.is_predicted()
            && (is_marked(entry) || !self.marks_keys)
    }

    /// Whether it has every one of the first `count` edit units.
    pub(crate) fn covers(&self, count: u64) -> bool {
        let next = |end: &i64| self.run(*end).map(|run| run.end);
        std::iter::successors(Some(self.zero), next).any(|end| end >= self.stated(count))
    }

    /// The position, as its segments count, of edit unit 0.
    pub(crate) fn first_position(&self) -> i64 {
        self.zero
    }

    /// Counts as its segments do.
    pub(crate) fn count_as_stated(&mut self) {
        self.zero = 0;
    }

    pub(crate) fn has_position_tables(&self) -> bool {
        self.outlines.iter().any(|outline| outline.segment.position_count != 0)
    }

    pub(crate) fn offset(&self, position: u64) -> Result<Option<u64>> {
        Ok(self.entry(position)?.map(|entry| entry.stream_offset))
    }

    /// The offset of an edit unit, if it lies strictly between those of its neighbours.
    pub(crate) fn ordered_offset(&self, position: u64) -> Result<Option<u64>> {
        self.offset_if(position, u64::lt)
    }

    /// The same, where edit units may be empty.
    pub(crate) fn rising_offset(&self, position: u64) -> Result<Option<u64>> {
        self.offset_if(position, u64::le)
    }

    fn offset_if(&self, position: u64, precedes: fn(&u64, &u64) -> bool) -> Result<Option<u64>> {
        let Some(offset) = self.offset(position)? else { return Ok(None) };
        let before = if position == 0 { None } else { self.offset(position - 1)? };
        let after = self.offset(position.saturating_add(1))?;
        let is_ordered = before.is_none_or(|before| precedes(&before, &offset))
            && after.is_none_or(|after| precedes(&offset, &after));
        Ok(is_ordered.then_some(offset))
    }

    /// The last indexed edit unit up to `position`.
    pub(crate) fn at_or_before(&self, position: u64) -> Option<u64> {
        let stated = self.stated(position);
        self.counted(stated.min(self.run_before(stated)?.end - 1))
    }

    /// The first indexed edit unit from `position` on.
    pub(crate) fn at_or_after(&self, position: u64) -> Option<u64> {
        let stated = self.stated(position);
        let run = self.runs.get(self.runs.partition_point(|run| run.end <= stated))?;
        self.counted(stated.max(run.start))
    }

    /// The last indexed edit unit that starts at or before `offset`.
    pub(crate) fn position_of(&self, offset: u64) -> Result<Option<u64>> {
        Ok(self.search(offset)?.and_then(|(stated, _)| self.counted(stated)))
    }

    /// Counts from the edit unit at `offset`, if one starts there, and returns whether one does.
    /// Segments may count from a timecode, or from the start of a recording that this is cut from.
    pub(crate) fn count_from(&mut self, offset: u64) -> Result<bool> {
        let stated = match self.offset(0)? {
            Some(first) if first == offset => Some(self.zero),
            _ => self.search(offset)?.filter(|found| found.1 == offset).map(|found| found.0),
        };
        self.zero = stated.unwrap_or(self.zero);
        Ok(stated.is_some())
    }

    /// Counts from the first edit unit of a constant-size index that would start past `end`, as one
    /// does that counts from a timecode.
    pub(crate) fn count_from_first_if_past(&mut self, end: u64) {
        let Spacing::Constant { offset: first, .. } = self.runs[0].spacing else { return };
        if first >= end {
            self.zero = self.runs[0].start;
            for run in &mut self.runs {
                if let Spacing::Constant { offset, .. } = &mut run.spacing {
                    *offset -= first;
                }
            }
        }
    }

    fn search(&self, offset: u64) -> Result<Option<(i64, u64)>> {
        let mut low = self.runs[0].start;
        let mut high = self.runs[self.runs.len() - 1].end;
        let mut found = None;
        while low < high {
            let middle = low.saturating_add_unsigned(high.abs_diff(low) / 2);
            let Some(run) = self.run_before(middle) else { break };
            let indexed = middle.min(run.end - 1);
            match self.with_window(|window| run.entry(window, &self.outlines, indexed))? {
                Some(entry) if entry.stream_offset <= offset => {
                    found = Some((indexed, entry.stream_offset));
                    low = middle + 1;
                }
                _ => high = middle,
            }
        }
        Ok(found)
    }
}

fn is_marked(entry: Entry) -> bool {
    entry.flags.contains(Flags::RANDOM_ACCESS) || entry.flags.contains(Flags::SEQUENCE_HEADER)
}

impl fmt::Debug for Table<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Table")
            .field("segments", &self.outlines.len())
            .field("end", &self.end())
            .finish_non_exhaustive()
    }
}
