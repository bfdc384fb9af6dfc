//! What a track says at one position, and how it is shown.

use std::fmt;

use mxf_model::Umid;

use super::DateTime;
use super::clock::zone_text;
use crate::Error;
use crate::time::timecode::Timecode;

/// The label at one position. `Display` gives its readings on one line; pass that through
/// [`printable`](crate::printable) before showing it.
#[derive(Debug)]
#[non_exhaustive]
pub struct Label {
    /// One for each item: timecodes first, then clocks, counts and fixed items.
    pub readings: Vec<Reading>,
    /// Why any other item has no reading.
    pub faults: Vec<Error>,
}

impl Label {
    /// Its first timecode.
    pub fn timecode(&self) -> Option<Timecode> {
        self.readings.iter().find_map(|reading| match reading.value {
            Value::Timecode(timecode) => Some(timecode),
            _ => None,
        })
    }

    /// Its first date and time.
    pub fn date_time(&self) -> Option<DateTime> {
        self.readings.iter().find_map(|reading| reading.date_time)
    }
}

/// What one item says at one position.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The symbol of the item's class.
    pub class: String,
    /// Its value.
    pub value: Value,
    /// The date and time, where the item carries enough to say.
    pub date_time: Option<DateTime>,
    /// Of a timecode that a time zone moves: the timecode as stored, and the zone's minutes.
    pub before_zone: Option<(Timecode, i32)>,
    /// The name of the zone that the item was made in, such as `Europe/Berlin`.
    pub zone_name: Option<String>,
    /// Of an edge code on a known kind of film: its count as feet, and frames beyond those.
    pub feet_and_frames: Option<(u64, u32)>,
    /// The frame's entry in the TimeBits of a TLC_ST12.
    pub time_bits: Option<u32>,
    /// The frame's entry in its UserBits.
    pub user_bits: Option<u32>,
    /// The frame's entry in its DBBPairs.
    pub dbb_pair: Option<u16>,
}

/// The value of an item at one position.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    /// A timecode, in the zone where it was made.
    Timecode(Timecode),
    /// A PTP time.
    Ptp {
        /// Whole seconds from 1970, in TAI.
        seconds: i64,
        /// Nanoseconds into the second.
        nanoseconds: u32,
    },
    /// Seconds from 1900.
    Ntp(i64),
    /// A film's edge code.
    EdgeCode {
        /// The characters before the number.
        header: String,
        /// The number.
        count: i64,
    },
    /// A media count.
    Count(i64),
    /// The name of the source.
    Name(String),
    /// An identifier of the source.
    Identifier {
        /// The identifier.
        identifier: String,
        /// What kind it is.
        kind: String,
    },
    /// The UMID of the source.
    Umid(Umid),
    /// The members of the property that counts in a class from outside ST 2134.
    Members(Vec<i128>),
    /// The values of such a class, as text, if none counts.
    Other(String),
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Timecode(timecode) => timecode.fmt(f),
            // The nanoseconds count forwards even from a second before the epoch.
            Self::Ptp { seconds: seconds @ ..0, nanoseconds: nanoseconds @ 1..=999_999_999 } => {
                write!(f, "-{}.{:09}", -(seconds + 1), 1_000_000_000 - nanoseconds)
            }
            Self::Ptp { seconds, nanoseconds } => write!(f, "{seconds}.{nanoseconds:09}"),
            Self::EdgeCode { header, count } if !header.is_empty() => write!(f, "{header} {count}"),
            Self::Ntp(count) | Self::Count(count) | Self::EdgeCode { count, .. } => count.fmt(f),
            Self::Name(text) | Self::Other(text) | Self::Identifier { identifier: text, .. } => {
                f.write_str(text)
            }
            Self::Umid(umid) => umid.fmt(f),
            Self::Members(members) if members.len() == 1 => members[0].fmt(f),
            Self::Members(members) => {
                let members: Vec<_> = members.iter().map(i128::to_string).collect();
                write!(f, "{{{}}}", members.join(", "))
            }
        }
    }
}

impl Reading {
    /// `5677+01`
    pub(super) fn footage(&self) -> Option<String> {
        self.feet_and_frames.map(|(feet, frames)| format!("{feet:04}+{frames:02}"))
    }
}

/// The value, then in brackets whatever else is known. `{:#}` adds the zone's name, and feet and
/// frames.
impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let details = [
            self.date_time.map(|time| time.to_string()),
            self.before_zone
                .map(|(stored, zone)| format!("stored {stored}, zone {}", zone_text(zone))),
            self.zone_name.clone().filter(|_| f.alternate()),
            self.footage().filter(|_| f.alternate()),
            self.time_bits.map(|bits| format!("time bits {bits:08x}")),
            self.user_bits.map(|bits| format!("user bits {bits:08x}")),
            self.dbb_pair.map(|bits| format!("DBB {bits:04x}")),
        ];
        let details: Vec<_> = details.into_iter().flatten().collect();
        write!(f, "{}", self.value)?;
        if details.is_empty() { Ok(()) } else { write!(f, " ({})", details.join(", ")) }
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text =
            |reading| if f.alternate() { format!("{reading:#}") } else { format!("{reading}") };
        let readings: Vec<_> = self.readings.iter().map(text).collect();
        f.pad(&readings.join(" | "))
    }
}
