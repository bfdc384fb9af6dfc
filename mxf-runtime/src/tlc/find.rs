//! The positions at which a label occurs. They are solved for, never counted up to.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use mxf_model::Rational;

use super::clock::DAY;
use super::counter::{Digit, Line, join};
use super::item::{Family, NANOSECONDS};
use super::query::{Moment, Query};
use super::{Item, LeapSeconds, Span, Timeline};
use crate::time::Fraction;
use crate::time::timecode::Timecode;
use crate::{Result, Warning};

/// A timecode that wraps at something other than whole days is searched over this many days.
const MAX_DAYS: usize = 400;

impl Timeline {
    /// Each stretch of positions at which an item has this value, in order.
    ///
    /// `label` is a timecode, a number, feet and frames, PTP seconds with a fraction, an ISO 8601
    /// date and time, or the text of a fixed item. A value that comes and goes within one edit unit
    /// is found at that unit. A timecode with `:` before the frames finds drop frame too, if the
    /// track has no other.
    ///
    /// It fails if `label` is a timecode that cannot exist on this track, or no item can be read.
    pub fn find(&self, label: &str) -> Result<impl Iterator<Item = Range<i64>> + use<'_>> {
        self.find_with(label, &LeapSeconds::default())
    }

    /// As [`find`](Self::find), going between UTC and TAI by this table.
    pub fn find_with(
        &self,
        label: &str,
        leap_seconds: &LeapSeconds,
    ) -> Result<impl Iterator<Item = Range<i64>> + use<'_>> {
        let mut query = Query::new(label, leap_seconds);
        self.check_readable()?;
        self.settle_timecode(&mut query)?;
        Ok(self.spans.iter().flat_map(move |span| occurrences(span, &query)))
    }

    /// Says so if finding `label` takes the leap seconds of a date that the table does not reach.
    pub fn leap_warning(&self, label: &str, leap_seconds: &LeapSeconds) -> Option<Warning> {
        let moment = Query::new(label, leap_seconds).date_time?;
        let mut clocks = (self.spans.iter()).flat_map(|span| {
            span.items().iter().filter_map(|item| item.clock(span.item_edit_rate()))
        });
        Some(Warning::new(None, clocks.find_map(|clock| moment.doubt(&clock, leap_seconds))?))
    }

    fn check_readable(&self) -> Result<()> {
        let mut first_fault = None;
        for span in &self.spans {
            match span.label(span.start) {
                Ok(_) => return Ok(()),
                Err(fault) => first_fault = first_fault.or(Some(fault)),
            }
        }
        first_fault.map_or(Ok(()), Err)
    }

    /// Decides whether the query's timecode is drop frame, and checks that some base allows it.
    fn settle_timecode(&self, query: &mut Query) -> Result<()> {
        let Some((parts, drop_frame)) = &mut query.timecode else { return Ok(()) };
        let items = || self.spans.iter().flat_map(Span::items);
        let timecodes = || {
            items()
                .filter(|item| item.family == Family::Timecode)
                .flat_map(|item| item.timecode_of(0))
        };
        *drop_frame |= timecodes().next().is_some() && timecodes().all(Timecode::is_drop_frame);
        let mut bases: Vec<_> = (timecodes().filter(|zero| zero.is_drop_frame() == *drop_frame))
            .map(Timecode::base)
            .collect();
        bases.sort_unstable();
        bases.dedup();
        if bases.is_empty() {
            // The lowest base that has this frame drops the fewest labels.
            bases.push((parts[3] / 30).saturating_add(1).saturating_mul(30));
        }
        let verdicts = bases.iter().map(|&base| Timecode::from_parts(*parts, base, *drop_frame));
        match verdicts.reduce(Result::or) {
            Some(Err(_)) if self.spans.iter().any(|span| is_named(span, &query.text)) => Ok(()),
            Some(Err(error)) => Err(error),
            _ => Ok(()),
        }
    }
}

fn is_named(span: &Span, text: &str) -> bool {
    let fixed = span.items.iter().filter(|item| item.ordinal().is_none());
    fixed
        .flat_map(|item| span.reading(item, span.start))
        .any(|fixed| fixed.value.to_string() == text)
}

fn occurrences<'a>(span: &'a Span, query: &Query) -> impl Iterator<Item = Range<i64>> + use<'a> {
    let searches: Vec<_> =
        span.items.iter().flat_map(|item| searches(span, item, query)).flatten().collect();
    let entry = |hit: Range<i64>, search: usize| Reverse((hit.start, hit.end, search));
    let firsts = searches.iter().enumerate();
    let mut hits: BinaryHeap<_> = firsts
        .filter_map(|(index, search)| Some(entry(search.next(span, span.start)?, index)))
        .collect();
    if is_named(span, &query.text) {
        hits = [entry(span.start..span.end, usize::MAX)].into();
    }
    let mut done = span.start;
    std::iter::from_fn(move || {
        loop {
            let Reverse((start, end, index)) = hits.pop()?;
            let hit = start.max(done)..end;
            done = done.max(end);
            let next = searches.get(index).and_then(|search| search.next(span, done));
            hits.extend(next.map(|next| entry(next, index)));
            if !hit.is_empty() {
                return Some(hit);
            }
        }
    })
}

/// One number that one item may reach.
struct Search {
    rate: Rational,
    line: Line,
    target: i128,
    /// Of a time that ST 309 dates: the item, and the shift that the frame's clock must have.
    date: Option<(Item, Fraction)>,
}

impl Search {
    /// The first positions, from `from` on, at which the item has the number.
    fn next(&self, span: &Span, from: i64) -> Option<Range<i64>> {
        let mut tick = span.ticks(from, self.rate).filter(|_| from < span.end)?.floor();
        loop {
            tick = self.line.first_tick(self.target, tick)?;
            if let Some((item, shift)) = &self.date
                && item.st309_clock(tick)?.shift != *shift
            {
                tick = tick.checked_add(1)?;
                continue;
            }
            if self.line.stands_still() {
                return Some(from..span.end);
            }
            let begins = span.position(tick, self.rate)?;
            tick = tick.checked_add(1)?;
            let end = span.position(tick, self.rate)?.ceil();
            let start = begins.ceil().min(end.saturating_sub(1)).max(from.into());
            if start >= span.end.into() {
                return None;
            }
            if start < end {
                return Some(start as i64..end.min(span.end.into()) as i64);
            }
        }
    }
}

/// What to look for in one item; `None` if the query is nothing that it could show.
fn searches(span: &Span, item: &Item, query: &Query) -> Option<Vec<Search>> {
    let rate = item.tick_rate().ok()??;
    let mut digits = item.digits().ok()?;
    if item.family == Family::Ptp && digits[1].modulus == 0 {
        digits[1].modulus = NANOSECONDS.into();
    }
    let line = Line::of(&digits)?;
    let exactly = |target| Some(vec![Search { rate, line, target, date: None }]);
    // A clock shows one time until its next tick, so the times between belong to that one.
    let during = |units: i128| {
        let second = i128::from(NANOSECONDS);
        let target = match item.family {
            Family::Ptp => number(&digits, &[units.div_euclid(second), units.rem_euclid(second)])?,
            _ => units,
        };
        match line {
            Line { modulus: 0, step: 1.., .. } => {
                exactly(target.checked_sub(target.checked_sub(line.start)?.rem_euclid(line.step))?)
            }
            _ => exactly(target),
        }
    };

    if let Some(moment) = &query.date_time {
        let Some(clock) = item.clock(span.item_edit_rate()) else {
            return Some(vec![st309_search(item, moment, rate, line)?]);
        };
        // Times are shown rounded down, so the one meant is the last before the next nanosecond.
        let next = Fraction::new(moment.on(&clock)? + 1, NANOSECONDS.into())?;
        return during(next.minus(clock.shift)?.times(item.units_per_second(&digits)?)?.ceil() - 1);
    }
    match item.family {
        Family::Timecode => timecode_searches(span, item, query, rate, line),
        Family::Ptp => during(query.nanoseconds?),
        Family::Ntp => during(query.nanoseconds?.div_euclid(NANOSECONDS.into())),
        Family::EdgeCode => {
            let count = query.text.strip_prefix(&item.edge_header());
            let count = count.and_then(|count| count.strip_prefix(' ')).unwrap_or(&query.text);
            let footage = || {
                let (feet, frames) = count.split_once('+')?;
                let foot = item.frames_per_foot()?;
                let frames = frames.parse::<u32>().ok().filter(|&frames| frames < foot)?;
                Some(i128::from(feet.parse::<u64>().ok()?) * i128::from(foot) + i128::from(frames))
            };
            exactly(count.parse().ok().or_else(footage)?)
        }
        _ => exactly(number(&digits, query.members.as_ref()?)?),
    }
}

/// The time address of a moment, on the frames whose user bits have its date.
fn st309_search(item: &Item, moment: &Moment, rate: Rational, line: Line) -> Option<Search> {
    let second = i128::from(NANOSECONDS);
    let clock = item.st309_clock(0)?;
    let zero = item.timecode_of(0).ok()?;
    let local = moment.on(&clock)?;
    let address = (local.div_euclid(second) - clock.shift.floor()).rem_euclid(DAY);
    let frames = ((local.rem_euclid(second) + 1) * i128::from(zero.base()) - 1) / second;
    let parts = [address / 3600, address / 60 % 60, address % 60, frames].map(|part| part as u32);
    let target =
        Timecode::from_parts(parts, zero.base(), zero.is_drop_frame()).ok()?.frames().into();
    let day = i128::from(zero.frames_per_day());
    let date = Some((item.clone(), Fraction::whole(local.div_euclid(second) - address)));
    (line.modulus % day == 0).then_some(Search {
        rate,
        line: Line { modulus: day, ..line },
        target,
        date,
    })
}

/// Members as the one number of a [`Line`], if each is within its modulus.
fn number(digits: &[Digit], members: &[i128]) -> Option<i128> {
    let fits = |(digit, member): (&Digit, &i128)| (0..digit.modulus).contains(member);
    let is_value = digits.len() == members.len() && digits.iter().zip(members).skip(1).all(fits);
    is_value.then(|| join(digits, members.iter().copied()))?
}

fn timecode_searches(
    span: &Span,
    item: &Item,
    query: &Query,
    rate: Rational,
    line: Line,
) -> Option<Vec<Search>> {
    let (parts, drop_frame) = query.timecode?;
    let zero = item.timecode_of(0).ok().filter(|zero| zero.is_drop_frame() == drop_frame)?;
    let frames = Timecode::from_parts(parts, zero.base(), drop_frame).ok()?.frames();
    let day = i128::from(zero.frames_per_day());
    let target =
        (i128::from(frames) - item.zone_frames(zero, span.item_edit_rate())).rem_euclid(day);
    if line.modulus % day == 0 {
        return Some(vec![Search {
            rate,
            line: Line { modulus: day, ..line },
            target,
            date: None,
        }]);
    }
    // From the day on which it starts, and round to that day again.
    let days = line.modulus / day + 1;
    let first = line.start.rem_euclid(line.modulus) / day;
    let reach = span.ticks(span.end, rate)?.ceil().saturating_mul(line.step) / day + 2;
    let count = if line.step < 0 { days } else { days.min(reach) };
    let targets = (0..count).take(MAX_DAYS).map(|later| target + (first + later) % days * day);
    Some(targets.map(|target| Search { rate, line, target, date: None }).collect())
}
