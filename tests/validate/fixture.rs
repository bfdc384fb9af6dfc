//! Sound OP1a header metadata of four edit units, made set by set and without our builder.

use mxf_model::classes::*;
use mxf_model::codec::{Batch, Codec};
use mxf_model::properties::*;
use mxf_model::types::LayoutType;
use mxf_model::{
    Auid, Class, Property, Rational, RawSet, StrongRef, Timestamp, Umid, Uuid, Version, labels,
};
use mxf_runtime::{Header, ReadOptions};

pub(crate) const fn id(number: u128) -> Uuid {
    Uuid::from_u128(0x1111_1111_2222_4333_8444_0000_0000_0000 + number)
}

pub(crate) const PREFACE: Uuid = id(1);
pub(crate) const IDENTIFICATION: Uuid = id(2);
pub(crate) const STORAGE: Uuid = id(3);
pub(crate) const DATA: Uuid = id(4);
pub(crate) const MATERIAL: Uuid = id(5);
pub(crate) const FILE: Uuid = id(6);
pub(crate) const MULTIPLE: Uuid = id(7);
pub(crate) const CDCI: Uuid = id(8);
pub(crate) const WAVE: Uuid = id(9);
pub(crate) const GENERATION: Uuid = id(10);
/// No set has these.
pub(crate) const SPARE: [Uuid; 3] = [id(90), id(91), id(92)];

/// The sets of one track.
#[derive(Clone, Copy)]
pub(crate) struct Sets {
    pub(crate) track: Uuid,
    pub(crate) sequence: Uuid,
    pub(crate) component: Uuid,
}

pub(crate) const fn sets(number: u128) -> Sets {
    Sets { track: id(number), sequence: id(number + 1), component: id(number + 2) }
}

pub(crate) const MATERIAL_TIMECODE: Sets = sets(110);
pub(crate) const MATERIAL_PICTURE: Sets = sets(120);
pub(crate) const MATERIAL_SOUND: Sets = sets(130);
pub(crate) const FILE_TIMECODE: Sets = sets(210);
pub(crate) const FILE_PICTURE: Sets = sets(220);
pub(crate) const FILE_SOUND: Sets = sets(230);

pub(crate) const RATE: Rational = Rational::new(25, 1);
pub(crate) const UNITS: i64 = 4;
pub(crate) const BODY_SID: u32 = 1;
pub(crate) const INDEX_SID: u32 = 2;
pub(crate) const PICTURE_NUMBER: u32 = 0x1501_0201;
pub(crate) const SOUND_NUMBER: u32 = 0x1601_0101;
pub(crate) const PATTERN: Auid =
    labels::MXF_OP1A_SINGLE_ITEM_SINGLE_PACKAGE_MULTI_TRACK_STREAM_INTERNAL;
pub(crate) const CONTAINERS: [Auid; 3] = [
    labels::MXFGC_GENERIC_ESSENCE_MULTIPLE_MAPPINGS,
    labels::MXFGC_FRAME_WRAPPED_UNCOMPRESSED625X50_I720422,
    labels::MXFGC_FRAME_WRAPPED_BROADCAST_WAVE_AUDIO_DATA,
];
pub(crate) const TIMECODE: Auid = labels::SMPTE12M_TIMECODE_TRACK_INACTIVE_USER_BITS;

pub(crate) fn umid(package: Uuid) -> Umid {
    Umid::from_material_number(Uuid::from_u128(package.as_u128() + 0x1000))
}

pub(crate) fn refs<T>(ids: &[Uuid]) -> Vec<StrongRef<T>> {
    ids.iter().copied().map(StrongRef::new).collect()
}

/// Changes that fail the test if they cannot be made.
pub(crate) trait Change {
    fn add(&mut self, id: Uuid, value: &impl Class);
    fn raw(&mut self, id: Uuid, change: impl FnOnce(&mut RawSet));

    fn put<C: Codec>(&mut self, id: Uuid, property: Property<C>, value: C::Value) {
        self.raw(id, |raw| raw.set(property, &value).unwrap());
    }

    fn bytes(&mut self, id: Uuid, property: impl Into<Auid>, bytes: &[u8]) {
        self.raw(id, |raw| raw.set_bytes(property, bytes));
    }

    fn unset(&mut self, id: Uuid, property: impl Into<Auid>) {
        self.raw(id, |raw| assert!(raw.remove(property)));
    }

    fn append<T>(&mut self, id: Uuid, property: Property<Batch<StrongRef<T>>>, target: Uuid) {
        self.raw(id, |raw| {
            let mut list = raw.get(property).unwrap().unwrap_or_default();
            list.push(StrongRef::new(target));
            raw.set(property, &list).unwrap();
        });
    }

    /// Gives a sequence and its one component another length.
    fn resize(&mut self, sets: Sets, length: i64) {
        self.put(sets.sequence, COMPONENT_LENGTH, length);
        self.put(sets.component, COMPONENT_LENGTH, length);
    }

    /// Adds a timeline track of one component, which no package has yet.
    fn add_track(&mut self, sets: Sets, track_id: u32, kind: Auid, component: &impl Class) {
        self.add(sets.component, component);
        self.add(sets.sequence, &Sequence::new(kind.into(), refs(&[sets.component])));
        self.add(sets.track, &TimelineTrack::new(track_id, StrongRef::new(sets.sequence), RATE, 0));
        self.put(sets.track, ESSENCE_TRACK_NUMBER, 0);
        self.resize(sets, UNITS);
    }
}

impl Change for Header {
    fn add(&mut self, id: Uuid, value: &impl Class) {
        let mut raw = value.to_set().unwrap();
        raw.set(INSTANCE_ID, &id).unwrap();
        self.insert_set(raw).unwrap();
    }

    fn raw(&mut self, id: Uuid, change: impl FnOnce(&mut RawSet)) {
        let mut raw = self.set(id).unwrap().raw().clone();
        change(&mut raw);
        self.replace_set(id, raw).unwrap();
    }
}

pub(crate) fn clip(kind: Auid, package: Umid, track_id: u32) -> SourceClip {
    let mut clip = SourceClip::new(kind.into(), track_id);
    (clip.source_package_id, clip.start_position) = (Some(package), Some(0));
    clip.component_length = Some(UNITS);
    clip
}

pub(crate) fn timecode() -> Timecode {
    let mut timecode = Timecode::new(TIMECODE.into(), 90_000, 25, false);
    timecode.component_length = Some(UNITS);
    timecode
}

pub(crate) fn identification(generation: Uuid) -> Identification {
    let mut set = Identification::new("We".into(), "Test".into(), "1".into(), id(11), generation);
    set.file_modification_date = Some(Timestamp::default());
    set
}

/// Tracks 1, 2 and 3 of both packages are timecode, picture and sound.
pub(crate) fn header() -> Header {
    let (mut header, never) = (Header::default(), Timestamp::default());
    let (storage, version) = (StrongRef::new(STORAGE), Version::new(1, 3));
    let list = refs(&[IDENTIFICATION]);
    header.add(
        PREFACE,
        &Preface::new(never, storage, version, list, PATTERN, CONTAINERS.into(), vec![]),
    );
    header.add(IDENTIFICATION, &identification(GENERATION));
    header.add(STORAGE, &ContentStorage::new(refs(&[MATERIAL, FILE])));
    header.append(STORAGE, ESSENCE_DATA_OBJECTS, DATA);
    header.add(DATA, &EssenceData::new(umid(FILE)));
    header.put(DATA, ESSENCE_STREAM_ID, BODY_SID);
    header.put(DATA, INDEX_STREAM_ID, INDEX_SID);

    let tracks = refs(&[MATERIAL_TIMECODE.track, MATERIAL_PICTURE.track, MATERIAL_SOUND.track]);
    header.add(MATERIAL, &MaterialPackage::new(umid(MATERIAL), tracks, never, never));
    let tracks = refs(&[FILE_TIMECODE.track, FILE_PICTURE.track, FILE_SOUND.track]);
    header
        .add(FILE, &SourcePackage::new(umid(FILE), tracks, never, never, StrongRef::new(MULTIPLE)));
    header.add_track(MATERIAL_TIMECODE, 1, TIMECODE, &timecode());
    header.add_track(FILE_TIMECODE, 1, TIMECODE, &timecode());
    for (material, file, track_id, kind, number) in [
        (MATERIAL_PICTURE, FILE_PICTURE, 2, labels::PICTURE_ESSENCE_TRACK, PICTURE_NUMBER),
        (MATERIAL_SOUND, FILE_SOUND, 3, labels::SOUND_ESSENCE_TRACK, SOUND_NUMBER),
    ] {
        header.add_track(material, track_id, kind, &clip(kind, umid(FILE), track_id));
        header.add_track(file, track_id, kind, &clip(kind, Umid::NIL, 0));
        header.put(file.track, ESSENCE_TRACK_NUMBER, number);
    }

    let (layout, aspect) = (LayoutType::FULL_FRAME, Rational::new(4, 3));
    header.add(MULTIPLE, &MultipleDescriptor::new(refs(&[CDCI, WAVE])));
    header.add(CDCI, &CdciDescriptor::new(6, 8, layout, vec![26, 0], aspect, 8, 2));
    // 15 samples an edit unit keep the files small.
    header.add(WAVE, &WavePcmDescriptor::new(Rational::new(375, 1), 1, 16, 2, 750));
    for (descriptor, container) in [MULTIPLE, CDCI, WAVE].into_iter().zip(CONTAINERS) {
        header.put(descriptor, SAMPLE_RATE, RATE);
        header.put(descriptor, CONTAINER_FORMAT, container.into());
    }
    header.put(CDCI, LINKED_TRACK_ID, 2);
    header.put(WAVE, LINKED_TRACK_ID, 3);
    parse(header.to_bytes().unwrap())
}

pub(crate) fn parse(bytes: Vec<u8>) -> Header {
    Header::parse(bytes, &ReadOptions::new()).unwrap()
}

pub(crate) fn changed(change: impl FnOnce(&mut Header)) -> Header {
    let mut header = header();
    change(&mut header);
    header
}
