//! The text of a label, read in every way that an item might show it.

use std::error::Error;

use jiff::fmt::temporal::Pieces;

use super::LeapSeconds;
use super::clock::{Clock, EPOCH};
use super::item::NANOSECONDS;
use crate::timecode;

pub(super) struct Query {
    pub(super) text: String,
    /// Hours, minutes, seconds and frames, and whether they are written as drop frame.
    pub(super) timecode: Option<([u32; 4], bool)>,
    /// A number, or several in braces.
    pub(super) members: Option<Vec<i128>>,
    /// Seconds with or without a fraction, in nanoseconds.
    pub(super) nanoseconds: Option<i128>,
    pub(super) date_time: Option<Moment>,
}

impl Query {
    pub(super) fn new(text: &str, leap_seconds: &LeapSeconds) -> Self {
        let trimmed = text.trim();
        let members = match trimmed.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) {
            Some(members) => members.split(',').map(|member| member.trim().parse().ok()).collect(),
            None => trimmed.parse().ok().map(|number| vec![number]),
        };
        Self {
            text: text.into(),
            timecode: timecode::split(trimmed),
            members,
            nanoseconds: decimal(trimmed),
            date_time: Moment::parse(trimmed, leap_seconds).ok(),
        }
    }
}

fn decimal(text: &str) -> Option<i128> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    if fraction.len() > 9 || !fraction.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let fraction: i128 = format!("{fraction:0<9}").parse().ok()?;
    let seconds = i128::from(whole.parse::<i64>().ok()?);
    Some(
        seconds * i128::from(NANOSECONDS)
            + if whole.starts_with('-') { -fraction } else { fraction },
    )
}

const SECOND: i128 = NANOSECONDS as i128;

/// A date and time, in nanoseconds from 1970.
pub(super) struct Moment {
    written: i128,
    /// `TAI` or `UTC`, if the text says. Otherwise it is looked for as it is written.
    scale: Option<&'static str>,
    utc: i128,
    tai: i128,
}

impl Moment {
    /// ISO 8601, with `Z`, an offset, a zone in square brackets, `UTC`, `TAI` or none of those.
    fn parse(text: &str, leap_seconds: &LeapSeconds) -> Result<Self, Box<dyn Error>> {
        let suffix = ["TAI", "UTC"].into_iter().find(|scale| text.ends_with(scale));
        let text = text[..text.len() - suffix.map_or(0, str::len)].trim_end();
        let pieces = Pieces::parse(text)?;
        let local = pieces.date().to_datetime(pieces.time().ok_or("it has no time of day")?);
        let written = local.duration_since(EPOCH).as_nanos();
        let offset = match pieces.to_numeric_offset() {
            Some(offset) => Some(offset.seconds()),
            None => match pieces.to_time_zone()? {
                Some(zone) => {
                    // An hour comes twice when summer time ends, and then it takes an offset.
                    Some(zone.to_ambiguous_zoned(local).unambiguous()?.offset().seconds())
                }
                None => (suffix == Some("UTC")).then_some(0),
            },
        };
        let Some(offset) = offset else {
            let utc = written - SECOND * leap_seconds.at_tai(written.div_euclid(SECOND));
            return Ok(Self { written, scale: suffix, utc, tai: written });
        };
        let utc = written - SECOND * i128::from(offset);
        // The parser reads a leap second as the second before it.
        let leap = i128::from(text.contains(":60"));
        let tai = utc + SECOND * leap_seconds.at_utc(utc.div_euclid(SECOND) + leap);
        Ok(Self { written, scale: Some("UTC"), utc, tai })
    }

    /// Why a text that starts with a year and a month is no date and time.
    pub(super) fn fault(text: &str) -> Option<Box<dyn Error>> {
        let text = text.trim();
        let mut parts = text.splitn(3, '-');
        let (year, month, _day) = (parts.next()?, parts.next()?, parts.next()?);
        let is_dated =
            year.len() == 4 && year.parse::<u16>().is_ok() && month.parse::<u8>().is_ok();
        Self::parse(text, &LeapSeconds::default()).err().filter(|_| is_dated)
    }

    /// What a clock shows at this moment; `None` if it cannot be told.
    pub(super) fn on(&self, clock: &Clock) -> Option<i128> {
        match (self.scale, clock.scale) {
            (None, _) => Some(self.written),
            _ if clock.is_local => None,
            (_, Some("TAI")) | (Some("TAI"), None) => Some(self.tai),
            _ => Some(self.utc + 60 * SECOND * i128::from(clock.zone_minutes.unwrap_or(0))),
        }
    }

    /// Says so if it takes leap seconds to look for it on a clock, and the table falls short.
    pub(super) fn doubt(&self, clock: &Clock, leap_seconds: &LeapSeconds) -> Option<String> {
        (self.scale? != clock.scale?).then(|| leap_seconds.doubt(self.utc.div_euclid(SECOND)))?
    }
}
