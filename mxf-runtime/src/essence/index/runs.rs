//! Settles which segment speaks for which edit units, however they repeat, overlap or miscount.

use std::collections::BTreeMap;

use super::{Entry, Outline};
use crate::Result;
use crate::wire::Window;

/// Edit units that one segment speaks for.
#[derive(Debug, Clone, Copy)]
pub(super) struct Run {
    pub(super) start: i64,
    /// `i64::MAX` if it goes on to the end of the container.
    pub(super) end: i64,
    pub(super) outline: usize,
    pub(super) spacing: Spacing,
}

#[derive(Debug, Clone, Copy)]
pub(super) enum Spacing {
    /// Edit units of one size, the first of which is at `offset`.
    Constant { size: u64, offset: u64 },
    /// Every `step`th entry, the segment's first being that of the edit unit `first`.
    Listed { first: i64, step: u64 },
}

/// The runs, in order and apart. Where segments overlap, the later one in the file holds.
pub(super) fn settle(window: &mut Window, outlines: &[Outline]) -> Result<Vec<Run>> {
    let mut runs: Vec<_> = outlines.iter().enumerate().filter_map(Run::of).collect();
    mend_restarts(window, outlines, &mut runs)?;
    // A segment without an end yields to all that have one, and to those that start later.
    runs.sort_by_key(|run| if run.end == i64::MAX { (0, run.start) } else { (1, 0) });
    let mut settled = BTreeMap::new();
    runs.into_iter().for_each(|run| overlay(&mut settled, run));

    let mut runs: Vec<_> = settled.into_values().collect();
    let mut previous = None;
    for run in &mut runs {
        if let Spacing::Constant { size, offset } = &mut run.spacing {
            let (start, start_offset, size_before) =
                previous.unwrap_or((run.start.min(0), 0, *size));
            *offset =
                run.start.abs_diff(start).saturating_mul(size_before).saturating_add(start_offset);
            previous = Some((run.start, *offset, *size));
        }
    }
    Ok(runs)
}

impl Run {
    fn of((index, outline): (usize, &Outline)) -> Option<Self> {
        let segment = &outline.segment;
        let count = outline.entry_count();
        let duration = u64::try_from(segment.duration).ok().filter(|&duration| duration > 0);
        let (length, spacing) = if segment.unit_size != 0 && count <= 1 {
            (
                duration.unwrap_or(u64::MAX),
                Spacing::Constant { size: segment.unit_size.into(), offset: 0 },
            )
        } else {
            // Avid may index fields, and adds an entry for the end of the last one.
            let step =
                if duration.is_some_and(|duration| count == 2 * duration + 1) { 2 } else { 1 };
            (duration.unwrap_or(count).min(count), Spacing::Listed { first: segment.start, step })
        };
        let start = segment.start;
        let end = start.saturating_add_unsigned(length);
        (start < end).then_some(Self { start, end, outline: index, spacing })
    }

    /// Where the entry of an edit unit of this run is, if it has one.
    pub(super) fn entry_offset(&self, outlines: &[Outline], position: i64) -> Option<u64> {
        let Spacing::Listed { first, step } = self.spacing else { return None };
        let outline = &outlines[self.outline];
        Some(
            outline.entries.start
                + position.abs_diff(first) * step * outline.segment.entry_size as u64,
        )
    }

    /// The entry of an edit unit of this run.
    pub(super) fn entry(
        &self,
        window: &mut Window,
        outlines: &[Outline],
        position: i64,
    ) -> Result<Option<Entry>> {
        match self.spacing {
            Spacing::Constant { size, offset } => {
                let within = position.abs_diff(self.start).checked_mul(size);
                Ok(within.and_then(|within| within.checked_add(offset)).map(Entry::new))
            }
            Spacing::Listed { step, .. } => {
                let Some(offset) = self.entry_offset(outlines, position) else { return Ok(None) };
                let entry = window.get(offset, Entry::SIZE)?.first_chunk().map(Entry::from_bytes);
                Ok(entry.map(|entry| Entry {
                    temporal_offset: entry.temporal_offset / step as i8,
                    key_frame_offset: entry.key_frame_offset / step as i8,
                    ..entry
                }))
            }
        }
    }
}

/// A segment that starts where the one before it did, with offsets that go on from that one's, has
/// not been given its start. It is not a repetition.
fn mend_restarts(window: &mut Window, outlines: &[Outline], runs: &mut [Run]) -> Result<()> {
    for index in 1..runs.len() {
        let before = runs[index - 1];
        let run = &mut runs[index];
        let (Spacing::Listed { .. }, Spacing::Listed { step, .. }) = (before.spacing, run.spacing)
        else {
            continue;
        };
        if outlines[before.outline].segment.start != run.start {
            continue;
        }
        let last = before.entry(window, outlines, before.end - 1)?;
        let next = run.entry(window, outlines, run.start)?;
        if last.zip(next).is_some_and(|(last, next)| last.stream_offset < next.stream_offset)
            && let Some(end) = before.end.checked_add_unsigned(run.end.abs_diff(run.start))
        {
            *run = Run {
                start: before.end,
                end,
                spacing: Spacing::Listed { first: before.end, step },
                ..*run
            };
        }
    }
    Ok(())
}

fn overlay(settled: &mut BTreeMap<i64, Run>, run: Run) {
    while let Some((_, &under)) =
        settled.range(..run.end).next_back().filter(|(_, under)| under.end > run.start)
    {
        settled.remove(&under.start);
        if under.end > run.end {
            settled.insert(run.end, Run { start: run.end, ..under });
        }
        if under.start < run.start {
            settled.insert(under.start, Run { end: run.start, ..under });
        }
    }
    settled.insert(run.start, run);
}
