//! From how pictures are coded to the temporal and key-frame offsets of an index (ST 377-1 11.1.6).

use super::PictureType;
use crate::essence::index::{Entry, Flags};

/// What an index is told of an edit unit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Coding {
    pub(crate) flags: Flags,
    /// Whether decoding can start here.
    pub(crate) is_key: bool,
    /// Any number that sorts edit units into display order.
    pub(crate) display: i64,
    /// The offset of the key frame, if it need not be worked out.
    pub(crate) key_frame_offset: Option<i8>,
}

impl Coding {
    /// An edit unit that stands alone, and is shown where it is stored.
    pub(crate) fn intra(position: i64) -> Self {
        Self {
            flags: Flags::RANDOM_ACCESS,
            is_key: true,
            display: position,
            key_frame_offset: None,
        }
    }

    pub(crate) fn of(picture: PictureType, display: i64) -> Self {
        // The MPEG mappings (ST 381) repeat the picture type in the low bits.
        let (forward, backward) = (Flags::FORWARD_PREDICTION, Flags::BACKWARD_PREDICTION);
        let flags = match picture {
            PictureType::ClosedKey => Flags::RANDOM_ACCESS | Flags::SEQUENCE_HEADER,
            PictureType::OpenKey => Flags::SEQUENCE_HEADER,
            PictureType::Intra => Flags(0),
            PictureType::Predicted => forward | Flags(0b10),
            PictureType::Bidirectional => forward | backward | Flags(0b11),
        };
        let is_key = matches!(picture, PictureType::ClosedKey | PictureType::OpenKey);
        Self { flags, is_key, display, key_frame_offset: None }
    }
}

/// The edit units from a key frame on, whose display order is settled when the next one comes.
#[derive(Default)]
pub(crate) struct Group {
    displays: Vec<i64>,
    entries: Vec<Entry>,
    /// The highest display number so far, in this group or before it.
    last_shown: Option<i64>,
    /// The position and coding of the last key frame, and the position of the one before.
    key: Option<(i64, Coding)>,
    earlier_key: Option<i64>,
    /// Whether a picture was further out of order than an index can say.
    pub(crate) has_overflowed: bool,
}

impl Group {
    /// Whether an edit unit starts a new group: nothing from it on is shown before what came earlier.
    pub(crate) fn ends_before(&self, coding: &Coding) -> bool {
        coding.is_key && self.last_shown.is_none_or(|last| coding.display > last)
    }

    pub(crate) fn push(&mut self, position: i64, coding: Coding, stream_offset: u64) {
        if coding.is_key {
            self.earlier_key = self.key.replace((position, coding)).map(|(position, _)| position);
        }
        let needed = self.key.map_or(position, |(key_position, key)| {
            let is_leading =
                coding.display < key.display && !key.flags.contains(Flags::RANDOM_ACCESS);
            self.earlier_key.filter(|_| is_leading).unwrap_or(key_position)
        });
        let key_frame_offset =
            coding.key_frame_offset.unwrap_or((needed - position).try_into().unwrap_or(i8::MIN));
        let flags = coding.flags;
        self.entries.push(Entry { temporal_offset: 0, key_frame_offset, flags, stream_offset });
        self.displays.push(coding.display);
        self.last_shown = self.last_shown.max(Some(coding.display));
    }

    /// The entries of the group. Only the order of display numbers counts, so gaps do no harm.
    pub(crate) fn close(&mut self) -> impl Iterator<Item = Entry> {
        if !self.displays.is_sorted() {
            let mut stored: Vec<_> = (0..self.displays.len()).collect();
            stored.sort_by_key(|&at| self.displays[at]);
            let offset =
                |(shown, &at): (usize, &usize)| i8::try_from(at as i64 - shown as i64).ok();
            match stored.iter().enumerate().map(offset).collect::<Option<Vec<_>>>() {
                Some(offsets) => (self.entries.iter_mut().zip(offsets))
                    .for_each(|(entry, offset)| entry.temporal_offset = offset),
                None => self.has_overflowed = true,
            }
        }
        self.displays.clear();
        self.entries.drain(..)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use PictureType::{Bidirectional as B, ClosedKey, OpenKey, Predicted as P};

    #[test]
    fn leading_pictures_of_an_open_gop_need_the_key_frame_before() {
        let mut group = Group::default();
        let stored = [(ClosedKey, 0), (P, 1), (OpenKey, 4), (B, 2), (B, 3)];
        for (position, (kind, display)) in (0..).zip(stored) {
            group.push(position, Coding::of(kind, display), 0);
        }
        let offsets: Vec<_> =
            group.close().map(|entry| (entry.temporal_offset, entry.key_frame_offset)).collect();
        assert_eq!(offsets, [(0, 0), (0, -1), (1, 0), (1, -3), (-2, -4)]);
    }
}
