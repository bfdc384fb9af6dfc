//! What one timecode component says (ST 377-1 B.17).

use mxf_model::{Rational, properties};

use super::Timecode;
use crate::SetView;
use crate::time::rates::{counts_samples, rounded_rate, unit_holding};

/// The timecode component that `component` is, or that it wraps in a pulldown, as Avid does with
/// the timecode of a source at another rate.
pub(crate) fn unwrapped(component: SetView<'_>) -> SetView<'_> {
    let Some(input) = component.follow(properties::INPUT_SEGMENT) else { return component };
    let only_component = || {
        // The size is looked at first, so that a long sequence that many share costs nothing.
        let bytes = input.raw().bytes_of(properties::COMPONENT_OBJECTS)?;
        (bytes.len() < 32).then(|| input.follow_all(properties::COMPONENT_OBJECTS).pop())?
    };
    only_component().unwrap_or(input)
}

/// The first timecode of a component. A base of zero gives way to the rounded edit rate.
pub(crate) fn start_of(component: SetView, edit_rate: Rational) -> Option<Timecode> {
    let component = unwrapped(component);
    let start = component.value(properties::START_TIMECODE)?;
    let stated = component.value(properties::FRAMES_PER_SECOND).filter(|&base| base > 0);
    let base = stated.map(u32::from).or_else(|| rounded_rate(edit_rate))?;
    Timecode::new(start, base, component.value(properties::DROP_FRAME).unwrap_or(false))
}

/// The timecode `units` edit units after `start`.
pub(crate) fn advance(start: Timecode, edit_rate: Rational, units: i64) -> Option<Timecode> {
    let frames = match frame_rate(edit_rate, start) {
        Some(rate) => unit_holding(units, edit_rate, rate)?,
        None => units,
    };
    start.checked_add(frames)
}

/// The rate at which `timecode` counts on a track. That is the edit rate, unless the base shows
/// that the track counts something else, such as samples or fields.
pub(crate) fn frame_rate(edit_rate: Rational, timecode: Timecode) -> Option<Rational> {
    let rounded = i64::from(rounded_rate(edit_rate)?);
    let base = i64::from(timecode.base());
    let [above, below] = [edit_rate.numerator, edit_rate.denominator].map(i64::from);
    // Some writers round down, and so give 29.97 a base of 29.
    if rounded == 0 || (base * below - above).abs() < below {
        return Some(edit_rate);
    }
    let is_slow = match counts_samples(edit_rate) {
        true => timecode.is_drop_frame(),
        false => above * 1001 == rounded * 1000 * below,
    };
    Some(match is_slow {
        true => Rational::new((base * 1000).try_into().ok()?, 1001),
        false => Rational::new(base.try_into().ok()?, 1),
    })
}
