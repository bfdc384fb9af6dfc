//! The date and zone that ST 309 puts in a timecode's user bits.

use jiff::civil::Date;
use mxf_model::properties;

use super::Item;
use super::clock::{Clock, DAY, EPOCH};
use crate::time::Fraction;

/// The Modified Julian Date of 1970-01-01.
const MJD_OF_EPOCH: i64 = 40_587;
/// Set if the groups hold a Modified Julian Date, and the time address is in UTC.
const MJD_FLAG: u32 = 1 << 31;

impl Item {
    /// The clock that dates the time address of one frame, if that frame's user bits hold a date:
    /// by its binary group flags, or because the item's calendar says so.
    pub(super) fn st309_clock(&self, frame: i128) -> Option<Clock> {
        let bits = self.entry::<u32>(properties::USER_BITS.id(), frame)?;
        let base = self.optional(properties::BASIC_TIMECODE_ROUNDED_BASE)?;
        let time_bits = self.entry::<u32>(properties::TIME_BITS.id(), frame);
        let calendar = self.calendar();
        let mut tags = [calendar.calendar_tag, calendar.calendar_upstream].into_iter().flatten();
        if !time_bits.is_some_and(|bits| flags_date(bits, base))
            && !tags.any(|tag| tag.0 == "ST309")
        {
            return None;
        }
        let zone_minutes = zone_minutes((bits >> 24) as u8 & 0x3f);
        let to_local = if bits & MJD_FLAG == 0 { 0 } else { 60 * zone_minutes.unwrap_or(0) };
        Some(Clock {
            shift: Fraction::whole(DAY * i128::from(day(bits)?) + i128::from(to_local)),
            zone_minutes,
            is_local: zone_minutes.is_none() && bits & MJD_FLAG == 0,
            scale: (zone_minutes.is_some() || bits & MJD_FLAG != 0).then_some("UTC"),
            dates_first_day: true,
        })
    }
}

/// Whether BGF2 is set and BGF0 is not. At 25 and 50 frames a second, both stand a byte lower.
fn flags_date(time_bits: u32, base: u16) -> bool {
    let flags = if base.is_multiple_of(25) { time_bits << 8 } else { time_bits };
    flags & 0x8080_0000 == 0x8000_0000
}

/// The days from 1970 that the first six groups give.
fn day(bits: u32) -> Option<i64> {
    let digits: i64 = format!("{:06x}", bits & 0xff_ffff).parse().ok()?;
    if bits & MJD_FLAG != 0 {
        return Some(digits - MJD_OF_EPOCH);
    }
    let year = 1970 + (digits / 10_000 + 30) % 100;
    let date = Date::new(year as i16, (digits / 100 % 100) as i8, (digits % 100) as i8).ok()?;
    Some(date.duration_since(EPOCH.date()).as_hours() / 24)
}

/// Decimal codes count whole hours westwards round the world. Codes that end in A to F count the
/// half hours.
fn zone_minutes(code: u8) -> Option<i32> {
    let tens = i32::from(code >> 4);
    let westwards = match i32::from(code & 0xf) {
        2 if tens == 3 => return Some(12 * 60 + 45),
        units @ 10.. => (6 * tens + units - 10) * 60 + 30,
        units => 60 * (10 * tens + units),
    };
    match westwards / 60 {
        _ if westwards <= 12 * 60 => Some(-westwards),
        _ if westwards % 60 != 0 => Some(24 * 60 - westwards),
        ..=25 => Some(26 * 60 - westwards),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zone_codes() {
        let codes = [0x00, 0x05, 0x12, 0x13, 0x25, 0x0d, 0x1f, 0x2a, 0x3a, 0x32];
        let minutes = [0, -300, -720, 780, 60, -210, -690, 690, 330, 765];
        assert_eq!(codes.map(zone_minutes), minutes.map(Some));
        assert_eq!([0x26, 0x31, 0x38].map(zone_minutes), [None; 3]);
    }

    #[test]
    fn both_forms_of_date() {
        assert_eq!([0x0024_1004, 0x8006_0587].map(day), [Some(20_000); 2]);
        assert_eq!([0x0070_0101, 0x0024_0230, 0x0024_100a].map(day), [Some(0), None, None]);
    }
}
