use std::fmt;
use std::str::FromStr;

use crate::ParseError;
use crate::text_form::shown_as_text;

/// A rate or ratio, kept as written: `50/2` is not `==` to `25/1`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Rational {
    /// The number above the line.
    pub numerator: i32,
    /// The number below it. Files do hold zero here.
    pub denominator: i32,
}

impl Rational {
    /// `numerator / denominator`, not reduced.
    pub const fn new(numerator: i32, denominator: i32) -> Self {
        Self { numerator, denominator }
    }

    /// Whether both terms are above zero, as those of a usable rate are.
    pub const fn is_positive(self) -> bool {
        self.numerator > 0 && self.denominator > 0
    }

    /// Whether both have the same value. One with a zero denominator matches only itself.
    pub fn matches(self, other: Self) -> bool {
        if self.denominator == 0 || other.denominator == 0 {
            return self == other;
        }
        i64::from(self.numerator) * i64::from(other.denominator)
            == i64::from(other.numerator) * i64::from(self.denominator)
    }

    /// Turns a count of units at this rate into the unit at rate `to` that holds the same instant,
    /// exactly, rounding down. `None` if a rate is not positive or the result overflows.
    pub fn rescale(self, count: i64, to: Self) -> Option<i64> {
        if !self.is_positive() || !to.is_positive() {
            return None;
        }
        let above = i128::from(count) * i128::from(to.numerator) * i128::from(self.denominator);
        let below = i128::from(to.denominator) * i128::from(self.numerator);
        above.div_euclid(below).try_into().ok()
    }
}

/// `30000/1001`
impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.numerator, self.denominator)
    }
}

/// Takes `30000/1001`, `16:9` or `25`.
impl FromStr for Rational {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let (above, below) = text.split_once(['/', ':']).unwrap_or((text, "1"));
        match (above.trim().parse(), below.trim().parse()) {
            (Ok(above), Ok(below)) => Ok(Self::new(above, below)),
            _ => Err(ParseError::new(text, "a ratio such as 30000/1001")),
        }
    }
}

shown_as_text!(Rational);
