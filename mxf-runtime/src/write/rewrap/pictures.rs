//! Picture types and display order from the first bytes of MPEG and AVC pictures, for long-GOP
//! essence that has lost its index. No picture is decoded.

use memchr::memmem;
use mxf_model::{Auid, keys};

use super::avc::Avc;
use crate::Result;
use crate::wire::{Triplet, Window};
use crate::write::PictureType;
use crate::write::order::Coding;

/// Headers nearly always end within the first, and user data or padding within the second.
const READ_SIZES: [u64; 2] = [1 << 10, 64 << 10];

/// Start codes of ISO/IEC 13818-2 and 14496-2.
const PICTURE: u8 = 0x00;
const VISUAL_OBJECT_SEQUENCE: u8 = 0xb0;
const SEQUENCE_OR_VOP_GROUP: u8 = 0xb3;
const VOP: u8 = 0xb6;
const GROUP_OF_PICTURES: u8 = 0xb8;

/// Whether a key is that of a frame-wrapped MPEG picture, of any part of MPEG.
pub(super) fn is_mpeg_picture(key: Auid) -> bool {
    let (key, like) = (key.as_bytes(), keys::FRAME_WRAPPED_MPEG_PICTURE_ELEMENT);
    [0..7, 8..13, 14..15].into_iter().all(|part| key[part.clone()] == like.as_bytes()[part])
}

#[derive(Default)]
pub(super) struct Pictures {
    /// I and P pictures so far, and the B pictures since the last.
    anchors: i64,
    since_anchor: i64,
    avc: Avc,
}

impl Pictures {
    /// How the next stored picture is coded, if its headers can be read.
    pub(super) fn next(
        &mut self,
        window: &mut Window,
        element: &Triplet,
    ) -> Result<Option<Coding>> {
        for size in READ_SIZES {
            let bytes = window.get(element.value().start, element.length.min(size) as usize)?;
            let units = memmem::find_iter(bytes, &[0, 0, 1]).map(|at| &bytes[at + 3..]);
            let mut units = units.peekable();
            let found = match units.peek().and_then(|unit| unit.first()) {
                Some(&(PICTURE | 0x80..)) => mpeg_type(units).map(|picture| self.place(picture)),
                _ => self.avc.next(units),
            };
            if found.is_some() || element.length <= size {
                return Ok(found);
            }
        }
        Ok(None)
    }

    /// A B picture is shown at once, and any other after the B pictures that follow it.
    fn place(&mut self, picture: PictureType) -> Coding {
        const LAST: i64 = (1 << 20) - 1;
        let is_anchor = picture != PictureType::Bidirectional;
        self.anchors += i64::from(is_anchor);
        self.since_anchor = if is_anchor { 0 } else { (self.since_anchor + 1).min(LAST) };
        Coding::of(picture, self.anchors << 20 | if is_anchor { LAST } else { self.since_anchor })
    }
}

/// `units` are what follows each start code prefix.
fn mpeg_type<'a>(units: impl Iterator<Item = &'a [u8]>) -> Option<PictureType> {
    let mut intra = PictureType::Intra;
    let mut is_part_2 = false;
    for unit in units {
        let coding_type = match *unit {
            [VISUAL_OBJECT_SEQUENCE, ..] => {
                (intra, is_part_2) = (PictureType::OpenKey, true);
                continue;
            }
            [SEQUENCE_OR_VOP_GROUP, ..] => {
                intra = PictureType::OpenKey;
                continue;
            }
            [GROUP_OF_PICTURES, _, _, _, flags, ..] => {
                let is_closed = flags & 0x40 != 0;
                if is_closed && intra == PictureType::OpenKey {
                    intra = PictureType::ClosedKey;
                }
                continue;
            }
            [PICTURE, _, bits, ..] if !is_part_2 => bits >> 3 & 7,
            [VOP, bits, ..] => (bits >> 6) + 1,
            _ => continue,
        };
        return match coding_type {
            1 => Some(intra),
            2 | 4 => Some(PictureType::Predicted),
            3 => Some(PictureType::Bidirectional),
            _ => None,
        };
    }
    None
}
