//! Clip-wrapped essence, whose edit units keep their offsets: only its end can change.

use std::collections::BTreeMap;
use std::ops::Range;

use mxf_model::types::LayoutType;
use mxf_model::{Auid, properties};

use super::index::{Kept, KeptUnits, NewIndex};
use super::survey::{missing, mpeg_picture, order_fault};
use super::{Stream, holes};
use crate::essence::frame_size;
use crate::essence::pictures::{Picture, PictureOrder, picture_starts};
use crate::layout::{Piece, Walk};
use crate::wire::{KeyKind, Triplet};
use crate::write::containers::essence_tracks;
use crate::write::rewrap::draft::{Place, drop_piece};
use crate::write::rewrap::mend::element_key;
use crate::write::rewrap::plan::Job;
use crate::write::rewrap::report::{CUT_SHORT, DAMAGED};
use crate::write::rewrap::{Repair, Report};
use crate::{Result, TrackKind};

/// Plans the bodies of a container, and returns its index unless the old one stays.
pub(super) fn plan(job: &mut Job, stream: &mut Stream) -> Result<Option<NewIndex>> {
    let order_fault = order_fault(job.file, stream)?;
    let mut survey = Survey::of(job, stream, order_fault.is_some())?;
    let lacks_bytes = job.report.missing.as_ref().and_then(|missing| missing.offset);
    let lacks_bytes = lacks_bytes.is_some_and(|offset| survey.triplets.contains_key(&offset));
    let is_unindexed = !survey.can_be_indexed && stream.source.index().is_none();
    let is_divided = (is_unindexed || lacks_bytes) && survey.divide(job, stream)?;
    if lacks_bytes && !is_divided {
        survey.drop_last_part(stream, &mut job.report);
    }
    stream.has_lost |= lacks_bytes;
    if stream.has_lost || !job.has_footer() {
        survey.drop_blank_end(job, stream)?;
    }
    stream.has_own_entries = is_divided;
    let is_unchanged = survey.keep_triplets(job, stream)?;
    if !is_unchanged || !job.has_footer() {
        stream.count_offsets(job, 0, false);
    }
    let body_sid = stream.link.body_sid;
    let is_uncounted = stream.source.is_uncounted() && !is_divided;
    if is_uncounted {
        job.report.warn(None, format!("the clip of BodySID {body_sid} holds an unknown number of edit units; all of it is kept"));
    } else if survey.has_loose_end {
        job.report.miss(None, format!("the clip of BodySID {body_sid} is cut short; all of it is kept, and so are its durations"));
    }
    stream.is_uncounted = is_uncounted;
    stream.is_counted = !is_uncounted && !survey.has_loose_end;

    let has_wrong_order = order_fault.is_some();
    let index = stream.source.index();
    let fault = |what: &str| Some((Repair::Index, format!("{what}, and is made again")));
    let fault = match index {
        Some(_) if stream.has_lost => fault("has edit units that are lost"),
        Some(index)
            if survey.can_be_indexed
                && index.unit_size().is_none()
                && !index.covers(stream.count) =>
        {
            fault("lacks edit units")
        }
        _ => missing(stream).or(order_fault),
    };
    let keeps_old = index.is_some() && !stream.has_lost && !survey.can_be_indexed;
    if fault.is_none() || keeps_old || stream.count == 0 && is_unchanged && job.has_footer() {
        return Ok(None);
    }
    let obstacle =
        (!survey.can_be_indexed).then_some("nothing says where the edit units of its clip start");
    if !stream.explain_index(fault, obstacle, &mut job.report) {
        return Ok(Some(NewIndex::default()));
    }
    Ok(Some(match survey.unit_size {
        Some(size) => NewIndex::constant(stream, size)?,
        None => NewIndex::of(stream, survey.units, has_wrong_order, &mut job.report)?,
    }))
}

/// What a pass over a clip-wrapped container finds.
struct Survey {
    /// Its triplets by their offsets, each with the length that is kept of it.
    triplets: BTreeMap<u64, Triplet>,
    /// Whether a cut through the clip had to be kept, for want of knowing where edit units start.
    has_loose_end: bool,
    /// False if the starts of edit units are unknown, or are those of several tracks.
    can_be_indexed: bool,
    unit_size: Option<u32>,
    /// Its edit units, unless they have one size.
    units: KeptUnits,
}

impl Survey {
    fn of(job: &mut Job, stream: &mut Stream, has_wrong_order: bool) -> Result<Self> {
        let source = stream.source;
        let mut survey = Self {
            triplets: BTreeMap::new(),
            has_loose_end: false,
            can_be_indexed: !source.is_uncounted(),
            unit_size: source.clip_unit_size().and_then(|size| size.try_into().ok()),
            units: KeptUnits::default(),
        };
        let mut window = job.file.window();
        let mut pictures = PictureOrder::default();
        let mut units = source.units(..)?;
        for unit in &mut units {
            let unit = unit?;
            job.check_in(stream.count)?;
            for element in &unit.elements {
                let length = element.range.end - element.triplet.value().start;
                survey
                    .triplets
                    .insert(element.triplet.offset, Triplet { length, ..element.triplet });
            }
            if unit.count == 0 {
                continue;
            }
            survey.has_loose_end |= !unit.is_whole;
            survey.can_be_indexed &=
                unit.position == stream.count && (unit.count == 1 || survey.unit_size.is_some());
            stream.count = stream.count.max(unit.position.saturating_add(unit.count));
            if survey.can_be_indexed && survey.unit_size.is_none() {
                let element = mpeg_picture(&unit).filter(|_| has_wrong_order);
                let size = unit.elements.iter().map(|it| it.range.end - it.range.start).sum();
                let picture = element.map(|it| pictures.read_at(&mut window, &it.range));
                survey.keep(
                    unit.position,
                    unit.stream_offset,
                    size,
                    picture.transpose()?.flatten(),
                );
            }
        }
        job.report.lose(units.losses());
        stream.has_lost = !units.losses().is_empty();
        let numbers = stream.link.package(job.file.header()).into_iter().flat_map(essence_tracks);
        let numbers: Vec<_> =
            numbers.filter_map(|it| it.value(properties::ESSENCE_TRACK_NUMBER)).collect();
        let is_usual = |key: Auid| numbers.iter().any(|&number| key.matches(element_key(number)));
        stream.is_irregular = !survey.triplets.values().all(|triplet| is_usual(triplet.key));
        Ok(survey)
    }

    /// Finds the edit units of a clip in its pictures' headers. Returns whether it could.
    fn divide(&mut self, job: &mut Job, stream: &mut Stream) -> Result<bool> {
        let is_alone = self.triplets.len() == 1;
        let Some(clip) = self.triplets.values_mut().next().filter(|_| is_alone) else {
            return Ok(false);
        };
        let mut layouts =
            job.file.header().sets().filter_map(|it| it.value(properties::FRAME_LAYOUT));
        let is_progressive = layouts.all(|layout| layout == LayoutType::FULL_FRAME);
        let mut window = job.file.window();
        let Some(mut bounds) = picture_starts(&mut window, clip.value(), is_progressive)? else {
            return Ok(false);
        };
        if window.triplet(clip.offset)? == Some(*clip) {
            bounds.push(clip.end());
        }
        let (Some(&first), Some(&end)) = (bounds.first(), bounds.last()) else { return Ok(false) };
        job.report.drop_bytes(end..clip.end(), CUT_SHORT);
        stream.has_lost |= end < clip.end();
        clip.length = end - first;

        let mut pictures = PictureOrder::default();
        self.units = KeptUnits::default();
        for (position, bounds) in (0..).zip(bounds.windows(2)) {
            job.check_in(position)?;
            let picture = pictures.read_at(&mut window, &(bounds[0]..bounds[1]))?;
            self.keep(position, bounds[0] - first, bounds[1] - bounds[0], picture);
        }
        self.units.has_pictures = true;
        self.can_be_indexed = true;
        self.has_loose_end = false;
        stream.count = self.units.kept.len() as u64;
        Ok(true)
    }

    /// Ends a clip from which bytes are missing with a whole edit unit.
    fn drop_last_part(&mut self, stream: &mut Stream, report: &mut Report) {
        let Some(clip) = self.triplets.values_mut().next_back() else { return };
        let (count, length) = match self.unit_size.map(u64::from) {
            Some(size) => (clip.length / size, clip.length - clip.length % size),
            None => match self.units.kept.pop() {
                Some(last) => (last.old_position, clip.length.saturating_sub(last.size)),
                None => return,
            },
        };
        report.drop_bytes(clip.value().start + length..clip.end(), DAMAGED);
        clip.length = length;
        stream.count = count;
    }

    /// Ends a clip of DV or VC-3 with its last frame that was written. A recorder may have reserved
    /// more of the disk.
    fn drop_blank_end(&mut self, job: &mut Job, stream: &mut Stream) -> Result<()> {
        let size = self.unit_size.filter(|_| self.triplets.len() == 1).map(u64::from);
        let Some((size, clip)) = size.zip(self.triplets.values_mut().next()) else { return Ok(()) };
        let start = clip.value().start;
        let frame = |number: u64| start + number * size..start + (number + 1) * size;
        let mut window = job.file.window();
        let is_picture = stream.source.tracks().iter().all(|it| it.kind == TrackKind::Picture);
        if !is_picture || !frame_size::has_header(&mut window, start)? {
            return Ok(());
        }
        let held = clip.length / size;
        let mut count = held;
        while count > 1 && frame_size::is_blank(window.get(frame(count - 1).start, 16)?) {
            count -= 1;
        }
        let is_before_blank = frame_size::is_blank(window.get(frame(count).start, 16)?);
        if count > 1
            && is_before_blank
            && holes::is_eaten(&mut window, &frame(count - 1), &frame(count - 2))?
        {
            count -= 1;
        }
        if count < held {
            job.report.drop_bytes(frame(count).start..clip.end(), DAMAGED);
            clip.length = count * size;
            stream.count = count;
            stream.has_lost = true;
        }
        Ok(())
    }

    fn keep(&mut self, position: u64, offset: u64, size: u64, picture: Option<Picture>) {
        self.units.kept.push(Kept {
            old_position: position,
            old_offset: offset,
            old_size: size,
            lost_bytes: 0,
            offset,
            size,
            picture,
            place: Place::HEADER,
        });
    }

    /// Gives each draft its triplets, and returns whether they are as they were.
    fn keep_triplets(&self, job: &mut Job, stream: &Stream) -> Result<bool> {
        let mut window = job.file.window();
        let mut is_unchanged = !stream.has_lost && job.options.kag.is_none();
        for triplet in self.triplets.values() {
            if window.triplet(triplet.offset)? != Some(*triplet) {
                let reason = format!(
                    "the length of the clip is now the {} bytes that are saved",
                    triplet.length
                );
                job.report.repair(Repair::Length, triplet.offset, reason);
                is_unchanged = false;
            }
        }
        if is_unchanged {
            stream.keep_bodies(job);
            return Ok(true);
        }
        let mut walk = job.file.walk(0..0);
        for &number in &stream.regions {
            let region = &job.regions[number];
            let Some(draft) = job.drafts.get_mut(&job.body_places[number]) else { continue };
            let mut position = region.body.start;
            for triplet in self
                .triplets
                .range(region.body.clone())
                .map(|(_, triplet)| Some(triplet))
                .chain([None])
            {
                let end = triplet.map_or(region.body.end, |triplet| triplet.offset);
                report_between(&mut walk, position..end, &mut job.report)?;
                let Some(triplet) = triplet else { break };
                draft.body.write(triplet.head());
                draft.body.copy(triplet.value());
                position = triplet.end();
            }
            // Avid aligns the clip's value, and not its key.
            let is_in_place = draft.old.is_some() && job.options.kag.is_none();
            let lead = if is_in_place { region.body.start - region.partition.offset } else { 0 };
            if draft.body.size() > 0 {
                draft.body.align(lead, draft.grid());
            }
        }
        Ok(false)
    }
}

/// Reports what lies between the triplets that are kept, besides fill and what is made again.
fn report_between(walk: &mut Walk, range: Range<u64>, report: &mut Report) -> Result<()> {
    // The rest of a clip that is cut short is reported already, and is not KLV.
    if range.is_empty() || report.losses.last().is_some_and(|loss| loss.range.start == range.start)
    {
        return Ok(());
    }
    let size = walk.window().size();
    walk.restart(range);
    for piece in walk {
        match piece? {
            Piece::Triplet(triplet)
                if matches!(
                    triplet.kind(),
                    KeyKind::Fill
                        | KeyKind::Partition
                        | KeyKind::IndexSegment
                        | KeyKind::RandomIndex
                ) => {}
            other => drop_piece(&other, size, report),
        }
    }
    Ok(())
}
