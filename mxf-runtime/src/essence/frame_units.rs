//! Edit units of frame-wrapped essence: found through the index where the essence bears it out,
//! and by scanning where it does not.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::grouping::{Grouping, MAX_UNIT_TRIPLETS, Member};
use super::spans::{Found, Place, Spans, Step, Steps};
use super::{Loss, LossCause, Unit, eyes};
use crate::Result;
use crate::essence::index::Table;
use crate::wire::KeyKind;

/// A scan remembers where one edit unit in this many is.
const MARK_INTERVAL: u64 = 16;
/// How many entries before a bad one are tried before scanning from further back.
const ENTRY_TRIES: usize = 4;

/// How far the index of a container is believed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Trust {
    /// Its offsets do not fit the essence.
    None,
    /// An entry holds if an edit unit starts where it points.
    Offsets,
    /// It also says how many triplets of one key make an edit unit, as with fields or stripes.
    Boundaries,
}

/// What is known of a frame-wrapped container.
#[derive(Debug)]
pub(super) struct Frames {
    pub(super) lead: Option<Member>,
    /// How many tracks have an element in a whole edit unit.
    pub(super) track_count: usize,
    /// How many triplets of one key an edit unit has, as the index of the first one shows.
    pub(super) lead_count: usize,
    pub(super) is_paired: bool,
    pub(super) trust: Trust,
    pub(super) has_position_tables: bool,
    pub(super) marks: Mutex<BTreeMap<u64, Place>>,
}

impl Frames {
    fn marks(&self) -> MutexGuard<'_, BTreeMap<u64, Place>> {
        self.marks.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Decides how far to believe an index, by whether its first edit unit is that of the essence.
    /// `may_be_split` says that the wrapping allows several triplets of one key in an edit unit.
    pub(super) fn try_index(
        &mut self,
        spans: &Spans,
        index: &Table,
        may_be_split: bool,
    ) -> Result<()> {
        let Some(second) = index.offset(1)? else {
            // Entries further on are still checked, one by one.
            self.trust = Trust::Offsets;
            return Ok(());
        };
        let mut steps = spans.walk(Place::default());
        let mut lead_count = 0;
        let expected = 1 + usize::from(self.is_paired);
        for _ in 0..MAX_UNIT_TRIPLETS {
            let step = steps.next()?;
            let Some(Step { found: Found::Whole(element), stream_offset, .. }) = step else {
                // Damage or an early end is no fault of the index.
                self.trust = if lead_count <= expected { Trust::Offsets } else { Trust::None };
                break;
            };
            if stream_offset >= second {
                self.trust = match lead_count {
                    _ if stream_offset > second || Member::of(&element) != self.lead => Trust::None,
                    _ if lead_count == 0 || lead_count == expected => Trust::Offsets,
                    2.. if may_be_split && !self.is_paired => Trust::Boundaries,
                    _ => Trust::None,
                };
                self.lead_count = lead_count;
                break;
            }
            lead_count += usize::from(Member::of(&element) == self.lead);
        }
        Ok(())
    }

    /// Where the index puts an edit unit, if one starts there.
    fn confirmed(&self, spans: &Spans, index: &Table, position: u64) -> Result<Option<Place>> {
        let Some(offset) = index.ordered_offset(position)? else { return Ok(None) };
        let Some(place) = spans.locate(offset)? else { return Ok(None) };
        let starts_unit = |step: Step| matches!(step.found, Found::Whole(element) if Member::of(&element) == self.lead);
        // A look at the key first spares a wrong offset the search for the next triplet.
        let is_key = spans
            .file
            .window()
            .with_reads(0, 0)
            .triplet(place.offset)?
            .is_some_and(|triplet| triplet.key.is_label());
        Ok((is_key && spans.walk(place).next()?.is_some_and(starts_unit)).then_some(place))
    }

    /// The nearest edit unit up to `position` whose place is known.
    fn anchor(&self, spans: &Spans, index: Option<&Table>, position: u64) -> Result<(u64, Place)> {
        let mark = self.marks().range(..=position).next_back().map(|(&at, &place)| (at, place));
        let mark = mark.unwrap_or_default();
        if let Some(index) = index.filter(|_| self.trust != Trust::None) {
            let last_held = match spans.last_offset()? {
                Some(offset) if index.offset(position)?.is_some_and(|wanted| wanted > offset) => {
                    index.position_of(offset)?
                }
                _ => None,
            };
            let first = index.at_or_before(last_held.unwrap_or(position).min(position));
            let tries = std::iter::successors(first, |&at| index.at_or_before(at.checked_sub(1)?));
            for at in tries.take(ENTRY_TRIES).take_while(|&at| at > mark.0) {
                if let Some(place) = self.confirmed(spans, index, at)? {
                    return Ok((at, place));
                }
            }
        }
        Ok(mark)
    }

    pub(super) fn units<'a>(
        &'a self,
        spans: &'a Spans,
        index: Option<&'a Table<'a>>,
        range: Range<u64>,
    ) -> Result<FrameUnits<'a>> {
        let (position, place) = self.anchor(spans, index, range.start)?;
        Ok(FrameUnits {
            frames: self,
            spans,
            index,
            steps: spans.walk(place),
            pending: None,
            grouping: Grouping::new(self.lead, self.is_paired),
            position,
            is_after_damage: false,
            has_met_damage: false,
            was_whole: true,
            range,
        })
    }
}

pub(super) struct FrameUnits<'a> {
    frames: &'a Frames,
    spans: &'a Spans<'a>,
    index: Option<&'a Table<'a>>,
    steps: Steps<'a>,
    /// The step that ended the last edit unit.
    pending: Option<Step>,
    grouping: Grouping,
    /// That of the next edit unit.
    position: u64,
    is_after_damage: bool,
    has_met_damage: bool,
    /// Whether the last edit unit had all its elements.
    was_whole: bool,
    range: Range<u64>,
}

impl<'a> FrameUnits<'a> {
    pub(super) fn next(&mut self, losses: &mut Vec<Loss>) -> Result<Option<Unit>> {
        // After damage, the rest of the last edit unit in the range may still be to come.
        while self.position < self.range.end || self.is_after_damage {
            let known_losses = losses.len();
            let Some(mut unit) = self.gather(losses)? else { break };
            if unit.position >= self.range.end {
                break;
            }
            if unit.position >= self.range.start {
                self.describe(&mut unit)?;
                return Ok(Some(unit));
            }
            if !self.is_after_damage {
                losses.truncate(known_losses);
            }
        }
        Ok(None)
    }

    pub(super) fn held(&self, offset: u64) -> &[u8] {
        self.steps.held(offset)
    }

    fn trusted_index(&self, least: Trust) -> Option<&'a Table<'a>> {
        self.index.filter(|_| self.frames.trust >= least)
    }

    fn gather(&mut self, losses: &mut Vec<Loss>) -> Result<Option<Unit>> {
        let mut unit: Option<Unit> = None;
        self.grouping.clear();
        let may_lack_elements = loop {
            let step = match self.pending.take() {
                Some(step) => step,
                None => match self.steps.next()? {
                    Some(step) => step,
                    None => break self.spans.is_open_ended(),
                },
            };
            let member = match &step.found {
                Found::Whole(element) | Found::Cut(element) => Member::of(element),
                Found::Lost(_) => None,
            };
            if let Some(unit) = &unit
                && self.ends_before(unit, member, step.stream_offset)?
            {
                self.pending = Some(step);
                break false;
            }
            let loss = match step.found {
                Found::Whole(element) => {
                    // Fill that damage has cut off from its edit unit is of no use.
                    let is_stray = unit.is_none() && element.triplet.kind() == KeyKind::Fill;
                    if !is_stray {
                        let unit = unit
                            .get_or_insert_with(|| Unit::new(self.position, step.stream_offset));
                        if let Some(member) = member {
                            self.add(unit, member, step.place, step.stream_offset)?;
                        }
                        unit.elements.push(element);
                    }
                    continue;
                }
                Found::Cut(element) => {
                    Loss::truncation(element.triplet.offset..self.spans.file.size())
                }
                Found::Lost(loss) => loss,
            };
            self.is_after_damage |= loss.cause == LossCause::Damage;
            self.has_met_damage |= self.is_after_damage;
            losses.push(loss);
            if let Some(unit) = &mut unit {
                unit.is_whole &= member.is_none();
                break true;
            }
        };
        let Some(mut unit) = unit else { return Ok(None) };
        unit.is_whole &=
            !may_lack_elements || self.grouping.track_count() >= self.frames.track_count;
        let may_lack_eye = may_lack_elements || self.has_met_damage;
        unit.is_whole &= !(may_lack_eye && self.grouping.lacks_second_of_pair());
        unit.count = u64::from(!self.grouping.is_empty());
        self.position = unit.position.saturating_add(unit.count);
        self.was_whole = unit.is_whole || !may_lack_elements;
        Ok(Some(unit))
    }

    fn ends_before(&self, unit: &Unit, member: Option<Member>, stream_offset: u64) -> Result<bool> {
        if unit.elements.len() >= MAX_UNIT_TRIPLETS {
            return Ok(true);
        }
        // After damage, a pair may have only its second element.
        if !unit.is_whole && member.is_some() && self.grouping.lacks_second_of_pair() {
            return Ok(true);
        }
        let Some(member) = member.filter(|&member| self.grouping.is_next(member)) else {
            return Ok(false);
        };
        let needed =
            if self.frames.lead == Some(member) { Trust::Boundaries } else { Trust::Offsets };
        let Some(index) = self.trusted_index(needed) else { return Ok(true) };
        let start = index.offset(unit.position)?;
        let next = index.ordered_offset(unit.position.saturating_add(1))?;
        Ok(match next {
            Some(next) => start != Some(unit.stream_offset) || stream_offset >= next,
            // The last edit unit in the index is taken to be like the first.
            None => {
                needed == Trust::Offsets || self.grouping.lead_count() >= self.frames.lead_count
            }
        })
    }

    fn add(
        &mut self,
        unit: &mut Unit,
        member: Member,
        place: Place,
        stream_offset: u64,
    ) -> Result<()> {
        if self.grouping.is_empty() {
            let mut is_lead = self.frames.lead == Some(member);
            if std::mem::take(&mut self.is_after_damage) {
                if is_lead && self.frames.is_paired {
                    let index = self.trusted_index(Trust::Offsets);
                    is_lead = !eyes::is_second(self.spans, index, place, stream_offset)?;
                }
                unit.position = self.position_after_damage(is_lead, stream_offset)?;
                unit.is_whole = is_lead;
            }
            // A scan from the start must meet any damage before the first edit unit again.
            let is_marked = unit.position > 0 && unit.position.is_multiple_of(MARK_INTERVAL);
            if is_lead && is_marked && unit.elements.is_empty() {
                self.frames.marks().insert(unit.position, place);
            }
        }
        self.grouping.add(member);
        Ok(())
    }

    /// The index knows how many edit units were lost. Without one, counting just goes on.
    fn position_after_damage(&self, is_lead: bool, stream_offset: u64) -> Result<u64> {
        let last = self.position.saturating_sub(1);
        if let Some(index) = self.trusted_index(Trust::Offsets)
            && let Some(position) =
                index.position_of(stream_offset)?.filter(|&position| position >= last)
        {
            let is_exact = index.offset(position)? == Some(stream_offset);
            let is_bounded = index.offset(position.saturating_add(1))?.is_some();
            if is_exact || !is_lead && (is_bounded || position >= self.position) {
                return Ok(position);
            }
        }
        Ok(if is_lead || self.was_whole { self.position } else { last })
    }

    fn describe(&self, unit: &mut Unit) -> Result<()> {
        let Some(index) = self.index.filter(|_| unit.count > 0) else { return Ok(()) };
        unit.entry = index.entry(unit.position)?;
        if self.frames.has_position_tables
            && let Some(segment) = index.segment_at(unit.position)?
        {
            for (element, delta) in super::container::indexed_elements(&segment, &unit.elements) {
                let place = usize::try_from(delta.position_index)
                    .ok()
                    .and_then(|place| place.checked_sub(1));
                unit.elements[element].position_offset =
                    place.and_then(|place| segment.positions(0).nth(place));
            }
        }
        Ok(())
    }
}
