//! How the samples of a sound track are shared out among edit units.

use mxf_model::Rational;

/// How many samples each edit unit of frame-wrapped sound holds.
///
/// Edit unit *n* starts at the sample that is nearest to its start in time.
///
/// ```
/// use mxf_runtime::{model::Rational, write::Cadence};
///
/// let cadence = Cadence::new(Rational::new(30_000, 1001), Rational::new(48_000, 1)).unwrap();
/// assert_eq!([0, 1, 2, 3, 4].map(|n| cadence.samples(n)), [1602, 1601, 1602, 1601, 1602]);
/// assert_eq!(cadence.start(5), 8008);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Cadence {
    /// There are this many samples in `edit_units`.
    samples: u64,
    edit_units: u64,
}

impl Cadence {
    /// `None` if a rate is not above zero.
    pub fn new(edit_rate: Rational, sample_rate: Rational) -> Option<Self> {
        (edit_rate.is_positive() && sample_rate.is_positive()).then(|| Self {
            samples: sample_rate.numerator as u64 * edit_rate.denominator as u64,
            edit_units: sample_rate.denominator as u64 * edit_rate.numerator as u64,
        })
    }

    /// The sample that the edit unit at `position` starts with.
    pub fn start(self, position: u64) -> u64 {
        let doubled = 2 * u128::from(position) * u128::from(self.samples);
        (doubled / u128::from(self.edit_units)).div_ceil(2).try_into().unwrap_or(u64::MAX)
    }

    /// How many samples the edit unit at `position` holds.
    pub fn samples(self, position: u64) -> u64 {
        self.start(position.saturating_add(1)) - self.start(position)
    }

    /// The fewest and the most samples in an edit unit.
    pub(super) fn bounds(self) -> [u64; 2] {
        [self.samples / self.edit_units, self.samples.div_ceil(self.edit_units)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sequences_are_those_that_other_writers_use() {
        let at = |rate| Cadence::new(rate, Rational::new(48_000, 1)).unwrap();
        let cycle = |rate| [5, 6, 7, 8, 9].map(|position| at(rate).samples(position));
        assert_eq!(cycle(Rational::new(60_000, 1001)), [801, 801, 800, 801, 801]);
        assert_eq!(cycle(Rational::new(24_000, 1001)), [2002; 5]);
        assert_eq!(at(Rational::new(30_000, 1001)).start(7), 11_211);
        assert_eq!(Cadence::new(Rational::new(25, 0), Rational::new(48_000, 1)), None);
    }
}
