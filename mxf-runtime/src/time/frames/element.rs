//! The triplets that carry timecode, told by their keys.

use mxf_model::classes::SystemScheme1Element;
use mxf_model::{Auid, Group, keys};

use super::{Carrier, Frame, ancillary, gop, system_item};
use crate::timecode::{Timecode, Word};
use crate::wire::KeyKind;

/// The most that is read of a system item or ancillary element.
const MAX_DATA_SIZE: usize = 64 << 10;
/// Enough of a picture for a sequence header with both matrices, its extensions and some user data.
const PICTURE_HEAD: usize = 512;

/// The bytes of an element's key that give its item and its type within that (ST 379).
const ITEM: usize = 12;
const ELEMENT_TYPE: usize = 14;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Content {
    SystemPack,
    SystemSet,
    Ancillary,
    Picture,
}

impl Content {
    pub(super) fn of(key: Auid) -> Option<Self> {
        let is_like = |other: Auid, place: usize| key.as_bytes()[place] == other.as_bytes()[place];
        let has_item = |other| is_like(other, ITEM);
        let has_type = |other| has_item(other) && is_like(other, ELEMENT_TYPE);
        let (content, kind) = match key {
            _ if has_item(keys::FRAME_WRAPPED_MPEG_PICTURE_ELEMENT)
                || has_item(keys::TYPE_D10_ELEMENT) =>
            {
                (Self::Picture, KeyKind::Essence)
            }
            _ if has_type(keys::FRAME_WRAPPED_ANC_DATA_ELEMENT) => {
                (Self::Ancillary, KeyKind::Essence)
            }
            _ if has_type(keys::SYSTEM_METADATA_PACK) => (Self::SystemPack, KeyKind::SystemItem),
            _ if has_item(SystemScheme1Element::ID) => (Self::SystemSet, KeyKind::SystemItem),
            _ => return None,
        };
        (KeyKind::of(key) == kind).then_some(content)
    }

    /// How much to read of a value of this size.
    pub(super) fn wanted(self, size: u64) -> usize {
        size.min(if self == Self::Picture { PICTURE_HEAD } else { MAX_DATA_SIZE } as u64) as usize
    }

    /// Adds to `frame` what the value at `offset` holds, in essence of `base` frames a second.
    pub(super) fn read(self, value: &[u8], offset: u64, base: u32, frame: &mut Frame) {
        match self {
            Self::Picture => {
                if let Some(timecode) = gop::timecode(value, base) {
                    frame.opens_group = true;
                    frame.add_stamp(Carrier::Gop, timecode, base, offset);
                }
            }
            Self::Ancillary => ancillary::read(value, offset, base, frame),
            Self::SystemPack | Self::SystemSet => {
                let Some(places) = self.word_places(value) else {
                    return frame.add_fault(offset, "the system item is cut short or malformed");
                };
                for word in places.filter_map(|place| value[place..].first_chunk()) {
                    let word = Word::from_bytes(*word);
                    let timecode = word.timecode(base);
                    if let Some(stamp) =
                        frame.add_stamp(Carrier::SystemItem, timecode, base, offset)
                    {
                        stamp.word = Some(word);
                    }
                }
            }
        }
    }

    fn word_places(self, value: &[u8]) -> Option<impl Iterator<Item = usize> + use<>> {
        let words = match self {
            Self::SystemPack => system_item::words_in_pack(value),
            _ => system_item::words_in_set(value),
        };
        Some(words?.step_by(size_of::<Word>()))
    }
}

/// Whether a triplet with this key is one that [`restamp`] may change.
pub fn can_restamp(key: Auid) -> bool {
    Content::of(key).is_some_and(|content| content != Content::Picture)
}

/// Puts `timecode` in the place of every timecode in the value of a system item or an ancillary
/// element, and returns whether there was any. User bits, flags and all other bytes stay, except
/// that where frames come in pairs, VITC is VITC 1 on the first and VITC 2 on the second.
pub fn restamp(key: Auid, value: &mut [u8], timecode: Timecode) -> bool {
    match Content::of(key) {
        None | Some(Content::Picture) => false,
        Some(Content::Ancillary) => ancillary::restamp(value, timecode),
        Some(system_item) => {
            let mut has_any = false;
            for place in system_item.word_places(value).into_iter().flatten() {
                if let Some(word) = value[place..].first_chunk_mut() {
                    *word = Word::from_bytes(*word).with_timecode(timecode).to_bytes();
                    has_any = true;
                }
            }
            has_any
        }
    }
}
