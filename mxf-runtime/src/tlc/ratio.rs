//! Exact fractions. Every operation gives `None` where it would overflow.

use mxf_model::Rational;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Ratio {
    above: i128,
    /// Above zero, and prime to `above`.
    below: i128,
}

impl Ratio {
    pub(super) const fn whole(number: i128) -> Self {
        Self { above: number, below: 1 }
    }

    pub(super) fn new(above: i128, below: i128) -> Option<Self> {
        let common = (below > 0).then(|| gcd(above, below))?;
        Some(Self { above: above / common, below: below / common })
    }

    /// A rate, if it is above zero.
    pub(super) fn rate(rate: Rational) -> Option<Self> {
        Self::new(rate.numerator.into(), rate.denominator.into()).filter(|_| rate.is_positive())
    }

    /// The seconds that `count` units at `rate` take.
    pub(super) fn seconds(count: i128, rate: Rational) -> Option<Self> {
        Self::whole(count).over(Self::rate(rate)?)
    }

    pub(super) fn plus(self, other: Self) -> Option<Self> {
        let common = gcd(self.below, other.below);
        let (mine, theirs) = (self.below / common, other.below / common);
        let above = self.above.checked_mul(theirs)?.checked_add(other.above.checked_mul(mine)?)?;
        Self::new(above, self.below.checked_mul(theirs)?)
    }

    pub(super) fn minus(self, other: Self) -> Option<Self> {
        self.plus(Self { above: other.above.checked_neg()?, ..other })
    }

    pub(super) fn times(self, other: Self) -> Option<Self> {
        let (first, second) = (gcd(self.above, other.below), gcd(other.above, self.below));
        Some(Self {
            above: (self.above / first).checked_mul(other.above / second)?,
            below: (self.below / second).checked_mul(other.below / first)?,
        })
    }

    /// Divides by a fraction above zero.
    pub(super) fn over(self, other: Self) -> Option<Self> {
        (other.above > 0).then(|| self.times(Self { above: other.below, below: other.above }))?
    }

    pub(super) fn is_whole(self) -> bool {
        self.below == 1
    }

    pub(super) fn floor(self) -> i128 {
        self.above.div_euclid(self.below)
    }

    pub(super) fn ceil(self) -> i128 {
        self.floor() + i128::from(!self.is_whole())
    }
}

/// The greatest common divisor of any number and one above zero.
pub(super) fn gcd(any: i128, positive: i128) -> i128 {
    let (mut a, mut b) = (positive, any.rem_euclid(positive));
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}
