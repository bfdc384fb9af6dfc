//! Where the timecode words are in the value of a system item. Each function gives the bytes of
//! the words, which may be none, or `None` if the value is malformed.

use std::ops::Range;

use mxf_model::classes::SystemScheme1Element;
use mxf_model::codec::Codec;
use mxf_model::{Class, properties};

use crate::timecode::Word;

/// Where the two stamps of a system metadata pack start. Each has a type, and then its word.
const CREATION_STAMP: usize = 23;
const USER_STAMP: usize = 40;
/// The type of a stamp that holds a timecode (ST 331).
const TIMECODE_STAMP: u8 = 0x81;
/// The count and the item size of an array.
const ARRAY_HEAD: usize = 8;

/// In the system metadata pack (ST 385): the user stamp, or failing that the creation stamp.
pub(super) fn words_in_pack(value: &[u8]) -> Option<Range<usize>> {
    let is_timecode = |&stamp: &usize| value.get(stamp) == Some(&TIMECODE_STAMP);
    let words = match [USER_STAMP, CREATION_STAMP].into_iter().find(is_timecode) {
        Some(stamp) => stamp + 1..stamp + 1 + size_of::<Word>(),
        None => 0..0,
    };
    (words.end <= value.len()).then_some(words)
}

/// In a set of system scheme 1 (ST 394): the timecode array (ST 405).
pub(super) fn words_in_set(value: &[u8]) -> Option<Range<usize>> {
    let mut rest = value;
    while !rest.is_empty() {
        let tag = u16::read(&mut rest).ok()?;
        let length = u16::read(&mut rest).ok()?;
        let start = value.len() - rest.len() + ARRAY_HEAD;
        let mut item = rest.split_off(..usize::from(length))?;
        if SystemScheme1Element::FIXED_TAGS.contains(&(tag, properties::TIMECODE_ARRAY.id())) {
            let count = u32::read(&mut item).ok()? as usize;
            let size = count.checked_mul(u32::read(&mut item).ok()? as usize)?;
            let is_right = size <= item.len() && count.checked_mul(size_of::<Word>()) == Some(size);
            return is_right.then(|| start..start + size);
        }
    }
    Some(0..0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_user_stamp_comes_before_the_creation_stamp() {
        let mut pack = [0; 57];
        assert_eq!(words_in_pack(&pack), Some(0..0));
        pack[23] = 0x81;
        assert_eq!(words_in_pack(&pack), Some(24..32));
        pack[40] = 0x81;
        assert_eq!(words_in_pack(&pack), Some(41..49));
        assert_eq!(words_in_pack(&pack[..48]), None);
    }

    #[test]
    fn the_array_is_found_among_other_items_if_it_is_whole() {
        let head = hex::decode("0101000200070102001800000002").unwrap();
        let set = [&head[..], &[0, 0, 0, 8], &[0; 16]].concat();
        assert_eq!(words_in_set(&set), Some(18..34));
        assert_eq!(words_in_set(&set[..6]), Some(0..0));
        assert_eq!(words_in_set(&set[..33]), None);
    }
}
