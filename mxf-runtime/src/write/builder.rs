//! Header metadata for the common patterns, from a descriptor for each track.

use mxf_model::classes::{
    self, ContentStorage, EssenceData, EssenceDescriptor, FileDescriptor, MaterialPackage,
    MultipleDescriptor, Package, Preface, Sequence, SourceClip, SourcePackage, TimelineTrack,
};
use mxf_model::{
    Auid, Class, IsA, Rational, StrongRef, Timestamp, Umid, Uuid, Version, labels, properties,
};

use super::mapping::check_descriptor;
use super::{Mapping, Track, misuse};
use crate::header::generation::{identification, now};
use crate::time::rates::rounded_rate;
use crate::time::timecode::Timecode;
use crate::{Header, Result, SetView, TrackKind};

/// The length of a component while the essence is still being written.
const UNKNOWN: Option<i64> = Some(-1);
const TIMECODE_TRACK_ID: u32 = 1;
/// Higher edit rates are those of sound samples, which timecode does not count.
const MAX_TIMECODE_BASE: u32 = 120;
/// An element's number in its item has seven bits.
const MAX_TRACKS: usize = 126;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Pattern {
    Op1a,
    Op1b,
    Atom,
}

#[derive(Debug, Clone, Copy)]
struct Planned {
    track: Track,
    mapping: Mapping,
    descriptor: StrongRef<FileDescriptor>,
    data_definition: Auid,
}

/// Makes the header metadata of a file that plays its tracks from start to end.
///
/// Durations are left unknown, for a [`Writer`](super::Writer) to fill in. The result is an ordinary
/// [`Header`], so anything else can be added to it.
#[derive(Debug)]
#[must_use]
pub struct Builder {
    header: Header,
    pattern: Pattern,
    edit_rate: Rational,
    name: Option<String>,
    start_timecode: Option<Timecode>,
    frame_rate: Rational,
    tracks: Vec<Planned>,
}

impl Builder {
    /// OP1a (ST 378): all tracks, interleaved in one essence container.
    pub fn op1a(edit_rate: Rational) -> Self {
        Self::new(Pattern::Op1a, edit_rate)
    }

    /// OP1b (ST 391): each track in an essence container of its own.
    pub fn op1b(edit_rate: Rational) -> Self {
        Self::new(Pattern::Op1b, edit_rate)
    }

    /// OP-Atom (ST 390): one track.
    pub fn op_atom(edit_rate: Rational) -> Self {
        Self::new(Pattern::Atom, edit_rate)
    }

    fn new(pattern: Pattern, edit_rate: Rational) -> Self {
        let base = rounded_rate(edit_rate).filter(|&base| base <= MAX_TIMECODE_BASE);
        let start_timecode = base.and_then(|base| Timecode::new(0, base, false));
        let header = Header::default();
        let tracks = Vec::new();
        Self {
            header,
            pattern,
            edit_rate,
            name: None,
            start_timecode,
            frame_rate: edit_rate,
            tracks,
        }
    }

    /// Names the packages.
    pub fn name(mut self, name: impl Into<String>) -> Self {
        self.name = Some(name.into());
        self
    }

    /// Sets the timecode of the first edit unit. Without it, timecode starts at zero, or there is
    /// none if the edit rate is above 120.
    pub fn start_timecode(mut self, start: Timecode) -> Self {
        self.start_timecode = Some(start);
        self
    }

    /// Gives the rate of the frames that timecode counts, if edit units are not frames but samples.
    pub fn frame_rate(mut self, frame_rate: Rational) -> Self {
        self.frame_rate = frame_rate;
        self
    }

    /// Adds a set for a descriptor to own, such as a sub-descriptor or a locator.
    pub fn insert<T: Class>(&mut self, set: &T) -> Result<StrongRef<T>> {
        self.header.insert(set)
    }

    /// Adds a picture, sound or data track. The descriptor gets its container label and its link to
    /// the track, and the edit rate as its sample rate if it has none.
    pub fn track<D>(&mut self, descriptor: &D, mapping: Mapping) -> Result<Track>
    where
        D: Class + IsA<FileDescriptor>,
    {
        self.check_room_for(mapping)?;
        let descriptor = self.header.insert(descriptor)?.upcast::<FileDescriptor>();
        match data_definition(self.header.set(descriptor)?, mapping) {
            Ok(data_definition) => self.plan(descriptor, mapping, data_definition),
            Err(error) => self.header.remove_set(descriptor).and(Err(error)),
        }
    }

    /// As [`track`](Self::track), with a descriptor from another header, such as that of an input
    /// file. Its sub-descriptors, locators and unknown properties come along.
    pub fn track_from(&mut self, descriptor: SetView, mapping: Mapping) -> Result<Track> {
        self.check_room_for(mapping)?;
        let data_definition = data_definition(descriptor, mapping)?;
        if self.tracks.is_empty() && self.header.is_empty() {
            self.header.set_dictionary(descriptor.header().dictionary().clone());
        }
        let copy = self.header.copy_trees(&[descriptor])?[&descriptor.id()];
        let copy = StrongRef::new(self.header.set(copy)?.instance_id().unwrap_or_default());
        self.plan(copy, mapping, data_definition)
    }

    fn plan(
        &mut self,
        descriptor: StrongRef<FileDescriptor>,
        mapping: Mapping,
        data_definition: Auid,
    ) -> Result<Track> {
        let place = self.tracks.len() as u32;
        let body_sid = if self.pattern == Pattern::Op1b { 2 * place + 1 } else { 1 };
        let track = mapping.track(body_sid, TIMECODE_TRACK_ID + 1 + place);
        let edit_rate = self.edit_rate;
        self.header.update(descriptor, |descriptor: &mut FileDescriptor| {
            descriptor.sample_rate.get_or_insert(edit_rate);
            descriptor.container_format = Some(mapping.label.into());
            descriptor.linked_track_id = Some(track.track_id);
            descriptor.essence_length = None;
        })?;
        self.tracks.push(Planned { track, mapping, descriptor, data_definition });
        Ok(track)
    }

    fn check_room_for(&self, mapping: Mapping) -> Result<()> {
        let Some(first) = self.tracks.first() else { return Ok(()) };
        match self.pattern {
            Pattern::Atom => Err(misuse("an OP-Atom file has one track")),
            Pattern::Op1a if first.mapping.is_clip || mapping.is_clip => {
                Err(misuse("a clip-wrapped track needs a container of its own, as OP1b gives it"))
            }
            _ if self.tracks.len() >= MAX_TRACKS => {
                Err(misuse(format!("a builder takes at most {MAX_TRACKS} tracks")))
            }
            _ => Ok(()),
        }
    }

    /// The header metadata.
    pub fn build(mut self) -> Result<Header> {
        if !self.edit_rate.is_positive() {
            return Err(misuse(format!("the edit rate {} is not above zero", self.edit_rate)));
        }
        if self.tracks.is_empty() {
            return Err(misuse("a file needs at least one track, even if it gets no essence"));
        }
        for planned in &self.tracks {
            check_owned_sets(self.header.set(planned.descriptor)?)?;
        }
        let now = now();
        let tracks = std::mem::take(&mut self.tracks);
        let mut labels: Vec<Auid> = Vec::new();
        let mut packages = Vec::new();
        let mut links = Vec::new();
        let mut played = Vec::from_iter(self.timecode_track()?);
        for stored in tracks.chunk_by(|a, b| a.track.body_sid == b.track.body_sid) {
            let package_id = Umid::from_material_number(Uuid::new_v4());
            packages.push(self.file_package(package_id, stored, now)?);
            let mut link = EssenceData::new(package_id);
            link.essence_stream_id = Some(stored[0].track.body_sid);
            link.index_stream_id = Some(stored[0].track.body_sid + 1);
            links.push(self.header.insert(&link)?);
            labels.extend((stored.len() > 1).then(|| joint_label(stored)));
            for planned in stored {
                played.push(self.essence_track(planned, Some(package_id), 0)?);
                if !labels.contains(&planned.mapping.label) {
                    labels.push(planned.mapping.label);
                }
            }
        }
        if self.pattern == Pattern::Atom && !tracks[0].mapping.is_clip {
            // With one label, FFmpeg takes OP-Atom essence for a clip. Cinema files all have both.
            labels.insert(0, labels::MXFGC_GENERIC_ESSENCE_MULTIPLE_MAPPINGS);
        }
        let first_file_package = packages[0];
        let mut material =
            MaterialPackage::new(Umid::from_material_number(Uuid::new_v4()), played, now, now);
        material.package_name.clone_from(&self.name);
        packages.insert(0, self.header.insert(&material)?.upcast());
        let mut storage = ContentStorage::new(packages);
        storage.essence_data_objects = Some(links);

        let mut preface = Preface::new(
            now,
            self.header.insert(&storage)?,
            Version::new(1, 3),
            vec![self.header.insert(&identification(now))?],
            self.pattern_label(&tracks),
            labels,
            Vec::new(),
        );
        preface.primary_package =
            (self.pattern == Pattern::Atom).then(|| first_file_package.into());
        let preface = self.header.insert(&preface)?;
        // Owners come before what they own, as readers that take one pass expect.
        let order: Vec<_> = self.header.set(preface)?.tree().iter().map(|set| set.id()).collect();
        self.header.move_to_front(&order);
        Ok(self.header)
    }

    fn pattern_label(&self, tracks: &[Planned]) -> Auid {
        /// Bytes of a generalised pattern's label, and a bit of the last (ST 377-1 8.3.3).
        const PACKAGE_COMPLEXITY: usize = 13;
        const QUALIFIERS: usize = 14;
        const NON_STREAM: u8 = 0b100;
        let single = labels::MXF_OP1A_SINGLE_ITEM_SINGLE_PACKAGE_UNI_TRACK_STREAM_INTERNAL;
        match (self.pattern, tracks.len()) {
            (Pattern::Atom, _) => labels::MXF_OP_ATOM1_TRACK1_SOURCE_CLIP,
            (_, 1) => single,
            (Pattern::Op1a, _) => {
                labels::MXF_OP1A_SINGLE_ITEM_SINGLE_PACKAGE_MULTI_TRACK_STREAM_INTERNAL
            }
            (Pattern::Op1b, _) => {
                // How the containers are multiplexed is up to the caller, so nothing is promised.
                let mut ganged = *single.as_bytes();
                ganged[PACKAGE_COMPLEXITY] += 1;
                ganged[QUALIFIERS] |= NON_STREAM;
                Auid::from_bytes(ganged)
            }
        }
    }

    fn file_package(
        &mut self,
        package_id: Umid,
        stored: &[Planned],
        now: Timestamp,
    ) -> Result<StrongRef<Package>> {
        let mut tracks = Vec::from_iter(self.timecode_track()?);
        for (place, planned) in stored.iter().enumerate() {
            let in_item = |tracks: &[Planned]| {
                tracks.iter().filter(|other| other.mapping.item() == planned.mapping.item()).count()
            };
            let number = (planned.mapping)
                .track_number(in_item(stored) as u8, in_item(&stored[..=place]) as u8);
            tracks.push(self.essence_track(planned, None, number)?);
        }
        let descriptor: StrongRef<EssenceDescriptor> = match stored {
            [only] => only.descriptor.upcast(),
            _ => {
                let mut all =
                    MultipleDescriptor::new(stored.iter().map(|track| track.descriptor).collect());
                all.sample_rate = Some(self.edit_rate);
                all.container_format = Some(joint_label(stored).into());
                self.header.insert(&all)?.upcast()
            }
        };
        let mut package = SourcePackage::new(package_id, tracks, now, now, descriptor);
        package.package_name.clone_from(&self.name);
        Ok(self.header.insert(&package)?.upcast())
    }

    /// A track whose clip plays the like track of `source`, or ends the chain of sources.
    fn essence_track(
        &mut self,
        planned: &Planned,
        source: Option<Umid>,
        number: u32,
    ) -> Result<StrongRef<classes::Track>> {
        let track_id = planned.track.track_id;
        let mut clip =
            SourceClip::new(planned.data_definition.into(), source.map_or(0, |_| track_id));
        clip.component_length = UNKNOWN;
        clip.start_position = Some(0);
        clip.source_package_id = Some(source.unwrap_or(Umid::NIL));
        let clip = self.header.insert(&clip)?.upcast();
        let track = self.timeline(track_id, self.edit_rate, planned.data_definition, clip)?;
        self.header.set_property(track, properties::ESSENCE_TRACK_NUMBER, &number)?;
        Ok(track)
    }

    fn timecode_track(&mut self) -> Result<Option<StrongRef<classes::Track>>> {
        let Some(start) = self.start_timecode else { return Ok(None) };
        let base = u16::try_from(start.base()).map_err(|_| {
            misuse(format!("a timecode cannot have {} frames a second", start.base()))
        })?;
        let rate = match start.is_drop_frame() {
            _ if rounded_rate(self.frame_rate) == Some(start.base()) => self.frame_rate,
            true => Rational::new(i32::from(base) * 1000, 1001),
            false => Rational::new(base.into(), 1),
        };
        let definition = labels::SMPTE12M_TIMECODE_TRACK_INACTIVE_USER_BITS;
        let frames = start.frames().rem_euclid(start.frames_per_day());
        let mut timecode =
            classes::Timecode::new(definition.into(), frames, base, start.is_drop_frame());
        timecode.component_length = UNKNOWN;
        let timecode = self.header.insert(&timecode)?.upcast();
        self.timeline(TIMECODE_TRACK_ID, rate, definition, timecode).map(Some)
    }

    fn timeline(
        &mut self,
        track_id: u32,
        rate: Rational,
        definition: Auid,
        component: StrongRef<classes::Component>,
    ) -> Result<StrongRef<classes::Track>> {
        let mut sequence = Sequence::new(definition.into(), vec![component]);
        sequence.component_length = UNKNOWN;
        let mut track =
            TimelineTrack::new(track_id, self.header.insert(&sequence)?.upcast(), rate, 0);
        track.essence_track_number = Some(0);
        Ok(self.header.insert(&track)?.upcast())
    }
}

/// What kind of track a descriptor makes, if it agrees with itself and with its mapping.
fn data_definition(descriptor: SetView, mapping: Mapping) -> Result<Auid> {
    let definition = match descriptor.described_kind() {
        Some(TrackKind::Picture) => labels::PICTURE_ESSENCE_TRACK,
        Some(TrackKind::Sound) => labels::SOUND_ESSENCE_TRACK,
        Some(_) => labels::DATA_ESSENCE_TRACK,
        None => {
            let name = descriptor.class_name();
            return Err(misuse(format!("a {name} describes no picture, sound or data")));
        }
    };
    check_descriptor(descriptor, Some(mapping.label)).map(|()| definition)
}

/// A struct that was decoded from another header refers to sets that stayed there.
fn check_owned_sets(descriptor: SetView) -> Result<()> {
    let is_missing = |id| descriptor.header().find(id).is_none();
    match descriptor.properties().find(|it| it.strong_refs().into_iter().any(is_missing)) {
        Some(property) => Err(misuse(format!(
            "the {} of a {} are not in this header; track_from brings them along from another",
            property.name(),
            descriptor.class_name()
        ))),
        None => Ok(()),
    }
}

/// The label of a container with several tracks. One mapping may cover all its items, as D-10 does.
fn joint_label(stored: &[Planned]) -> Auid {
    let first = stored[0].mapping;
    let covers_all = stored.iter().all(|planned| planned.mapping.label == first.label)
        && stored.iter().any(|planned| planned.mapping.item() != first.item());
    if covers_all { first.label } else { labels::MXFGC_GENERIC_ESSENCE_MULTIPLE_MAPPINGS }
}
