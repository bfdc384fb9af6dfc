//! Files whose content packages are laid out byte by byte, as MPEG-2, ST 385 and ST 436-1 have them.

// The fuzz target and the validator's cases use parts of this too.
#![allow(dead_code)]

use mxf_model::classes::{
    AncDataDescriptor, FooterPartitionClosedComplete, HeaderPartitionClosedComplete,
    MpegVideoDescriptor, SystemScheme1Element,
};
use mxf_model::{Auid, Class, Group, Pack, Rational, RawSet, ber, keys, labels, properties};
use mxf_runtime::timecode::Timecode;
use mxf_runtime::write::{Builder, Mapping};
use mxf_runtime::{Header, MxfFile};

pub(crate) const PAL: Rational = Rational::new(25, 1);
pub(crate) const SYSTEM_PACK: Auid = keys::SYSTEM_METADATA_PACK;
pub(crate) const SYSTEM_SET: Auid = SystemScheme1Element::ID.with_coding(0x53);
pub(crate) const PICTURE: Auid = numbered(keys::FRAME_WRAPPED_MPEG_PICTURE_ELEMENT);
pub(crate) const ANCILLARY: Auid = numbered(keys::FRAME_WRAPPED_ANC_DATA_ELEMENT);

/// The key of the only element of its item.
const fn numbered(key: Auid) -> Auid {
    Auid::from_u128(key.as_u128() & !0x00ff_00ff | 0x0001_0001)
}

/// A picture and an ancillary track of `length` edit units, from 10:00:00:00.
pub(crate) fn header(rate: Rational, length: i64) -> Header {
    let base = (rate.numerator as u32).div_ceil(rate.denominator as u32);
    let mut builder =
        Builder::op1a(rate).start_timecode(Timecode::parse("10:00:00:00", base).unwrap());
    let ancillary = Mapping::frame_wrapped(
        labels::MXFGC_GENERIC_ANC_DATA_MAPPING_UNDEFINED_PAYLOAD,
        keys::FRAME_WRAPPED_ANC_DATA_ELEMENT,
    );
    let picture = MpegVideoDescriptor::from_set(&RawSet::new(MpegVideoDescriptor::ID));
    builder.track(&picture, Mapping::MPEG_FRAMES).unwrap();
    builder.track(&AncDataDescriptor::new(), ancillary).unwrap();
    let mut header = builder.build().unwrap();
    let timed = header.sets().filter(|set| set.value(properties::COMPONENT_LENGTH).is_some());
    for set in timed.map(|set| set.id()).collect::<Vec<_>>() {
        header.set_property(set, properties::COMPONENT_LENGTH, &length).unwrap();
    }
    header
}

pub(crate) fn klv(key: Auid, value: &[u8]) -> Vec<u8> {
    let mut bytes = key.as_bytes().to_vec();
    ber::write(value.len() as u64, 4, &mut bytes);
    [&bytes, value].concat()
}

/// A header partition with all the essence, and a footer. There is no index.
pub(crate) fn bytes(header: &Header, units: impl IntoIterator<Item = Vec<u8>>) -> Vec<u8> {
    let metadata = header.to_bytes().unwrap();
    let essence: Vec<u8> = units.into_iter().flatten().collect();
    let pack = |key, [this, footer, header_size]: [usize; 3], body_sid: u32| {
        let offsets =
            [this, 0, footer, header_size, 0].map(|it| (it as u64).to_be_bytes()).concat();
        let pattern = header.preface().unwrap().operational_pattern;
        let versions = [0, 1, 0, 3, 0, 0, 0, 1];
        let fields = [
            &versions,
            &offsets[..],
            &[0; 12],
            &body_sid.to_be_bytes(),
            pattern.as_bytes(),
            &[0; 8],
        ];
        klv(key, &fields.concat())
    };
    let footer = 20 + 88 + metadata.len() + essence.len();
    let first = pack(HeaderPartitionClosedComplete::KEY, [0, footer, metadata.len()], 1);
    [first, metadata, essence, pack(FooterPartitionClosedComplete::KEY, [footer, footer, 0], 0)]
        .concat()
}

pub(crate) fn file(header: &Header, units: impl IntoIterator<Item = Vec<u8>>) -> MxfFile {
    MxfFile::read(bytes(header, units)).unwrap()
}

/// The word of `HHMMSSFF`, read as hexadecimal with any flags in it, and of these user bits.
pub(crate) fn word(digits: u32, user_bits: u32) -> [u8; 8] {
    (u64::from(user_bits) << 32 | u64::from(digits)).to_le_bytes()
}

/// The digits of `frames` after the hour, at `base` a second.
pub(crate) fn digits(hour: u32, frames: u32, base: u32) -> u32 {
    let seconds = frames / base;
    let text = format!("{hour:02}{:02}{:02}{:02}", seconds / 60, seconds % 60, frames % base);
    u32::from_str_radix(&text, 16).unwrap()
}

pub(crate) fn system_pack(word: [u8; 8]) -> Vec<u8> {
    klv(SYSTEM_PACK, &[&[0x5c, 4][..], &[0; 38], &[0x81], &word, &[0; 8]].concat())
}

pub(crate) fn system_set(words: &[[u8; 8]]) -> Vec<u8> {
    let count = words.len() as u8;
    let head = [1, 2, 0, 8 + 8 * count, 0, 0, 0, count, 0, 0, 0, 8];
    klv(SYSTEM_SET, &[&head, words.as_flattened()].concat())
}

/// A picture of this size, which may open a group at these hours, minutes, seconds and frames.
pub(crate) fn picture(group: Option<[u32; 4]>, size: usize) -> Vec<u8> {
    let mut value = Vec::new();
    if let Some([hours, minutes, seconds, frames]) = group {
        value.extend([0, 0, 1, 0xb3, 4, 0, 0x40, 0x13, 0xff, 0xff, 0xe0, 0x18, 0, 0, 1, 0xb8]);
        value.extend(
            (hours << 26 | minutes << 20 | 1 << 19 | seconds << 13 | frames << 7).to_be_bytes(),
        );
    }
    value.extend([0, 0, 1, 0]);
    value.resize(size, 0x55);
    klv(PICTURE, &value)
}

/// An element of packets on line 9, each given as its DID, its SDID and its user words.
pub(crate) fn ancillary(packets: &[Vec<u8>]) -> Vec<u8> {
    let mut value = vec![0, packets.len() as u8];
    for packet in packets {
        let samples = [&packet[..2], &[packet.len() as u8 - 2], &packet[2..]].concat();
        let padded = samples.len().next_multiple_of(4);
        value.extend([0, 9, 1, 4, 0, samples.len() as u8, 0, 0, 0, padded as u8, 0, 0, 0, 1]);
        value.extend(samples.into_iter().chain([0; 3]).take(padded));
    }
    klv(ANCILLARY, &value)
}

pub(crate) fn atc(kind: u32, digits: u32, user_bits: u32) -> Vec<u8> {
    let nibbles =
        (0..8).flat_map(|place| [digits >> (4 * place) & 15, user_bits >> (4 * place) & 15]);
    let words =
        nibbles.enumerate().map(|(place, nibble)| (nibble << 4 | (kind >> place & 1) << 3) as u8);
    [0x60, 0x60].into_iter().chain(words).collect()
}

/// Two packets, which split a lens set: f/8 at 35 mm, and an item of no known tag.
pub(crate) fn lens() -> [Vec<u8>; 2] {
    let key = mxf_model::classes::LensUnitAcquisitionMetadata::ID.with_coding(0x53);
    let set = klv(key, &[0x80, 0, 0, 2, 0xa0, 0, 0x80, 5, 0, 2, 0xd0, 35, 0xee, 0xee, 0, 1, 7]);
    [[&[0x43, 5, 1], &set[..9]].concat(), [&[0x43, 5, 2], &set[9..]].concat()]
}

/// Edit unit `at` of a recording at 25 a second, in which every carrier counts from 10:00:00:00.
pub(crate) fn unit(at: u32) -> Vec<u8> {
    let digits = digits(10, at, 25);
    let group = at.is_multiple_of(12).then_some([10, at / 1500, at / 25 % 60, at % 25]);
    [system_pack(word(digits, 0)), picture(group, 40), ancillary(&[atc(0, digits, 0)])].concat()
}
