//! The type and order count of AVC pictures, from their parameter sets and slice headers
//! (ITU-T H.264 7.3.2.1, 7.3.3 and 8.2.1).

use super::bits::Bits;
use super::{Picture, PictureType};

/// Types of NAL unit.
const SLICE: u8 = 1;
const IDR_SLICE: u8 = 5;
const SEQUENCE_PARAMETERS: u8 = 7;
/// The profiles whose parameter sets give a chroma format.
const HIGH_PROFILES: [u32; 13] = [44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 244];

/// What a sequence parameter set says of slice headers.
#[derive(Debug)]
struct Sequence {
    has_colour_planes: bool,
    frame_number_bits: u32,
    counting: Counting,
    has_fields: bool,
}

/// How order counts are coded: `pic_order_cnt_type`.
#[derive(Debug)]
enum Counting {
    /// Slices carry this many of the count's low bits.
    LowBits(u32),
    /// Reference pictures go on by a cycle of steps.
    Cycle { has_deltas: bool, non_reference_step: i64, steps: Vec<i64> },
    /// Pictures are shown in stored order.
    Stored,
}

#[derive(Debug, Default)]
pub(super) struct Order {
    sequence: Option<Sequence>,
    /// IDR pictures so far. Each starts the order count again.
    periods: i64,
    /// The order count of the last reference picture.
    reference_count: i64,
    /// The last picture's frame number, counted on where it wraps.
    frame_number: i64,
}

impl Order {
    /// The access unit with these NAL units.
    pub(super) fn read<'a>(&mut self, units: impl Iterator<Item = &'a [u8]>) -> Option<Picture> {
        let mut has_parameters = false;
        for unit in units {
            let (&head, payload) = unit.split_first()?;
            let bits = &mut Bits::new(payload);
            match head & 0x1f {
                SEQUENCE_PARAMETERS => {
                    self.sequence = Some(Sequence::read(bits)?);
                    has_parameters = true;
                }
                unit_type @ (SLICE | IDR_SLICE) => {
                    let _first_macroblock = bits.golomb()?;
                    let kind = match bits.golomb()? % 5 {
                        _ if unit_type == IDR_SLICE => PictureType::ClosedKey,
                        0 | 3 => PictureType::Predicted,
                        1 => PictureType::Bidirectional,
                        _ if has_parameters => PictureType::OpenKey,
                        _ => PictureType::Intra,
                    };
                    let display = self.display(bits, unit_type == IDR_SLICE, head & 0x60 != 0)?;
                    return Some(Picture { kind, display });
                }
                _ => {}
            }
        }
        None
    }

    /// `bits` go on from the slice type.
    fn display(&mut self, bits: &mut Bits, is_idr: bool, is_reference: bool) -> Option<i64> {
        let previous = if is_idr { 0 } else { self.reference_count };
        let mut count = previous + 1;
        if let Some(sequence) = self.sequence.as_ref().filter(|it| it.has_counts()) {
            let low_number = sequence.read_frame_number(bits, is_idr)?;
            let last_number = if is_idr { 0 } else { self.frame_number };
            let frame_number = last_number
                + (low_number - last_number).rem_euclid(1 << sequence.frame_number_bits);
            count = match &sequence.counting {
                &Counting::LowBits(size) => nearest(previous, bits.take(size)?.into(), size),
                Counting::Cycle { has_deltas, non_reference_step, steps } => {
                    let delta = if *has_deltas { bits.signed_golomb()? } else { 0 };
                    let step = if is_reference { 0 } else { *non_reference_step };
                    let references = frame_number - i64::from(!is_reference);
                    cycle_sum(steps, references).saturating_add(step + delta)
                }
                Counting::Stored => count,
            };
            self.frame_number = frame_number;
        }
        self.periods += i64::from(is_idr);
        if is_reference {
            self.reference_count = count;
        }
        Some((self.periods << 32).saturating_add(count))
    }
}

/// The number nearest to `previous` whose low `size` bits are `low`.
fn nearest(previous: i64, low: i64, size: u32) -> i64 {
    let range = 1 << size;
    let ahead = low.wrapping_sub(previous).rem_euclid(range);
    previous.saturating_add(if ahead > range / 2 { ahead - range } else { ahead })
}

/// The sum of the first `count` steps, going round as often as it takes.
fn cycle_sum(steps: &[i64], count: i64) -> i64 {
    let Some(rounds) = count.max(0).checked_div(steps.len() as i64) else { return 0 };
    let rest = &steps[..count.max(0) as usize % steps.len()];
    rounds.saturating_mul(steps.iter().sum()).saturating_add(rest.iter().sum())
}

impl Sequence {
    fn read(bits: &mut Bits) -> Option<Self> {
        let profile = bits.take(8)?;
        let _constraints_and_level = bits.take(16)?;
        let _id = bits.golomb()?;
        let mut has_colour_planes = false;
        if HIGH_PROFILES.contains(&profile) {
            let is_444 = bits.golomb()? == 3;
            has_colour_planes = is_444 && bits.flag()?;
            bits.skip_numbers(2)?; // The depths of luma and chroma.
            let _bypasses_transform = bits.flag()?;
            if bits.flag()? {
                for list in 0..if is_444 { 12 } else { 8 } {
                    if bits.flag()? {
                        skip_scaling_list(bits, if list < 6 { 16 } else { 64 })?;
                    }
                }
            }
        }
        let frame_number_bits = field_size(bits)?;
        let counting = Counting::read(bits)?;
        let _references = bits.golomb()?;
        let _allows_gaps = bits.flag()?;
        bits.skip_numbers(2)?; // Width and height.
        Some(Self { has_colour_planes, frame_number_bits, counting, has_fields: !bits.flag()? })
    }

    fn has_counts(&self) -> bool {
        !matches!(self.counting, Counting::Stored)
    }

    /// Reads a slice header from after its type up to its order count.
    fn read_frame_number(&self, bits: &mut Bits, is_idr: bool) -> Option<i64> {
        let _parameter_set = bits.golomb()?;
        let _colour_plane = bits.take(2 * u32::from(self.has_colour_planes))?;
        let frame_number = bits.take(self.frame_number_bits)?;
        if self.has_fields && bits.flag()? {
            let _is_bottom_field = bits.flag()?;
        }
        if is_idr {
            let _idr_id = bits.golomb()?;
        }
        Some(frame_number.into())
    }
}

impl Counting {
    fn read(bits: &mut Bits) -> Option<Self> {
        Some(match bits.golomb()? {
            0 => Self::LowBits(field_size(bits)?),
            1 => {
                let has_deltas = !bits.flag()?;
                let non_reference_step = bits.signed_golomb()?;
                let _bottom_field_step = bits.golomb()?;
                let length = u8::try_from(bits.golomb()?).ok()?;
                let steps = (0..length).map(|_| bits.signed_golomb()).collect::<Option<_>>()?;
                Self::Cycle { has_deltas, non_reference_step, steps }
            }
            _ => Self::Stored,
        })
    }
}

fn field_size(bits: &mut Bits) -> Option<u32> {
    bits.golomb().filter(|&extra| extra <= 12).map(|extra| extra + 4)
}

fn skip_scaling_list(bits: &mut Bits, size: usize) -> Option<()> {
    let mut scale = 8;
    for _ in 0..size {
        scale = (scale + bits.signed_golomb()?).rem_euclid(256);
        if scale == 0 {
            break;
        }
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_order_count_goes_on_past_its_low_bits() {
        assert_eq!([2, 12, 6].map(|low| nearest(14, low, 4)), [18, 12, 22]);
    }

    #[test]
    fn a_cycle_of_steps_goes_round() {
        assert_eq!([-1, 0, 1, 2, 5].map(|count| cycle_sum(&[4, 2], count)), [0, 0, 4, 6, 16]);
        assert_eq!(cycle_sum(&[], 3), 0);
    }
}
