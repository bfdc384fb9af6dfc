//! The 64 bits of ST 12-1 timecode, in the byte order of ST 331.

use super::Timecode;
use crate::{Error, Result};

/// The bits that hold the digits of frames, seconds, minutes and hours, a byte for each.
const DIGITS: [u8; 4] = [0x3f, 0x7f, 0x7f, 0x3f];
/// In the byte of the frames.
const DROP_FRAME: u8 = 0x40;
/// In the byte that [`field_mark_byte`] gives.
const FIELD_MARK: u8 = 0x80;
/// The digits count no more frames than this in a second.
const HIGHEST_COUNT: u32 = 30;

/// A timecode as system items and ancillary packets carry it (ST 12-1): four bytes of digits and
/// flags, frames first, then four of user bits.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Word([u8; 8]);

/// How many frames share each count: one up to 30 a second, a pair up to 60, and so on.
pub(crate) fn frames_per_count(base: u32) -> u32 {
    base.div_ceil(HIGHEST_COUNT).max(1)
}

fn field_mark_byte(base: u32) -> usize {
    if base.is_multiple_of(25) { 3 } else { 1 }
}

impl Word {
    /// The word for a timecode, with no user bits.
    pub fn new(timecode: Timecode) -> Self {
        Self::default().with_timecode(timecode)
    }

    /// The word with these bytes.
    pub fn from_bytes(bytes: [u8; 8]) -> Self {
        Self(bytes)
    }

    /// Its bytes.
    pub fn to_bytes(self) -> [u8; 8] {
        self.0
    }

    /// Its eight binary groups, with the first in the lowest four bits.
    pub fn user_bits(self) -> u32 {
        (u64::from_le_bytes(self.0) >> 32) as u32
    }

    /// The same user bits and flags with another timecode. The second frame of a pair is marked.
    #[must_use]
    pub fn with_timecode(mut self, timecode: Timecode) -> Self {
        let [hours, minutes, seconds, frames] = timecode.parts();
        let step = frames_per_count(timecode.base());
        for (place, number) in [frames / step, seconds, minutes, hours].into_iter().enumerate() {
            self.set(place, DIGITS[place], (number / 10 * 16 + number % 10) as u8);
        }
        self.set(0, DROP_FRAME, DROP_FRAME * u8::from(timecode.is_drop_frame()));
        if step == 2 {
            self.set(field_mark_byte(timecode.base()), FIELD_MARK, FIELD_MARK * (frames % 2) as u8);
        }
        self
    }

    fn set(&mut self, place: usize, mask: u8, bits: u8) {
        self.0[place] = self.0[place] & !mask | bits;
    }

    /// Its timecode in essence of `base` whole frames a second. Above 30, a word without the field
    /// mark gives the first frame of its pair. A count past the base gives a timecode at base 30 or
    /// 60, with the same digits. It fails if no frame can have those digits.
    pub fn timecode(self, base: u32) -> Result<Timecode> {
        let digits = [3, 2, 1, 0].map(|place| self.0[place] & DIGITS[place]);
        if digits.iter().any(|pair| pair % 16 > 9) {
            let shown = digits.map(|pair| format!("{pair:02x}")).join(":");
            return Err(Error::invalid(format!("the digits {shown} are not decimal")));
        }
        let [hours, minutes, seconds, count] =
            digits.map(|pair| u32::from(pair / 16 * 10 + pair % 16));
        let step = frames_per_count(base);
        let is_second = step == 2 && self.0[field_mark_byte(base)] & FIELD_MARK != 0;
        let frames = count.saturating_mul(step).saturating_add(is_second.into());
        as_counted([hours, minutes, seconds, frames], base, self.0[0] & DROP_FRAME != 0)
    }
}

/// The timecode that essence at `base` states. Some writers count to 30 whatever the rate, and the
/// bit that drops frames means nothing at 25.
pub(crate) fn as_counted(parts: [u32; 4], base: u32, drop_frame: bool) -> Result<Timecode> {
    let widest = HIGHEST_COUNT.saturating_mul(frames_per_count(base));
    let base = if (base..widest).contains(&parts[3]) { widest } else { base };
    Timecode::from_parts(parts, base, drop_frame && base == widest)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(bits: u64, base: u32) -> Result<String> {
        Ok(Word::from_bytes(bits.to_be_bytes()).timecode(base)?.to_string())
    }

    #[test]
    fn digits_flags_and_pairs_are_where_st_12_puts_them() {
        for (bits, base, text) in [
            (0x04332211_00000000, 25, "11:22:33:04"),
            (0x42000100_00000000, 30, "00:01:00;02"),
            (0x24595989_00000000, 50, "09:59:59:49"),
            (0x69d90000_00000000, 60, "00:00:59;59"),
            (0x23000000_00000000, 48, "00:00:00:46"),
            (0x24000000_00000000, 100, "00:00:00:96"),
        ] {
            assert_eq!(read(bits, base).unwrap(), text);
            let word = Word::new(Timecode::parse(text, base).unwrap());
            assert_eq!(word.to_bytes(), bits.to_be_bytes());
        }
    }

    #[test]
    fn other_flags_and_user_bits_change_no_digit_and_survive_a_new_timecode() {
        let bits = 0x84b3a2d1_21436587_u64;
        assert_eq!(read(bits, 25).unwrap(), "11:22:33:04");
        let word = Word::from_bytes(bits.to_be_bytes());
        assert_eq!(word.user_bits(), 0x8765_4321);
        let changed = word.with_timecode(Timecode::parse("01:00:00:00", 25).unwrap());
        assert_eq!(changed.to_bytes(), 0x808080c1_21436587_u64.to_be_bytes());
    }

    #[test]
    fn impossible_digits_are_errors_and_a_count_to_30_is_not() {
        assert_eq!(read(0x29070605_00000000, 25).unwrap(), "05:06:07:29");
        for bits in [0x0a000000_u64, 0x35000000, 0x00600000, 0x00000024, 0x40000100] {
            assert!(read(bits << 32, 30).is_err(), "{bits:x}");
        }
    }
}
