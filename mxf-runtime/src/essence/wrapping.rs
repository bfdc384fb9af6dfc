//! Tells frame from clip wrapping. Labels mislead, so the essence and its index come first.

use mxf_model::classes::{
    MpegVideoDescriptor, PictureDescriptor, StereoscopicPictureSubDescriptor, WavePcmDescriptor,
};
use mxf_model::types::LayoutType;
use mxf_model::{Auid, Rational, labels, properties};

use super::{Element, Track};
use crate::essence::index::Table;
use crate::{SetView, TrackKind};

/// How edit units lie in the triplets of a container (ST 379).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wrapping {
    /// Each edit unit has its own triplets.
    Frame,
    /// A triplet holds many edit units.
    Clip,
}

/// What a descriptor says about finding edit units.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Coding {
    /// `None` if the label is private or gives a custom wrapping.
    pub(super) wrapping: Option<Wrapping>,
    /// Of PCM: the sampling rate, and the bytes in a sample of all channels.
    pub(super) samples: Option<(Rational, u64)>,
    /// Whether the format gives all edit units one size.
    pub(super) is_constant: bool,
    /// Whether the format predicts no picture from another.
    pub(super) is_intra: bool,
    /// The size of every frame of a clip, where the essence itself shows it.
    pub(super) frame_size: Option<u64>,
    pub(super) pairing: Pairing,
}

/// Whether an edit unit has two elements of one key.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Pairing {
    #[default]
    Single,
    /// Pictures come at twice the edit rate, which is all that marks a stereoscopic Interop file.
    Likely,
    /// Two eyes (ST 429-10), or two fields of JPEG 2000 (ST 422).
    Stated,
}

impl Pairing {
    fn of(descriptor: SetView, edit_rate: Option<Rational>, label: Option<[u8; 3]>) -> Self {
        const FIELD_IN_EACH_ELEMENT: u8 = 3;
        let sub_descriptors = descriptor.follow_all(properties::SUB_DESCRIPTORS);
        let rates = edit_rate.zip(descriptor.value(properties::SAMPLE_RATE));
        let is_doubled = |(edit_rate, rate): (Rational, Rational)| {
            edit_rate.rescale(1, rate) == Some(2) && rate.rescale(2, edit_rate) == Some(1)
        };
        let is_progressive =
            descriptor.value(properties::FRAME_LAYOUT) == Some(LayoutType::FULL_FRAME);
        match label {
            _ if sub_descriptors.iter().any(SetView::is::<StereoscopicPictureSubDescriptor>) => {
                Self::Stated
            }
            Some([mapping::JPEG_2000, FIELD_IN_EACH_ELEMENT, _]) => Self::Stated,
            Some([mapping::JPEG_2000, 1, _] | [mapping::ENCRYPTED, ..])
                if is_progressive && rates.is_some_and(is_doubled) =>
            {
                Self::Likely
            }
            _ => Self::Single,
        }
    }
}

/// Byte 14 of a container label: the essence mapping.
mod mapping {
    pub(super) const D10: u8 = 0x01;
    pub(super) const DV: u8 = 0x02;
    pub(super) const D11: u8 = 0x03;
    pub(super) const MPEG_ES: u8 = 0x04;
    pub(super) const UNCOMPRESSED: u8 = 0x05;
    pub(super) const PCM: u8 = 0x06;
    pub(super) const MPEG_PES: u8 = 0x07;
    pub(super) const MPEG_TS: u8 = 0x09;
    pub(super) const A_LAW: u8 = 0x0a;
    pub(super) const ENCRYPTED: u8 = 0x0b;
    pub(super) const JPEG_2000: u8 = 0x0c;
    pub(super) const VBI: u8 = 0x0d;
    pub(super) const ANC: u8 = 0x0e;
    pub(super) const AVC_NAL: u8 = 0x0f;
    pub(super) const AVC: u8 = 0x10;
    pub(super) const VC3: u8 = 0x11;
    pub(super) const TIMED_TEXT: u8 = 0x13;
    pub(super) const TIFF: u8 = 0x18;
    pub(super) const ACES: u8 = 0x19;
    pub(super) const PRORES: u8 = 0x1c;
    pub(super) const IAB: u8 = 0x1d;
    pub(super) const VC5: u8 = 0x1e;
    pub(super) const HEVC_NAL: u8 = 0x1f;
    pub(super) const HEVC: u8 = 0x20;
    pub(super) const JPEG_XS: u8 = 0x21;
    pub(super) const MULTIPLE: u8 = 0x7f;
}

impl Coding {
    pub(super) fn of(descriptor: SetView, edit_rate: Option<Rational>) -> Self {
        use mapping::*;
        let label = descriptor.value(properties::CONTAINER_FORMAT).map(|label| label.auid());
        let bytes =
            label.and_then(|label| last_bytes(label).or_else(|| last_bytes(label.swap_halves())));
        let block = descriptor
            .value(properties::BLOCK_ALIGN)
            .filter(|&block| block != 0 && descriptor.is::<WavePcmDescriptor>());
        let rate =
            descriptor.value(properties::AUDIO_SAMPLE_RATE).filter(|rate| rate.is_positive());
        let is_plain_picture =
            descriptor.is::<PictureDescriptor>() && !descriptor.is::<MpegVideoDescriptor>();
        let mapping = bytes.map(|[mapping, ..]| mapping);
        Self {
            wrapping: bytes.and_then(labelled_wrapping),
            frame_size: None,
            pairing: Pairing::of(descriptor, edit_rate, bytes),
            samples: rate.zip(block.map(u64::from)),
            is_constant: mapping.map_or(is_plain_picture, |mapping| {
                [D10, DV, D11, UNCOMPRESSED, A_LAW, VC3].contains(&mapping)
            }),
            is_intra: mapping.is_some_and(|mapping| {
                [D10, DV, D11, UNCOMPRESSED, JPEG_2000, VC3, TIFF, ACES, PRORES, VC5, JPEG_XS]
                    .contains(&mapping)
            }),
        }
    }
}

/// Bytes 14 to 16 of a label of the generic container.
fn last_bytes(label: Auid) -> Option<[u8; 3]> {
    let like = labels::MXFGC_GENERIC_ESSENCE_MULTIPLE_MAPPINGS;
    let is_generic = label.is_label() && label.as_bytes()[8..13] == like.as_bytes()[8..13];
    label.as_bytes().last_chunk().copied().filter(|_| is_generic)
}

fn labelled_wrapping([mapping, byte_15, byte_16]: [u8; 3]) -> Option<Wrapping> {
    use mapping::*;
    const FRAME: u8 = 1;
    const CLIP: u8 = 2;
    let code = match (mapping, byte_15) {
        // A timed text document is one edit unit, however long it plays.
        (D10 | D11 | VBI | ANC | TIMED_TEXT, _) | (PCM, 3) | (JPEG_2000, 6) | (JPEG_XS, 2) => FRAME,
        (IAB, _) | (PCM, 4) | (JPEG_XS, 3) => CLIP,
        (DV | MPEG_ES | MPEG_PES..=MPEG_TS | AVC_NAL | AVC | HEVC_NAL | HEVC, _) => byte_16,
        (UNCOMPRESSED, _) => byte_16 % 4,
        (MULTIPLE, _) => return None,
        _ => byte_15,
    };
    [(FRAME, Wrapping::Frame), (CLIP, Wrapping::Clip)]
        .into_iter()
        .find(|known| known.0 == code)
        .map(|known| known.1)
}

/// What follows the first elements of a container.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum FollowedBy {
    /// One of their keys again, in the same partition.
    SameKey,
    /// One of their keys again, in a later partition.
    SameKeyLater,
    /// The end of the container.
    ContainerEnd,
    /// The end of a file that is cut short.
    FileEnd,
}

/// The start of a container, up to where a key comes again.
pub(super) struct Evidence<'a> {
    pub(super) first: &'a Element,
    pub(super) track_count: usize,
    pub(super) followed_by: FollowedBy,
    pub(super) is_atom: bool,
}

impl Evidence<'_> {
    pub(super) fn wrapping(
        &self,
        tracks: &[Track],
        index: Option<&Table>,
    ) -> crate::Result<Wrapping> {
        let track = tracks.iter().find(|track| Some(track.number) == self.first.track_number);
        let labelled = track.and_then(|track| track.coding.wrapping);
        let repeats = matches!(self.followed_by, FollowedBy::SameKey | FollowedBy::SameKeyLater);
        if self.first.is_encrypted()
            || repeats && (labelled == Some(Wrapping::Frame) || self.track_count > 1)
        {
            return Ok(Wrapping::Frame);
        }
        let indexed_size = match index {
            Some(index) => index
                .offset(0)?
                .zip(index.offset(1)?)
                .map(|(first, second)| second.saturating_sub(first)),
            None => None,
        };
        let length = self.first.triplet.length;
        let holds_many = indexed_size.is_some_and(|size| (1..=length).contains(&size))
            || track.and_then(pcm_unit_size).is_some_and(|size| size <= length / 2);
        let lasts_longer =
            track.and_then(|track| track.duration).is_some_and(|duration| duration > 1);
        // FFmpeg labels its OP-Atom clips as frames. With the index gone, the long length tells.
        let is_atom_clip = self.is_atom
            && index.is_none()
            && self.first.has_clip_length()
            && track.is_some_and(|track| {
                matches!(track.kind, TrackKind::Picture | TrackKind::Sound)
                    && track.duration != Some(1)
            });
        let is_clip = holds_many
            || match (labelled, self.followed_by) {
                (_, FollowedBy::SameKey) => false,
                (_, FollowedBy::ContainerEnd | FollowedBy::FileEnd) if is_atom_clip => true,
                (Some(Wrapping::Clip), _) => true,
                (None, FollowedBy::ContainerEnd) => lasts_longer,
                (None, FollowedBy::FileEnd) => lasts_longer && self.is_atom,
                (_, FollowedBy::ContainerEnd) => {
                    lasts_longer && track.is_some_and(|track| track.coding.is_constant)
                }
                _ => false,
            };
        Ok(if is_clip { Wrapping::Clip } else { Wrapping::Frame })
    }
}

fn pcm_unit_size(track: &Track) -> Option<u64> {
    let (rate, block) = track.coding.samples?;
    u64::try_from(track.edit_rate?.rescale(1, rate)?)
        .ok()?
        .checked_mul(block)
        .filter(|&size| size > 0)
}
