//! Exact fractions. Every operation gives `None` where it would overflow.

use mxf_model::Rational;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Fraction {
    above: i128,
    /// Above zero, and prime to `above`.
    below: i128,
}

impl Fraction {
    pub(crate) const fn whole(number: i128) -> Self {
        Self { above: number, below: 1 }
    }

    pub(crate) fn new(above: i128, below: i128) -> Option<Self> {
        let common = (below > 0).then(|| gcd(above, below))?;
        Some(Self { above: above / common, below: below / common })
    }

    /// A rate, if it is above zero.
    pub(crate) fn rate(rate: Rational) -> Option<Self> {
        Self::new(rate.numerator.into(), rate.denominator.into()).filter(|_| rate.is_positive())
    }

    /// The seconds that `count` units at `rate` take.
    pub(crate) fn seconds(count: i128, rate: Rational) -> Option<Self> {
        Self::whole(count).over(Self::rate(rate)?)
    }

    pub(crate) fn plus(self, other: Self) -> Option<Self> {
        let common = gcd(self.below, other.below);
        let mine = self.below / common;
        let theirs = other.below / common;
        let above = self.above.checked_mul(theirs)?.checked_add(other.above.checked_mul(mine)?)?;
        Self::new(above, self.below.checked_mul(theirs)?)
    }

    pub(crate) fn minus(self, other: Self) -> Option<Self> {
        self.plus(Self { above: other.above.checked_neg()?, ..other })
    }

    pub(crate) fn times(self, other: Self) -> Option<Self> {
        let first = gcd(self.above, other.below);
        let second = gcd(other.above, self.below);
        Some(Self {
            above: (self.above / first).checked_mul(other.above / second)?,
            below: (self.below / second).checked_mul(other.below / first)?,
        })
    }

    /// Divides by a fraction above zero.
    pub(crate) fn over(self, other: Self) -> Option<Self> {
        (other.above > 0).then(|| self.times(Self { above: other.below, below: other.above }))?
    }

    /// The same instant, counted at the rate `to` in place of `from`.
    pub(crate) fn rescale(self, from: Rational, to: Rational) -> Option<Self> {
        self.times(Self::rate(to)?.over(Self::rate(from)?)?)
    }

    pub(crate) fn is_whole(self) -> bool {
        self.below == 1
    }

    pub(crate) fn floor(self) -> i128 {
        self.above.div_euclid(self.below)
    }

    pub(crate) fn ceil(self) -> i128 {
        self.floor() + i128::from(!self.is_whole())
    }

    /// The nearest whole number. A half rounds up.
    pub(crate) fn nearest(self) -> i128 {
        let rest = self.above.rem_euclid(self.below);
        self.floor() + i128::from(rest >= self.below - rest)
    }

    /// What is left over the floor, as a numerator and a denominator.
    pub(crate) fn remainder(self) -> Option<(u64, u64)> {
        self.above.rem_euclid(self.below).try_into().ok().zip(self.below.try_into().ok())
    }
}

/// The greatest common divisor of any number and one above zero.
pub(crate) fn gcd(any: i128, positive: i128) -> i128 {
    let mut divisor = positive;
    let mut rest = any.rem_euclid(positive);
    while rest != 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    divisor
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_are_in_lowest_terms_and_round_either_way_below_zero() {
        let sum = Fraction::new(-5, 6).unwrap().plus(Fraction::new(-2, 3).unwrap()).unwrap();
        assert_eq!(Some(sum), Fraction::new(-3, 2));
        assert_eq!([sum.floor(), sum.ceil()], [-2, -1]);
        assert_eq!(sum.remainder(), Some((1, 2)));
    }

    #[test]
    fn a_rate_of_zero_and_an_overflow_give_none() {
        let rate = Rational::new(30_000, 1001);
        assert_eq!(
            Fraction::whole(5).rescale(rate, Rational::new(48_000, 1)),
            Fraction::new(8008, 1)
        );
        assert_eq!(Fraction::whole(5).rescale(Rational::new(0, 1), rate), None);
        assert_eq!(Fraction::whole(i128::MAX).plus(Fraction::whole(1)), None);
    }
}
