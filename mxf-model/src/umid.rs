use std::fmt;
use std::str::FromStr;

use crate::text_form::{parse_hex, shown_as_text, strip_prefix, write_dotted};
use crate::{ParseError, Uuid};

/// A basic UMID (SMPTE ST 330): the identifier of a package.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Umid([u8; 32]);

impl Umid {
    /// All zeros, which ends a chain of source references.
    pub const NIL: Self = Self([0; 32]);

    /// The UMID with these wire bytes.
    pub const fn from_bytes(bytes: [u8; 32]) -> Self {
        Self(bytes)
    }

    /// The UMID of original material of no stated type, whose material number is a UUID.
    pub fn from_material_number(number: Uuid) -> Self {
        const HEAD: u128 = 0x060a2b34_01010105_01010f20_13000000;
        let mut bytes = [0; 32];
        bytes[..16].copy_from_slice(&HEAD.to_be_bytes());
        bytes[16..].copy_from_slice(number.as_bytes());
        Self(bytes)
    }

    /// The wire bytes.
    pub const fn as_bytes(&self) -> &[u8; 32] {
        &self.0
    }
}

/// `urn:smpte:umid:060a2b34.…`
impl fmt::Display for Umid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("urn:smpte:umid:")?;
        write_dotted(f, &self.0)
    }
}

impl FromStr for Umid {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let text = text.trim();
        parse_hex(strip_prefix(text, "urn:smpte:umid:").unwrap_or(text))
            .map(Self)
            .ok_or_else(|| ParseError::new(text, "a 32-byte UMID"))
    }
}

shown_as_text!(Umid);
