//! Index entries and track durations, against the essence that the walk found.

use std::borrow::Cow;

use foldhash::HashSet;
use mxf_model::classes::{Jpeg2000SubDescriptor, StereoscopicPictureSubDescriptor};
use mxf_model::properties::{ESSENCE_LENGTH, SAMPLE_RATE, SUB_DESCRIPTORS};

use super::container::Container;
use super::index::FoundSegment;
use super::streams::Stream;
use crate::essence::index::{Delta, Segment};
use crate::validate::meaning::Package;
use crate::validate::{Report, Rule, rules};
use crate::wire::Window;
use crate::{MxfFile, Result, SetView};

rules! {
    /// Each edit unit is indexed where it starts: with frame wrapping, at the key of its first
    /// element; with clip wrapping, in ascending order within the clip.
    OFFSET: Error, "index-offset", "ST 377-1 11.1.4, 11.1.9";
    /// Slice offsets and delta entries lead to the keys of elements.
    ELEMENT: Error, "index-element", "ST 377-1 11.1.4";
    /// The index of stereoscopic pictures has an entry for each pair, and not for each eye.
    PAIRS: Error, "index-stereo-pairs", "ST 429-10";
    /// The index covers every edit unit of frame-wrapped essence.
    PARTIAL: Note, "index-partial", "ST 377-1 11.3";
    /// An index of constant size, with no entries, covers its container from start to end.
    CONSTANT: Error, "index-constant", "ST 377-1 11.1.9";
    /// A partition's essence starts with the first element of an edit unit.
    BOUNDARY: Error, "partition-edit-unit", "ST 377-1 6.2.6";
    /// A container has as many edit units as its tracks and descriptors say, or more.
    DURATION: Error, "essence-duration", "ST 377-1 9.5.5";
}

/// A key and the longest length: what an index that counts from the key of a clip is ahead by.
const MAX_HEAD: u64 = 25;

/// How the container's triplets relate to edit units. Labels are no guide, since many are private.
#[derive(Clone, Copy, PartialEq)]
enum Wrapping {
    /// Each recurrence of the first key is an edit unit.
    Frame,
    /// Edit units start at keys, but there is no telling at which.
    Keyed,
    /// A triplet holds many edit units.
    Clip,
}

struct Checker<'a> {
    container: &'a Container,
    /// Where each edit unit starts, with frame wrapping.
    starts: &'a [u64],
    window: Window<'a>,
    wrapping: Wrapping,
    /// Whether the end of the essence may be missing, which has been reported.
    is_unfinished: bool,
    /// How many more keys may be looked up, so that repeated segments cannot multiply the work.
    budget: u64,
}

/// `table` is sorted by start.
pub(super) fn check(
    file: &MxfFile,
    table: &[&FoundSegment],
    stream: &Stream,
    is_unfinished: bool,
    report: &mut Report,
) -> Result<()> {
    let indexed = table.iter().filter_map(|found| found.end()).max().unwrap_or(0);

    let Some(container) = stream.container.filter(|container| container.elements > 0) else {
        return Ok(());
    };
    let played = played_units(table, stream, report);
    let is_stereoscopic = stream.package.is_some_and(is_stereoscopic);
    let starts: Cow<[u64]> = match is_stereoscopic {
        true => container.units.iter().copied().step_by(2).collect(),
        false => container.units.as_slice().into(),
    };
    if is_stereoscopic
        && let Some(first) = table.first()
        && splits_pairs(first, container)
    {
        let message =
            "edit unit 1 is indexed at the right eye of the first pair; expected the next pair";
        report.at(&PAIRS, first.offset, message);
        return Ok(());
    }
    let wrapping = match is_stereoscopic {
        true => Wrapping::Frame,
        false => wrapping(container, table, indexed as u64, played.unwrap_or(0), is_unfinished),
    };
    let budget = 4 * container.elements + 1024;
    let mut checker = Checker {
        container,
        starts: &starts,
        window: file.window(),
        wrapping,
        is_unfinished,
        budget,
    };
    let mut constant_end = (0, 0);
    let mut covered = 0;
    let mut first_gap = None;
    for found in table {
        let segment = &found.segment;
        if let Some((rule, message)) = checker.segment(found, &mut constant_end)? {
            report.at(rule, found.offset, message);
            return Ok(());
        }
        first_gap = first_gap.or((segment.start > covered).then_some(covered));
        covered = covered.max(found.end().unwrap_or(i64::MAX));
    }
    if is_unfinished {
        return Ok(());
    }
    let units = starts.len() as u64;
    let held = match wrapping {
        Wrapping::Frame => Some(units),
        Wrapping::Keyed => None,
        Wrapping::Clip => match table {
            [.., last] if last.segment.unit_size > 0 && last.segment.start == 0 => {
                Some(container.payload.div_ceil(last.segment.unit_size.into()))
            }
            _ => None,
        },
    };
    if let Some((held, played)) = held.zip(played).filter(|(held, played)| held < played) {
        let message = format_args!(
            "container {} has {held} edit units; its tracks last {played}",
            stream.body_sid
        );
        report.at(&DURATION, container.locate(0), message);
    } else if let Some(held) = held.filter(|_| played.is_some()) {
        check_descriptors(stream, held, report);
    }
    let is_frame = wrapping == Wrapping::Frame;
    if let Some(offset) = container.ragged_start.filter(|_| is_frame) {
        let message = "the partition's essence starts within an edit unit; expected a whole one";
        report.at(&BOUNDARY, offset, message);
    }
    let gap = first_gap.or((is_frame && covered < units as i64).then_some(covered));
    let Some((first, gap)) = table.first().zip(gap) else { return Ok(()) };
    let is_constant =
        |found: &&FoundSegment| found.segment.unit_size > 0 && found.entry_count() == 0;
    if table.iter().all(is_constant) {
        let message = format_args!("edit unit {gap} is not indexed; a constant size covers all");
        report.at(&CONSTANT, first.offset, message);
    } else if is_frame {
        let message = format_args!("edit unit {gap} of {units} is the first that is not indexed");
        report.at(&PARTIAL, first.offset, message);
    }
    Ok(())
}

/// Interop has no sub-descriptor to say so, only pictures at twice the edit rate.
fn is_stereoscopic(package: &Package) -> bool {
    let mut tracks = package.essence_tracks();
    let (Some(track), None) = (tracks.next(), tracks.next()) else { return false };
    package.descriptors().any(|descriptor| {
        let subs = descriptor.follow_all(SUB_DESCRIPTORS);
        let rates = track.set.edit_rate().zip(descriptor.value(SAMPLE_RATE));
        let is_doubled =
            rates.is_some_and(|(units, pictures)| units.rescale(1000, pictures) == Some(2000));
        subs.iter().any(SetView::is::<StereoscopicPictureSubDescriptor>)
            || is_doubled && subs.iter().any(SetView::is::<Jpeg2000SubDescriptor>)
    })
}

fn splits_pairs(first: &FoundSegment, container: &Container) -> bool {
    let constant = Some(first.segment.unit_size.into()).filter(|&size| size > 0);
    let second = constant.or_else(|| Some(first.entry(1)?.stream_offset));
    first.segment.start == 0 && second.is_some_and(|second| container.units.get(1) == Some(&second))
}

/// Only where the sample rate is the edit rate is it sure what a descriptor's duration counts.
fn check_descriptors(stream: &Stream, held: u64, report: &mut Report) {
    let Some(package) = stream.package else { return };
    let Some(rate) = package.essence_tracks().find_map(|track| track.rate(report)) else { return };
    let overlong = package.descriptors().find_map(|descriptor| {
        report.value(descriptor, SAMPLE_RATE).filter(|own| own.matches(rate))?;
        let stated = u64::try_from(report.value(descriptor, ESSENCE_LENGTH)?).ok()?;
        (stated > held).then_some((descriptor, stated))
    });
    if let Some((descriptor, stated)) = overlong {
        let message = format_args!("it is {stated}; its container has {held} edit units");
        report.property(&DURATION, descriptor, ESSENCE_LENGTH, message);
    }
}

/// The shortest duration of the stream's tracks, if they count the edit units that its index does.
fn played_units(table: &[&FoundSegment], stream: &Stream, report: &Report) -> Option<u64> {
    let tracks = stream.package?.essence_tracks();
    let durations = tracks.map(|track| {
        let rate = track.rate(report)?;
        let is_same_unit = table.first().is_none_or(|first| first.segment.edit_rate.matches(rate));
        track.duration(report).filter(|_| is_same_unit)
    });
    durations.min()?.map(|duration| duration as u64)
}

fn wrapping(
    container: &Container,
    table: &[&FoundSegment],
    indexed: u64,
    played: u64,
    is_unfinished: bool,
) -> Wrapping {
    let units = container.units.len() as u64;
    let usual_size = container.length / units.max(1);
    let constant =
        table.last().map(|last| u64::from(last.segment.unit_size)).filter(|&size| size > 0);
    let expected = if indexed > 0 { indexed.max(played.min(units)) } else { played };
    let is_clip = match constant {
        _ if units <= 1 => true,
        Some(size) => 2 * size <= usual_size,
        None if is_unfinished => units <= container.stretches.len() as u64,
        None => 2 * units <= expected,
    };
    // Some mappings have two triplets with one key in an edit unit, one for each field.
    let is_one_each = match constant {
        Some(size) => 2 * size < 3 * usual_size,
        None if table.is_empty() => true,
        None => (expected..=expected + expected / 8).contains(&units),
    };
    match () {
        // The tracks bear it out, whatever the index says.
        _ if played > 1 && (played..=played + played / 8).contains(&units) => Wrapping::Frame,
        _ if is_clip => Wrapping::Clip,
        _ if is_one_each => Wrapping::Frame,
        _ => Wrapping::Keyed,
    }
}

type Fault = Option<(&'static Rule, String)>;

impl Checker<'_> {
    /// `constant_end` is where the last segment of a constant size ended: the edit unit and offset.
    fn segment(&mut self, found: &FoundSegment, constant_end: &mut (u64, u64)) -> Result<Fault> {
        let segment = &found.segment;
        let start = segment.start as u64;
        let size = u64::from(segment.unit_size);
        let mut seen = HashSet::default();
        let mut deltas = segment.deltas.clone();
        deltas.retain(|delta| {
            (delta.slice, delta.element_delta) != (0, 0)
                && seen.insert((delta.slice, delta.element_delta))
        });
        if size == 0 {
            let mut last = 0;
            for (place, entry) in found.entries().map(|(_, entry)| entry).enumerate() {
                let unit = start + place as u64;
                let offset = entry.stream_offset;
                if let Some(fault) =
                    self.unit(segment, &deltas, place * found.entries_per_unit(), unit, offset)?
                {
                    return Ok(Some(fault));
                }
                if offset < std::mem::replace(&mut last, offset) {
                    let message = format!(
                        "edit unit {unit} is indexed at {offset}, before the one that precedes it"
                    );
                    return Ok(Some((&OFFSET, message)));
                }
            }
            return Ok(None);
        }
        let (known_unit, known_offset) =
            Some(*constant_end).filter(|end| end.0 <= start).unwrap_or_default();
        let offset_of =
            |unit: u64| known_offset.saturating_add((unit - known_unit).saturating_mul(size));
        let bytes = if self.wrapping == Wrapping::Clip {
            self.container.payload
        } else {
            self.container.length
        };
        let to_the_end = match self.wrapping {
            Wrapping::Frame => self.starts.len() as u64,
            _ => start + bytes.saturating_sub(offset_of(start)) / size,
        };
        let end = found.end().map_or(to_the_end, |end| end as u64);
        // In a clip there is nothing to see but whether the last edit unit is there.
        let first =
            if self.wrapping == Wrapping::Clip { end.saturating_sub(1).max(start) } else { start };
        for unit in first..end {
            let offset = offset_of(unit);
            if self.budget == 0 || self.is_unfinished && offset >= bytes {
                break;
            }
            self.budget -= 1;
            if let Some(fault) = self.unit(segment, &deltas, 0, unit, offset)? {
                return Ok(Some(fault));
            }
        }
        if found.end().is_some() {
            *constant_end = (end, offset_of(end));
        }
        Ok(None)
    }

    fn unit(
        &mut self,
        segment: &Segment,
        deltas: &[Delta],
        entry: usize,
        unit: u64,
        offset: u64,
    ) -> Result<Fault> {
        let Container { length, payload, .. } = *self.container;
        let fault = |expected: String| {
            Ok(Some((&OFFSET, format!("edit unit {unit} is indexed at {offset}; {expected}"))))
        };
        let is_clip = self.wrapping == Wrapping::Clip;
        let head = if segment.unit_size == 0 { MAX_HEAD * self.container.elements } else { 0 };
        let size = if is_clip { (payload + head).min(length) } else { length };
        if offset >= size {
            return if self.is_unfinished {
                Ok(None)
            } else {
                fault(format!("its container has {size} bytes"))
            };
        }
        if is_clip {
            return Ok(None);
        }
        match self.starts.get(unit as usize).filter(|_| self.wrapping == Wrapping::Frame) {
            Some(&real) if real != offset => return fault(format!("it starts at {real}")),
            None if self.wrapping == Wrapping::Frame => {
                return fault(format!("its container has {} edit units", self.starts.len()));
            }
            None if !self.is_key(offset)? => return fault("no element starts there".into()),
            _ => {}
        }
        for &delta in deltas.iter().take(self.budget.try_into().unwrap_or(usize::MAX)) {
            let Some(within) = segment.element_offset(entry, delta) else { continue };
            let at = offset + within;
            // An element that is left out of an edit unit is indexed at the start of the next.
            if (at < length || at > length && !self.is_unfinished) && !self.is_key(at)? {
                let message = format!(
                    "an element of edit unit {unit} is indexed {within} bytes into it, where none starts"
                );
                return Ok(Some((&ELEMENT, message)));
            }
        }
        Ok(None)
    }

    fn is_key(&mut self, offset: u64) -> Result<bool> {
        let Some(in_file) = self.container.locate(offset) else { return Ok(false) };
        let Some(budget) = self.budget.checked_sub(1) else { return Ok(true) };
        self.budget = budget;
        Ok(self.window.triplet(in_file)?.is_some_and(|triplet| triplet.key.is_label()))
    }
}
