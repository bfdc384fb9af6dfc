//! Puts a new index where the old one was. A segment that was right stays as it is.

use std::ops::Range;

use super::Stream;
use super::index::NewIndex;
use crate::essence::index::Segment;
use crate::wire::Triplet;
use crate::write::containers::Container;
use crate::write::rewrap::draft::{Draft, Item, Place};
use crate::write::rewrap::plan::Job;
use crate::write::rewrap::{Repair, unless_damaged};
use crate::write::status::IndexPlace;
use crate::{PartitionKind, Pattern, Result};

/// How an index stands among the partitions. An application's rules may have chosen it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    /// All of it before the essence.
    First(Place),
    /// All of it in the footer.
    Footer,
    /// Each part in the next partition of essence, and the last in the footer.
    Shared,
    /// Each part in a partition of its own.
    Apart,
}

impl Style {
    pub(super) fn of(job: &Job, stream: &Stream) -> Self {
        let is_own = |draft: &Draft| draft.has_index() && draft.index_sid == stream.link.index_sid;
        let indexes: Vec<_> = job.drafts.iter().filter(|(_, draft)| is_own(draft)).collect();
        let first_body =
            stream.regions.first().map_or(Place::HEADER, |&first| job.body_places[first]);
        let is_aligned = job.regions.iter().any(|region| region.partition.grid() > 1);
        let is_atom = Pattern::is_atom(job.pattern());
        match indexes.first() {
            Some(&(&place, _)) if place <= first_body => Self::First(place),
            _ if indexes.iter().any(|(_, draft)| draft.body_sid != 0) => Self::Shared,
            Some(&(&Place::FOOTER, _)) => Self::Footer,
            None if is_atom || is_aligned || first_body == Place::HEADER => Self::Footer,
            _ => Self::Apart,
        }
    }
}

/// Removes the partitions, after its first, that hold nothing but a container's essence and index.
pub(super) fn dissolve(job: &mut Job, stream: &Stream) {
    let first_body = stream.regions.first().map_or(Place::HEADER, |&first| job.body_places[first]);
    job.drafts.retain(|&place, draft| {
        let has_other_index = draft.has_index() && draft.index_sid != stream.link.index_sid;
        let is_own =
            draft.body_sid == stream.link.body_sid || draft.body_sid == 0 && draft.has_index();
        place <= first_body
            || draft.kind != PartitionKind::Body
            || !is_own
            || has_other_index
            || draft.has_own_content()
    });
}

/// Takes away the indexes of containers that an unfinished file never came to.
pub(super) fn remove_unused(job: &mut Job, streams: &[Stream]) {
    let is_stored =
        |container: &Container| streams.iter().any(|it| it.link.body_sid == container.body_sid);
    let absent = Container::all(job.file.header()).into_iter().filter(|it| !is_stored(it));
    for container in absent.filter(|_| !job.has_footer()).collect::<Vec<_>>() {
        for draft in job
            .drafts
            .values_mut()
            .filter(|it| it.has_index() && it.index_sid == container.index_sid)
        {
            draft.items.retain(|item| matches!(item, Item::Dark(_)));
            job.report.repair(
                Repair::Index,
                None,
                "the index of essence that was never written is left out",
            );
        }
    }
}

/// A segment of the input, with the fill after it.
struct Old {
    place: Place,
    triplet: Triplet,
    fill: Vec<Item>,
    /// `None` if it cannot be read.
    segment: Option<Segment>,
}

/// `is_alone` says that the file has no other container.
pub(super) fn replace_index(
    job: &mut Job,
    stream: &Stream,
    index: &NewIndex,
    is_alone: bool,
) -> Result<IndexPlace> {
    let style = index.new_partitions.unwrap_or_else(|| Style::of(job, stream));
    let old = take_segments(job, stream, is_alone)?;
    let mut placer = Placer { job, stream, index, placed: Vec::new() };
    if index.model.is_none() {
        return Ok(IndexPlace::default());
    }
    let count = stream.count as usize;
    let was_repeated = old.iter().any(|it| it.place != Place::FOOTER)
        && old.iter().any(|it| {
            it.place == Place::FOOTER && it.segment.as_ref().is_some_and(|it| it.start == 0)
        });
    match ranges(&old, stream, index).filter(|_| index.new_partitions.is_none()) {
        Some(ranges) => {
            let covered = ranges.iter().map(|range| range.end).max().unwrap_or(0);
            old.into_iter().zip(ranges).try_for_each(|(old, range)| placer.replace(old, range))?;
            placer.add_last(covered..count, style)?;
        }
        None => {
            match style {
                Style::First(place) => placer.add(place, 0..count)?,
                Style::Shared | Style::Apart
                    if index.new_partitions.is_some() && !index.is_constant() =>
                {
                    placer.spread(style)?
                }
                _ => placer.add_last(0..count, style)?,
            }
            if was_repeated && !placer.placed.contains(&(Place::FOOTER, 0..count)) {
                placer
                    .job
                    .drafts
                    .entry(Place::FOOTER)
                    .and_modify(|it| it.items.retain(|it| !matches!(it, Item::NewSegment(_))));
                placer.add_last(0..count, Style::Footer)?;
            }
        }
    }
    Ok(placer.place())
}

/// Takes a container's segments out of the drafts.
fn take_segments(job: &mut Job, stream: &Stream, is_alone: bool) -> Result<Vec<Old>> {
    let stated_sid = Container::all(job.file.header())
        .into_iter()
        .find(|it| it.body_sid == stream.link.body_sid)
        .map(|it| it.index_sid);
    let mut taken: Vec<Old> = Vec::new();
    for (&place, draft) in &mut job.drafts {
        let mut follows_taken = false;
        for item in std::mem::take(&mut draft.items) {
            match (item, taken.last_mut()) {
                (Item::Segment(triplet), _) => {
                    let segment = unless_damaged(job.file.index_segment(&triplet))?;
                    let index_sid = segment.as_ref().map_or(draft.index_sid, |it| it.index_sid);
                    let body_sid = segment.as_ref().map(|it| it.body_sid);
                    // The index of external essence names no container.
                    follows_taken = Some(index_sid) == stated_sid
                        || body_sid == Some(stream.source.body_sid())
                        || is_alone && body_sid != Some(0);
                    match follows_taken {
                        true => taken.push(Old { place, triplet, fill: Vec::new(), segment }),
                        false => draft.items.push(Item::Segment(triplet)),
                    }
                }
                (fill @ Item::Fill(_), Some(last)) if follows_taken => last.fill.push(fill),
                (item, _) => {
                    follows_taken = false;
                    draft.items.push(item);
                }
            }
        }
    }
    Ok(taken)
}

/// The edit units of the copy that each old segment stands for, if they leave no gap.
fn ranges(old: &[Old], stream: &Stream, index: &NewIndex) -> Option<Vec<Range<usize>>> {
    let table = stream.source.index()?;
    let count = stream.count as usize;
    let kept = &index.units.kept;
    let mut covered = 0;
    let mut last = None;
    let range_of = |old: &Old| {
        let segment = old.segment.as_ref()?;
        if index.is_constant() || segment.unit_size != 0 {
            return (index.is_constant() && segment.unit_size != 0).then_some(0..count);
        }
        let start = u64::try_from(segment.start.checked_sub(table.first_position())?).ok()?;
        let length = u64::try_from(segment.duration)
            .ok()
            .filter(|&it| it > 0)
            .unwrap_or(segment.entry_count() as u64);
        let [start, end] = [start, start.saturating_add(length)]
            .map(|old| kept.partition_point(|unit| unit.old_position < old));
        let goes_back = last.replace((old.place, start)).is_some_and(|it| it > (old.place, start));
        let follows_on = start <= covered && !goes_back;
        covered = covered.max(end);
        follows_on.then_some(start..end)
    };
    old.iter().map(range_of).collect()
}

struct Placer<'a, 'j, 'p> {
    job: &'a mut Job<'j, 'p>,
    stream: &'a Stream<'a>,
    index: &'a NewIndex,
    /// Which edit units each draft has been given the entries of.
    placed: Vec<(Place, Range<usize>)>,
}

impl Placer<'_, '_, '_> {
    fn put(&mut self, place: Place, range: Range<usize>, items: Vec<Item>) {
        let kag = self.job.drafts.range(..place).next_back().map_or(1, |(_, before)| before.kag);
        let draft =
            self.job.drafts.entry(place).or_insert_with(|| Draft::new(PartitionKind::Body, kag));
        draft.add_segments(self.stream.link.index_sid, items);
        match self.placed.last_mut() {
            Some((last, placed)) if *last == place && placed.end == range.start => {
                placed.end = range.end
            }
            _ => self.placed.push((place, range)),
        }
    }

    fn add(&mut self, place: Place, range: Range<usize>) -> Result<()> {
        if !range.is_empty() {
            let items =
                self.index.segments(range.clone())?.iter().map(encoded).collect::<Result<_>>()?;
            self.put(place, range, items);
        }
        Ok(())
    }

    fn replace(&mut self, old: Old, range: Range<usize>) -> Result<()> {
        let is_there =
            self.index.is_constant() && self.placed.last().is_some_and(|it| it.0 == old.place);
        let mut new = self.index.segments(range.clone())?;
        let items = match (&mut new[..], &old.segment) {
            _ if range.is_empty() || is_there => return Ok(()),
            ([new], Some(segment)) if new.says_same_as(segment) => {
                std::iter::once(Item::Segment(old.triplet)).chain(old.fill).collect()
            }
            ([new], Some(segment)) => {
                new.instance_id = segment.instance_id;
                vec![encoded(new)?]
            }
            _ => new.iter().map(encoded).collect::<Result<_>>()?,
        };
        self.put(old.place, range, items);
        Ok(())
    }

    /// Puts entries after all the essence. A partition holds segments of one index only.
    fn add_last(&mut self, range: Range<usize>, style: Style) -> Result<()> {
        let footer = self.job.drafts.get(&Place::FOOTER);
        let is_taken =
            footer.is_some_and(|it| it.has_index() && it.index_sid != self.stream.link.index_sid);
        let has_own = self.placed.iter().any(|it| it.0 == Place::FOOTER);
        let is_apart = is_taken || style == Style::Apart && !has_own;
        self.add(
            if is_apart {
                Place::FOOTER.index_before(self.stream.link.body_sid)
            } else {
                Place::FOOTER
            },
            range,
        )
    }

    /// Puts the entries of each partition's edit units after it.
    fn spread(&mut self, style: Style) -> Result<()> {
        let kept = &self.index.units.kept;
        let mut start = 0;
        for run in kept.chunk_by(|unit, next| unit.place == next.place) {
            let end = start + run.len();
            match kept.get(end).map(|next| next.place) {
                Some(next) if style == Style::Shared => self.add(next, start..end)?,
                Some(next) => self.add(next.index_before(self.stream.link.body_sid), start..end)?,
                None => self.add_last(start..end, style)?,
            }
            start = end;
        }
        Ok(())
    }

    /// Where the index has come to stand (ST 377-1 A.5).
    fn place(&self) -> IndexPlace {
        let is_body = |(_, draft): &(&Place, &Draft)| draft.body_sid == self.stream.link.body_sid;
        let bodies: Vec<_> =
            self.job.drafts.iter().filter(is_body).map(|(&place, _)| place).collect();
        let whole = self.placed.iter().filter(|it| it.1 == (0..self.stream.count as usize));
        let whole: Vec<_> = whole.map(|it| it.0).collect();
        IndexPlace {
            precedes: whole.first().zip(bodies.first()).is_some_and(|(index, body)| index <= body),
            follows: whole.last().zip(bodies.last()).is_some_and(|(index, body)| index > body),
            shares_partitions: self.placed.iter().any(|it| bodies.binary_search(&it.0).is_ok()),
        }
    }
}

fn encoded(segment: &Segment) -> Result<Item> {
    let mut bytes = Vec::new();
    segment.encode(&mut bytes)?;
    Ok(Item::NewSegment(bytes))
}
