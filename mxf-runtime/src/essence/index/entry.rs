use std::ops::BitOr;

/// How an edit unit is coded (ST 377-1 Table 28). The low four bits belong to the essence mapping.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Flags(pub u8);

impl Flags {
    /// Decoding can start here.
    pub const RANDOM_ACCESS: Self = Self(0x80);
    /// It holds a sequence header.
    pub const SEQUENCE_HEADER: Self = Self(0x40);
    /// It is predicted from an earlier picture.
    pub const FORWARD_PREDICTION: Self = Self(0x20);
    /// It is predicted from a later picture.
    pub const BACKWARD_PREDICTION: Self = Self(0x10);

    /// Whether every bit of `other` is set.
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// Whether it is predicted from another picture.
    pub const fn is_predicted(self) -> bool {
        self.contains(Self::FORWARD_PREDICTION) || self.contains(Self::BACKWARD_PREDICTION)
    }
}

impl BitOr for Flags {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// What an index says of one edit unit (ST 377-1 Table 28).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Entry {
    /// From this position in display order to where that picture is stored.
    pub temporal_offset: i8,
    /// From the edit unit stored here to the key frame that it needs.
    pub key_frame_offset: i8,
    /// How the edit unit stored here is coded.
    pub flags: Flags,
    /// Where the edit unit stored here starts, counted from the start of the essence container.
    pub stream_offset: u64,
}

impl Entry {
    /// The bytes of an entry before its slice offsets.
    pub(super) const SIZE: usize = 11;

    /// A random access point at this offset, which is not reordered.
    pub const fn new(stream_offset: u64) -> Self {
        Self { temporal_offset: 0, key_frame_offset: 0, flags: Flags::RANDOM_ACCESS, stream_offset }
    }

    pub(super) fn from_bytes(
        &[temporal, key_frame, flags, offset @ ..]: &[u8; Self::SIZE],
    ) -> Self {
        Self {
            temporal_offset: temporal as i8,
            key_frame_offset: key_frame as i8,
            flags: Flags(flags),
            stream_offset: u64::from_be_bytes(offset),
        }
    }

    pub(super) fn write(&self, out: &mut Vec<u8>) {
        out.extend([self.temporal_offset as u8, self.key_frame_offset as u8, self.flags.0]);
        out.extend(self.stream_offset.to_be_bytes());
    }
}

/// Where one element lies within every edit unit (ST 377-1 Table 27).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Delta {
    /// Negative if the element is reordered. If positive, its place in each position table, from 1.
    pub position_index: i8,
    /// The slice that holds the element.
    pub slice: u8,
    /// From the start of that slice to the element.
    pub element_delta: u32,
}

impl Delta {
    pub(super) const SIZE: usize = 6;

    pub(super) fn from_bytes(&[position_index, slice, delta @ ..]: &[u8; Self::SIZE]) -> Self {
        Self {
            position_index: position_index as i8,
            slice,
            element_delta: u32::from_be_bytes(delta),
        }
    }

    pub(super) fn write(&self, out: &mut Vec<u8>) {
        out.extend([self.position_index as u8, self.slice]);
        out.extend(self.element_delta.to_be_bytes());
    }
}
