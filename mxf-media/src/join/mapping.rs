//! The frame-wrapped mapping for an input's essence.

use mxf_model::classes::{Aes3PcmDescriptor, AncDataDescriptor, WavePcmDescriptor};
use mxf_model::properties::{CONTAINER_FORMAT, IMAGE_START_OFFSET, PICTURE_COMPRESSION};
use mxf_model::{Auid, keys, labels};
use mxf_runtime::write::Mapping;
use mxf_runtime::{Result, SetView};

use super::atom::Atom;
use crate::codec::{jpeg2000, with_ending};

const PRORES: Mapping = Mapping::frame_wrapped(
    labels::MXFGC_FRAME_WRAPPED_ESSENCE_CONTAINER_PRO_RES_PICTURE,
    keys::FRAME_WRAPPED_PRO_RES_PICTURE_ELEMENT,
);

pub(super) fn of(atom: &Atom) -> Result<Mapping> {
    let descriptor = atom.descriptor;
    let found = match descriptor {
        _ if descriptor.is::<Aes3PcmDescriptor>() => Some(Mapping::AES3_FRAMES),
        _ if descriptor.is::<WavePcmDescriptor>() => Some(Mapping::WAVE_FRAMES),
        _ if descriptor.is::<AncDataDescriptor>() => Some(Mapping::ANC_FRAMES),
        // Avid's descriptors do not name their mapping, and its container labels may be private.
        _ => descriptor.value(PICTURE_COMPRESSION).and_then(by_coding).or_else(|| {
            let own = descriptor.value(CONTAINER_FORMAT).map(|label| label.auid());
            let listed = atom.file.first_partition().pack.essence_containers.iter().copied();
            own.into_iter().chain(listed).find_map(by_container)
        }),
    };
    let class = descriptor.class_name();
    found
        .ok_or_else(|| atom.refuse(format!("no frame wrapping is known for its essence ({class})")))
}

fn by_coding(coding: Auid) -> Option<Mapping> {
    let coding = if coding.is_label() { coding } else { coding.swap_halves() };
    match coding.as_bytes()[8..] {
        [4, 1, 2, 2, 0x01, 0x30..=0x3f, ..] => Some(Mapping::AVC_FRAMES),
        [4, 1, 2, 2, 0x01, 0x02, 0x01, variant @ 1..=6] => Some(d10_pictures(variant)),
        [4, 1, 2, 2, 0x01, ..] => Some(Mapping::MPEG_FRAMES),
        [4, 1, 2, 2, 0x03, 0x06, ..] => Some(PRORES),
        // The second is Avid's own label for DNxHD.
        [4, 1, 2, 2, 0x71, ..] | [0x0e, 4, 2, 1, 2, 4, ..] => Some(Mapping::VC3_FRAMES),
        _ => None,
    }
}

fn d10_pictures(variant: u8) -> Mapping {
    let like = labels::MXFGC_FRAME_WRAPPED_SMPTED10625X50_I50_MBPS_PICTURE_ONLY;
    let label = with_ending(like, &[variant, like.as_bytes()[15]]);
    Mapping::frame_wrapped(label, with_ending(keys::TYPE_D10_ELEMENT, &[0]))
}

fn by_container(label: Auid) -> Option<Mapping> {
    let generic = labels::MXFGC_GENERIC_ESSENCE_MULTIPLE_MAPPINGS;
    let mut bytes = *label.as_bytes();
    if bytes[8..13] != generic.as_bytes()[8..13] {
        return None;
    }
    // DV and uncompressed pictures have their format in the label, and the wrapping in its last bits.
    bytes[15] = bytes[15] & !0b11 | 1;
    let in_frames = |key| Mapping::frame_wrapped(Auid::from_bytes(bytes), key);
    match bytes[13] {
        0x02 => Some(in_frames(keys::DVDIF_FRAME_WRAPPED)),
        0x05 => Some(in_frames(keys::FRAME_WRAPPED_PICTURE_ELEMENT)),
        0x04 => Some(Mapping::MPEG_FRAMES),
        0x0c if label.matches(labels::MXFGCP1_FRAME_WRAPPED_PICTURE_ELEMENT) => {
            Some(Mapping::JPEG2000_FRAMES)
        }
        0x0c => Some(jpeg2000::FRAMES),
        0x10 => Some(Mapping::AVC_FRAMES),
        0x11 => Some(Mapping::VC3_FRAMES),
        _ => None,
    }
}

/// Avid pads uncompressed pictures to its grid, which readers of OP1a do not expect.
pub(super) fn is_padded(descriptor: SetView) -> bool {
    let coding = descriptor.value(PICTURE_COMPRESSION);
    coding.and_then(by_coding).is_none() && descriptor.value(IMAGE_START_OFFSET) > Some(0)
}
