//! The type and order count of AVC pictures, from their parameter sets and slice headers
//! (ITU-T H.264 7.3.2.1, 7.3.3 and 8.2.1).

use crate::write::PictureType;
use crate::write::order::Coding;

/// Types of NAL unit.
const SLICE: u8 = 1;
const IDR_SLICE: u8 = 5;
const SEQUENCE_PARAMETERS: u8 = 7;
/// The profiles whose parameter sets give a chroma format.
const HIGH_PROFILES: [u32; 13] = [44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 244];

#[derive(Clone, Copy)]
struct Sequence {
    has_colour_planes: bool,
    frame_number_bits: u32,
    /// `None` where slices carry no order count, and pictures are taken to be in order.
    order_bits: Option<u32>,
    has_fields: bool,
}

#[derive(Default)]
pub(super) struct Avc {
    sequence: Option<Sequence>,
    /// IDR pictures so far. Each starts the order count again.
    periods: i64,
    /// The order count of the last reference picture.
    reference_order: i64,
}

impl Avc {
    /// The coding of the access unit with these NAL units.
    pub(super) fn next<'a>(&mut self, units: impl Iterator<Item = &'a [u8]>) -> Option<Coding> {
        let mut has_parameters = false;
        for unit in units {
            let (&head, payload) = unit.split_first()?;
            let bits = &mut Bits { bytes: payload.iter(), zeros: 0, byte: 0, left: 0 };
            match head & 0x1f {
                SEQUENCE_PARAMETERS => {
                    self.sequence = Some(Sequence::read(bits)?);
                    has_parameters = true;
                }
                kind @ (SLICE | IDR_SLICE) => {
                    let (_first_macroblock, slice_type) = (bits.golomb()?, bits.golomb()? % 5);
                    let picture = match slice_type {
                        _ if kind == IDR_SLICE => PictureType::ClosedKey,
                        0 | 3 => PictureType::Predicted,
                        1 => PictureType::Bidirectional,
                        _ if has_parameters => PictureType::OpenKey,
                        _ => PictureType::Intra,
                    };
                    let display = self.display(bits, kind == IDR_SLICE, head & 0x60 != 0)?;
                    return Some(Coding::of(picture, display));
                }
                _ => {}
            }
        }
        None
    }

    /// `bits` go on from the slice type.
    fn display(&mut self, bits: &mut Bits, is_idr: bool, is_reference: bool) -> Option<i64> {
        let previous = if is_idr { 0 } else { self.reference_order };
        let mut order = previous + 1;
        if let Some(sequence @ Sequence { order_bits: Some(order_bits), .. }) = self.sequence {
            let _parameter_set = bits.golomb()?;
            bits.take(2 * u32::from(sequence.has_colour_planes) + sequence.frame_number_bits)?;
            if sequence.has_fields && bits.flag()? {
                let _is_bottom_field = bits.flag()?;
            }
            if is_idr {
                let _idr_id = bits.golomb()?;
            }
            // Only the low bits are given, and the count is the nearest that has them.
            let range = 1i64 << order_bits;
            let ahead = (i64::from(bits.take(order_bits)?) - previous).rem_euclid(range);
            order = previous + if ahead > range / 2 { ahead - range } else { ahead };
        }
        self.periods += i64::from(is_idr);
        if is_reference {
            self.reference_order = order;
        }
        Some((self.periods << 32).saturating_add(order))
    }
}

impl Sequence {
    fn read(bits: &mut Bits) -> Option<Self> {
        let (profile, _constraints_and_level, _id) =
            (bits.take(8)?, bits.take(16)?, bits.golomb()?);
        let mut has_colour_planes = false;
        if HIGH_PROFILES.contains(&profile) {
            let is_444 = bits.golomb()? == 3;
            has_colour_planes = is_444 && bits.flag()?;
            let (_luma_depth, _chroma_depth, _bypass) =
                (bits.golomb()?, bits.golomb()?, bits.flag()?);
            if bits.flag()? {
                for list in 0..if is_444 { 12 } else { 8 } {
                    if bits.flag()? {
                        skip_scaling_list(bits, if list < 6 { 16 } else { 64 })?;
                    }
                }
            }
        }
        let width =
            |bits: &mut Bits| bits.golomb().filter(|&extra| extra <= 12).map(|extra| extra + 4);
        let frame_number_bits = width(bits)?;
        let mut sequence =
            Self { has_colour_planes, frame_number_bits, order_bits: None, has_fields: false };
        if bits.golomb()? == 0 {
            sequence.order_bits = Some(width(bits)?);
            let (_references, _gaps) = (bits.golomb()?, bits.flag()?);
            let (_width, _height) = (bits.golomb()?, bits.golomb()?);
            sequence.has_fields = !bits.flag()?;
        }
        Some(sequence)
    }
}

fn skip_scaling_list(bits: &mut Bits, size: usize) -> Option<()> {
    let mut scale = 8;
    for _ in 0..size {
        let code = i64::from(bits.golomb()?);
        scale = (scale + if code % 2 == 1 { (code + 1) / 2 } else { -code / 2 }).rem_euclid(256);
        if scale == 0 {
            break;
        }
    }
    Some(())
}

/// The bits of a NAL unit, without the bytes that keep it from looking like a start code.
struct Bits<'a> {
    bytes: std::slice::Iter<'a, u8>,
    zeros: u8,
    byte: u8,
    left: u8,
}

impl Bits<'_> {
    fn flag(&mut self) -> Option<bool> {
        while self.left == 0 {
            self.byte = *self.bytes.next()?;
            self.left = if self.zeros >= 2 && self.byte == 3 { 0 } else { 8 };
            self.zeros = if self.byte == 0 { self.zeros.saturating_add(1) } else { 0 };
        }
        self.left -= 1;
        Some(self.byte >> self.left & 1 == 1)
    }

    fn take(&mut self, count: u32) -> Option<u32> {
        (0..count).try_fold(0, |value, _| Some(value << 1 | u32::from(self.flag()?)))
    }

    /// An unsigned Exp-Golomb number.
    fn golomb(&mut self) -> Option<u32> {
        for zeros in 0..32 {
            if self.flag()? {
                return Some((1 << zeros) - 1 + self.take(zeros)?);
            }
        }
        None
    }
}
