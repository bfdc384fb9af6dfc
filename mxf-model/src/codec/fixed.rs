//! The codecs of the core's fixed-size values.

use super::fixed_size;
use crate::{Auid, Date, Rational, Time, Timestamp, Umid, Uuid, Version};

fixed_size!(bool, 1, |[byte]| byte != 0, |value| [value.into()]);
fixed_size!(Auid, 16, Auid::from_bytes, |id| *id.as_bytes());
fixed_size!(Uuid, 16, Uuid::from_bytes, Uuid::into_bytes);
fixed_size!(Umid, 32, Umid::from_bytes, |id| *id.as_bytes());
fixed_size!(Version, 2, |[major, minor]| Version { major, minor }, |v| [v.major, v.minor]);
fixed_size!(Date, 4, date_from_bytes, date_to_bytes);
fixed_size!(Time, 4, time_from_bytes, time_to_bytes);
fixed_size!(
    Timestamp,
    8,
    |bytes| {
        let (date, time) = split(bytes);
        Timestamp { date: date_from_bytes(date), time: time_from_bytes(time) }
    },
    |stamp| join(date_to_bytes(stamp.date), time_to_bytes(stamp.time))
);
fixed_size!(
    Rational,
    8,
    |bytes| {
        let (above, below) = split(bytes);
        Rational::new(i32::from_be_bytes(above), i32::from_be_bytes(below))
    },
    |ratio| join(ratio.numerator.to_be_bytes(), ratio.denominator.to_be_bytes())
);

fn split([a, b, c, d, e, f, g, h]: [u8; 8]) -> ([u8; 4], [u8; 4]) {
    ([a, b, c, d], [e, f, g, h])
}

fn join([a, b, c, d]: [u8; 4], [e, f, g, h]: [u8; 4]) -> [u8; 8] {
    [a, b, c, d, e, f, g, h]
}

fn date_from_bytes([high, low, month, day]: [u8; 4]) -> Date {
    let year = i16::from_be_bytes([high, low]);
    Date { year, month, day }
}

fn date_to_bytes(date: Date) -> [u8; 4] {
    let [high, low] = date.year.to_be_bytes();
    [high, low, date.month, date.day]
}

fn time_from_bytes([hour, minute, second, fraction]: [u8; 4]) -> Time {
    Time { hour, minute, second, fraction }
}

fn time_to_bytes(time: Time) -> [u8; 4] {
    [time.hour, time.minute, time.second, time.fraction]
}
