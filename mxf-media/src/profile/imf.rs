//! IMF track files.

use mxf_model::classes::{
    AdmSoundfieldGroupLabelSubDescriptor, AudioChannelLabelSubDescriptor, EssenceData,
    IabEssenceDescriptor, MaterialPackage, MgaSoundEssenceDescriptor,
    SoundfieldGroupLabelSubDescriptor, WavePcmDescriptor,
};
use mxf_model::properties::*;
use mxf_model::{Class, Group, labels};
use mxf_runtime::SetView;
use mxf_runtime::essence::Wrapping;

use super::check::*;
use super::common::*;

pub(super) static CHECKS: &[Check] = &[
    OP1A,
    CLOSED_HEADER,
    RANDOM_INDEX,
    ROOM,
    KAG_1,
    error("delivery-partitions", "metadata, essence and index in partitions of their own", |it| {
        it.find_partition(|partition| {
            let pack = &partition.pack;
            let parts =
                [pack.header_byte_count, pack.index_byte_count, pack.essence_stream_id.into()];
            let count = parts.iter().filter(|&&part| part != 0).count();
            (count > 1).then(|| format!("the partition holds {count} of them"))
        })
    }),
    error("delivery-packages", "one material package and one EssenceData", |it| {
        let classes =
            [(MaterialPackage::ID, "material packages"), (EssenceData::ID, "EssenceData")];
        classes.into_iter().find_map(|(class, name)| {
            require_count(it.preface?, name, it.header.sets_of(class).count(), &[1])
        })
    }),
    ONE_TRACK,
    error("delivery-clips", "one clip on each material track", |it| {
        essence_tracks(it.material)
            .find_map(|track| require_count(track, "components", track.components().len(), &[1]))
    }),
    PRIMARY,
    UMID,
    error("delivery-origin", "an origin of 0", |it| {
        require(essence_tracks(it.package), ORIGIN, |origin| origin == 0)
    }),
    error("delivery-durations", "the duration of the material track", other_duration),
    warning("delivery-containers", "one container label", |it| {
        let labels = it.preface?.value(ESSENCE_CONTAINERS)?;
        require_count(it.preface?, "container labels", labels.len(), &[1])
    }),
    error("delivery-sound-descriptor", "a WAVEPCMDescriptor", |it| {
        require_class::<WavePcmDescriptor>(pcm(it))
    }),
    error("delivery-wrapping", "clip-wrapped sound", |it| {
        pcm(it).next().and_then(|_| other_wrapping(it, Wrapping::Clip))
    }),
    error("delivery-sound-bits", "24-bit sound", |it| {
        require(pcm(it), QUANTIZATION_BITS, |bits| bits == 24)
    }),
    error("delivery-sound-rate", "48 or 96 kHz", |it| {
        require(pcm(it), AUDIO_SAMPLE_RATE, |rate| is_hertz(rate, &[48_000, 96_000]))
    }),
    error("delivery-channel-assignment", "the multichannel audio framework of ST 2067-2", |it| {
        require(by_channel(it), CHANNEL_ASSIGNMENT, |label| {
            label.matches(labels::SMPTEST20672_APPLICATION_OF_THE_MXF_MULTICHANNEL_AUDIO_FRAMEWORK)
        })
    }),
    error(
        "delivery-channel-labels",
        "a label for each channel, linked to one soundfield group",
        |it| by_channel(it).find_map(faulty_labels),
    ),
    error(
        "delivery-soundfield",
        "a title, its version, a content kind and an element kind",
        |it| {
            let groups = || by_channel(it).flat_map(owned::<SoundfieldGroupLabelSubDescriptor>);
            [MCA_TITLE, MCA_TITLE_VERSION, MCA_AUDIO_CONTENT_KIND, MCA_AUDIO_ELEMENT_KIND]
                .into_iter()
                .find_map(|property| require(groups(), property, |_| true))
        },
    ),
];

/// Immersive sound has standards of its own.
fn pcm<'a>(delivery: &Delivery<'a>) -> impl Iterator<Item = SetView<'a>> {
    let is_immersive =
        |it: &SetView| it.is::<IabEssenceDescriptor>() || it.is::<MgaSoundEssenceDescriptor>();
    delivery.sounds().into_iter().filter(move |it| !is_immersive(it))
}

/// So has PCM that ADM metadata describes.
fn by_channel<'a>(delivery: &Delivery<'a>) -> impl Iterator<Item = SetView<'a>> {
    pcm(delivery).filter(|it| owned::<AdmSoundfieldGroupLabelSubDescriptor>(*it).is_empty())
}

fn owned<T: Class>(descriptor: SetView<'_>) -> Vec<SetView<'_>> {
    descriptor.follow_all(SUB_DESCRIPTORS).into_iter().filter(SetView::is::<T>).collect()
}

fn faulty_labels(descriptor: SetView) -> Option<Fault> {
    let channels = owned::<AudioChannelLabelSubDescriptor>(descriptor);
    let groups = owned::<SoundfieldGroupLabelSubDescriptor>(descriptor);
    let count = descriptor.value(CHANNEL_COUNT).unwrap_or(0);
    // A channel with no MCAChannelID is the first.
    let mut places: Vec<_> =
        channels.iter().map(|it| it.value(MCA_CHANNEL_ID).unwrap_or(1)).collect();
    places.sort_unstable();
    require_count(descriptor, "channel labels", channels.len(), &[count as usize])
        .or_else(|| require_count(descriptor, "soundfield groups", groups.len(), &[1]))
        .or_else(|| {
            let is_wrong = !places.into_iter().eq(1..=count);
            is_wrong.then(|| Fault::in_set(descriptor, "MCAChannelID does not name each channel"))
        })
        .or_else(|| {
            let group = groups.first()?.value(MCA_LINK_ID);
            require(channels, SOUNDFIELD_GROUP_LINK_ID, |link| Some(link) == group)
        })
}

fn other_duration(delivery: &Delivery) -> Option<Fault> {
    let played = essence_tracks(delivery.material).next()?;
    let track = essence_tracks(delivery.package).next()?;
    let duration = played.edit_rate()?.rescale(played.duration()?, track.edit_rate()?)?;
    let counts_edit_units = |descriptor: &SetView| {
        let rates = descriptor.value(SAMPLE_RATE).zip(track.edit_rate());
        descriptor.value(ESSENCE_LENGTH).is_some() && rates.is_some_and(|(a, b)| a.matches(b))
    };
    let descriptors = delivery.package?.descriptors().into_iter().filter(counts_edit_units);
    require(track.follow(TRACK_SEGMENT), COMPONENT_LENGTH, |length| length == duration)
        .or_else(|| require(descriptors, ESSENCE_LENGTH, |length| length == duration))
}
