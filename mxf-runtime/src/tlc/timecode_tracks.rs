//! Translates the timecode tracks of a header to labels, and labels to timecode tracks.

use foldhash::{HashMap, HashSet};
use mxf_model::properties;

use super::played::seen_from;
use super::{Timeline, Track, Translated};
use crate::timecode::TimecodeTrack;
use crate::{Error, Header, Result, SetId, SetView, TrackKind, Warning};

impl Header {
    /// Each timecode track with its package. Of tracks that share a segment, only the first.
    pub(super) fn timecode_tracks(&self) -> Vec<(SetView<'_>, SetView<'_>)> {
        let mut seen = HashSet::default();
        let mut tracks = Vec::new();
        for package in self.packages() {
            tracks.extend(package.tracks().into_iter().map(|track| (package, track)));
        }
        tracks.retain(|(_, track)| {
            matches!(track.track_kind(), TrackKind::Timecode | TrackKind::Other)
                && track.follow(properties::TRACK_SEGMENT).is_some_and(|set| seen.insert(set.id()))
                && TimecodeTrack::is_in(*track)
        });
        tracks
    }

    /// Gives each package a TLC track for each of its timecode tracks, and returns the sets of
    /// those. A timecode track whose translation is there already gets no second one.
    ///
    /// It fails, and changes nothing, if there is no timecode track or one cannot be translated.
    pub fn translate_timecodes(&mut self) -> Result<Vec<Translated<SetId>>> {
        let read = |(package, set): (SetView, SetView)| {
            Ok((
                package.id(),
                translate(TimecodeTrack::read(set)?)
                    .map_err(|error| error.at(set.offset()).at_path(set.path()))?,
            ))
        };
        let tracks = self.timecode_tracks().into_iter().map(read).collect::<Result<_>>()?;
        self.add_translations(tracks)
    }

    /// The same for one package. If it has no timecode track, it gets what its source clips lead to.
    pub(super) fn translate_timecodes_of(
        &mut self,
        package: SetId,
    ) -> Result<Vec<Translated<SetId>>> {
        let mut tracks = Vec::new();
        for timeline in seen_from(self.set(package)?, &self.timecode_timelines()?)? {
            let Some(set) = timeline.set() else { continue };
            let mut source = TimecodeTrack::read(self.set(set)?)?;
            if timeline.package() != Some(package) {
                let edit_rate = timeline.spans[0].edit_rate;
                let mut own = timeline;
                own.track = Track { name: source.track.name, ..Track::new(edit_rate) };
                source.track = own.to_timecode()?.track;
            }
            tracks.push((package, translate(source)?));
        }
        self.add_translations(tracks)
    }

    fn add_translations(
        &mut self,
        tracks: Vec<(SetId, Translated<Track>)>,
    ) -> Result<Vec<Translated<SetId>>> {
        let mut existing = HashMap::<_, Vec<_>>::default();
        for timeline in self.tlc_timelines()? {
            let back = timeline.to_timecode().ok().filter(|back| back.losses.is_empty());
            if let (Some(back), Some(package), Some(set)) =
                (back, timeline.package(), timeline.set())
            {
                existing.entry((package, back.track)).or_default().push(set);
            }
        }
        let mut done = Vec::new();
        let mut wanted = Vec::new();
        for (package, new) in tracks {
            let back = new.track.clone().timeline()?.to_timecode()?;
            match existing.get_mut(&(package, back.track)).and_then(Vec::pop) {
                Some(track) => done.push(Translated { track, losses: new.losses }),
                None => wanted.push((package, new)),
            }
        }
        for group in wanted.chunk_by(|one, other| one.0 == other.0) {
            let sets =
                self.write_tlc_tracks(group[0].0, group.iter().map(|(_, new)| &new.track))?;
            let pairs = sets.into_iter().zip(group);
            done.extend(
                pairs.map(|(track, (_, new))| Translated { track, losses: new.losses.clone() }),
            );
        }
        if done.is_empty() { Err(Error::not_found("there is no timecode track")) } else { Ok(done) }
    }

    /// Gives the package of each timeline a timecode track that says what its labels do, and returns
    /// what that could not hold. The labels stay.
    ///
    /// A timecode track of the same TrackNumber is rewritten, and for labels with no number the
    /// first; otherwise one is added. It fails, and changes nothing, if no label has a timecode.
    pub fn write_timecode_tracks(&mut self, timelines: &[Timeline]) -> Result<Vec<Warning>> {
        let mut draft = self.clone();
        let mut old_tracks = self.timecode_tracks();
        let mut warnings = Vec::new();
        let mut failures = Vec::new();
        for timeline in timelines {
            let id = timeline.track.id;
            let mut warn =
                |message| warnings.push(Warning::new(None, format!("track {id}: {message}")));
            let package =
                timeline.package().ok_or_else(|| Error::invalid("a track is in no package"))?;
            let Translated { track, losses } = match timeline.to_timecode() {
                Ok(translated) => translated,
                Err(failure) => {
                    warn(failure.message().to_owned());
                    failures.push(failure);
                    continue;
                }
            };
            losses.iter().for_each(|loss| warn(format!("a timecode track does not carry {loss}")));
            let place_of = |number: Option<u32>| {
                old_tracks.iter().position(|(home, set)| {
                    let own = set.value(properties::ESSENCE_TRACK_NUMBER).unwrap_or(0);
                    home.id() == package && number.is_none_or(|number| number == own)
                })
            };
            let place = place_of(Some(track.number))
                .or_else(|| place_of(None).filter(|_| track.number == 0));
            let Some((_, old)) = place.map(|place| old_tracks.remove(place)) else {
                draft.add_timecode_track(package, &track)?;
                continue;
            };
            if !TimecodeTrack::read(old).is_ok_and(|old| says_the_same(&old.track, &track)) {
                let old_id = old.value(properties::TRACK_ID).unwrap_or(0);
                warn(format!("its timecode replaces that of track {old_id}"));
                draft.rewrite_timecode_track(package, old, &track)?;
            }
        }
        if failures.len() == timelines.len() {
            return Err(failures
                .pop()
                .unwrap_or_else(|| Error::not_found("there are no time labels")));
        }
        *self = draft;
        Ok(warnings)
    }

    /// Gives a track the sequence of a new one, so that it keeps its identity and its place.
    fn rewrite_timecode_track(
        &mut self,
        package: SetId,
        old: SetView,
        track: &TimecodeTrack,
    ) -> Result<()> {
        let list = self.set(package)?.get(properties::PACKAGE_TRACKS)?.unwrap_or_default();
        let new = self.add_timecode_track(package, track)?;
        let mut raw = old.raw().clone();
        for property in
            [properties::TRACK_SEGMENT.id(), properties::EDIT_RATE.id(), properties::ORIGIN.id()]
        {
            raw.set_bytes(property, self.set(new)?.raw().bytes_of(property).unwrap_or_default());
        }
        old.follow(properties::TRACK_SEGMENT).map_or(Ok(()), |set| self.remove_tree(set.id()))?;
        self.remove_set(new)?;
        self.replace_set(old.id(), raw)?;
        self.set_property(package, properties::PACKAGE_TRACKS, &list)
    }
}

/// Whether two tracks give the same timecode at every position, whatever they are called.
pub(super) fn says_the_same(one: &TimecodeTrack, other: &TimecodeTrack) -> bool {
    one.edit_rate.matches(other.edit_rate) && one.origin == other.origin && one.runs == other.runs
}

/// A track that is fit to write, with all that was lost on the way from its set.
fn translate(source: Translated<TimecodeTrack>) -> Result<Translated<Track>> {
    let mut translated = Track::from_timecode(&source.track)?;
    translated.track.check()?;
    translated.losses.extend(source.losses);
    Ok(translated)
}
