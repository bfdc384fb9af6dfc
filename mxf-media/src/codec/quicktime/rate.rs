//! A movie's frame rate, from durations that its time scale may have rounded.

use mxf_model::Rational;

use crate::codec::usual_rate;

const WHOLE_RATES: [i32; 8] = [24, 25, 30, 48, 50, 60, 100, 120];
/// Those of 120 frames a second at QuickTime's usual time scale of 600.
const FEWEST_TICKS: u32 = 5;

/// The rate, and whether frames differ in length by more than rounding. Each run is a count of
/// frames and the ticks that each lasts.
pub(super) fn of(time_scale: u32, mut runs: &[(u32, u32)]) -> (Option<Rational>, bool) {
    // Writers often guess how long the last frame lasts.
    if let [earlier @ .., before, (1, ticks)] = runs
        && before.1.abs_diff(*ticks) > 1
    {
        runs = &runs[..=earlier.len()];
    }
    let ticks = runs.iter().map(|run| run.1);
    let spread = ticks.clone().max().zip(ticks.min()).map_or(0, |(most, least)| most - least);
    let commonest = runs.iter().max_by_key(|run| run.0);
    let commonest = commonest.and_then(|run| usual_rate(time_scale.into(), run.1.into()));
    // A frame that lasts only a few ticks is a tick longer because the next was dropped.
    if spread != 1 || runs.iter().any(|run| run.1 < FEWEST_TICKS) {
        return (commonest, spread > 0);
    }
    let frames: f64 = runs.iter().map(|run| f64::from(run.0)).sum();
    let total: f64 = runs.iter().map(|run| f64::from(run.0) * f64::from(run.1)).sum();
    let error = |rate: &Rational| {
        let seconds = frames * f64::from(rate.denominator) / f64::from(rate.numerator);
        (seconds * f64::from(time_scale) - total).abs()
    };
    let slowed = [24, 30, 48, 60, 120].map(|rate| Rational::new(rate * 1000, 1001));
    let usual = WHOLE_RATES.map(|rate| Rational::new(rate, 1)).into_iter().chain(slowed);
    let best = usual.min_by(|one, other| error(one).total_cmp(&error(other)));
    match best.filter(|best| error(best) < 2.0) {
        Some(best) => (Some(best), false),
        None => (commonest, true),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounded_durations_give_the_rate_that_was_meant() {
        let ntsc = Some(Rational::new(30_000, 1001));
        assert_eq!(of(30_000, &[(60, 1001)]), (ntsc, false));
        assert_eq!(of(600, &[(24, 20), (1, 21), (49, 20), (1, 21), (25, 20)]), (ntsc, false));
        assert_eq!(of(1000, &[(1, 33), (1, 34), (1, 33)].repeat(20)).0, Some(Rational::new(30, 1)));
    }

    #[test]
    fn only_the_last_frame_may_differ_unremarked() {
        let pal = Some(Rational::new(25, 1));
        assert_eq!(of(600, &[(49, 24), (1, 0)]), (pal, false));
        assert_eq!(of(600, &[(30, 24), (20, 48)]), (pal, true));
        assert_eq!(of(25, &[(50, 1), (4, 2), (46, 1)]), (pal, true));
    }
}
