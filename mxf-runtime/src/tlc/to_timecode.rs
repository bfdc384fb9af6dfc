//! Writes the timecode of labels to the timecode tracks of a header.

use foldhash::HashSet;
use mxf_model::properties;

use super::Timeline;
use super::fit::fit;
use super::played::cuts;
use crate::timecode::{Run, TimecodeTrack};
use crate::{Error, Header, PackageKind, Result, SetId, SetView, Warning};

impl Header {
    /// Gives the package of each timeline a timecode track that says what its labels do, and returns
    /// what that could not hold. The track has the origin and duration of the package's essence. The
    /// labels stay.
    ///
    /// A timecode track of the same TrackNumber is rewritten, and for labels with no number the
    /// first; otherwise one is added. A material package has one timecode, with no breaks
    /// (ST 377-1 9.5.3). So it gets no second track, its timecode runs on from the first label, and
    /// the breaks go to the file package that it plays.
    ///
    /// It fails, and changes nothing, if no label has a timecode.
    pub fn write_timecode_tracks(&mut self, timelines: &[Timeline]) -> Result<Vec<Warning>> {
        let mut writer = Writer {
            draft: self.clone(),
            old_tracks: self.timecode_tracks(),
            labelled: timelines.iter().filter_map(Timeline::package).collect(),
            written: HashSet::default(),
        };
        let mut warnings = Vec::new();
        let mut failures = Vec::new();
        for timeline in timelines {
            let package =
                timeline.package().ok_or_else(|| Error::invalid("a track is in no package"))?;
            let package = self.set(package)?;
            let notes = match writer.translate(timeline, package) {
                Ok((track, losses)) => writer.write(package, track, &losses)?,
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
        warnings.extend(writer.left_behind());
        *self = writer.draft;
        Ok(warnings)
    }
}

struct Writer<'a> {
    draft: Header,
    /// The timecode tracks that have not been rewritten, with their packages.
    old_tracks: Vec<(SetView<'a>, SetView<'a>)>,
    /// The packages whose labels were chosen.
    labelled: HashSet<SetId>,
    /// The packages that have been given a timecode.
    written: HashSet<SetId>,
}

impl Writer<'_> {
    /// The timecode track for a timeline, and what it loses. Labels that were made of the package's
    /// track give that back as it is, even if it does not fit.
    fn translate(
        &self,
        timeline: &Timeline,
        package: SetView,
    ) -> Result<(TimecodeTrack, Vec<String>)> {
        let back = timeline.to_timecode()?;
        let old = self.place_for(package, &back.track).map(|place| self.old_tracks[place].1);
        if old.is_some_and(|old| says_the_same(old, &back.track)) {
            return Ok((back.track, back.losses));
        }
        let fitted = fit(&back.track, package)?;
        Ok((fitted.track, [back.losses, fitted.losses].concat()))
    }

    /// Writes one track, and says what that lost and changed.
    fn write(
        &mut self,
        package: SetView,
        track: TimecodeTrack,
        losses: &[String],
    ) -> Result<Vec<String>> {
        let is_material = package.package_kind() == PackageKind::Material;
        let is_second =
            self.written.contains(&package.id()) && self.place_for(package, &track).is_none();
        if is_material && is_second {
            let note =
                "it is left out, since a material package has one timecode; --track chooses which";
            return Ok(vec![note.into()]);
        }
        let losses = losses.iter().map(|loss| format!("a timecode track does not carry {loss}"));
        let mut notes: Vec<_> = losses.collect();
        if !is_material || track.runs.len() < 2 {
            notes.extend(self.put(package, &track)?);
            return Ok(notes);
        }
        notes.push(
            "a material package's timecode does not carry breaks or gaps, and runs on".into(),
        );
        let mut unbroken = fit(&track, package)?.track;
        unbroken.runs = vec![Run { start: unbroken.runs[0].start, duration: unbroken.duration()? }];
        notes.extend(self.put(package, &unbroken)?);
        if let Some((file, moved)) = in_file_package(package, track)?
            && !self.labelled.contains(&file.id())
        {
            notes.push("the breaks go to the file package".into());
            notes.extend(self.put(file, &moved)?);
        }
        Ok(notes)
    }

    /// Which of the old tracks a new one takes the place of.
    fn place_for(&self, package: SetView, track: &TimecodeTrack) -> Option<usize> {
        let place_of = |number: Option<u32>| {
            self.old_tracks.iter().position(|(home, set)| {
                let own = set.value(properties::ESSENCE_TRACK_NUMBER).unwrap_or(0);
                home.id() == package.id() && number.is_none_or(|number| number == own)
            })
        };
        let takes_any = track.number == 0 || package.package_kind() == PackageKind::Material;
        place_of(Some(track.number)).or_else(|| place_of(None).filter(|_| takes_any))
    }

    /// Adds a track or rewrites one, and says so if other timecode went for it.
    fn put(&mut self, package: SetView, track: &TimecodeTrack) -> Result<Option<String>> {
        self.written.insert(package.id());
        let place = self.place_for(package, track);
        let Some((_, old)) = place.map(|place| self.old_tracks.remove(place)) else {
            return self.draft.add_timecode_track(package.id(), track).map(|_| None);
        };
        if says_the_same(old, track) {
            return Ok(None);
        }
        self.rewrite(package.id(), old, track)?;
        let id = old.value(properties::TRACK_ID).unwrap_or(0);
        Ok(Some(format!(
            "its timecode replaces that of track {id} in the {} package",
            package.package_kind()
        )))
    }

    /// Says so if the material package has been given a timecode that its file package lacks.
    fn left_behind(&self) -> Option<Warning> {
        let material = self.draft.material_package()?.id();
        let sources = self.draft.timecodes();
        let start = sources.first().filter(|_| self.written.contains(&material))?.start;
        let file = sources.iter().find(|it| it.package.package_kind() == PackageKind::File)?;
        let message = format!(
            "the file package keeps its timecode, and has {} where the material package starts; `mxf edit --timecode '{start}'` moves it too",
            file.start
        );
        let is_left = !self.written.contains(&file.package.id()) && !file.start.agrees_with(start);
        is_left.then(|| Warning::new(None, message))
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
    let mut moved = || {
        let start = cut.source_start(track.edit_rate).filter(|_| cut.positions.start == 0)?;
        track.origin = track.origin.checked_sub(start)?;
        Some((file, fit(&track, file).ok()?.track))
    };
    Ok(moved())
}

/// Whether a track in a header gives the same timecode at every position, whatever it is called.
fn says_the_same(old: SetView, new: &TimecodeTrack) -> bool {
    TimecodeTrack::read(old).is_ok_and(|old| {
        let TimecodeTrack { edit_rate, origin, runs, .. } = old.track;
        edit_rate.matches(new.edit_rate) && origin == new.origin && runs == new.runs
    })
}
