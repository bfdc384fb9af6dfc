//! DCP track files, SMPTE and Interop.

use std::ops::RangeInclusive;

use mxf_model::classes::{
    Jpeg2000SubDescriptor, MpegVideoDescriptor, RgbaDescriptor, WavePcmDescriptor,
};
use mxf_model::properties::*;
use mxf_model::{Auid, Rational, labels};
use mxf_runtime::essence::Wrapping;
use mxf_runtime::{PartitionKind, Pattern, SetView};

use super::check::*;
use super::common::*;

pub(crate) const MAX_BIT_RATE: i64 = 250_000_000;
/// The byte of a label that gives its version, which is 1 in Interop's pattern.
const VERSION: usize = 7;
const ASSIGNMENTS: [Auid; 6] = [
    labels::SMPTE4292_CHANNEL_CONFIGURATION1,
    labels::SMPTE4292_CHANNEL_CONFIGURATION2,
    labels::SMPTE4292_CHANNEL_CONFIGURATION3,
    labels::SMPTE4292_CHANNEL_CONFIGURATION4,
    labels::SMPTE4292_CHANNEL_CONFIGURATION5,
    labels::SMPTE4292D_CINEMA_APPLICATION_OF_THE_MULTICHANNEL_AUDIO_FRAMEWORK,
];

pub(super) static CHECKS: &[Check] = &[
    error("delivery-pattern", "OP-Atom", |it| {
        require(it.preface, OPERATIONAL_PATTERN, Pattern::is_atom)
    }),
    CLOSED_HEADER,
    RANDOM_INDEX,
    KAG_1,
    ONE_TRACK,
    PRIMARY,
    UMID,
    error("delivery-index", "an index in the footer", |it| {
        let last = it.stored?.partitions.last()?;
        let has_index = last.kind == PartitionKind::Footer && last.pack.index_byte_count > 0;
        (!has_index).then(|| Fault::at(last.offset, "the file does not end with one"))
    }),
    error("delivery-wrapping", "frame-wrapped pictures and sound", |it| {
        let is_data = it.pictures().is_empty() && it.sounds().is_empty();
        other_wrapping(it, Wrapping::Frame).filter(|_| !is_data)
    }),
    error(
        "delivery-picture-descriptor",
        "RGBA and JPEG 2000 descriptors, or Interop's MPEG-2",
        |it| {
            require_class::<RgbaDescriptor>(jpeg2000(it)).or_else(|| {
                let bare = jpeg2000(it).find(|picture| codestream(*picture).is_none())?;
                Some(Fault::in_set(bare, "it has no JPEG2000SubDescriptor"))
            })
        },
    ),
    error("delivery-picture-depth", "components of 12 bits, and no fewer", |it| {
        other_depth(it, 12..=128)
    }),
    warning("delivery-picture-excess", "components of 12 bits, and no more", |it| {
        other_depth(it, 1..=12)
    }),
    error("delivery-picture-size", "at most 4096x2160", |it| {
        require(it.pictures(), STORED_WIDTH, |width| width <= 4096)
            .or_else(|| require(it.pictures(), STORED_HEIGHT, |height| height <= 2160))
    }),
    warning("delivery-bit-rate", "at most 250 Mb/s", |it| {
        let stored = it.stored?;
        let bits = i64::try_from(*stored.picture_sizes.as_ref()?.end()).ok()?.checked_mul(8)?;
        let peak = Rational::new(1, 1).rescale(bits, edit_rate(it)?)?;
        let found = || format!("the largest picture takes {} Mb/s", peak / 1_000_000);
        (peak > MAX_BIT_RATE).then(|| Fault::at(stored.essence_start, found()))
    }),
    error("delivery-sound-descriptor", "a WAVEPCMDescriptor", |it| {
        require_class::<WavePcmDescriptor>(it.sounds())
    }),
    SOUND_24_BITS,
    error("delivery-sound-rate", "48 or 96 kHz", |it| {
        require(it.sounds(), AUDIO_SAMPLE_RATE, |rate| is_hertz(rate, &[48_000, 96_000]))
    }),
    error("delivery-sample-rate", "the picture rate as the SampleRate of sound", |it| {
        let pictures = edit_rate(it)?;
        let is_of_samples = is_hertz(pictures, &[48_000, 96_000]);
        require(it.sounds(), SAMPLE_RATE, |rate| rate.matches(pictures) && !is_of_samples)
    }),
    error("delivery-channel-assignment", "none, or one of those of ST 429-2", |it| {
        let assigned = it.sounds().into_iter().filter(|it| it.value(CHANNEL_ASSIGNMENT).is_some());
        require(assigned, CHANNEL_ASSIGNMENT, |label| {
            ASSIGNMENTS.iter().any(|it| it.matches(label))
        })
    }),
];

/// The descriptors of the pictures that have to be JPEG 2000.
fn jpeg2000<'a>(delivery: &Delivery<'a>) -> impl Iterator<Item = SetView<'a>> {
    let pattern = delivery.preface.and_then(|preface| preface.value(OPERATIONAL_PATTERN));
    let is_interop = pattern.is_some_and(|label| label.as_bytes()[VERSION] == 1);
    let pictures = delivery.pictures().into_iter();
    pictures.filter(move |picture| !(is_interop && picture.is::<MpegVideoDescriptor>()))
}

fn other_depth(delivery: &Delivery, allowed: RangeInclusive<u8>) -> Option<Fault> {
    jpeg2000(delivery).filter_map(codestream).find_map(|set| {
        let components = set.value(PICTURE_COMPONENT_SIZING)?;
        let mut depths = components.iter().map(|component| (component.ssiz & 0x7f) + 1);
        let depth = depths.find(|depth| !allowed.contains(depth))?;
        Some(Fault::in_set(set, format!("a component has {depth} bits")))
    })
}

fn codestream(picture: SetView<'_>) -> Option<SetView<'_>> {
    picture.follow_all(SUB_DESCRIPTORS).into_iter().find(SetView::is::<Jpeg2000SubDescriptor>)
}
