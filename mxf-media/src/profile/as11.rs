//! AS-11 UK DPP, shim version 1.1.

use mxf_model::classes::smpte_13_1_amwa_as11::{DmAs11CoreFramework, DmAs11SegmentationFramework};
use mxf_model::classes::smpte_13_12_as11::DmAs11UkdppFramework;
use mxf_model::classes::{DescriptiveMarker, Filler, StaticTrack, TimelineTrack};
use mxf_model::labels::smpte_13_1_amwa_as11::{DM_AS_11_CORE, DM_AS_11_SEGMENTATION};
use mxf_model::labels::smpte_13_12_as11::DM_AS_11_UKDPP;
use mxf_model::properties::smpte_13_1_amwa_as11::*;
use mxf_model::properties::smpte_13_12_as11::*;
use mxf_model::properties::*;
use mxf_model::types::smpte_13_12_as11::{UkdppPsePassEnum, UkdppSigningPresentEnum};
use mxf_model::{Auid, Class, Version, labels};
use mxf_runtime::{SetView, TrackKind};

use super::check::*;
use super::common::*;
use super::d10;
use super::stored::holds_essence;

const HD: &str = "UK DPP HD";
const SD: &str = "UK DPP SD";
/// Of AVC-Intra 100 with its parameter sets.
const HD_PICTURE_BYTES: u64 = 568_832;
const SCHEMES: [Auid; 3] = [DM_AS_11_CORE, DM_AS_11_SEGMENTATION, DM_AS_11_UKDPP];

pub(super) static CHECKS: &[Check] = &[
    OP1A,
    CLOSED_HEADER,
    ROOM,
    FRAME_WRAPPED,
    error("delivery-partitions", "all essence in one partition", |it| {
        let second = it.stored?.partitions.iter().filter(|it| holds_essence(it)).nth(1)?;
        Some(Fault::at(second.offset, "this is a second"))
    }),
    error("delivery-index", "the whole index before the essence", |it| {
        let stored = it.stored.filter(|stored| stored.indexed_ahead < stored.unit_count)?;
        let found = format!("{} edit units are indexed by here", stored.indexed_ahead);
        Some(Fault::at(stored.essence_start, found))
    }),
    error(
        "delivery-timecode",
        "one timecode track, of one component, at the picture's rate",
        timecode,
    ),
    ONE_PICTURE,
    error("delivery-afd", "an active format of 9, 10 or 14", |it| {
        require(it.pictures(), ACTIVE_FORMAT_DESCRIPTOR, |it| [9, 10, 14].contains(&(it >> 3 & 15)))
    }),
    SOUND_48K,
    SOUND_24_BITS,
    error("delivery-schemes", "the core, segmentation and UK DPP schemes", |it| {
        require(it.preface, DESCRIPTIVE_SCHEMES, |listed| {
            SCHEMES.iter().all(|scheme| listed.iter().any(|label| label.matches(*scheme)))
        })
    }),
    error("delivery-core-framework", "the core framework, alone on a static track", |it| {
        not_alone::<DmAs11CoreFramework>(it)
    }),
    error("delivery-dpp-framework", "the UK DPP framework, alone on a static track", |it| {
        not_alone::<DmAs11UkdppFramework>(it)
    }),
    error("delivery-segmentation", "a full-length track of parts and fillers", segmentation),
    error("delivery-shim", "the shim UK DPP HD or UK DPP SD, version 1.1", |it| {
        require(core(it), AS_11_SHIM_NAME, |name| name == HD || name == SD)
            .or_else(|| require(core(it), AS_11_SHIM_VERSION, |it| it == Version::new(1, 1)))
    }),
    error("delivery-captions", "no closed captions", |it| {
        require(core(it), AS_11_CLOSED_CAPTIONS_PRESENT, |is_present| !is_present)
    }),
    error("delivery-track-layout", "the layout 3, 28 or 29, or in HD 49, 50 or 52", |it| {
        require(core(it), AS_11_AUDIO_TRACK_LAYOUT, |layout| {
            [3, 28, 29].contains(&layout.0) || is_shim(it, HD) && [49, 50, 52].contains(&layout.0)
        })
    }),
    error("delivery-details", "the details that a flag or a PSE result calls for", lacks_details),
    error("delivery-kag", "a KAG of 1 in HD, and of 512 in SD", |it| {
        core(it).and_then(|_| other_kag(it, if is_shim(it, HD) { 1 } else { 512 }))
    }),
    error("delivery-random-index", "a random index pack in HD", |it| {
        lacks_random_index(it).filter(|_| is_shim(it, HD))
    }),
    error(
        "delivery-hd-picture",
        "AVC-Intra 100 at 1080i50 in HD, with parameter sets in each frame",
        |it| hd_picture(it).filter(|_| is_shim(it, HD)),
    ),
    error("delivery-hd-sound", "4 or 16 mono tracks in HD, numbered from 1", |it| {
        hd_sound(it).filter(|_| is_shim(it, HD))
    }),
    error("delivery-sd-picture", "D-10 of 625 lines at 50 Mb/s in SD", |it| {
        let expected = labels::SMPTED1050_MBPS625X50_I;
        let is_labelled = d10::variant(it).is_some_and(|variant| variant.coding == expected);
        require(it.pictures(), PICTURE_COMPRESSION, |coding| coding.matches(expected))
            .or_else(|| require(it.preface, ESSENCE_CONTAINERS, |_| is_labelled))
            .filter(|_| is_shim(it, SD))
    }),
    error("delivery-sd-sound", "channels 1 to 4 marked as valid in SD", |it| {
        let stored = it.stored.filter(|_| is_shim(it, SD))?;
        let valid = stored.valid_channels.unwrap_or(0);
        (valid & 0x0f != 0x0f)
            .then(|| Fault::at(stored.essence_start, format!("the valid bits are {valid:08b}")))
    }),
];

/// The material tracks that have a framework of this class, each with the first.
fn tracks_with<'a, T: Class>(
    it: &Delivery<'a>,
) -> impl Iterator<Item = (SetView<'a>, SetView<'a>)> {
    let tracks = it.material.into_iter().flat_map(|package| package.tracks());
    tracks
        .filter_map(|track| Some((track, track.components().into_iter().find_map(framework::<T>)?)))
}

fn framework<T: Class>(marker: SetView<'_>) -> Option<SetView<'_>> {
    marker.follow(DESCRIPTIVE_FRAMEWORK_OBJECT).filter(SetView::is::<T>)
}

fn core<'a>(delivery: &Delivery<'a>) -> Option<SetView<'a>> {
    Some(tracks_with::<DmAs11CoreFramework>(delivery).next()?.1)
}

fn is_shim(delivery: &Delivery, name: &str) -> bool {
    core(delivery).and_then(|core| core.value(AS_11_SHIM_NAME)).is_some_and(|own| own == name)
}

/// The one material track that has a framework of this class, if it is of class `K`.
fn only_track<'a, T: Class, K: Class>(it: &Delivery<'a>) -> Result<SetView<'a>, Option<Fault>> {
    let tracks: Vec<_> = tracks_with::<T>(it).map(|(track, _)| track).collect();
    let miscounted = require_count(it.material.ok_or(None)?, "such tracks", tracks.len(), &[1]);
    match miscounted.or_else(|| require_class::<K>(tracks.clone())) {
        None => tracks.first().copied().ok_or(None),
        fault => Err(fault),
    }
}

fn not_alone<T: Class>(delivery: &Delivery) -> Option<Fault> {
    only_track::<T, StaticTrack>(delivery).map_or_else(
        |fault| fault,
        |track| require_count(track, "components", track.components().len(), &[1]),
    )
}

fn segmentation(delivery: &Delivery) -> Option<Fault> {
    let track = match only_track::<DmAs11SegmentationFramework, TimelineTrack>(delivery) {
        Ok(track) => track,
        Err(fault) => return fault,
    };
    let is_part = |it: &SetView| {
        it.is::<DescriptiveMarker>() && framework::<DmAs11SegmentationFramework>(*it).is_some()
    };
    let stray = track.components().into_iter().find(|it| !is_part(it) && !it.is::<Filler>());
    stray.map(|stray| Fault::in_set(stray, "it is neither")).or_else(|| {
        let duration = essence_tracks(delivery.material).next()?.duration()?;
        require(track.follow(TRACK_SEGMENT), COMPONENT_LENGTH, |length| length == duration)
    })
}

fn timecode(delivery: &Delivery) -> Option<Fault> {
    let mut tracks = delivery.material?.tracks();
    tracks.retain(|track| track.track_kind() == TrackKind::Timecode);
    require_count(delivery.material?, "timecode tracks", tracks.len(), &[1]).or_else(|| {
        let track = *tracks.first()?;
        let pictures = edit_rate(delivery)?;
        require_count(track, "components", track.components().len(), &[1])
            .or_else(|| require([track], EDIT_RATE, |rate| rate.matches(pictures)))
    })
}

fn lacks_details(delivery: &Delivery) -> Option<Fault> {
    let (_, set) = tracks_with::<DmAs11UkdppFramework>(delivery).next()?;
    let is_set = |flag| set.value(flag) == Some(true);
    let is_signed = set
        .value(UKDPP_SIGNING_PRESENT)
        .is_some_and(|it| it != UkdppSigningPresentEnum::SIGNING_NO);
    let is_tested =
        set.value(UKDPP_PSE_PASS).is_some_and(|it| it != UkdppPsePassEnum::PSE_NOT_TESTED);
    let details = [
        (is_set(UKDPP_3D), UKDPP_3D_TYPE.id()),
        (is_set(UKDPP_AUDIO_DESCRIPTION_PRESENT), UKDPP_AUDIO_DESCRIPTION_TYPE.id()),
        (is_set(UKDPP_OPEN_CAPTIONS_PRESENT), UKDPP_OPEN_CAPTIONS_TYPE.id()),
        (is_set(UKDPP_OPEN_CAPTIONS_PRESENT), UKDPP_OPEN_CAPTIONS_LANGUAGE.id()),
        (is_signed, UKDPP_SIGN_LANGUAGE.id()),
        (is_tested, UKDPP_PSE_MANUFACTURER.id()),
        (is_tested, UKDPP_PSE_VERSION.id()),
    ];
    let (_, lacking) = details
        .into_iter()
        .find(|&(is_needed, id)| is_needed && set.raw().bytes_of(id).is_none())?;
    Some(Fault::in_property(set, lacking))
}

fn hd_picture(delivery: &Delivery) -> Option<Fault> {
    let expected = labels::H264MPEG4AVC_HIGH422_INTRA_RP2027_CONSTRAINED_CLASS100108050I_CODING;
    require(delivery.pictures(), PICTURE_COMPRESSION, |coding| coding.matches(expected))
        .or_else(|| require(delivery.pictures(), DISPLAY_HEIGHT, |height| height == 540))
        .or_else(|| {
            let stored = delivery.stored?;
            let sizes = stored.picture_sizes.as_ref()?;
            let size =
                [sizes.start(), sizes.end()].into_iter().find(|it| **it != HD_PICTURE_BYTES)?;
            let found = format!("a picture has {size} bytes, not {HD_PICTURE_BYTES}");
            Some(Fault::at(stored.essence_start, found))
        })
}

fn hd_sound(delivery: &Delivery) -> Option<Fault> {
    let tracks =
        || essence_tracks(delivery.material).filter(|it| it.track_kind() == TrackKind::Sound);
    let mut numbers: Vec<_> =
        tracks().filter_map(|track| track.value(ESSENCE_TRACK_NUMBER)).collect();
    numbers.sort_unstable();
    let are_numbered = numbers.into_iter().eq(1..=tracks().count() as u32);
    require_count(delivery.material?, "sound tracks", tracks().count(), &[4, 16])
        .or_else(|| require(delivery.sounds(), CHANNEL_COUNT, |count| count == 1))
        .or_else(|| require(tracks(), ESSENCE_TRACK_NUMBER, |_| are_numbered))
}
