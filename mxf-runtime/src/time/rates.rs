//! Positions from one edit rate to another.
//!
//! At 29.97 and 59.94 a frame is no whole number of sound samples. Writers start each frame at the
//! nearest sample, so plain rounding down would put some of those starts in the frame before.

use mxf_model::Rational;

use super::Fraction;

/// An edit rate above this counts sound samples.
const HIGHEST_FRAME_RATE: i64 = 1000;

pub(crate) fn counts_samples(rate: Rational) -> bool {
    i64::from(rate.numerator) > HIGHEST_FRAME_RATE * i64::from(rate.denominator)
}

/// The rate to the nearest whole number, which is the base of timecode at that rate.
pub(crate) fn rounded_rate(rate: Rational) -> Option<u32> {
    Fraction::rate(rate)?.nearest().try_into().ok()
}

/// The edit unit at `to` that holds edit unit `position` at `from`. A sample belongs to the frame
/// that holds its middle, and a frame starts at the nearest sample. `None` if a rate is not positive
/// or the result overflows.
pub fn unit_holding(position: i64, from: Rational, to: Rational) -> Option<i64> {
    match (counts_samples(from), counts_samples(to)) {
        _ if from == to && from.is_positive() => Some(position),
        (true, false) => {
            let middle = Fraction::new(2 * i128::from(position) + 1, 2)?;
            (middle.rescale(from, to)?.ceil() - 1).try_into().ok()
        }
        (false, true) => nearest_unit(position, from, to),
        _ => from.rescale(position, to),
    }
}

/// The edit unit at `to` where a clip starts that starts at `position` at `from`. Sound is cut
/// where a frame starts, however its writer rounded, so that gives the nearest frame.
pub(crate) fn clip_start(position: i64, from: Rational, to: Rational) -> Option<i64> {
    match counts_samples(from) && !counts_samples(to) {
        true => nearest_unit(position, from, to),
        false => unit_holding(position, from, to),
    }
}

fn nearest_unit(position: i64, from: Rational, to: Rational) -> Option<i64> {
    Fraction::whole(position.into()).rescale(from, to)?.nearest().try_into().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    const SAMPLES: Rational = Rational::new(48_000, 1);

    #[test]
    fn frames_hold_the_samples_of_the_usual_cadences() {
        let cadences =
            [(30_000, [1602, 1601, 1602, 1601, 1602]), (60_000, [801, 801, 800, 801, 801])];
        for (numerator, cadence) in cadences {
            let frames = Rational::new(numerator, 1001);
            let mut start = -cadence.iter().sum::<i64>();
            for (frame, length) in (-5..20).zip(cadence.into_iter().cycle()) {
                assert_eq!(unit_holding(frame, frames, SAMPLES), Some(start));
                assert_eq!(unit_holding(start, SAMPLES, frames), Some(frame));
                assert_eq!(unit_holding(start - 1, SAMPLES, frames), Some(frame - 1));
                for rounded in start - 1..=start + 1 {
                    assert_eq!(clip_start(rounded, SAMPLES, frames), Some(frame));
                }
                start += length;
            }
        }
    }

    #[test]
    fn between_frame_rates_a_position_rounds_down() {
        let [fields, frames] = [50, 25].map(|rate| Rational::new(rate, 1));
        assert_eq!(clip_start(3, fields, frames), Some(1));
        assert_eq!(unit_holding(-1, fields, frames), Some(-1));
        assert_eq!(unit_holding(1, Rational::new(0, 0), Rational::new(0, 0)), None);
    }
}
