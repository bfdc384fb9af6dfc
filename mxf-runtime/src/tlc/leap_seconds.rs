//! How far TAI is ahead of UTC.

use std::str::FromStr;

use jiff::civil::date;

use super::clock::{EPOCH, NTP_EPOCH};
use crate::{Error, Result};

/// TAI was 10 seconds ahead from 1972, and one more from the start of each of these months.
#[rustfmt::skip]
const STEPS: [(i16, i8); 28] = [
    (1972, 1), (1972, 7), (1973, 1), (1974, 1), (1975, 1), (1976, 1), (1977, 1),
    (1978, 1), (1979, 1), (1980, 1), (1981, 7), (1982, 7), (1983, 7), (1985, 7),
    (1988, 1), (1990, 1), (1991, 1), (1992, 7), (1993, 7), (1994, 7), (1996, 1),
    (1997, 7), (1999, 1), (2006, 1), (2009, 1), (2012, 7), (2015, 7), (2017, 1),
];
/// The day up to which the IERS has said that there are no others.
const LAST_DATE: jiff::civil::Date = date(2027, 6, 28);

/// A table of leap seconds. The default is built in; a newer one is parsed from the text of a
/// `leap-seconds.list`, as the IERS publishes it and the time zone database carries it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LeapSeconds {
    /// From which second of UTC, counted from 1970, TAI is how far ahead. In order, and not empty.
    steps: Vec<(i128, i128)>,
    /// The second at which the table expires.
    end: i128,
}

impl Default for LeapSeconds {
    fn default() -> Self {
        let seconds = |day: jiff::civil::Date| day.duration_since(EPOCH.date()).as_secs().into();
        let starts = STEPS.map(|(year, month)| seconds(date(year, month, 1)));
        Self { steps: starts.into_iter().zip(10..).collect(), end: seconds(LAST_DATE) }
    }
}

impl FromStr for LeapSeconds {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut steps = Vec::<(i128, i128)>::new();
        let mut end = None;
        let lines = text.trim_start_matches('\u{feff}').lines().flat_map(|line| line.split('\r'));
        for (line, number) in lines.zip(1..) {
            let fault = |message: &str| Error::invalid(message).at_line(number, 1);
            let expiry = line.strip_prefix("#@");
            let words = expiry.unwrap_or(line).split('#').next().unwrap_or("").split_whitespace();
            let numbers: Option<Vec<i64>> = words.map(|word| word.parse().ok()).collect();
            match (expiry, numbers.as_deref()) {
                (None, Some([])) => {}
                (Some(_), Some(&[time])) => end = Some(NTP_EPOCH + i128::from(time)),
                (None, Some(&[time, ahead])) => {
                    steps.push((NTP_EPOCH + i128::from(time), ahead.into()))
                }
                _ => return Err(fault("expected an NTP time, and the seconds that TAI is ahead")),
            }
            if matches!(steps[..], [.., (earlier, _), (later, _)] if later <= earlier) {
                return Err(fault("the time is not later than the one before it"));
            }
        }
        let last = steps.last().ok_or_else(|| Error::invalid("the table has no leap seconds"))?.0;
        Ok(Self { steps, end: end.unwrap_or(last) })
    }
}

impl LeapSeconds {
    /// How far TAI is ahead in a second of UTC.
    pub(super) fn at_utc(&self, second: i128) -> i128 {
        self.last_where(|start, _| start <= second)
    }

    /// The same in a second of TAI. A leap second counts as a repeat of the second before it.
    pub(super) fn at_tai(&self, second: i128) -> i128 {
        self.last_where(|start, ahead| start + ahead - 1 <= second)
    }

    fn last_where(&self, has_begun: impl Fn(i128, i128) -> bool) -> i128 {
        let count = self.steps.partition_point(|&(start, ahead)| has_begun(start, ahead));
        self.steps[count.saturating_sub(1)].1
    }

    /// Says so if the table does not reach a second of UTC.
    pub(super) fn doubt(&self, second: i128) -> Option<String> {
        let (verb, limit) = match self.steps[0].0 {
            start if second < start => ("starts", start),
            _ if second >= self.end => ("ends", self.end),
            _ => return None,
        };
        let day = jiff::Timestamp::from_second(limit.try_into().ok()?).ok()?.strftime("%F");
        let ahead = self.at_utc(second);
        Some(format!(
            "the table of leap seconds {verb} on {day}, so TAI is taken to be {ahead} seconds ahead of UTC"
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_published_table_agrees_with_the_built_in_one() {
        let text =
            "# Notes\r\n#@\t4023129600\n3644697600 36 # 1 Jul 2015\n\n3692217600\t37\n#h 49db\n";
        let parsed: LeapSeconds = text.parse().unwrap();
        let built_in = LeapSeconds::default();
        assert_eq!(parsed.steps, built_in.steps[26..]);
        assert_eq!(parsed.end, built_in.end);
        assert_eq!(text.replace('\n', "\r").parse::<LeapSeconds>().unwrap(), parsed);
        let fault = "20 11\n10 12".parse::<LeapSeconds>().unwrap_err();
        assert_eq!(fault.line_and_column(), Some((2, 1)));
    }
}
