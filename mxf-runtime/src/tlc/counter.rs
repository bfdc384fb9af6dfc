//! The increment rule of ST 2134 4.17, in closed form, forwards and backwards.

use crate::time::gcd;

/// One member of a value that counts.
#[derive(Debug, Clone, Copy)]
pub(super) struct Digit {
    pub(super) start: i128,
    /// What each tick adds.
    pub(super) amount: i128,
    /// Where it carries into the member before it; zero for never.
    pub(super) modulus: i128,
}

/// The members after `ticks` ticks; `None` on overflow.
pub(super) fn advance(digits: &[Digit], ticks: i128) -> Option<Vec<i128>> {
    let mut members = vec![0; digits.len()];
    let mut carry = 0;
    for (digit, member) in digits.iter().zip(&mut members).rev() {
        let sum = digit.amount.checked_mul(ticks)?.checked_add(digit.start)?.checked_add(carry)?;
        (*member, carry) = match digit.modulus {
            0 => (sum, 0),
            modulus => (sum.rem_euclid(modulus), sum.div_euclid(modulus)),
        };
    }
    Some(members)
}

/// The members as one number, which is `start + ticks * step`, modulo `modulus` if that is not zero.
#[derive(Debug, Clone, Copy)]
pub(super) struct Line {
    pub(super) start: i128,
    pub(super) step: i128,
    pub(super) modulus: i128,
}

impl Line {
    /// `None` if a member after the first never carries, since the members then count apart.
    pub(super) fn of(digits: &[Digit]) -> Option<Self> {
        let mut moduli = digits.iter().map(|digit| digit.modulus);
        Some(Self {
            start: join(digits, digits.iter().map(|digit| digit.start))?,
            step: join(digits, digits.iter().map(|digit| digit.amount))?,
            modulus: moduli.try_fold(1i128, i128::checked_mul)?,
        })
    }

    /// Whether ticks leave the number as it is.
    pub(super) fn stands_still(self) -> bool {
        self.step == 0 || self.modulus != 0 && self.step % self.modulus == 0
    }

    /// The first tick, `from` or later, at which the number is `target`.
    pub(super) fn first_tick(self, target: i128, from: i128) -> Option<i128> {
        let Self { start, step, modulus } = self;
        let distance = target.checked_sub(start)?;
        if modulus == 0 {
            return match step {
                0 => (distance == 0).then_some(from),
                _ if distance.checked_rem(step)? != 0 => None,
                _ => Some(distance / step).filter(|&tick| tick >= from),
            };
        }
        let common = gcd(step, modulus);
        if !(0..modulus).contains(&target) || distance % common != 0 {
            return None;
        }
        let period = modulus / common;
        let tick =
            (distance / common).rem_euclid(period).checked_mul(inverse(step / common, period))?;
        from.checked_add(tick.checked_sub(from)?.rem_euclid(period))
    }
}

/// Members as one number, each weighed by the moduli of those after it.
pub(super) fn join(digits: &[Digit], members: impl IntoIterator<Item = i128>) -> Option<i128> {
    let mut members = members.into_iter();
    let first = members.next()?;
    digits.iter().skip(1).zip(members).try_fold(first, |sum, (digit, member)| {
        sum.checked_mul(Some(digit.modulus).filter(|&modulus| modulus > 0)?)?.checked_add(member)
    })
}

/// What `number` is multiplied by to give 1, modulo a `modulus` that is prime to it.
fn inverse(number: i128, modulus: i128) -> i128 {
    let mut rests = (modulus, number.rem_euclid(modulus));
    let mut factors = (0, 1);
    while rests.1 != 0 {
        let quotient = rests.0 / rests.1;
        rests = (rests.1, rests.0 - quotient * rests.1);
        factors = (factors.1, factors.0 - quotient * factors.1);
    }
    i128::rem_euclid(factors.0, modulus)
}
