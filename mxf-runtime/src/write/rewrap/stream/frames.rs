//! Frame-wrapped essence that cannot stay as it is, or whose index cannot.

use std::ops::Range;

use super::index::{Kept, KeptUnits, NewIndex};
use super::survey::{Survey, mpeg_picture, order_fault, size_of_triplet};
use super::{Stream, holes, placement, splice};
use crate::essence::pictures::{PictureOrder, PictureType};
use crate::essence::{Element, LossCause, Unit};
use crate::layout::Piece;
use crate::wire::{KeyKind, Window};
use crate::write::rewrap::Repair;
use crate::write::rewrap::draft::{Draft, Place};
use crate::write::rewrap::plan::Job;
use crate::write::rewrap::report::DAMAGED;
use crate::write::rewrap::stretches::Stretches;
use crate::write::writer::is_due;
use crate::{PartitionKind, Pattern, Result};

/// Plans the bodies of a container, and returns its index unless the old one stays.
pub(super) fn plan(job: &mut Job, stream: &mut Stream) -> Result<Option<NewIndex>> {
    let survey = Survey::of(job, stream)?;
    let order_fault = order_fault(job.file, stream)?;
    let is_atom = Pattern::is_atom(job.pattern());
    let seconds = job.options.partition_seconds.filter(|_| !is_atom);
    let is_unchanged = survey.is_intact && job.options.kag.is_none() && seconds.is_none();
    stream.is_irregular = survey.is_irregular || !survey.is_intact;
    stream.count = survey.count;
    if survey.is_intact && survey.index_fault.is_some() {
        stream.spliced_keys = splice::find(job, stream)?;
        stream.lacks_elements =
            survey.is_irregular && job.has_footer() && stream.source.index().is_some();
    }
    let has_wrong_order = order_fault.is_some();
    let needs_index = survey.index_fault.is_some() && survey.count > 0 || has_wrong_order;
    if is_unchanged && !needs_index && (survey.count > 0 || job.has_footer()) {
        stream.keep_bodies(job);
        stream.count_offsets(job, stream.source.start_offset(), true);
        return Ok(None);
    }

    let old_style = placement::Style::of(job, stream);
    if seconds.is_some() {
        placement::dissolve(job, stream);
    }
    let mut relay = Relay {
        pictures: (!survey.is_intact || needs_index).then(PictureOrder::default),
        seconds,
        is_intact: survey.is_intact,
        ..Relay::new(job.file.window())
    };
    relay.run(job, stream)?;
    let mut units = relay.units;
    stream.count = units.kept.len() as u64;
    stream.count_offsets(job, 0, is_unchanged && stream.source.start_offset() == 0);
    stream.holes = holes::locate(job, stream, &mut units.kept)?;

    let are_eyes_known = job.has_footer() && stream.holes.len() < 2 || stream.holes.is_empty();
    if stream.source.is_paired() && !are_eyes_known {
        job.report.warn(None, "check that the eyes are not swapped after the damage");
    }

    if relay.is_encrypted && !stream.holes.is_empty() {
        let message = "encrypted frames after the damage keep their numbers, so a reader that checks those refuses them";
        job.report.warn(None, message);
    }

    let lost = (Repair::Index, "is made again for the edit units that are saved".to_owned());
    let fault = if stream.has_lost && stream.source.index().is_some() {
        Some(lost)
    } else {
        survey.index_fault
    };
    let can_be_indexed = stream.explain_index(fault, None, &mut job.report);
    if can_be_indexed && order_fault.is_some() {
        stream.explain_index(order_fault, None, &mut job.report);
    }
    let style = seconds.map(|_| old_style);
    let index =
        can_be_indexed.then(|| NewIndex::of(stream, units, has_wrong_order, &mut job.report));
    Ok(Some(NewIndex { new_partitions: style, ..index.transpose()?.unwrap_or_default() }))
}

fn last_value(unit: &Unit) -> Option<Range<u64>> {
    let last = unit.elements.iter().rfind(|it| it.triplet.kind() != KeyKind::Fill);
    last.map(|last| last.range.clone())
}

/// Puts whole edit units into the drafts, one after another.
struct Relay<'a> {
    window: Window<'a>,
    /// Reads picture headers, where the index may not do.
    pictures: Option<PictureOrder>,
    seconds: Option<u32>,
    is_intact: bool,
    is_encrypted: bool,
    units: KeptUnits,
    /// The draft that the last edit unit went to, and how many it has.
    target: Option<(Place, i64)>,
    /// The bytes so far, in the copy.
    size: u64,
    /// Whether its edit units end on their grid, as the first one shows.
    is_on_grid: Option<bool>,
    /// What has been kept or reported of the input.
    covered: Vec<Range<u64>>,
}

impl<'a> Relay<'a> {
    fn new(window: Window<'a>) -> Self {
        Self {
            window,
            pictures: None,
            seconds: None,
            is_intact: true,
            is_encrypted: false,
            units: KeptUnits::default(),
            target: None,
            size: 0,
            is_on_grid: None,
            covered: Vec::new(),
        }
    }

    fn run(&mut self, job: &mut Job, stream: &mut Stream) -> Result<()> {
        let known_losses = job.report.losses.len();
        let mut units = stream.source.units(..)?;
        let mut seen_losses = 0;
        let mut lost_bytes = 0;
        let lacks_bytes = splice::missing_bytes(job) > 0;
        // The first edit unit has none before it to show how such elements end.
        let later = stream.source.units(..)?.skip(1).flatten().find(|unit| unit.is_whole);
        let mut last_end = later.as_ref().and_then(last_value);
        while let Some(mut unit) = units.next().transpose()? {
            job.check_in(self.units.kept.len() as u64)?;
            let start = unit.elements.first().map_or(u64::MAX, |first| first.triplet.offset);
            let earlier =
                units.losses()[seen_losses..].iter().take_while(|loss| loss.range.start < start);
            for loss in earlier {
                lost_bytes += loss.range.end - loss.range.start;
                seen_losses += 1;
            }
            unit.elements.iter().for_each(|element| self.cover(element.triplet.range()));
            // Sets that damage has cut off from their header are no essence.
            let is_remnant = |element: &&Element| {
                lost_bytes > 0
                    && element.track_number.is_none()
                    && element.triplet.kind().can_be_metadata()
            };
            let remnants = unit.elements.iter().take_while(is_remnant).count();
            let has_sets =
                unit.elements[..remnants].iter().any(|it| it.triplet.kind() == KeyKind::Set);
            let end = last_value(&unit);
            let is_before_hole =
                end.as_ref().zip(units.losses().last()).is_some_and(|(end, loss)| {
                    loss.cause == LossCause::Damage && loss.range.start == end.end
                });
            let is_eaten = match (&end, &last_end) {
                _ if !is_before_hole => false,
                (Some(own), _)
                    if lacks_bytes && splice::is_within_value(&mut self.window, own.end)? =>
                {
                    true
                }
                (Some(own), Some(usual)) => holes::is_eaten(&mut self.window, own, usual)?,
                _ => false,
            };
            last_end = end;
            let dropped = if !unit.is_whole || is_eaten {
                unit.elements.len()
            } else if has_sets {
                remnants
            } else {
                0
            };
            for element in unit.elements.drain(..dropped) {
                job.report.drop_bytes(element.triplet.range(), DAMAGED);
                lost_bytes += size_of_triplet(&element);
                unit.stream_offset = unit.stream_offset.saturating_add(size_of_triplet(&element));
            }
            if !unit.elements.is_empty() {
                self.add(job, stream, &unit, lost_bytes)?;
                lost_bytes = if unit.count > 0 { 0 } else { lost_bytes };
            }
        }
        job.report.lose(units.losses());
        units.losses().iter().for_each(|loss| self.covered.push(loss.range.clone()));
        stream.has_lost = job.report.losses.len() > known_losses || !units.losses().is_empty();
        if !self.is_intact {
            self.report_uncovered(job, stream)?;
        }
        Ok(())
    }

    fn cover(&mut self, range: Range<u64>) {
        match self.covered.last_mut() {
            Some(last) if last.end == range.start => last.end = range.end,
            _ => self.covered.push(range),
        }
    }

    fn add(&mut self, job: &mut Job, stream: &Stream, unit: &Unit, lost_bytes: u64) -> Result<()> {
        self.is_encrypted |= unit.elements[0].is_encrypted();
        let element = mpeg_picture(unit).filter(|_| unit.count > 0);
        let picture = match self.pictures.as_mut().zip(element) {
            Some((order, element)) => order.read_at(&mut self.window, &element.range)?,
            None => None,
        };
        let is_key = match (stream.source.index().zip(unit.entry), picture) {
            (_, Some(picture)) => {
                matches!(picture.kind, PictureType::ClosedKey | PictureType::OpenKey)
            }
            (Some((index, entry)), None) => index.is_key(entry),
            (None, None) => true,
        };
        let place = self.choose_draft(job, stream, unit, is_key);
        let is_regridded = job.options.kag.is_some();
        let Some(draft) = job.drafts.get_mut(&place) else { return Ok(()) };
        let grid = draft.grid();

        let mut body = Stretches::default();
        let mut members = Vec::new();
        let is_system = |element: &Element| element.triplet.kind() == KeyKind::SystemItem;
        let is_kept = |element: &&Element| !is_regridded || element.triplet.kind() != KeyKind::Fill;
        let mut elements = unit.elements.iter().filter(is_kept).peekable();
        while let Some(element) = elements.next() {
            if element.track_number.is_some() || members.is_empty() && is_system(element) {
                members.push((element, body.size()));
            }
            body.copy(element.triplet.range());
            // The packs and sets of a system item stay together.
            if is_regridded
                && !elements.peek().is_some_and(|next| is_system(element) && is_system(next))
            {
                body.align(0, grid);
            }
        }
        // The fill after an edit unit may have gone with the damage.
        let is_on_grid = *self
            .is_on_grid
            .get_or_insert_with(|| body.size().is_multiple_of(grid) || stream.count <= 1);
        if !self.is_intact && is_on_grid {
            body.align(0, grid);
        }
        let offset = self.size;
        self.size += body.size();
        if let Some(&(first, lead)) = members.first().filter(|_| unit.count > 0) {
            let old_lead = first.triplet.offset - unit.elements[0].triplet.offset;
            self.units.has_pictures |= element.is_some();
            self.units.push_members(&members, body.size())?;
            self.units.kept.push(Kept {
                old_position: unit.position,
                old_offset: unit.stream_offset.saturating_add(old_lead),
                old_size: unit
                    .elements
                    .iter()
                    .map(size_of_triplet)
                    .sum::<u64>()
                    .saturating_sub(old_lead),
                lost_bytes,
                offset: offset + lead,
                size: body.size() - lead,
                picture,
                place,
            });
        }
        draft.body.append(body);
        Ok(())
    }

    /// The draft that stands last before an edit unit, or a new one if that is another stream's or
    /// has had its time.
    fn choose_draft(&mut self, job: &mut Job, stream: &Stream, unit: &Unit, is_key: bool) -> Place {
        let own = Place::of_body(unit.elements[0].triplet.offset);
        let last = job.drafts.range(..=own).next_back();
        let kag = stream
            .regions
            .first()
            .and_then(|&first| job.drafts.get(&job.body_places[first]))
            .map_or(1, |it| it.kag);
        let open = last
            .filter(|(_, draft)| draft.body_sid == stream.link.body_sid)
            .map(|(&place, _)| place);
        let count =
            self.target.filter(|target| Some(target.0) == open).map_or(0, |target| target.1);
        let is_due = is_key
            && unit.count > 0
            && is_due(count, stream.link.edit_rate, self.seconds.unwrap_or(0));
        let (place, count) = open.filter(|_| !is_due).map_or((own, 0), |open| (open, count));
        job.drafts.entry(place).or_insert_with(|| Draft {
            body_sid: stream.link.body_sid,
            ..Draft::new(PartitionKind::Body, kag)
        });
        self.target = Some((place, count + unit.count as i64));
        place
    }

    /// Reports whatever the bodies hold that is in no edit unit, and will not be made again.
    fn report_uncovered(&mut self, job: &mut Job, stream: &Stream) -> Result<()> {
        self.covered.sort_by_key(|range| range.start);
        let mut covered = self.covered.iter().peekable();
        let mut gaps = Vec::new();
        for body in stream.bodies(job.regions) {
            let mut position = body.start;
            while let Some(range) = covered.next_if(|range| range.start < body.end) {
                gaps.push(position..range.start);
                position = position.max(range.end);
            }
            gaps.push(position..body.end);
        }
        let mut walk = job.file.walk(0..0);
        for gap in gaps.into_iter().filter(|gap| !gap.is_empty()) {
            walk.restart(gap.clone());
            for piece in &mut walk {
                match piece? {
                    Piece::Triplet(triplet) if triplet.kind() == KeyKind::Fill => {}
                    Piece::Triplet(triplet)
                        if matches!(
                            triplet.kind(),
                            KeyKind::Partition | KeyKind::IndexSegment | KeyKind::RandomIndex
                        ) =>
                    {
                        let reason = "a pack or index segment that stood among the essence is made again in its place";
                        job.report.repair(Repair::Partition, triplet.offset, reason);
                    }
                    other => job.report.drop_bytes(
                        other.range().start..other.range().end.min(gap.end),
                        "header metadata that has lost its partition pack",
                    ),
                }
            }
        }
        Ok(())
    }
}
