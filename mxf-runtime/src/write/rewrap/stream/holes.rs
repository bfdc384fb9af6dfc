//! How many edit units are lost in each stretch of damage.

use std::ops::Range;

use super::Stream;
use super::index::Kept;
use crate::Result;
use crate::essence::index::Table;
use crate::wire::Window;
use crate::write::rewrap::plan::Job;

/// How many edit units are matched with an index by their sizes, and the least that prove anything.
const MATCHED_UNITS: std::ops::RangeInclusive<usize> = 3..=8;
/// How many entries are tried in all, so that a file full of holes takes no longer than reading it.
const MAX_TRIES: u64 = 4_000_000;
/// So many zeros at the end of a frame are no chance.
const TELLING_ZEROS: u64 = 16;

/// Edit units that are lost.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::write::rewrap) struct Hole {
    /// The position in the copy of the edit unit after them.
    pub(in crate::write::rewrap) position: u64,
    pub(in crate::write::rewrap) count: u64,
}

/// Whether the hole after a frame has eaten into it: it ends in zeros, and a `usual` one does not.
pub(super) fn is_eaten(
    window: &mut Window,
    frame: &Range<u64>,
    usual: &Range<u64>,
) -> Result<bool> {
    let mut ends_in_zeros = |value: &Range<u64>| -> Result<bool> {
        Ok(value.end - value.start >= TELLING_ZEROS
            && window
                .get(value.end - TELLING_ZEROS, TELLING_ZEROS as usize)?
                .iter()
                .all(|&it| it == 0))
    };
    Ok(ends_in_zeros(frame)? && !ends_in_zeros(usual)?)
}

/// Gives each edit unit that is kept the position that it had, and returns the holes between them.
pub(super) fn locate(job: &mut Job, stream: &Stream, kept: &mut [Kept]) -> Result<Vec<Hole>> {
    let total = kept.len();
    let mean_size = kept.iter().map(|unit| unit.old_size).sum::<u64>() / total.max(1) as u64;
    let mut search = Search { index: stream.source.index(), tries: 0 };
    let mut holes = Vec::new();
    let mut position = 0;
    let mut old_position = 0u64;
    for run in kept.chunk_by_mut(|_, next| next.lost_bytes == 0) {
        let is_last = position + run.len() == total;
        if run[0].lost_bytes > 0 {
            let from_end = final_count(job, stream)
                .filter(|_| is_last)
                .and_then(|count| count.checked_sub(run.len() as u64));
            let known = search
                .position_of(run, old_position)?
                .or(from_end.filter(|&start| start >= old_position));
            let header_size = if position == 0 { job.lost_header_size } else { 0 };
            let estimate =
                (run[0].lost_bytes.saturating_sub(header_size) + mean_size / 2) / mean_size.max(1);
            let count = known.map_or(estimate, |start| start - old_position);
            if count > 0 {
                holes.push(Hole { position: position as u64, count });
                old_position = old_position.saturating_add(count);
            }
            if known.is_none() && count > 0 && run.iter().any(|unit| unit.old_size != mean_size) {
                let message = format!(
                    "no index says how many edit units are lost before edit unit {position}; by their size, {count}"
                );
                job.report.warn(None, message);
            }
        }
        for unit in run.iter_mut() {
            unit.old_position = old_position;
            old_position = old_position.saturating_add(1);
        }
        position += run.len();
    }
    if holes.is_empty() {
        holes.extend(cut_out(stream, kept)?);
    }
    Ok(holes)
}

/// Edit units that are gone without a trace, but for the index, which has the later ones further on.
fn cut_out(stream: &Stream, kept: &mut [Kept]) -> Result<Option<Hole>> {
    let Some(index) = stream.source.index().filter(|_| !stream.has_lost) else { return Ok(None) };
    let count = index.end().unwrap_or(0).saturating_sub(kept.len() as u64);
    for at in (0..kept.len()).take_while(|_| count > 0) {
        let position = at as u64;
        if has_sizes(index, position, &kept[at..=at])? == Some(false) {
            let later = &mut kept[at..];
            later.iter_mut().for_each(|unit| unit.old_position += count);
            return Ok(Some(Hole { position, count }));
        }
    }
    Ok(None)
}

/// How many edit units the container had, if its metadata is final and its end is whole.
fn final_count(job: &Job, stream: &Stream) -> Option<u64> {
    let body = stream.bodies(job.regions).filter(|body| !body.is_empty()).last()?;
    let is_end_lost = job.report.losses.iter().any(|loss| loss.range.end == body.end);
    let is_final = job.has_footer() && job.file.metadata_partition().is_closed() && !is_end_lost;
    stream.source.tracks().iter().find_map(|track| track.duration).filter(|_| is_final)
}

struct Search<'a> {
    index: Option<&'a Table<'a>>,
    tries: u64,
}

impl Search<'_> {
    /// Where the index has a run of edit units, at `least` or later: by its offset, or by its sizes
    /// if bytes before it are missing.
    fn position_of(&mut self, run: &[Kept], least: u64) -> Result<Option<u64>> {
        let Some(index) = self.index else { return Ok(None) };
        let offset = run[0].old_offset;
        if let Some(position) = index.position_of(offset)?.filter(|&position| position >= least)
            && index.offset(position)? == Some(offset)
            && has_sizes(index, position, &run[..1])? != Some(false)
        {
            return Ok(Some(position));
        }
        let run = &run[..run.len().min(*MATCHED_UNITS.end())];
        let is_telling = MATCHED_UNITS.contains(&run.len())
            && run.iter().any(|unit| unit.old_size != run[0].old_size);
        for position in (least..index.end().unwrap_or(0)).take_while(|_| is_telling) {
            self.tries += 1;
            if self.tries > MAX_TRIES {
                break;
            }
            if has_sizes(index, position, &run[..run.len() - 1])? == Some(true) {
                return Ok(Some(position));
            }
        }
        Ok(None)
    }
}

/// Whether the edit units from `position` on have the sizes of these. `None` if the index ends first.
fn has_sizes(index: &Table, position: u64, units: &[Kept]) -> Result<Option<bool>> {
    for (unit, position) in units.iter().zip(position..) {
        let Some((start, end)) =
            index.offset(position)?.zip(index.offset(position.saturating_add(1))?)
        else {
            return Ok(None);
        };
        if end.checked_sub(start) != Some(unit.old_size) {
            return Ok(Some(false));
        }
    }
    Ok(Some(true))
}
