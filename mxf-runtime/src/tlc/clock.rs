//! From an item's value to a date and time (ST 2134 4.16 and 4.18 to 4.20).

use std::fmt;

use jiff::{SignedDuration, civil};
use mxf_model::classes::TlcBasicTimecode;
use mxf_model::{Group, Rational};

use super::Item;
use super::item::{Family, NANOSECONDS};
use crate::time::Fraction;

pub(super) const EPOCH: civil::DateTime = civil::datetime(1970, 1, 1, 0, 0, 0, 0);
/// 1900-01-01, where NTP starts, in seconds from 1970.
const NTP_EPOCH: i128 = -2_208_988_800;
const DAY: i128 = 86_400;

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
    /// `TAI` or `UTC`, if the item says which its clock keeps.
    pub scale: Option<&'static str>,
}

/// How an item's value relates to the calendar.
pub(super) struct Clock {
    /// Added to the value in seconds, it gives local seconds from 1970.
    pub(super) shift: Fraction,
    pub(super) zone_minutes: Option<i32>,
    /// Whether its zone counts from another than UTC, so that it gives local times alone.
    pub(super) is_local: bool,
    scale: Option<&'static str>,
    /// Whether a value within the first day is a date, and not only a time of day.
    dates_first_day: bool,
}

/// Whether a tag, if there is one, lets its set have an offset.
fn has_origin(tag: Option<&str>) -> bool {
    !matches!(tag, Some("Unknown" | "None"))
}

impl Item {
    /// The minutes by which local time is ahead of the stored value.
    pub(super) fn zone_minutes(&self) -> Option<i32> {
        let zone = self.stated().time_zone.as_ref()?;
        let tag = zone.time_zone_tag.as_ref().map(|tag| &*tag.0);
        zone.time_zone_offset.or((tag == Some("UTC")).then_some(0)).filter(|_| has_origin(tag))
    }

    /// `None` if the item does not carry enough to give a date. TimeScaleOffset is in units of
    /// `edit_rate`.
    pub(super) fn clock(&self, edit_rate: Rational) -> Option<Clock> {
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
        let (epoch, name) = match (self.family, &*upstream.0) {
            (Family::Ntp, _) => (NTP_EPOCH, Some("UTC")),
            (Family::Ptp, "UTC") => (0, Some("UTC")),
            (Family::Ptp, _) => (0, Some("TAI")),
            (Family::Timecode, "NTP") if !disowned => (NTP_EPOCH, Some("UTC")),
            (Family::Timecode, "TAI") if !disowned => (0, Some("TAI")),
            (Family::Timecode, "UTC") if !disowned => (0, Some("UTC")),
            (Family::Timecode, "ST309") if !disowned => (0, None),
            (Family::Timecode, _) if days.is_some() => (0, None),
            _ => return None,
        };
        let zone_minutes = self.zone_minutes();
        let seconds = epoch
            + i128::from(leap_seconds.unwrap_or(0))
            + 60 * i128::from(zone_minutes.unwrap_or(0))
            + DAY * i128::from(days.unwrap_or(0));
        let shift = Fraction::seconds(units.unwrap_or(0).into(), edit_rate)?;
        let zone = stated.time_zone.as_ref().and_then(|zone| zone.time_zone_upstream.as_ref());
        let is_local = zone.is_some_and(|zone| !matches!(&*zone.0, "UTC" | "None"));
        Some(Clock {
            shift: shift.plus(Fraction::whole(seconds))?,
            zone_minutes: zone_minutes.filter(|_| !is_local),
            is_local,
            scale: name.filter(|&name| !is_local || name != "UTC"),
            dates_first_day: self.family != Family::Timecode || days.is_some() || units.is_some(),
        })
    }
}

impl Clock {
    /// The date and time of a value in seconds; `None` outside the years -9999 to 9999.
    pub(super) fn date_time(&self, seconds: Fraction) -> Option<DateTime> {
        if !self.dates_first_day && seconds.floor() < DAY {
            return None;
        }
        let local = seconds.plus(self.shift)?;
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
    let (sign, size) = (if minutes < 0 { '-' } else { '+' }, minutes.unsigned_abs());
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
