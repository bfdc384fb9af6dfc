//! Finds a few edit units without reading every partition pack, for sources whose reads are costly.
//!
//! The random index pack says where the partitions are, and since most are alike, a guess or two
//! finds the one with the index segment and the one with the essence. That one is then opened as if
//! it were a file cut from a longer recording. Whatever is unusual is left to `Essence::open`.

use std::ops::Range;

use super::index::{Outline, Table};
use super::spans::Span;
use super::track::Links;
use super::{Container, Essence};
use crate::layout::leaves_gap;
use crate::{MxfFile, Partition, PartitionKind, Result};

/// How often a guess is corrected before every pack is read after all.
const GUESSES: usize = 6;

impl MxfFile {
    /// As [`essence`](Self::essence), for a caller that wants nothing but [`Container::units`] at
    /// `positions`. From a [remote](crate::Source::is_remote) source, it may know no others.
    pub fn essence_at(&self, positions: Range<u64>) -> Result<Essence<'_>> {
        let is_worth_it = self.source().is_remote() && positions.end != u64::MAX;
        let finder = if is_worth_it { Finder::new(self)? } else { None };
        let found = finder.map_or(Ok(None), |finder| finder.container_at(positions.clone()));
        let essence = match found.map_err(|error| self.named(error))? {
            Some(container) => Essence::of_one(self, container),
            None => self.essence()?,
        };
        for container in essence.containers().iter().filter(|_| is_worth_it) {
            container.read_in_order(positions.start).map_err(|error| self.named(error))?;
        }
        Ok(essence)
    }
}

struct Finder<'a> {
    file: &'a MxfFile,
    /// Of the file's only container.
    body_sid: u32,
    /// The partitions that hold it, as ranges of the file.
    bodies: Vec<Range<u64>>,
    /// The partitions that may have its index segments, in order.
    indexes: Vec<Range<u64>>,
    outlines: Vec<Outline>,
}

impl<'a> Finder<'a> {
    fn new(file: &'a MxfFile) -> Result<Option<Self>> {
        let entries = file.random_index()?.map(|index| index.entries).unwrap_or_default();
        let run_in = file.first_partition().offset;
        let starts = entries.iter().map(|(_, offset)| offset.saturating_add(run_in));
        let ranges = starts.clone().zip(starts.skip(1).chain([file.size()]));
        let listed = entries.iter().zip(ranges).map(|(entry, (start, end))| (entry.0, start..end));
        let listed: Vec<_> = listed.skip_while(|(body_sid, _)| *body_sid == 0).collect();
        let Some(&(body_sid, _)) = listed.first() else { return Ok(None) };
        let of_stream =
            |wanted| listed.iter().filter(move |it| it.0 == wanted).map(|it| it.1.clone());
        let bodies: Vec<_> = of_stream(body_sid).collect();
        let mut indexes: Vec<_> = of_stream(0).collect();
        let is_plain = bodies.len() + indexes.len() == listed.len()
            && listed.iter().all(|(_, range)| !range.is_empty());
        // Segments have partitions of their own, or else share that of the essence after them.
        if 2 * indexes.len() < bodies.len() {
            indexes = listed[1..].iter().map(|(_, range)| range.clone()).collect();
        }
        let finder = Self { file, body_sid, bodies, indexes, outlines: Vec::new() };
        Ok((is_plain && finder.bodies.len() > 1).then_some(finder))
    }

    fn container_at(mut self, positions: Range<u64>) -> Result<Option<Container<'a>>> {
        let file = self.file;
        let mut links =
            Links::of(file.header(), file.metadata_partition().pack.operational_pattern);
        let tracks = links.take(self.body_sid, true);
        let duration = tracks.iter().filter_map(|track| track.duration).min();
        let Some(duration) = duration.filter(|&duration| positions.start < duration) else {
            return Ok(None);
        };
        let Some((index, segment_at)) = self.index_for(positions.start, duration)? else {
            return Ok(None);
        };
        let last = positions.end.min(duration).saturating_sub(1);
        let offsets = index.ordered_offset(positions.start)?.zip(index.ordered_offset(last)?);
        let Some((first_offset, last_offset)) = offsets else { return Ok(None) };
        let Some((partition, end)) = self.body_with(first_offset..last_offset, segment_at)? else {
            return Ok(None);
        };
        let spans = (self.body_sid, vec![Span::owned(partition, end)]);
        let container = Container::open(file, spans, tracks, Some(index), links.is_atom)?;
        Ok(container.into_excerpt(positions.start))
    }

    /// An index that has `position`, and the offset of the partition in which it was found.
    fn index_for(&mut self, position: u64, duration: u64) -> Result<Option<(Table<'a>, u64)>> {
        let mut unread = std::mem::take(&mut self.indexes);
        let first_end = self.bodies[0].end;
        self.read_segments(self.file.first_partition().offset..first_end)?;
        // The end of the index shows whether it counts as the track does, and is near the file's end.
        let mut unknown = 0..duration;
        let mut found_at = 0;
        for _ in 0..2 {
            let Some(last) = unread.pop() else { break };
            found_at = last.start;
            if let Some(covered) = self.read_segments(last)? {
                unknown.end = covered.start;
                break;
            }
        }
        for _ in 0..GUESSES {
            let Some(table) = self.table()? else { break };
            if table.end().is_some_and(|end| end != duration) {
                break;
            } else if table.entry(position)?.is_some() {
                return Ok(Some((table, found_at)));
            } else if unread.is_empty() || !unknown.contains(&position) {
                break;
            }
            let share = u128::from(position - unknown.start) * unread.len() as u128;
            let guess = (share / u128::from(unknown.end - unknown.start)) as usize;
            found_at = unread[guess].start;
            match self.read_segments(unread.remove(guess))? {
                Some(covered) if position < covered.start => {
                    unread.truncate(guess);
                    unknown.end = covered.start;
                }
                Some(covered) => {
                    unread.drain(..guess);
                    unknown.start = covered.end;
                }
                None => {}
            }
        }
        Ok(None)
    }

    /// Takes in the segments of a partition, and returns the edit units that they cover.
    fn read_segments(&mut self, range: Range<u64>) -> Result<Option<Range<u64>>> {
        let mut window = self.file.window();
        let Some(partition) = Partition::read(&mut window, range.start)? else { return Ok(None) };
        let mut covered: Option<Range<u64>> = None;
        for triplet in self.file.map().index_segments(&mut window, &partition, range.end)? {
            let Ok(outline) = Outline::read(&mut window, &triplet) else { continue };
            if outline.segment.body_sid == self.body_sid {
                let start = outline.segment.start.max(0) as u64;
                let end = start.saturating_add(outline.segment.duration.max(0) as u64);
                covered =
                    Some(covered.map_or(start..end, |it| it.start.min(start)..it.end.max(end)));
                self.outlines.push(outline);
            }
        }
        Ok(covered)
    }

    fn table(&mut self) -> Result<Option<Table<'a>>> {
        self.outlines.sort_by_key(Outline::offset);
        let file = self.file;
        Table::new(file.source(), file.size(), self.outlines.clone(), file.limits())
    }

    /// The partition in which the edit units at both these offsets of the stream start, and its end.
    /// The first guess is the one before the partition at `segment_at`.
    fn body_with(&self, offsets: Range<u64>, segment_at: u64) -> Result<Option<(Partition, u64)>> {
        let mut estimate = segment_at.saturating_sub(1);
        for _ in 0..GUESSES {
            let after = self.bodies.partition_point(|body| body.start <= estimate);
            let body = &self.bodies[after.saturating_sub(1)];
            let partition = Partition::read(&mut self.file.window(), body.start)?.filter(|it| {
                it.pack.essence_stream_id == self.body_sid
                    && it.kind != PartitionKind::GenericStream
            });
            let Some(partition) = partition else { break };
            let in_file = |offset: u64| {
                let past_start = partition.index_range().end.saturating_add(offset);
                past_start.saturating_sub(partition.pack.body_offset)
            };
            estimate = in_file(offsets.start);
            if partition.pack.body_offset <= offsets.start && estimate < body.end {
                let next = self.bodies.get(after.max(1));
                let is_found =
                    in_file(offsets.end) < body.end && !self.hides_pack(&partition, body, next)?;
                return Ok(is_found.then_some((partition, body.end)));
            }
            if estimate < body.end {
                estimate = estimate.min(body.start.saturating_sub(1));
            }
        }
        Ok(None)
    }

    /// Whether the `next` body shows that this one may have a partition that is not listed.
    fn hides_pack(
        &self,
        partition: &Partition,
        body: &Range<u64>,
        next: Option<&Range<u64>>,
    ) -> Result<bool> {
        let Some(next) = next else { return Ok(false) };
        let next = Partition::read(&mut self.file.window(), next.start)?;
        Ok(next.is_none_or(|next| leaves_gap(partition, body.end, next.pack.body_offset)))
    }
}
