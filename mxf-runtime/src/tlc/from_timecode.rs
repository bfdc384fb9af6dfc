//! Translates the timecode tracks of a header to labels.

use foldhash::{HashMap, HashSet};
use mxf_model::properties;

use super::played::seen_from;
use super::{Track, Translated};
use crate::timecode::TimecodeTrack;
use crate::{Error, Header, Result, SetId, SetView, TrackKind};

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
}

/// A track that is fit to write, with all that was lost on the way from its set.
fn translate(source: Translated<TimecodeTrack>) -> Result<Translated<Track>> {
    let mut translated = Track::from_timecode(&source.track)?;
    translated.track.check()?;
    translated.losses.extend(source.losses);
    Ok(translated)
}
