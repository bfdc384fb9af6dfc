//! The type and order of MPEG-2 and MPEG-4 part 2 pictures.

use super::{Picture, PictureType};

/// Start codes of ISO/IEC 13818-2 and 14496-2.
const PICTURE: u8 = 0x00;
const VISUAL_OBJECT_SEQUENCE: u8 = 0xb0;
const SEQUENCE_OR_VOP_GROUP: u8 = 0xb3;
const VOP: u8 = 0xb6;
const GROUP_OF_PICTURES: u8 = 0xb8;

#[derive(Debug, Default)]
pub(super) struct Order {
    /// I and P pictures so far, and the B pictures since the last.
    anchors: i64,
    since_anchor: i64,
}

impl Order {
    /// A B picture is shown at once, and any other after the B pictures that follow it.
    pub(super) fn read<'a>(&mut self, units: impl Iterator<Item = &'a [u8]>) -> Option<Picture> {
        const LAST: i64 = (1 << 20) - 1;
        let kind = picture_type(units)?;
        let is_anchor = kind != PictureType::Bidirectional;
        self.anchors += i64::from(is_anchor);
        self.since_anchor = if is_anchor { 0 } else { (self.since_anchor + 1).min(LAST) };
        let display = self.anchors << 20 | if is_anchor { LAST } else { self.since_anchor };
        Some(Picture { kind, display })
    }
}

/// `units` are what follows each start code prefix.
fn picture_type<'a>(units: impl Iterator<Item = &'a [u8]>) -> Option<PictureType> {
    let mut intra = PictureType::Intra;
    let mut is_part_2 = false;
    for unit in units {
        let coding_type = match *unit {
            [VISUAL_OBJECT_SEQUENCE, ..] => {
                intra = PictureType::OpenKey;
                is_part_2 = true;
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
