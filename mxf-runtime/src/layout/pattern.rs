//! Operational pattern labels (ST 377-1 clause 8).

use std::fmt;

use mxf_model::{Auid, labels};

/// The bytes that all pattern labels share. The next tells them apart.
const SHARED_BYTES: usize = 12;
/// The bit of a generalised pattern's qualifier that is always set (Table 11).
const MARKER: u8 = 1;
const EXTERNAL: u8 = 2;
const MULTI_TRACK: u8 = 8;

/// What an operational pattern label says. The packages of a file may say otherwise.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pattern {
    /// OP1a to OP3c.
    #[non_exhaustive]
    Generalised {
        /// The item complexity, from 1 to 3.
        item: u8,
        /// The package complexity, from 1 for a to 3 for c.
        package: u8,
        /// Whether the qualifier has the bit that it always should.
        has_marker: bool,
        /// Whether some essence is outside the file.
        is_external: bool,
        /// Whether some container has several tracks.
        is_multi_track: bool,
    },
    /// OP-Atom (ST 390).
    Atom,
    /// Another specialised pattern.
    Specialised,
}

impl Pattern {
    /// The pattern that a label names, if it names one.
    pub fn of(label: Auid) -> Option<Self> {
        let atom = *labels::MXF_OP_ATOM1_TRACK1_SOURCE_CLIP.canonical().as_bytes();
        let label = *label.canonical().as_bytes();
        let [.., item, package, qualifier, _] = label;
        match (item, package) {
            _ if label[..SHARED_BYTES] != atom[..SHARED_BYTES] => None,
            (1..=3, 1..=3) => Some(Self::Generalised {
                item,
                package,
                has_marker: qualifier & MARKER != 0,
                is_external: qualifier & EXTERNAL != 0,
                is_multi_track: qualifier & MULTI_TRACK != 0,
            }),
            _ if item == atom[SHARED_BYTES] => Some(Self::Atom),
            (0x10..=0x7f, _) => Some(Self::Specialised),
            _ => None,
        }
    }

    /// Whether a label is that of OP-Atom, which has one essence partition and a footer index.
    pub fn is_atom(label: Auid) -> bool {
        Self::of(label) == Some(Self::Atom)
    }
}

/// Such as `OP1a` or `OP-Atom`.
impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Generalised { item, package, .. } => {
                write!(f, "OP{item}{}", char::from(b'a' + package - 1))
            }
            Self::Atom => f.write_str("OP-Atom"),
            Self::Specialised => f.write_str("a specialised pattern"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_give_their_pattern() {
        let name = |label| Pattern::of(label).map(|pattern| pattern.to_string());
        let op1a = labels::MXF_OP1A_SINGLE_ITEM_SINGLE_PACKAGE_UNI_TRACK_STREAM_INTERNAL;
        assert_eq!(name(op1a).as_deref(), Some("OP1a"));
        assert_eq!(name(labels::MXF_OP_ATOM1_TRACK1_SOURCE_CLIP).as_deref(), Some("OP-Atom"));
        assert_eq!(name(labels::PICTURE_ESSENCE_TRACK), None);
    }
}
