//! The reel: the physical package that the essence came from.

use mxf_model::classes::{
    Sequence, SourceClip, SourcePackage, TapeDescriptor, TimelineTrack, Track,
};
use mxf_model::{StrongRef, Umid, Uuid, properties};

use super::sources::Position;
use crate::header::generation::now;
use crate::{Error, Header, PackageKind, Result, SetId, SetView};

impl Header {
    /// Names the physical package that the material comes from. If there is none, it adds a tape
    /// with the file's timecode, as the source of the file packages.
    pub fn set_reel(&mut self, name: &str) -> Result<()> {
        let chain = self.source_chain().into_iter().map(|(package, _)| package);
        let physical =
            chain.chain(self.packages()).find(|it| it.package_kind() == PackageKind::Physical);
        let package = match physical {
            Some(package) => package.id(),
            None => self.add_tape()?,
        };
        self.set_property(package, properties::PACKAGE_NAME, &name.to_owned())
    }

    fn add_tape(&mut self) -> Result<SetId> {
        let packages =
            self.packages().into_iter().filter(|it| it.package_kind() == PackageKind::File);
        let tracks = packages.flat_map(|package| package.tracks());
        let tracks = tracks.filter(|track| track.track_kind().is_essence());
        let tracks: Vec<_> = tracks.map(|track| track.id()).collect();
        if tracks.is_empty() {
            return Err(Error::invalid(
                "no reel can be added: no file package has an essence track",
            ));
        }
        let preface = self.preface_set()?;
        let storage = (preface.follow(properties::CONTENT_STORAGE_OBJECT))
            .ok_or_else(|| preface.error("it has no content storage"))?;
        let mut packages = storage.get(properties::PACKAGES)?.unwrap_or_default();
        let storage = storage.id();

        let tape_id = Umid::from_material_number(Uuid::new_v4());
        let tracks = (1..).zip(tracks).map(|(id, track)| self.add_tape_track(track, tape_id, id));
        let tracks = tracks.collect::<Result<_>>()?;
        let descriptor = self.insert(&TapeDescriptor::new())?.upcast();
        let tape = self.insert(&SourcePackage::new(tape_id, tracks, now(), now(), descriptor))?;
        packages.push(tape.upcast());
        self.set_property(storage, properties::PACKAGES, &packages)?;

        let tape = self.set(tape)?.id();
        let reached = self.source_chain().into_iter().find(|(package, _)| package.id() == tape);
        if let Some(start) = self.start_timecode() {
            let position = reached.map_or(Position::ZERO, |(_, position)| position);
            self.set_timecode_at(tape, position, start)?;
        }
        Ok(tape)
    }

    /// Makes a track of the tape like `track`, whose clips with no source here then refer to it.
    fn add_tape_track(
        &mut self,
        track: SetId,
        tape_id: Umid,
        track_id: u32,
    ) -> Result<StrongRef<Track>> {
        let track = self.set(track)?;
        let edit_rate = track.edit_rate().unwrap_or_default();
        let length = Some(track.duration().unwrap_or(-1));
        let segment = track.follow(properties::TRACK_SEGMENT).unwrap_or(track);
        let definition = segment.value(properties::COMPONENT_DATA_DEFINITION).unwrap_or_default();
        let components: Vec<_> = track.components().iter().map(SetView::id).collect();

        let mut clip = SourceClip::new(definition, 0);
        clip.component_length = length;
        clip.start_position = Some(0);
        clip.source_package_id = Some(Umid::NIL);
        let mut start = 0i64;
        for &component in &components {
            let set = self.set(component)?;
            let duration = set.duration().unwrap_or(0);
            let source = set.value(properties::SOURCE_PACKAGE_ID).unwrap_or(Umid::NIL);
            // The only clip of a track hands a source that is in another file on to the tape.
            let is_handed_on =
                source != Umid::NIL && components.len() == 1 && self.package(source).is_none();
            if is_handed_on {
                clip.source_package_id = Some(source);
                clip.source_track_id = set.value(properties::SOURCE_TRACK_ID).unwrap_or(0);
                clip.start_position = set.value(properties::START_POSITION).or(Some(0));
            }
            if set.is::<SourceClip>() && (source == Umid::NIL || is_handed_on) {
                self.set_property(component, properties::SOURCE_PACKAGE_ID, &tape_id)?;
                self.set_property(component, properties::SOURCE_TRACK_ID, &track_id)?;
                self.set_property(component, properties::START_POSITION, &start)?;
            }
            start = start.saturating_add(duration);
        }
        let mut sequence = Sequence::new(definition, vec![self.insert(&clip)?.upcast()]);
        sequence.component_length = length;
        let mut track =
            TimelineTrack::new(track_id, self.insert(&sequence)?.upcast(), edit_rate, 0);
        track.essence_track_number = Some(0);
        Ok(self.insert(&track)?.upcast())
    }
}
