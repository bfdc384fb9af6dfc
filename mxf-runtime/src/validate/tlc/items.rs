//! Labels and their items (ST 2134 4.8 to 4.21, and clause 5).

use foldhash::HashSet;
use mxf_model::classes::{
    TlcCalendar, TlcDynamicItem, TlcIeee1588, TlcItem, TlcLabel, TlcNtp, TlcSt20592, TlcTimeScale,
    TlcTimeZone,
};
use mxf_model::{Auid, properties as p};

use super::{
    BASE, BITS, DROP_FRAME, INCREMENT, ITEM_CLASS, ITEM_RATE, OFFSET, OVERFLOW, PACE, PTP_ORIGIN,
    PTP_TIME,
};
use crate::validate::Report;
use crate::{Header, SetView};

const NANOSECONDS: i64 = 1_000_000_000;

pub(super) fn check(header: &Header, report: &mut Report) {
    let mut increments = HashSet::default();
    for set in header.sets() {
        if set.is::<TlcDynamicItem>() {
            check_rate(set, report);
            check_timecode(set, report);
            check_ptp(set, report);
            check_bits(set, report);
            let increment = set.follow(p::INTERVAL_INCREMENT);
            if increment.is_none_or(|rule| {
                increments.insert(rule.id()) && check_increment(set, rule, report)
            }) {
                check_pace(set, increment, report);
            }
        } else if set.is::<TlcLabel>() && !report.is_faulty(set) {
            let is_other = |item: &SetView| item.class().is_some() && !item.is::<TlcItem>();
            for item in set.follow_all(p::TLC_ITEMS).into_iter().filter(is_other) {
                let message = format!("it holds a {}; expected a TLCItem", item.class_name());
                report.property(&ITEM_CLASS, set, p::TLC_ITEMS.id(), message);
            }
        } else if set.is::<TlcTimeScale>() {
            let tag = set.get(p::TIME_SCALE_TAG).map(|tag| tag.map(|tag| tag.0));
            check_offset(set, tag.ok(), p::TIME_SCALE_OFFSET.id(), report);
        } else if set.is::<TlcTimeZone>() {
            let tag = set.get(p::TIME_ZONE_TAG).map(|tag| tag.map(|tag| tag.0));
            check_offset(set, tag.ok(), p::TIME_ZONE_OFFSET.id(), report);
        } else if set.is::<TlcCalendar>() {
            let tag = set.get(p::CALENDAR_TAG).map(|tag| tag.map(|tag| tag.0));
            check_offset(set, tag.ok(), p::CALENDAR_OFFSET.id(), report);
        }
    }
}

/// `tag` is `None` if it is malformed, and holds `None` if it is absent.
fn check_offset(
    set: SetView,
    tag: Option<Option<impl AsRef<str>>>,
    offset: Auid,
    report: &mut Report,
) {
    let Some(tag) = tag.filter(|_| set.raw().bytes_of(offset).is_some()) else { return };
    let found = match tag.as_ref().map(AsRef::as_ref) {
        None => "absent, and so Unknown",
        Some(tag @ ("Unknown" | "None")) => tag,
        Some(_) => return,
    };
    report.property(
        &OFFSET,
        set,
        offset,
        format_args!("it is present; expected none, as the tag is {found}"),
    );
}

fn check_rate(set: SetView, report: &mut Report) {
    if let Some(rate) = set.value(p::ITEM_RATE).filter(|rate| !rate.is_positive()) {
        let message = format_args!("it is {rate}; expected a rate above zero");
        report.property(&ITEM_RATE, set, p::ITEM_RATE.id(), message);
    }
    if let Some(length @ ..0) = set.value(p::ITEM_DURATION) {
        let message = format_args!("it is {length}; expected 0 or more");
        report.property(&ITEM_RATE, set, p::ITEM_DURATION.id(), message);
    }
}

fn check_timecode(set: SetView, report: &mut Report) {
    match set.value(p::BASIC_TIMECODE_ROUNDED_BASE) {
        Some(0) => {
            let message = "it is 0; expected the nearest whole number of frames a second";
            report.property(&BASE, set, p::BASIC_TIMECODE_ROUNDED_BASE.id(), message);
        }
        Some(base) if base % 30 != 0 && set.value(p::BASIC_TIMECODE_DROP_FRAME) == Some(true) => {
            let message = format_args!("it is set at a base of {base}; expected a multiple of 30");
            report.property(&DROP_FRAME, set, p::BASIC_TIMECODE_DROP_FRAME.id(), message);
        }
        _ => {}
    }
}

fn check_ptp(set: SetView, report: &mut Report) {
    if !set.is::<TlcIeee1588>() {
        return;
    }
    let origins =
        [p::INTERVAL_TIME_SCALE.id(), p::INTERVAL_TIME_ZONE.id(), p::INTERVAL_CALENDAR.id()];
    for &origin in &origins[usize::from(set.is::<TlcSt20592>())..] {
        if set.raw().bytes_of(origin).is_some() {
            let message = format!("it is present; expected none in a {}", set.class_name());
            report.property(&PTP_ORIGIN, set, origin, message);
        }
    }
    if let Some(time) =
        set.value(p::PTP_TIME).filter(|time| i64::from(time.nanoseconds) >= NANOSECONDS)
    {
        let message =
            format_args!("it has {} nanoseconds; expected less than 10^9", time.nanoseconds);
        report.property(&PTP_TIME, set, p::PTP_TIME.id(), message);
    }
}

fn check_bits(set: SetView, report: &mut Report) {
    let Some(frames) = set.value(p::TIME_BITS).map(|bits| bits.len()) else { return };
    let others = [
        (p::USER_BITS.id(), set.value(p::USER_BITS).map(|bits| bits.len())),
        (
            p::DBB_PAIRS.id(),
            set.value(p::DBB_PAIRS).map(|pairs| pairs.len()).filter(|&count| count > 0),
        ),
    ];
    let differs = |(array, count): (Auid, Option<usize>)| {
        Some((array, count.filter(|&count| count != frames)?))
    };
    if let Some((array, count)) = others.into_iter().find_map(differs) {
        report.property(
            &BITS,
            set,
            array,
            format_args!("it has {count} entries; TimeBits has {frames}"),
        );
    }
}

/// Returns whether the increment is valid.
fn check_increment(item: SetView, rule: SetView, report: &mut Report) -> bool {
    use mxf_model::Value::{Array, Record};
    let is_usable = !report.is_faulty(item) && !report.is_faulty(rule);
    let Some(mut named) = rule.value(p::INCREMENT_PROPERTY).filter(|_| is_usable) else {
        return false;
    };
    // That is the default of 5.7.2, though the class has no such property.
    if item.is::<TlcIeee1588>() && named.matches(p::BASIC_TIMECODE_START.id()) {
        named = p::PTP_TIME.id();
    }
    let property =
        item.properties().find(|view| view.item().property.is_some_and(|id| id.matches(named)));
    let Some(property) = property else {
        let message = format_args!("it is {named}, which its {} does not have", item.class_name());
        report.property(&INCREMENT, rule, p::INCREMENT_PROPERTY.id(), message);
        return false;
    };
    let members = match property.value() {
        Ok(Record(members) | Array(members)) => members.len(),
        Ok(value) if value.as_integer().is_some() => 1,
        _ => return false,
    };
    for array in [p::INCREMENT_AMOUNTS, p::INCREMENT_MODULI] {
        if let Some(steps) =
            rule.value(array).map(|steps| steps.len()).filter(|&steps| steps > members)
        {
            let message = format_args!("it has {steps} entries; {} has {members}", property.name());
            report.property(&INCREMENT, rule, array.id(), message);
            return false;
        }
    }
    let negative =
        rule.value(p::INCREMENT_MODULI).into_iter().flatten().find(|&modulus| modulus < 0);
    if let Some(modulus) = negative {
        let message = format_args!("it holds {modulus}; expected 0 or more");
        report.property(&INCREMENT, rule, p::INCREMENT_MODULI.id(), message);
    }
    negative.is_none()
}

fn check_pace(item: SetView, rule: Option<SetView>, report: &mut Report) {
    let (second, unit) = match item {
        _ if item.is::<TlcIeee1588>() => (i128::from(NANOSECONDS), "nanoseconds"),
        _ if item.is::<TlcNtp>() => (1, "seconds"),
        _ => return,
    };
    let Some(rate) = item.value(p::ITEM_RATE).filter(|rate| rate.is_positive()) else { return };
    let amounts = rule.and_then(|rule| rule.value(p::INCREMENT_AMOUNTS)).unwrap_or_else(|| vec![1]);
    let weighed = amounts.iter().rev().zip([1, second]);
    let step: i128 = weighed.map(|(&amount, weight)| i128::from(amount) * weight).sum();
    // A frame at 29.97 lasts no whole number of nanoseconds, so a step may be rounded.
    let above = i128::from(rate.numerator);
    let below = i128::from(rate.denominator);
    if step <= 0 || (step * above - second * below).abs() >= above.min((second * below + 99) / 100)
    {
        let message = format_args!(
            "it is {rate}, and each tick adds {step} {unit}, so it does not keep time"
        );
        report.property(&PACE, item, p::ITEM_RATE.id(), message);
    }
}

/// Evaluates each label at its end, on the tracks that have no other error to explain a failure.
pub(super) fn check_overflow(header: &Header, report: &mut Report) {
    for timeline in header.tlc_timelines().unwrap_or_default() {
        let fault = timeline.spans().iter().find_map(|span| {
            match span.label(span.end() - 1) {
                Ok(label) => label.faults.into_iter().next(),
                Err(fault) => Some(fault),
            }
            .filter(|_| !span.is_derived())
            .map(|fault| (span.end() - 1, fault))
        });
        if let (Some((position, fault)), Some(Ok(track))) =
            (fault, timeline.set().map(|id| header.set(id)))
            && !track.tree().into_iter().any(|set| report.is_faulty(set))
        {
            report.set(
                &OVERFLOW,
                track,
                format_args!("at position {position}, {}", fault.message()),
            );
        }
    }
}
