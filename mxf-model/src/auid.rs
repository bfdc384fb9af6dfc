use std::fmt;
use std::str::FromStr;

use crate::text_form::{parse_hex, shown_as_text, strip_prefix, write_dotted};
use crate::{ParseError, Uuid};

const SMPTE_PREFIX: u32 = 0x060e_2b34;
const GROUP_CATEGORY: u8 = 0x02;

/// A 16-byte identifier as it is on the wire: a SMPTE universal label, or a UUID with its halves
/// swapped. Keys, classes, properties, types and labels are all identified by one.
///
/// `==` compares every byte. Writers differ in a label's version byte, so compare what a file
/// holds with [`matches`](Self::matches).
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Auid([u8; 16]);

impl Auid {
    /// All zeros.
    pub const NIL: Self = Self([0; 16]);

    /// The identifier with these wire bytes.
    pub const fn from_bytes(bytes: [u8; 16]) -> Self {
        Self(bytes)
    }

    /// The identifier whose wire bytes are this big-endian number.
    pub const fn from_u128(value: u128) -> Self {
        Self(value.to_be_bytes())
    }

    /// The wire bytes.
    pub const fn as_bytes(&self) -> &[u8; 16] {
        &self.0
    }

    /// The wire bytes as a big-endian number.
    #[inline]
    pub const fn as_u128(self) -> u128 {
        u128::from_be_bytes(self.0)
    }

    /// Whether this is a SMPTE universal label.
    #[inline]
    pub const fn is_label(self) -> bool {
        (self.as_u128() >> 96) as u32 == SMPTE_PREFIX
    }

    /// Whether this is the label of a set or pack.
    #[inline]
    pub const fn is_group(self) -> bool {
        self.is_label() && (self.as_u128() >> 88) as u8 == GROUP_CATEGORY
    }

    /// The UUID that this holds, if it holds one and not a label (ST 377-1 4.2).
    pub const fn to_uuid(self) -> Option<Uuid> {
        if self.0[0] & 0x80 == 0 {
            return None;
        }
        Some(Uuid::from_bytes(self.swap_halves().0))
    }

    /// The same bytes with the last eight first.
    #[must_use]
    pub const fn swap_halves(self) -> Self {
        Self::from_u128(self.as_u128().rotate_left(64))
    }

    /// This without the bytes that vary between writers: a label's version (byte 8) and a group's
    /// coding (byte 6). Use it as the key of a map.
    #[inline]
    #[must_use]
    pub const fn canonical(self) -> Self {
        let coding = if self.is_group() { 0x7f << 80 } else { 0 };
        Self::from_u128(self.as_u128() & self.identifying_bits() | coding)
    }

    /// All but a label's version byte and a group's coding byte.
    #[inline]
    const fn identifying_bits(self) -> u128 {
        let version = if self.is_label() { 0xff << 64 } else { 0 };
        let coding = if self.is_group() { 0xff << 80 } else { 0 };
        !(version | coding)
    }

    /// Whether both identify the same thing: their [`canonical`](Self::canonical) forms are equal.
    #[inline]
    pub const fn matches(self, other: Self) -> bool {
        (self.as_u128() ^ other.as_u128()) & other.identifying_bits() == 0
    }

    /// A group's label as the key of one of its codings (byte 6). Other identifiers are unchanged.
    #[must_use]
    pub const fn with_coding(mut self, coding: u8) -> Self {
        if self.is_group() {
            self.0[5] = coding;
        }
        self
    }
}

impl From<Uuid> for Auid {
    fn from(uuid: Uuid) -> Self {
        Self(uuid.into_bytes()).swap_halves()
    }
}

/// `urn:smpte:ul:060e2b34.…` or `urn:uuid:…`. With `{:#}`, the dotted wire bytes alone.
impl fmt::Display for Auid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !f.alternate() {
            match self.to_uuid() {
                Some(uuid) => return write!(f, "{}", uuid.urn()),
                None => f.write_str("urn:smpte:ul:")?,
            }
        }
        write_dotted(f, &self.0)
    }
}

/// Takes either URN, a hyphenated UUID, or the wire bytes in hexadecimal.
impl FromStr for Auid {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let text = text.trim();
        let bare_uuid = (text.matches('-').count() == 4).then_some(text);
        match strip_prefix(text, "urn:uuid:").or(bare_uuid) {
            Some(uuid) => parse_hex(uuid).map(|bytes| Self(bytes).swap_halves()),
            None => parse_hex(strip_prefix(text, "urn:smpte:ul:").unwrap_or(text)).map(Self),
        }
        .ok_or_else(|| ParseError::new(text, "a 16-byte label or UUID"))
    }
}

shown_as_text!(Auid);
