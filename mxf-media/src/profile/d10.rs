//! D-10, also known as IMX.

use mxf_model::properties::*;
use mxf_model::{Auid, Rational, labels};
use mxf_runtime::{PartitionKind, TrackKind};

use super::check::*;
use super::common::*;

pub(super) struct Variant {
    /// The label of its defined template. The other templates differ in their last byte.
    container: Auid,
    pub(super) coding: Auid,
    rate: Rational,
    stored_height: u32,
    picture_bytes: u64,
}

const fn lines_625(container: Auid, coding: Auid, picture_bytes: u64) -> Variant {
    Variant { container, coding, rate: Rational::new(25, 1), stored_height: 304, picture_bytes }
}

const fn lines_525(container: Auid, coding: Auid, picture_bytes: u64) -> Variant {
    Variant {
        container,
        coding,
        rate: Rational::new(30_000, 1001),
        stored_height: 256,
        picture_bytes,
    }
}

#[rustfmt::skip]
static VARIANTS: [Variant; 6] = {
    use labels::*;
    [
        lines_625(MXFGC_FRAME_WRAPPED_SMPTED10625X50_I50_MBPS_DEFINED_TEMPLATE, SMPTED1050_MBPS625X50_I, 250_000),
        lines_625(MXFGC_FRAME_WRAPPED_SMPTED10625X50_I40_MBPS_DEFINED_TEMPLATE, SMPTED1040_MBPS625X50_I, 200_000),
        lines_625(MXFGC_FRAME_WRAPPED_SMPTED10625X50_I30_MBPS_DEFINED_TEMPLATE, SMPTED1030_MBPS625X50_I, 150_000),
        lines_525(MXFGC_FRAME_WRAPPED_SMPTED10525X5994_I50_MBPS_DEFINED_TEMPLATE, SMPTED1050_MBPS525X5994_I, 208_541),
        lines_525(MXFGC_FRAME_WRAPPED_SMPTED10525X5994_I40_MBPS_DEFINED_TEMPLATE, SMPTED1040_MBPS525X5994_I, 166_833),
        lines_525(MXFGC_FRAME_WRAPPED_SMPTED10525X5994_I30_MBPS_DEFINED_TEMPLATE, SMPTED1030_MBPS525X5994_I, 125_125),
    ]
};

pub(super) static CHECKS: &[Check] = &[
    OP1A,
    CLOSED_HEADER.advised(),
    RANDOM_INDEX.advised(),
    KAG_512,
    SHORT_LENGTHS,
    warning("delivery-partitions", "all essence in the header partition", |it| {
        it.find_partition(|partition| {
            (partition.kind == PartitionKind::Body).then(|| "this is a body partition".to_owned())
        })
    }),
    CONTENT_PACKAGE,
    error("delivery-containers", "one container label, of D-10", |it| {
        require(it.preface, ESSENCE_CONTAINERS, |labels| labels.len() == 1 && variant(it).is_some())
    }),
    error("delivery-picture-coding", "the coding of the container label's variant", |it| {
        let expected = variant(it)?.coding;
        require(it.pictures(), PICTURE_COMPRESSION, |coding| coding.matches(expected))
    }),
    error("delivery-edit-rate", "the rate of the container label's variant", |it| {
        let expected = variant(it)?.rate;
        require(essence_tracks(it.package), EDIT_RATE, |rate| rate.matches(expected))
    }),
    error("delivery-picture-size", "the picture of the container label's variant", other_picture),
    error("delivery-unit-size", "edit units of one size", |it| {
        Some(Fault::at(it.stored?.unit_of_other_size?, "this one differs from the first"))
    }),
    ONE_PICTURE,
    error("delivery-sound-tracks", "one sound track", |it| {
        require_count(it.package?, "sound tracks", count_tracks(it, TrackKind::Sound), &[1])
    }),
    SOUND_48K,
    error("delivery-sound-bits", "16-bit or 24-bit sound", |it| {
        require(it.sounds(), QUANTIZATION_BITS, |bits| [16, 24].contains(&bits))
    }),
    warning("delivery-channels", "4 or 8 channels", |it| {
        require(it.sounds(), CHANNEL_COUNT, |count| [4, 8].contains(&count))
    }),
];

pub(super) fn variant(delivery: &Delivery) -> Option<&'static Variant> {
    let without_template = |label: Auid| label.canonical().as_u128() >> 8;
    let listed = delivery.preface?.value(ESSENCE_CONTAINERS)?;
    VARIANTS.iter().find(|variant| {
        listed.iter().any(|&label| without_template(label) == without_template(variant.container))
    })
}

fn other_picture(delivery: &Delivery) -> Option<Fault> {
    let Variant { stored_height, picture_bytes, .. } = *variant(delivery)?;
    require(delivery.pictures(), STORED_WIDTH, |width| width == 720)
        .or_else(|| require(delivery.pictures(), STORED_HEIGHT, |height| height == stored_height))
        .or_else(|| {
            let stored = delivery.stored?;
            let size = *stored.picture_sizes.as_ref()?.end();
            // An encoder may stay a little below its rate, but not as far as the next variant.
            let fits = (picture_bytes * 9 / 10..=picture_bytes).contains(&size);
            let found = format!("a picture has {size} bytes, not {picture_bytes}");
            (!fits).then(|| Fault::at(stored.essence_start, found))
        })
}
