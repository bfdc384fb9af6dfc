//! How essence goes into the generic container (ST 379), and the handle that a track is written by.

use mxf_model::{Auid, keys, labels};

use super::misuse;
use crate::{Result, SetView};

/// The bytes of an element's key that are its track number: item, count, type and number.
const TRACK_NUMBER: usize = 12;
/// In a registered key, a byte that the writer chooses.
const WILDCARD: u8 = 0x7f;

/// A container label with the element key that goes with it.
///
/// There are constants for common essence. For any other, take a label from
/// [`labels`](mxf_model::labels) and a key from [`keys`](mxf_model::keys).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Mapping {
    pub(super) label: Auid,
    key: Auid,
    pub(super) is_clip: bool,
}

impl Mapping {
    /// PCM sound as in a WAV file, an element for each edit unit (ST 382).
    pub const WAVE_FRAMES: Self = Self::frame_wrapped(
        labels::MXFGC_FRAME_WRAPPED_BROADCAST_WAVE_AUDIO_DATA,
        keys::WAVE_FRAME_WRAPPED_SOUND_ELEMENT,
    );
    /// PCM sound as in a WAV file, in one element (ST 382).
    pub const WAVE_CLIP: Self = Self::clip_wrapped(
        labels::MXFGC_CLIP_WRAPPED_BROADCAST_WAVE_AUDIO_DATA,
        keys::WAVE_CLIP_WRAPPED_SOUND_ELEMENT,
    );
    /// AES3 sound, an element for each edit unit (ST 382).
    pub const AES3_FRAMES: Self = Self::frame_wrapped(
        labels::MXFGC_FRAME_WRAPPED_AES3_AUDIO_DATA,
        keys::AES3_FRAME_WRAPPED_SOUND_ELEMENT,
    );
    /// An MPEG video elementary stream, an element for each picture (ST 381-1).
    pub const MPEG_FRAMES: Self = Self::frame_wrapped(
        labels::MXFGC_FRAME_WRAPPED_MPEGES_VIDEO_STREAM0_SID,
        keys::FRAME_WRAPPED_MPEG_PICTURE_ELEMENT,
    );
    /// An AVC byte stream, an element for each access unit (ST 381-3).
    pub const AVC_FRAMES: Self = Self::frame_wrapped(
        labels::MXFGCAVC_BYTE_STREAM_WITH_VIDEO_STREAM0_SID_FRAME_WRAPPED,
        keys::FRAME_WRAPPED_MPEG_PICTURE_ELEMENT,
    );
    /// Progressive JPEG 2000, an element for each picture (ST 422).
    pub const JPEG2000_FRAMES: Self = Self::frame_wrapped(
        labels::MXFGCP1_FRAME_WRAPPED_PICTURE_ELEMENT,
        keys::FRAME_WRAPPED_JPEG2000_PICTURE_ELEMENT,
    );
    /// VC-3 (DNxHD), an element for each picture (ST 2019-4).
    pub const VC3_FRAMES: Self = Self::frame_wrapped(
        labels::MXFGC_FRAME_WRAPPED_VC3_PICTURES,
        keys::FRAME_WRAPPED_VC3_PICTURE_ELEMENT,
    );
    /// VC-3 (DNxHD), in one element (ST 2019-4).
    pub const VC3_CLIP: Self = Self::clip_wrapped(
        labels::MXFGC_CLIP_WRAPPED_VC3_PICTURES,
        keys::CLIP_WRAPPED_VC3_PICTURE_ELEMENT,
    );
    /// Ancillary data packets, an element for each edit unit (ST 436-1).
    pub const ANC_FRAMES: Self = Self::frame_wrapped(
        labels::MXFGC_GENERIC_ANC_DATA_MAPPING_UNDEFINED_PAYLOAD,
        keys::FRAME_WRAPPED_ANC_DATA_ELEMENT,
    );

    /// A mapping with an element for each edit unit. The key's element count and number are filled
    /// in where they are 7Fh.
    pub const fn frame_wrapped(label: Auid, key: Auid) -> Self {
        Self { label, key, is_clip: false }
    }

    /// A mapping with one element for all edit units.
    pub const fn clip_wrapped(label: Auid, key: Auid) -> Self {
        Self { label, key, is_clip: true }
    }

    /// Whether it has one element for all edit units.
    pub const fn is_clip(self) -> bool {
        self.is_clip
    }

    /// The item of a content package that its elements are in: picture, sound, data or compound.
    pub(super) fn item(&self) -> u8 {
        self.key.as_bytes()[TRACK_NUMBER]
    }

    /// The track number of element `number` of the `count` in its item.
    pub(super) fn track_number(&self, count: u8, number: u8) -> u32 {
        let [.., item, given_count, kind, given_number] = *self.key.as_bytes();
        let chosen = |given, ours| if given == WILDCARD { ours } else { given };
        u32::from_be_bytes([item, chosen(given_count, count), kind, chosen(given_number, number)])
    }

    pub(super) fn track(&self, body_sid: u32, track_id: u32) -> Track {
        Track { body_sid, track_id, key: self.key, is_clip: self.is_clip }
    }
}

/// Refuses a descriptor that contradicts itself, or the container label that it is to have.
pub(super) fn check_descriptor(descriptor: SetView, label: Option<Auid>) -> Result<()> {
    let fault = descriptor.block_align_fault().or_else(|| descriptor.mapping_fault(label?));
    fault.map_or(Ok(()), |fault| Err(misuse(fault)))
}

/// An essence track of a file package, to write elements for.
///
/// [`Builder::track`](super::Builder::track) returns one. For any other header, name the
/// container by its BodySID and the track by its TrackID.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Track {
    pub(super) body_sid: u32,
    pub(super) track_id: u32,
    key: Auid,
    pub(super) is_clip: bool,
}

impl Track {
    /// A track with an element for each edit unit.
    pub const fn frame_wrapped(body_sid: u32, track_id: u32) -> Self {
        Self { body_sid, track_id, key: keys::FRAME_WRAPPED_PICTURE_ELEMENT, is_clip: false }
    }

    /// A track with one element for all edit units.
    pub const fn clip_wrapped(body_sid: u32, track_id: u32) -> Self {
        Self { is_clip: true, ..Self::frame_wrapped(body_sid, track_id) }
    }

    /// Writes its elements with a private key. The last four bytes are always the TrackNumber.
    #[must_use]
    pub const fn with_key(self, key: Auid) -> Self {
        Self { key, ..self }
    }

    /// The BodySID of its container.
    pub const fn body_sid(self) -> u32 {
        self.body_sid
    }

    /// Its TrackID in its file package. A builder gives the material package's track the same.
    pub const fn track_id(self) -> u32 {
        self.track_id
    }

    pub(super) fn key(self, track_number: u32) -> Auid {
        Auid::from_u128(self.key.as_u128() >> 32 << 32 | u128::from(track_number))
    }
}
