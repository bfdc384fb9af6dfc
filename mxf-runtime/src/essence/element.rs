use std::fmt;
use std::ops::Range;

use mxf_model::codec::Codec;
use mxf_model::{Auid, Rational, ber};

use crate::Result;
use crate::wire::{KeyKind, Triplet, Window};

/// Enough of an encrypted triplet's value to hold the key of the element inside (ST 429-6).
pub(super) const ENCRYPTED_HEAD: usize = 3 * 9 + 16 + 8 + 16;

/// A triplet of an essence container or generic stream, or part of one that holds a clip.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Element {
    /// The triplet: essence, a system item, fill or dark data.
    pub triplet: Triplet,
    /// Where its bytes are in the file: the value, or this edit unit's part of a clip.
    pub range: Range<u64>,
    /// The [`Track::number`](super::Track::number) of the essence that it holds, if it holds any.
    pub track_number: Option<u32>,
    /// By what fraction of an edit unit it starts late, if the index has a position table for it.
    pub position_offset: Option<Rational>,
}

impl Element {
    pub(super) fn new(triplet: Triplet, track_number: Option<u32>) -> Self {
        Self { triplet, range: triplet.value(), track_number, position_offset: None }
    }

    /// `is_track` says whether a track has a number, which makes a private key one of essence.
    pub(super) fn read(
        window: &mut Window,
        triplet: Triplet,
        is_track: impl Fn(u32) -> bool,
    ) -> Result<Self> {
        let head = match triplet.kind() {
            KeyKind::Encrypted => window.get(triplet.value().start, ENCRYPTED_HEAD)?,
            _ => &[],
        };
        Ok(Self::with_head(triplet, head, is_track))
    }

    /// `head` is the start of the value, which only an encrypted triplet needs.
    pub(super) fn with_head(triplet: Triplet, head: &[u8], is_track: impl Fn(u32) -> bool) -> Self {
        let number = |key: Auid| key.as_u128() as u32;
        let track_number = match triplet.kind() {
            KeyKind::Essence | KeyKind::GenericStream => Some(number(triplet.key)),
            KeyKind::Encrypted => Some(number(source_key(head).unwrap_or(triplet.key))),
            KeyKind::Other => {
                Some(number(triplet.key)).filter(|&number| number != 0 && is_track(number))
            }
            _ => None,
        };
        Self::new(triplet, track_number)
    }

    /// Whether its length has the size that writers reserve for a clip, which may grow to any size.
    pub(super) fn has_clip_length(&self) -> bool {
        self.triplet.length_size >= 8
    }

    /// Whether it is an encrypted triplet (ST 429-6). Its bytes are passed on as they are.
    pub fn is_encrypted(&self) -> bool {
        self.triplet.kind() == KeyKind::Encrypted
    }
}

/// The third member of an encrypted triplet, after the context link and the plaintext offset.
fn source_key(mut value: &[u8]) -> Option<Auid> {
    let mut member = || {
        let length = usize::try_from(ber::read(&mut value).ok()?).ok()?;
        value.split_off(..length)
    };
    let (_, _, key) = (member()?, member()?, member()?);
    Auid::decode(key).ok()
}

/// Bytes of a file that reading had to leave out.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Loss {
    /// Where they are.
    pub range: Range<u64>,
    /// Why they were left out.
    pub cause: LossCause,
}

/// Why bytes were left out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum LossCause {
    /// They are not KLV. Reading picked up after them.
    Damage,
    /// The file ends inside the triplet or edit unit that they start.
    Truncation,
}

impl Loss {
    /// A few bytes at the very end are the start of a key, and not damage.
    pub(super) fn skipped(range: Range<u64>, file_size: u64) -> Self {
        let is_cut = range.end == file_size && range.end - range.start < 25;
        Self { range, cause: if is_cut { LossCause::Truncation } else { LossCause::Damage } }
    }

    pub(super) fn truncation(range: Range<u64>) -> Self {
        Self { range, cause: LossCause::Truncation }
    }
}

impl fmt::Display for Loss {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Range { start, end } = self.range;
        let size = end - start;
        match self.cause {
            LossCause::Damage => {
                write!(f, "byte {start}: skipped {size} damaged bytes, up to byte {end}")
            }
            LossCause::Truncation if size == 0 => write!(f, "the file is cut short at byte {end}"),
            LossCause::Truncation => write!(
                f,
                "byte {start}: the file is cut short at byte {end}; dropped its last {size} bytes"
            ),
        }
    }
}
