//! What a descriptor must not contradict. The writer refuses these faults, and validation finds them.

use mxf_model::classes::{
    DataEssenceDescriptor, MpegVideoDescriptor, PictureDescriptor, SoundDescriptor,
    WavePcmDescriptor,
};
use mxf_model::{Auid, labels, properties};

use crate::{SetView, TrackKind};

/// The essence mappings that carry one kind of essence, by byte 14 of their container labels.
const MAPPINGS: &[(u8, &str, TrackKind)] = &[
    (0x05, "uncompressed pictures", TrackKind::Picture),
    (0x06, "PCM sound", TrackKind::Sound),
    (0x0a, "A-law sound", TrackKind::Sound),
    (0x0c, "JPEG 2000", TrackKind::Picture),
    (0x0d, "VBI data", TrackKind::Data),
    (0x0e, "ancillary data", TrackKind::Data),
    (0x0f, MPEG_VIDEO, TrackKind::Picture),
    (0x10, MPEG_VIDEO, TrackKind::Picture),
    (0x11, "VC-3", TrackKind::Picture),
    (0x13, "timed text", TrackKind::Data),
    (0x1c, "ProRes", TrackKind::Picture),
];
/// MPEG-2 and AVC count as one, since writers put AVC in the mapping of elementary streams.
const MPEG_VIDEO: &str = "MPEG video";
/// The picture codings that those mappings carry, by their labels from byte 13 on.
const CODINGS: &[(&[u8], &str)] = &[
    (&[0x01], MPEG_VIDEO),
    (&[0x03, 0x01], "JPEG 2000"),
    (&[0x03, 0x06], "ProRes"),
    (&[0x71], "VC-3"),
];

/// What a label of the generic container carries, if that is one thing.
fn carried_by(label: Auid) -> Option<(&'static str, TrackKind)> {
    match bytes_after(&label, labels::MXFGC_GENERIC_ESSENCE_MULTIPLE_MAPPINGS, 13)? {
        // An elementary stream's label gives its stream ID, and these are video's.
        [0x04, 0x60..=0x6f, _] => Some((MPEG_VIDEO, TrackKind::Picture)),
        [mapping, ..] => MAPPINGS.iter().find(|row| row.0 == *mapping).map(|row| (row.1, row.2)),
        [] => None,
    }
}

/// The rest of `label`, if its first `count` bytes are those of `like`.
fn bytes_after(label: &Auid, like: Auid, count: usize) -> Option<&[u8]> {
    let is_alike = label.canonical().as_bytes()[..count] == like.canonical().as_bytes()[..count];
    is_alike.then(|| &label.as_bytes()[count..])
}

impl SetView<'_> {
    /// Of a descriptor: the kind of essence that its class describes.
    pub(crate) fn described_kind(&self) -> Option<TrackKind> {
        match self {
            _ if self.is::<PictureDescriptor>() => Some(TrackKind::Picture),
            _ if self.is::<SoundDescriptor>() => Some(TrackKind::Sound),
            _ if self.is::<DataEssenceDescriptor>() => Some(TrackKind::Data),
            _ => None,
        }
    }

    /// Of a descriptor: how this container label contradicts its class or its picture coding.
    pub(crate) fn mapping_fault(&self, label: Auid) -> Option<String> {
        let (carried, kind) = carried_by(label)?;
        if self.described_kind()? != kind
            || self.is::<MpegVideoDescriptor>() && carried != MPEG_VIDEO
        {
            let class = self.class_name();
            return Some(format!("the mapping is for {carried}, which no {class} describes"));
        }
        let coding = self.value(properties::PICTURE_COMPRESSION)?;
        let coding = bytes_after(&coding, labels::MPEG2MPML_LONG_GOP, 12)?;
        let (_, coded) = CODINGS.iter().find(|(start, _)| coding.starts_with(start))?;
        (*coded != carried)
            .then(|| format!("the mapping is for {carried}, and PictureCompression says {coded}"))
    }

    /// Of a PCM descriptor: how its BlockAlign contradicts its channels. Zeros stand for "not known".
    pub(crate) fn block_align_fault(&self) -> Option<String> {
        let stated =
            self.value(properties::BLOCK_ALIGN).filter(|_| self.is::<WavePcmDescriptor>())?;
        let channels = self.value(properties::CHANNEL_COUNT)?;
        let bits = self.value(properties::QUANTIZATION_BITS)?;
        let expected = u64::from(channels) * u64::from(bits.div_ceil(8));
        (expected != 0 && expected != u64::from(stated)).then(|| {
            format!(
                "BlockAlign is {stated}; {channels} channels of {bits} bits take {expected} bytes"
            )
        })
    }
}
