//! Dates and times of day as ST 377-1 4.3 stores them. Nothing here checks the calendar, because
//! files hold impossible dates and those must survive.

use std::fmt;
use std::str::FromStr;

use crate::ParseError;
use crate::text_form::shown_as_text;

/// A day of the Gregorian calendar.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Date {
    /// The year.
    pub year: i16,
    /// The month, from 1.
    pub month: u8,
    /// The day of the month, from 1.
    pub day: u8,
}

/// A time of day in UTC.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Time {
    /// The hour.
    pub hour: u8,
    /// The minute.
    pub minute: u8,
    /// The second.
    pub second: u8,
    /// The part of a second, in units of 4 ms.
    pub fraction: u8,
}

/// A date and time in UTC. The default, all zeros, means unknown.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Timestamp {
    /// The day.
    pub date: Date,
    /// The time of day.
    pub time: Time,
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}:{:02}", self.hour, self.minute, self.second)?;
        if self.fraction != 0 {
            write!(f, ".{:03}", u16::from(self.fraction) * 4)?;
        }
        f.write_str("Z")
    }
}

/// `2024-01-05T08:49:01.200Z`
impl fmt::Display for Timestamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}T{}", self.date, self.time)
    }
}

fn parse_date(text: &str) -> Option<Date> {
    let mut parts = text.rsplitn(3, '-');
    Some(Date {
        day: parts.next()?.parse().ok()?,
        month: parts.next()?.parse().ok()?,
        year: parts.next()?.parse().ok()?,
    })
}

fn parse_time(text: &str) -> Option<Time> {
    let text = text.strip_suffix("+00:00").unwrap_or(text);
    let text = text.strip_suffix(['Z', 'z']).unwrap_or(text);
    let (whole, decimals) = text.split_once('.').unwrap_or((text, "0"));
    if !decimals.bytes().all(|digit| digit.is_ascii_digit()) {
        return None;
    }
    let milliseconds: u16 = format!("{decimals:0<3.3}").parse().ok()?;
    let mut parts = whole.splitn(3, ':');
    Some(Time {
        hour: parts.next()?.parse().ok()?,
        minute: parts.next()?.parse().ok()?,
        second: parts.next()?.parse().ok()?,
        fraction: (milliseconds / 4) as u8,
    })
}

impl FromStr for Date {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_date(text.trim()).ok_or_else(|| ParseError::new(text, "a date such as 2024-01-05"))
    }
}

impl FromStr for Time {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_time(text.trim()).ok_or_else(|| ParseError::new(text, "a UTC time such as 08:49:01Z"))
    }
}

impl FromStr for Timestamp {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        (text.trim().split_once(['T', 't', ' ']))
            .and_then(|(date, time)| {
                Some(Self { date: parse_date(date)?, time: parse_time(time)? })
            })
            .ok_or_else(|| ParseError::new(text, "a UTC time such as 2024-01-05T08:49:01Z"))
    }
}

shown_as_text!(Date, Time, Timestamp);
