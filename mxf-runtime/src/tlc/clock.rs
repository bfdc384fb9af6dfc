//! From an item's value to a date and time (ST 2134 4.16 and 4.18 to 4.20).

use std::fmt;

use jiff::{SignedDuration, civil};
use mxf_model::classes::TlcBasicTimecode;
use mxf_model::types::TimeScaleTagType;
use mxf_model::{Group, Rational};

use super::Item;
use super::item::{Family, NANOSECONDS};
use crate::time::Fraction;

pub(super) const EPOCH: civil::DateTime = civil::datetime(1970, 1, 1, 0, 0, 0, 0);
/// 1900-01-01, where NTP starts, in seconds from 1970.
pub(super) const NTP_EPOCH: i128 = -2_208_988_800;
pub(super) const DAY: i128 = 86_400;

/// A Gregorian date and a time of day.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct DateTime {
    /// The year.
    pub year: i16,
    /// The month, from 1.
    pub month: u8,
    /// The day of the month, from 1.
    pub day: u8,
    /// The hour, from 0 to 23.
    pub hour: u8,
    /// The minute.
    pub minute: u8,
    /// The second.
    pub second: u8,
    /// Whole nanoseconds into the second.
    pub nanosecond: u32,
    /// The minutes by which the item's zone is ahead of UTC, if it says.
    pub zone_minutes: Option<i32>,
    /// `TAI` or `UTC`, if the item says which its clock keeps. A time in a zone is civil time, so `UTC`.
    pub scale: Option<&'static str>,
}

/// How an item's value relates to the calendar.
pub(super) struct Clock {
    /// Added to the value in seconds, it gives local seconds from 1970.
    pub(super) shift: Fraction,
    pub(super) zone_minutes: Option<i32>,
    /// Whether its zone counts from another than UTC, so that it gives local times alone.
    pub(super) is_local: bool,
    pub(super) scale: Option<&'static str>,
    /// Whether a value within the first day is a date, and not only a time of day.
    pub(super) dates_first_day: bool,
}

/// Whether a tag, if there is one, lets its set have an offset.
fn has_origin(tag: Option<&str>) -> bool {
    !matches!(tag, Some("Unknown" | "None"))
}

impl Item {
    /// The name of its zone, if it has one.
    pub(super) fn zone_name(&self) -> Option<&str> {
        let tag = &*self.stated().time_zone.as_ref()?.time_zone_tag.as_ref()?.0;
        Some(tag).filter(|_| has_origin(Some(tag)))
    }

    /// Whether its zone counts from another than UTC.
    fn is_local(&self) -> bool {
        let zone = self.stated().time_zone.as_ref();
        let upstream = zone.and_then(|zone| zone.time_zone_upstream.as_ref());
        upstream.is_some_and(|upstream| !matches!(&*upstream.0, "UTC" | "None"))
    }

    /// The minutes by which local time is ahead of the stored value. PTP has no zone (5.7.2).
    pub(super) fn zone_minutes(&self, edit_rate: Rational) -> Option<i32> {
        let zone = self.stated().time_zone.as_ref().filter(|_| self.family != Family::Ptp)?;
        match (zone.time_zone_tag.as_ref().map(|tag| &*tag.0), zone.time_zone_offset) {
            (tag, _) if !has_origin(tag) => None,
            (_, Some(minutes)) => Some(minutes),
            (Some("UTC"), None) => Some(0),
            (name, None) => self.minutes_of_zone(name.filter(|_| !self.is_local())?, edit_rate),
        }
    }

    /// The offset that a zone of the IANA database has when the item starts.
    fn minutes_of_zone(&self, name: &str, edit_rate: Rational) -> Option<i32> {
        let digits = self.digits().ok()?;
        let start = Fraction::whole(digits.first()?.start).over(self.units_per_second(&digits)?)?;
        let seconds = self.upstream_clock(edit_rate)?.seconds(start)?.floor();
        let instant = jiff::Timestamp::from_second(seconds.try_into().ok()?).ok()?;
        Some(jiff::tz::TimeZone::get(name).ok()?.to_offset(instant).seconds() / 60)
    }

    /// `None` if the item does not carry enough to give a date. TimeScaleOffset is in units of
    /// `edit_rate`.
    pub(super) fn clock(&self, edit_rate: Rational) -> Option<Clock> {
        let mut clock = self.upstream_clock(edit_rate)?;
        let minutes = self.zone_minutes(edit_rate);
        clock.shift = clock.shift.plus(Fraction::whole(60 * i128::from(minutes.unwrap_or(0))))?;
        if self.is_local() {
            clock.is_local = true;
            clock.scale = None;
        } else if minutes.is_some() {
            clock.zone_minutes = minutes;
            clock.scale = Some("UTC");
        }
        Some(clock)
    }

    /// The scale that its times are on. Offsets move a value from its own scale to the upstream one.
    fn scale(&self) -> Option<&'static str> {
        let stated = self.stated().time_scale.as_ref();
        let is_moved = stated.is_some_and(|scale| {
            scale.time_scale_offset.unwrap_or(0) != 0
                || scale.time_scale_leap_seconds.unwrap_or(0) != 0
        });
        let is_silent = stated.is_none_or(|scale| scale.time_scale_upstream.is_none());
        let scale = self.time_scale();
        let known = |tag: Option<TimeScaleTagType>| match &*tag?.0 {
            "TAI" => Some("TAI"),
            "UTC" | "NTP" => Some("UTC"),
            _ => None,
        };
        match known(scale.time_scale_tag) {
            _ if is_moved => known(scale.time_scale_upstream),
            Some(own) => Some(own),
            None if self.family == Family::Ntp && is_silent => Some("UTC"),
            None => known(scale.time_scale_upstream),
        }
    }

    /// Its clock before its zone is applied.
    fn upstream_clock(&self, edit_rate: Rational) -> Option<Clock> {
        let stated = self.stated();
        let is_bare_timecode = self.parts.is_none() && self.class.matches(TlcBasicTimecode::ID);
        if is_bare_timecode || self.family > Family::Ntp {
            return None;
        }
        let mut days = None;
        if let Some(calendar) = &stated.calendar {
            let tags = [&calendar.calendar_tag, &calendar.calendar_upstream]
                .map(|tag| tag.as_ref().map(|tag| &*tag.0));
            let is_gregorian = |tag| matches!(tag, None | Some("Gregorian")) || !has_origin(tag);
            if !tags.into_iter().all(is_gregorian) {
                return None;
            }
            days = calendar.calendar_offset.filter(|_| has_origin(tags[0]));
        }
        let scale = (stated.time_scale.as_ref())
            .filter(|scale| has_origin(scale.time_scale_tag.as_ref().map(|tag| &*tag.0)));
        let units = scale.and_then(|scale| scale.time_scale_offset);
        let leap_seconds =
            stated.time_scale.as_ref().and_then(|scale| scale.time_scale_leap_seconds);

        let upstream = self.time_scale().time_scale_upstream?;
        let disowned = stated.time_scale.is_some() && scale.is_none();
        let epoch = match (self.family, &*upstream.0) {
            (Family::Ntp, _) => NTP_EPOCH,
            (Family::Ptp, _) => 0,
            (_, "NTP") if !disowned => NTP_EPOCH,
            (_, "TAI" | "UTC" | "ST309") if !disowned => 0,
            _ if days.is_some() => 0,
            _ => return None,
        };
        let seconds =
            epoch + i128::from(leap_seconds.unwrap_or(0)) + DAY * i128::from(days.unwrap_or(0));
        let shift = Fraction::seconds(units.unwrap_or(0).into(), edit_rate)?;
        Some(Clock {
            shift: shift.plus(Fraction::whole(seconds))?,
            zone_minutes: None,
            is_local: false,
            scale: self.scale().filter(|_| !disowned || self.family != Family::Timecode),
            dates_first_day: self.family != Family::Timecode || days.is_some() || units.is_some(),
        })
    }
}

impl Clock {
    /// A value in seconds as local seconds from 1970, unless it is only a time of day.
    fn seconds(&self, value: Fraction) -> Option<Fraction> {
        value.plus(self.shift).filter(|_| self.dates_first_day || value.floor() >= DAY)
    }

    /// The date and time of a value in seconds; `None` outside the years -9999 to 9999.
    pub(super) fn date_time(&self, seconds: Fraction) -> Option<DateTime> {
        let local = self.seconds(seconds)?;
        let fraction = local.minus(Fraction::whole(local.floor()))?;
        let nanosecond = fraction.times(Fraction::whole(NANOSECONDS.into()))?.floor() as u32;
        let whole = i64::try_from(local.floor()).ok().filter(|n| n.unsigned_abs() < 1 << 40)?;
        let time = EPOCH.checked_add(SignedDuration::from_secs(whole)).ok()?;
        Some(DateTime {
            year: time.year(),
            month: time.month() as u8,
            day: time.day() as u8,
            hour: time.hour() as u8,
            minute: time.minute() as u8,
            second: time.second() as u8,
            nanosecond,
            zone_minutes: self.zone_minutes,
            scale: self.scale,
        })
    }
}

/// `+01:00`
pub(super) fn zone_text(minutes: i32) -> String {
    let sign = if minutes < 0 { '-' } else { '+' };
    let size = minutes.unsigned_abs();
    format!("{sign}{:02}:{:02}", size / 60, size % 60)
}

/// ISO 8601, followed by `TAI` for a time on that scale: `2022-10-14T15:29:30.356801000 TAI`.
impl fmt::Display for DateTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { year, month, day, hour, minute, second, .. } = self;
        write!(f, "{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}")?;
        if self.nanosecond != 0 {
            write!(f, ".{:09}", self.nanosecond)?;
        }
        match (self.zone_minutes, self.scale) {
            (Some(minutes), _) => f.write_str(&zone_text(minutes))?,
            (None, Some("UTC")) => f.write_str("Z")?,
            (None, _) => {}
        }
        if self.scale == Some("TAI") { f.write_str(" TAI") } else { Ok(()) }
    }
}
