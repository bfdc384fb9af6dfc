//! Writes the timecode of labels to the timecode tracks of a header.

use mxf_model::properties;

use super::Timeline;
use super::played::cuts;
use crate::time::rates::clip_start;
use crate::timecode::{Run, Timecode, TimecodeTrack, frame_rate};
use crate::{Error, Header, PackageKind, Result, SetId, SetView, Warning};

impl Header {
    /// Gives the package of each timeline a timecode track that says what its labels do, and returns
    /// what that could not hold. The labels stay.
    ///
    /// A timecode track of the same TrackNumber is rewritten, and for labels with no number the
    /// first; otherwise one is added. A material package's timecode has no breaks (ST 377-1 9.5.3),
    /// so it runs on from the first, and the breaks go to the file package that it plays.
    ///
    /// It fails, and changes nothing, if no label has a timecode.
    pub fn write_timecode_tracks(&mut self, timelines: &[Timeline]) -> Result<Vec<Warning>> {
        let mut writer = Writer { draft: self.clone(), old_tracks: self.timecode_tracks() };
        let mut warnings = Vec::new();
        let mut failures = Vec::new();
        for timeline in timelines {
            let notes = match timeline.to_timecode() {
                Ok(back) => {
                    let package = timeline
                        .package()
                        .ok_or_else(|| Error::invalid("a track is in no package"))?;
                    let losses = back
                        .losses
                        .iter()
                        .map(|loss| format!("a timecode track does not carry {loss}"));
                    losses.chain(writer.write(self.set(package)?, back.track, timelines)?).collect()
                }
                Err(failure) => {
                    let note = failure.message().to_owned();
                    failures.push(failure);
                    vec![note]
                }
            };
            let id = timeline.track.id;
            warnings
                .extend(notes.iter().map(|note| Warning::new(None, format!("track {id}: {note}"))));
        }
        if failures.len() == timelines.len() {
            return Err(failures
                .pop()
                .unwrap_or_else(|| Error::not_found("there are no time labels")));
        }
        *self = writer.draft;
        Ok(warnings)
    }
}

struct Writer<'a> {
    draft: Header,
    /// The timecode tracks that have not been rewritten, with their packages.
    old_tracks: Vec<(SetView<'a>, SetView<'a>)>,
}

impl Writer<'_> {
    /// Writes one track, and says what that changed.
    fn write(
        &mut self,
        package: SetView,
        track: TimecodeTrack,
        all: &[Timeline],
    ) -> Result<Vec<String>> {
        if package.package_kind() != PackageKind::Material || track.runs.len() < 2 {
            return Ok(Vec::from_iter(self.put(package, &track)?));
        }
        let mut unbroken = track.clone();
        unbroken.runs =
            track.runs.iter().copied().skip_while(|run| run.start.is_none()).take(1).collect();
        let lead = track.runs[0].start.map_or(track.runs[0].duration, |_| 0);
        stretch(&mut unbroken, lead, track.duration()?)?;
        let mut notes = vec![
            "a material package's timecode does not carry breaks or gaps, and runs on".to_owned(),
        ];
        notes.extend(self.put(package, &unbroken)?);
        if let Some((file, moved)) = in_file_package(package, track)?
            && all.iter().all(|other| other.package() != Some(file.id()))
        {
            notes.push("the breaks go to the file package".into());
            notes.extend(self.put(file, &moved)?);
        }
        Ok(notes)
    }

    /// Adds a track or rewrites one, and says so if other timecode went for it.
    fn put(&mut self, package: SetView, track: &TimecodeTrack) -> Result<Option<String>> {
        let place_of = |number: Option<u32>| {
            self.old_tracks.iter().position(|(home, set)| {
                let own = set.value(properties::ESSENCE_TRACK_NUMBER).unwrap_or(0);
                home.id() == package.id() && number.is_none_or(|number| number == own)
            })
        };
        let place =
            place_of(Some(track.number)).or_else(|| place_of(None).filter(|_| track.number == 0));
        let Some((_, old)) = place.map(|place| self.old_tracks.remove(place)) else {
            return self.draft.add_timecode_track(package.id(), track).map(|_| None);
        };
        if TimecodeTrack::read(old).is_ok_and(|old| says_the_same(&old.track, track)) {
            return Ok(None);
        }
        self.rewrite(package.id(), old, track)?;
        let id = old.value(properties::TRACK_ID).unwrap_or(0);
        Ok(Some(format!(
            "its timecode replaces that of track {id} in the {} package",
            package.package_kind()
        )))
    }

    /// Gives a track the sequence of a new one, so that it keeps its identity and its place.
    fn rewrite(&mut self, package: SetId, old: SetView, track: &TimecodeTrack) -> Result<()> {
        let draft = &mut self.draft;
        let list = draft.set(package)?.get(properties::PACKAGE_TRACKS)?.unwrap_or_default();
        let new = draft.add_timecode_track(package, track)?;
        let mut raw = old.raw().clone();
        for property in
            [properties::TRACK_SEGMENT.id(), properties::EDIT_RATE.id(), properties::ORIGIN.id()]
        {
            raw.set_bytes(property, draft.set(new)?.raw().bytes_of(property).unwrap_or_default());
        }
        let gone = old.follow(properties::TRACK_SEGMENT).map(|set| set.tree()).unwrap_or_default();
        gone.iter().map(SetView::id).chain([new]).try_for_each(|set| draft.remove_set(set))?;
        draft.replace_set(old.id(), raw)?;
        draft.set_property(package, properties::PACKAGE_TRACKS, &list)
    }
}

/// The file package that a material package plays in one piece, and its track as it would stand there.
fn in_file_package(
    material: SetView<'_>,
    mut track: TimecodeTrack,
) -> Result<Option<(SetView<'_>, TimecodeTrack)>> {
    let header = material.header();
    let files = header.packages().into_iter().filter(|set| set.package_kind() == PackageKind::File);
    let [cut] = &cuts(material, &files.map(|set| set.id()).collect())?[..] else { return Ok(None) };
    let file = header.set(cut.source)?;
    let moved = || {
        let essence = file.tracks().into_iter().find(|set| set.track_kind().is_essence())?;
        let rate = track.edit_rate;
        let units = |count| clip_start(count, essence.edit_rate()?, rate);
        let origin = units(essence.value(properties::ORIGIN).unwrap_or(0))?;
        let start = cut.source_start(track.edit_rate).filter(|_| cut.positions.start == 0)?;
        let lead =
            origin.checked_add(start)?.checked_sub(track.origin).filter(|&lead| lead >= 0)?;
        stretch(&mut track, lead, units(essence.duration()?)?).ok()?;
        track.origin = origin;
        Some((file, track))
    };
    Ok(moved())
}

/// Makes the first run start `lead` edit units earlier, and the last one last until `duration`.
fn stretch(track: &mut TimecodeTrack, lead: i64, duration: i64) -> Result<()> {
    let overflow = || Error::invalid("the length of the track overflows");
    if let Some(first) = track.runs.first_mut() {
        let earlier = |start: Timecode| {
            let frames = frame_rate(track.edit_rate, start)
                .and_then(|rate| clip_start(lead, track.edit_rate, rate));
            let start = frames
                .and_then(|frames| start.frames().checked_sub(frames))
                .map(|frames| frames.rem_euclid(start.frames_per_day()))
                .and_then(|frames| Timecode::new(frames, start.base(), start.drop_frame_flag()));
            start.ok_or_else(overflow)
        };
        *first = Run {
            start: first.start.map(earlier).transpose()?,
            duration: first.duration.checked_add(lead).ok_or_else(overflow)?,
        };
    }
    let missing = duration.saturating_sub(track.duration()?).max(0);
    if let Some(last) = track.runs.last_mut() {
        last.duration += missing;
    }
    Ok(())
}

/// Whether two tracks give the same timecode at every position, whatever they are called.
fn says_the_same(one: &TimecodeTrack, other: &TimecodeTrack) -> bool {
    one.edit_rate.matches(other.edit_rate) && one.origin == other.origin && one.runs == other.runs
}
