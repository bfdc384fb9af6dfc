use mxf_model::Rational;

/// An exact position, in lowest terms, with a denominator above zero.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Fraction {
    above: i128,
    below: i128,
}

impl From<i64> for Fraction {
    fn from(whole: i64) -> Self {
        Self { above: whole.into(), below: 1 }
    }
}

impl Fraction {
    pub(super) fn plus(self, whole: i128) -> Option<Self> {
        Some(Self { above: whole.checked_mul(self.below)?.checked_add(self.above)?, ..self })
    }

    /// The same instant at another rate. Both rates are positive.
    pub(super) fn rescale(self, from: Rational, to: Rational) -> Option<Self> {
        let above =
            self.above.checked_mul(i128::from(to.numerator) * i128::from(from.denominator))?;
        let below =
            self.below.checked_mul(i128::from(to.denominator) * i128::from(from.numerator))?;
        let (mut divisor, mut rest) = (below, above.rem_euclid(below));
        while rest != 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        Some(Self { above: above / divisor, below: below / divisor })
    }

    pub(super) fn floor(self) -> Option<i64> {
        self.above.div_euclid(self.below).try_into().ok()
    }

    /// What is left over the floor, as a numerator and a denominator.
    pub(super) fn remainder(self) -> Option<(u64, u64)> {
        self.above.rem_euclid(self.below).try_into().ok().zip(self.below.try_into().ok())
    }
}
