//! Index entries and track durations, against the essence that the walk found.

use foldhash::HashSet;
use mxf_model::properties::{ESSENCE_LENGTH, SAMPLE_RATE};

use super::container::Container;
use super::index::Placed;
use super::streams::Stream;
use crate::essence::index::{Delta, Segment};
use crate::validate::{Report, Rule, rules};
use crate::wire::Window;
use crate::{MxfFile, Result};

rules! {
    /// Each edit unit is indexed where it starts: with frame wrapping, at the key of its first
    /// element; with clip wrapping, in ascending order within the clip.
    OFFSET: Error, "index-offset", "ST 377-1 11.1.4, 11.1.9";
    /// Slice offsets and delta entries lead to the keys of elements.
    ELEMENT: Error, "index-element", "ST 377-1 11.1.4";
    /// Temporal offsets lead to edit units that are indexed, and no two to the same.
    REORDERING: Error, "index-reordering", "ST 377-1 11.1.6, 11.3";
    /// A key-frame offset leads back, to an edit unit that is not predicted from another.
    KEY_FRAME: Warning, "index-key-frame", "ST 377-1 11.2.3";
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
    table: &[&Placed],
    stream: &Stream,
    is_unfinished: bool,
    report: &mut Report,
) -> Result<()> {
    let indexed = table.iter().filter_map(|placed| placed.end()).max().unwrap_or(0);
    if !is_unfinished {
        check_reordering(table, indexed, report);
    }
    let Some(container) = stream.container.filter(|container| container.elements > 0) else {
        return Ok(());
    };
    let played = played_units(table, stream, report);
    let wrapping = wrapping(container, table, indexed as u64, played.unwrap_or(0), is_unfinished);
    let budget = 4 * container.elements + 1024;
    let mut checker = Checker { container, window: file.window(), wrapping, is_unfinished, budget };
    let (mut constant_end, mut covered, mut first_gap) = ((0, 0), 0, None);
    for placed in table {
        let segment = &placed.segment;
        if let Some((rule, message)) = checker.segment(placed, &mut constant_end)? {
            report.at(rule, placed.offset, message);
            return Ok(());
        }
        first_gap = first_gap.or((segment.start > covered).then_some(covered));
        covered = covered.max(placed.end().unwrap_or(i64::MAX));
    }
    if is_unfinished {
        return Ok(());
    }
    let units = container.units.len() as u64;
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
    let is_constant = |placed: &&Placed| placed.segment.unit_size > 0 && placed.entries() == 0;
    if table.iter().all(is_constant) {
        let message = format_args!("edit unit {gap} is not indexed; a constant size covers all");
        report.at(&CONSTANT, first.offset, message);
    } else if is_frame {
        let message = format_args!("edit unit {gap} of {units} is the first that is not indexed");
        report.at(&PARTIAL, first.offset, message);
    }
    Ok(())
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
fn played_units(table: &[&Placed], stream: &Stream, report: &Report) -> Option<u64> {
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
    table: &[&Placed],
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
    fn segment(&mut self, placed: &Placed, constant_end: &mut (u64, u64)) -> Result<Fault> {
        let segment = &placed.segment;
        let (start, size) = (segment.start as u64, u64::from(segment.unit_size));
        let mut seen = HashSet::default();
        let mut deltas = segment.deltas.clone();
        deltas.retain(|delta| {
            (delta.slice, delta.element_delta) != (0, 0)
                && seen.insert((delta.slice, delta.element_delta))
        });
        if size == 0 {
            let mut last = 0;
            for (place, entry) in segment.entries().take(placed.entries()).enumerate() {
                let (unit, offset) = (start + place as u64, entry.stream_offset);
                if let Some(fault) = self.unit(segment, &deltas, place, unit, offset)? {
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
            Wrapping::Frame => self.container.units.len() as u64,
            _ => start + bytes.saturating_sub(offset_of(start)) / size,
        };
        let end = placed.end().map_or(to_the_end, |end| end as u64);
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
        if placed.end().is_some() {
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
        match self.container.units.get(unit as usize).filter(|_| self.wrapping == Wrapping::Frame) {
            Some(&real) if real != offset => return fault(format!("it starts at {real}")),
            None if self.wrapping == Wrapping::Frame => {
                return fault(format!(
                    "its container has {} edit units",
                    self.container.units.len()
                ));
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

fn check_reordering(table: &[&Placed], indexed: i64, report: &mut Report) {
    let stray =
        table.iter().filter_map(|placed| Some((placed.offset, reordering_fault(placed, indexed)?)));
    report.first_of(&REORDERING, stray);
    let key_frames =
        table.iter().filter_map(|placed| Some((placed.offset, key_frame_fault(placed)?)));
    report.first_of(&KEY_FRAME, key_frames);
}

fn reordering_fault(placed: &Placed, indexed: i64) -> Option<String> {
    let segment = &placed.segment;
    if !segment.deltas.is_empty() && segment.deltas.iter().all(|delta| delta.position_index >= 0) {
        return None;
    }
    // An offset is one signed byte, so only the last 256 targets can recur.
    let mut recent = [-1; 256];
    segment.entries().take(placed.entries()).zip(0..).find_map(|(entry, place)| {
        let (unit, offset) = (segment.start.saturating_add(place), entry.temporal_offset);
        let target = unit.saturating_add(offset.into());
        let fault = match () {
            _ if !(0..indexed).contains(&target) => "which is not indexed",
            _ if std::mem::replace(&mut recent[target as usize % 256], target) == target => {
                "as another's does"
            }
            _ => return None,
        };
        Some(format!("the temporal offset {offset} of edit unit {unit} leads to {target}, {fault}"))
    })
}

fn key_frame_fault(placed: &Placed) -> Option<String> {
    let segment = &placed.segment;
    segment.entries().take(placed.entries()).enumerate().find_map(|(place, entry)| {
        let offset = entry.key_frame_offset;
        let target =
            place.checked_add_signed(offset.into()).and_then(|target| segment.entry(target));
        let fault = match offset {
            1.. => "expected 0 or less",
            // The lowest offset may stand for any that does not fit.
            -127..=-1 if target.is_some_and(|target| target.flags.is_predicted()) => {
                "that picture is predicted"
            }
            _ => return None,
        };
        let unit = segment.start.saturating_add(place as i64);
        Some(format!("the key-frame offset of edit unit {unit} is {offset}; {fault}"))
    })
}
