//! The text of a label, read in every way that an item might show it.

use jiff::civil;

use super::clock::EPOCH;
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
    /// Nanoseconds from 1970 as written, and the minutes of the zone that they are written in.
    pub(super) date_time: Option<(i128, Option<i32>)>,
}

impl Query {
    pub(super) fn new(text: &str) -> Self {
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
            date_time: date_time(trimmed),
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

fn date_time(text: &str) -> Option<(i128, Option<i32>)> {
    let text = text.strip_suffix("TAI").unwrap_or(text).trim_end();
    let time = text.find(['T', ' '])?;
    let (local, zone) =
        text.split_at(text[time..].find(['Z', '+', '-']).map_or(text.len(), |zone| time + zone));
    let minutes = match zone {
        "" => None,
        "Z" => Some(0),
        _ => {
            let (hours, minutes) = zone[1..].split_once(':')?;
            let size =
                60 * i32::from(hours.parse::<u8>().ok()?) + i32::from(minutes.parse::<u8>().ok()?);
            Some(if zone.starts_with('-') { -size } else { size })
        }
    };
    Some((local.parse::<civil::DateTime>().ok()?.duration_since(EPOCH).as_nanos(), minutes))
}
