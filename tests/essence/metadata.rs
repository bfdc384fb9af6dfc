//! Header metadata for the fixtures, with just the properties that reading essence looks at.

use mxf_model::classes::{
    ContentStorage, EssenceData, EssenceGroup, Filler, MaterialPackage, MpegVideoDescriptor,
    MultipleDescriptor, NetworkLocator, Preface, Sequence, SourceClip, SourcePackage, TextLocator,
    TimelineTrack, WavePcmDescriptor,
};
use mxf_model::codec::Codec;
use mxf_model::{
    Auid, Group, Pack, Primer, Property, Rational, RawSet, StrongRef, Umid, Uuid, labels,
    properties as p,
};

pub(crate) const PICTURE: u32 = 0x1501_0500;
pub(crate) const SOUND: u32 = 0x1601_0100;
pub(crate) const RATE: Rational = Rational::new(25, 1);
pub(crate) const MPEG_CLIP: Auid = labels::MXFGC_CLIP_WRAPPED_MPEGES_VIDEO_STREAM0_SID;
pub(crate) const MPEG_FRAMES: Auid = labels::MXFGC_FRAME_WRAPPED_MPEGES_VIDEO_STREAM0_SID;

pub(crate) fn umid(number: u128) -> Umid {
    Umid::from_material_number(Uuid::from_u128(number))
}

pub(crate) struct Set(RawSet);

impl Set {
    fn of<T: Group>() -> Self {
        Self(RawSet::new(T::ID))
    }

    fn with<C: Codec>(mut self, property: Property<C>, value: C::Value) -> Self {
        self.0.set(property, &value).unwrap();
        self
    }
}

fn refs<T>(ids: &[Uuid]) -> Vec<StrongRef<T>> {
    ids.iter().copied().map(StrongRef::new).collect()
}

#[derive(Default)]
pub(crate) struct Metadata {
    sets: Vec<RawSet>,
    packages: Vec<Uuid>,
    data: Vec<Uuid>,
}

impl Metadata {
    fn add(&mut self, set: Set) -> Uuid {
        let id = Uuid::from_u128(self.sets.len() as u128 + 1);
        self.sets.push(set.with(p::INSTANCE_ID, id).0);
        id
    }

    pub(crate) fn clip(&mut self, length: i64, package: u128, track_id: u32, start: i64) -> Uuid {
        let clip = Set::of::<SourceClip>()
            .with(p::COMPONENT_LENGTH, length)
            .with(p::START_POSITION, start);
        let package = if package == 0 { Umid::NIL } else { umid(package) };
        self.add(clip.with(p::SOURCE_PACKAGE_ID, package).with(p::SOURCE_TRACK_ID, track_id))
    }

    pub(crate) fn filler(&mut self, length: i64) -> Uuid {
        self.add(Set::of::<Filler>().with(p::COMPONENT_LENGTH, length))
    }

    pub(crate) fn group(&mut self, length: i64, choices: &[Uuid]) -> Uuid {
        self.add(
            Set::of::<EssenceGroup>()
                .with(p::COMPONENT_LENGTH, length)
                .with(p::CHOICES, refs(choices)),
        )
    }

    /// A sound track if `number` is that of sound, and otherwise a picture track.
    pub(crate) fn track(
        &mut self,
        (id, number): (u32, u32),
        rate: Rational,
        origin: i64,
        length: i64,
        components: &[Uuid],
    ) -> Uuid {
        let kind = if number >> 24 == SOUND >> 24 {
            labels::SOUND_ESSENCE_TRACK
        } else {
            labels::PICTURE_ESSENCE_TRACK
        };
        let sequence = Set::of::<Sequence>()
            .with(p::COMPONENT_DATA_DEFINITION, kind.into())
            .with(p::COMPONENT_LENGTH, length);
        let sequence = self.add(sequence.with(p::COMPONENT_OBJECTS, refs(components)));
        let track =
            Set::of::<TimelineTrack>().with(p::TRACK_ID, id).with(p::ESSENCE_TRACK_NUMBER, number);
        self.add(
            track
                .with(p::EDIT_RATE, rate)
                .with(p::ORIGIN, origin)
                .with(p::TRACK_SEGMENT, StrongRef::new(sequence)),
        )
    }

    pub(crate) fn picture(&mut self, label: Auid) -> Uuid {
        self.add(Set::of::<MpegVideoDescriptor>().with(p::CONTAINER_FORMAT, label.into()))
    }

    /// 48 kHz in samples of two bytes.
    pub(crate) fn sound(&mut self, label: Auid) -> Uuid {
        let descriptor = Set::of::<WavePcmDescriptor>()
            .with(p::CONTAINER_FORMAT, label.into())
            .with(p::BLOCK_ALIGN, 2);
        self.add(descriptor.with(p::AUDIO_SAMPLE_RATE, Rational::new(48000, 1)))
    }

    pub(crate) fn external(&mut self, url: &str, text: &str) -> Uuid {
        let url = self.add(Set::of::<NetworkLocator>().with(p::URL, url.into()));
        let text = self.add(Set::of::<TextLocator>().with(p::LOCATION_NAME, text.into()));
        self.add(Set::of::<MpegVideoDescriptor>().with(p::LOCATORS, refs(&[url, text])))
    }

    pub(crate) fn material(&mut self, id: u128, tracks: &[Uuid]) {
        let package = self.add(
            Set::of::<MaterialPackage>()
                .with(p::PACKAGE_ID, umid(id))
                .with(p::PACKAGE_TRACKS, refs(tracks)),
        );
        self.packages.push(package);
    }

    /// Its IndexSID is 100 more than its BodySID.
    pub(crate) fn file_package(
        &mut self,
        id: u128,
        body_sid: u32,
        tracks: &[Uuid],
        descriptors: &[Uuid],
    ) {
        let descriptor = match descriptors {
            [only] => *only,
            _ => self
                .add(Set::of::<MultipleDescriptor>().with(p::FILE_DESCRIPTORS, refs(descriptors))),
        };
        let package = Set::of::<SourcePackage>()
            .with(p::PACKAGE_ID, umid(id))
            .with(p::PACKAGE_TRACKS, refs(tracks));
        let package = self.add(package.with(p::ESSENCE_DESCRIPTION, StrongRef::new(descriptor)));
        let data = Set::of::<EssenceData>()
            .with(p::LINKED_PACKAGE_ID, umid(id))
            .with(p::ESSENCE_STREAM_ID, body_sid);
        let data = self.add(data.with(p::INDEX_STREAM_ID, body_sid + 100));
        self.packages.push(package);
        self.data.push(data);
    }

    /// The primer and the sets.
    pub(crate) fn bytes(mut self) -> Vec<u8> {
        let storage = Set::of::<ContentStorage>().with(p::PACKAGES, refs(&self.packages));
        let storage = self.add(storage.with(p::ESSENCE_DATA_OBJECTS, refs(&self.data)));
        self.add(Set::of::<Preface>().with(p::CONTENT_STORAGE_OBJECT, StrongRef::new(storage)));
        let (mut primer, mut sets, mut bytes) = (Primer::default(), Vec::new(), Vec::new());
        self.sets.iter().rev().for_each(|set| set.encode(&mut primer, &mut sets).unwrap());
        primer.to_pack().encode(&mut bytes).unwrap();
        [bytes, sets].concat()
    }
}

/// Container 1, with picture as track 2 and sound as track 3.
pub(crate) fn interleaved(duration: i64) -> Vec<u8> {
    let mut metadata = Metadata::default();
    let tracks =
        [(2, PICTURE), (3, SOUND)].map(|track| metadata.track(track, RATE, 0, duration, &[]));
    let descriptors = [
        metadata.picture(MPEG_FRAMES),
        metadata.sound(labels::MXFGC_FRAME_WRAPPED_BROADCAST_WAVE_AUDIO_DATA),
    ];
    metadata.file_package(1, 1, &tracks, &descriptors);
    metadata.bytes()
}

/// Container 1, with one track, whose TrackID is 2.
pub(crate) fn single(number: u32, label: Auid, rate: Rational, duration: i64) -> Vec<u8> {
    let mut metadata = Metadata::default();
    let track = metadata.track((2, number), rate, 0, duration, &[]);
    let descriptor = if number == SOUND { metadata.sound(label) } else { metadata.picture(label) };
    metadata.file_package(1, 1, &[track], &[descriptor]);
    metadata.bytes()
}
