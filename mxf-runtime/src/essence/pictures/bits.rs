//! Reads the fields of an AVC header (ITU-T H.264 7.2 and 9.1).

/// The bits of a NAL unit, without the bytes that keep it from looking like a start code.
pub(super) struct Bits<'a> {
    bytes: std::slice::Iter<'a, u8>,
    zeros: u8,
    byte: u8,
    left: u8,
}

impl<'a> Bits<'a> {
    pub(super) fn new(payload: &'a [u8]) -> Self {
        Self { bytes: payload.iter(), zeros: 0, byte: 0, left: 0 }
    }

    pub(super) fn flag(&mut self) -> Option<bool> {
        while self.left == 0 {
            self.byte = *self.bytes.next()?;
            self.left = if self.zeros >= 2 && self.byte == 3 { 0 } else { 8 };
            self.zeros = if self.byte == 0 { self.zeros.saturating_add(1) } else { 0 };
        }
        self.left -= 1;
        Some(self.byte >> self.left & 1 == 1)
    }

    pub(super) fn take(&mut self, count: u32) -> Option<u32> {
        (0..count).try_fold(0, |value, _| Some(value << 1 | u32::from(self.flag()?)))
    }

    /// An unsigned Exp-Golomb number.
    pub(super) fn golomb(&mut self) -> Option<u32> {
        for zeros in 0..32 {
            if self.flag()? {
                return Some((1 << zeros) - 1 + self.take(zeros)?);
            }
        }
        None
    }

    /// A signed Exp-Golomb number.
    pub(super) fn signed_golomb(&mut self) -> Option<i64> {
        let code = i64::from(self.golomb()?);
        Some(if code % 2 == 1 { (code + 1) / 2 } else { -code / 2 })
    }

    /// Passes over Exp-Golomb numbers.
    pub(super) fn skip_numbers(&mut self, count: usize) -> Option<()> {
        (0..count).try_for_each(|_| self.golomb().map(drop))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_those_of_h264_tables_9_2_and_9_3() {
        let mut bits = Bits::new(&[0b1010_0110, 0b0100_0010, 0b1000_0000]);
        assert_eq!([(); 3].map(|()| bits.golomb()), [Some(0), Some(1), Some(2)]);
        assert_eq!([(); 3].map(|()| bits.signed_golomb()), [Some(2), Some(-2), None]);
    }

    #[test]
    fn emulation_prevention_is_left_out() {
        assert_eq!(Bits::new(&[0, 0, 3, 1]).take(24), Some(1));
    }
}
