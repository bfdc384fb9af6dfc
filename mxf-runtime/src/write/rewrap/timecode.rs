//! Keeps each edit unit's timecode across a hole, or gives the essence a new one.

use mxf_model::classes::{Sequence, SourceClip, Timecode};
use mxf_model::{Rational, Umid, properties};

use super::Repair;
use super::plan::Job;
use super::stream::{Hole, Stream};
use crate::time::frames::{Carrier, Continuity, can_restamp, restamp as restamp_value};
use crate::wire::Patch;
use crate::write::containers::essence_tracks;
use crate::{Header, MxfFile, PackageKind, Pattern, Result, SetId, SetView, TrackKind};

/// Makes the timecode tracks jump where edit units are lost. Metadata that `is_borrowed` from
/// another file takes its start from the essence, if that has any.
pub(super) fn skip_holes(
    header: &mut Header,
    streams: &[Stream],
    is_borrowed: bool,
    job: &mut Job,
) -> Result<()> {
    let original = job.file.header();
    // A material package's timecode is continuous (ST 377-1 9.5.3). Track files of the 2004 edition
    // have no such rule, and their readers take it for that of the essence.
    let may_break_material =
        Pattern::is_atom(job.pattern()) && job.file.first_partition().pack.minor_version < 3;
    for stream in streams.iter().filter(|stream| !stream.holes.is_empty()) {
        let Some(package) = stream.link.package(original) else { continue };
        let origin =
            essence_tracks(package).find_map(|track| track.value(properties::ORIGIN)).unwrap_or(0);
        let package_id = package.value(properties::PACKAGE_ID).unwrap_or_default();
        // A material package has one timecode for all its containers.
        let is_first = streams
            .iter()
            .find(|other| !other.holes.is_empty())
            .is_some_and(|it| std::ptr::eq(it, stream));
        let materials = original
            .packages()
            .into_iter()
            .filter(|it| is_first && it.package_kind() == PackageKind::Material);
        let played =
            materials.filter_map(|it| Some((it, origin.saturating_add(start_in(it, package_id)?))));
        for (package, zero) in played.chain([(package, 0)]) {
            let mut holes = holes_from(&stream.holes, zero);
            if package.package_kind() == PackageKind::Material && !may_break_material {
                holes.retain(|hole| hole.position == 0);
            }
            for track in
                package.tracks().into_iter().filter(|it| it.track_kind() == TrackKind::Timecode)
            {
                if split(header, track, &holes, stream.link.edit_rate)? {
                    let reason =
                        "timecode jumps where essence is lost, so that what follows keeps its own";
                    job.report.repair(Repair::Timecode, None, reason);
                }
            }
        }
        let has_track = package.tracks().iter().any(|it| it.track_kind() == TrackKind::Timecode);
        if !has_track && original.start_timecode().is_some() {
            let message =
                "the file package has no timecode track that could jump where essence is lost";
            job.report.warn(None, message);
        }
        let lost_precharge = lost_before(&stream.holes, origin);
        for track in package.tracks().into_iter().filter(|_| lost_precharge > 0) {
            if let Some(own) = track.value(properties::ORIGIN).filter(|&own| own == origin) {
                header.set_property(track.id(), properties::ORIGIN, &(own - lost_precharge))?;
            }
        }
    }
    if is_borrowed {
        let frame = super::unless_damaged(job.file.first_frame())?;
        let stamp = frame.as_ref().and_then(|frame| frame.stamp(Carrier::SystemItem));
        match stamp {
            Some(stamp) => header.set_start_timecode(stamp.timecode)?,
            None => job.report.warn(
                None,
                "the timecode is that of the file given with --like; --timecode sets another",
            ),
        }
    }
    Ok(())
}

/// Where a material package starts in a file package, if it plays one stretch of it.
fn start_in(material: SetView, file_package: Umid) -> Option<i64> {
    essence_tracks(material).find_map(|track| match track.components()[..] {
        [clip]
            if clip.is::<SourceClip>()
                && clip.value(properties::SOURCE_PACKAGE_ID) == Some(file_package) =>
        {
            Some(clip.value(properties::START_POSITION).unwrap_or(0))
        }
        _ => None,
    })
}

/// How many of the first `count` edit units are lost.
fn lost_before(holes: &[Hole], count: i64) -> i64 {
    let lost_of = |lost: i64, hole: &Hole| {
        lost + count.saturating_sub(hole.position as i64 + lost).clamp(0, hole.count as i64)
    };
    holes.iter().fold(0, lost_of)
}

/// The holes as they are seen from the edit unit that was at `zero`.
fn holes_from(holes: &[Hole], zero: i64) -> Vec<Hole> {
    let mut lost_early = lost_before(holes, zero) as u64;
    let new_zero = (zero.max(0) as u64).saturating_sub(lost_early);
    let later = holes.iter().map(|hole| {
        let early = hole.count.min(lost_early);
        lost_early -= early;
        Hole { position: hole.position.saturating_sub(new_zero), count: hole.count - early }
    });
    later.filter(|hole| hole.count > 0).collect()
}

/// Divides the components of a timecode track at the holes, which count at `rate`. Returns whether
/// it has components that can be.
fn split(header: &mut Header, track: SetView, holes: &[Hole], rate: Rational) -> Result<bool> {
    let components = track.components();
    if holes.is_empty() || components.is_empty() || !components.iter().all(SetView::is::<Timecode>)
    {
        return Ok(false);
    }
    let own_rate = track.edit_rate().unwrap_or(rate);
    let at_own_rate = |count: u64| rate.rescale(count as i64, own_rate).unwrap_or(count as i64);
    let mut holes =
        holes.iter().map(|it| (at_own_rate(it.position), at_own_rate(it.count))).peekable();
    let mut position = 0i64;
    let mut references = Vec::new();
    for (number, set) in components.iter().enumerate() {
        let mut run: Timecode = set.decode()?;
        let mut id = Some(set.id());
        // The last one takes whatever is left, when the durations are settled.
        let mut left = set.duration().filter(|_| number + 1 < components.len()).unwrap_or(i64::MAX);
        while let Some((at, count)) = holes.next_if(|&(at, _)| at < position.saturating_add(left)) {
            let kept = (at - position).max(0);
            if kept > 0 {
                references.push(store(header, id.take(), &run, kept)?);
            }
            run.start_timecode = run.start_timecode.saturating_add(kept).saturating_add(count);
            position += kept;
            left = left.saturating_sub(kept).saturating_sub(count).max(0);
        }
        let length =
            if number + 1 < components.len() { left } else { set.duration().unwrap_or(-1) };
        references.push(store(header, id, &run, length)?);
        position = position.saturating_add(left);
    }
    match track.follow(properties::TRACK_SEGMENT) {
        Some(sequence) if sequence.is::<Sequence>() => {
            header.set_property(sequence.id(), properties::COMPONENT_OBJECTS, &references)?;
        }
        _ => {
            let first: Timecode = components[0].decode()?;
            let mut sequence = Sequence::new(first.component_data_definition, references);
            sequence.component_length = first.component_length;
            let sequence = header.insert(&sequence)?.upcast();
            header.set_property(track.id(), properties::TRACK_SEGMENT, &sequence)?;
        }
    }
    Ok(true)
}

/// Puts a run of timecode in the set `id`, or in a new one.
fn store(
    header: &mut Header,
    id: Option<SetId>,
    run: &Timecode,
    length: i64,
) -> Result<mxf_model::StrongRef<mxf_model::classes::Component>> {
    let Some(id) = id else {
        let mut new = Timecode::new(
            run.component_data_definition,
            run.start_timecode,
            run.frames_per_second,
            run.drop_frame,
        );
        new.component_length = Some(length);
        return Ok(header.insert(&new)?.upcast());
    };
    header.set_property(id, properties::START_TIMECODE, &run.start_timecode)?;
    header.set_property(id, properties::COMPONENT_LENGTH, &length)?;
    Ok(mxf_model::StrongRef::new(header.set(id)?.instance_id().unwrap_or_default()))
}

/// The changes that give system items and ancillary packets the timecode of `header`, if a new one
/// was asked for. GOP headers stay, with a warning.
pub(super) fn restamp(job: &mut Job, streams: &[Stream], header: &Header) -> Result<Vec<Patch>> {
    let start = header.first_stored_timecode().filter(|_| job.options.timecode.is_some());
    let Some(start) = start else { return Ok(Vec::new()) };
    job.report.warnings.extend(job.file.timecode_conflicts(header, &[Carrier::Gop])?);
    let mut patches = Vec::new();
    let mut window = job.file.window();
    for stream in streams {
        let mut position = 0;
        for unit in stream.source.units(..)? {
            let unit = unit?;
            let Some(timecode) = start.checked_add(position).filter(|_| unit.is_whole) else {
                continue;
            };
            let stamped = unit
                .elements
                .iter()
                .filter(|it| can_restamp(it.triplet.key) && it.range == it.triplet.value());
            for element in stamped.filter(|element| element.triplet.length <= MAX_STAMPED) {
                let old = window.get(element.range.start, element.triplet.length as usize)?;
                let mut new = old.to_vec();
                restamp_value(element.triplet.key, &mut new, timecode);
                let differs = |at: &usize| old[*at] != new[*at];
                if let Some((first, last)) =
                    (0..old.len()).find(differs).zip((0..old.len()).rfind(differs))
                {
                    patches.push(Patch {
                        offset: element.range.start + first as u64,
                        bytes: new[first..=last].to_vec(),
                    });
                }
            }
            position += unit.count as i64;
        }
    }
    if !patches.is_empty() {
        let stale = job.file.labels_stale_after_restamping(header, &job.report.warnings);
        job.report.warnings.extend(stale);
        for (carrier, position) in super::unless_damaged(first_jumps(job.file))?.unwrap_or_default()
        {
            let message = format!(
                "the {carrier} timecode jumped at position {position}, and now runs on without any break; `mxf tlc add --from-essence` can record breaks first"
            );
            job.report.warn(None, message);
        }
    }
    patches.sort_by_key(|patch| patch.offset);
    Ok(patches)
}

/// Where the timecode of each carrier that is restamped first jumps.
fn first_jumps(file: &MxfFile) -> Result<Vec<(Carrier, u64)>> {
    let mut counts =
        [Carrier::SystemItem, Carrier::Atc].map(|carrier| (Continuity::of(carrier), None));
    for frame in file.frames_of_essence()? {
        let frame = frame?;
        for (continuity, first) in &mut counts {
            *first =
                first.or(continuity.jump(&frame).map(|(stamp, _)| (stamp.carrier, frame.position)));
        }
    }
    Ok(counts.into_iter().filter_map(|(_, first)| first).collect())
}

/// No system item or element of ancillary packets is larger.
const MAX_STAMPED: u64 = 1 << 20;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn holes_in_the_precharge_are_not_played() {
        // Of the old edit units, 1, 2 and 6 to 8 are lost.
        let holes = [Hole { position: 1, count: 2 }, Hole { position: 4, count: 3 }];
        assert_eq!([0, 2, 5, 7, 20].map(|count| lost_before(&holes, count)), [0, 1, 2, 3, 5]);
        assert_eq!(holes_from(&holes, 5), [Hole { position: 1, count: 3 }]);
        assert_eq!(holes_from(&holes, 7), [Hole { position: 0, count: 2 }]);
    }
}
