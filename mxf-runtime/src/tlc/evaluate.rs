//! The value of one item after a number of its ticks.

use mxf_model::classes::{TlcDynamicItem, TlcIntervalItem};
use mxf_model::codec::Codec;
use mxf_model::types::{EdgeType, FilmType};
use mxf_model::{Auid, Group, Rational, properties};

use super::counter::{Digit, advance};
use super::item::{Family, NANOSECONDS};
use super::{Item, Reading, Value};
use crate::time::Fraction;
use crate::time::timecode::Timecode;
use crate::{Error, Result};

/// PTP seconds are an Int48.
const PTP_SECONDS: std::ops::Range<i128> = -(1 << 47)..1 << 47;

impl Item {
    /// The property that counts. In a class from elsewhere that is the one which its increment
    /// names, or else its only integer (ST 2134 4.14.2).
    pub(super) fn ordinal(&self) -> Option<Auid> {
        if self.family != Family::Other {
            return self.family.ordinal();
        }
        if let Some(increment) = &self.stated().increment {
            let property = increment.increment_property;
            return self.members_of(property).map(|_| property);
        }
        let mut integers = self.own_values().filter(|(_, value)| value.as_integer().is_some());
        let (property, _) = integers.next().filter(|_| self.is::<TlcDynamicItem>())?;
        integers.next().is_none().then_some(property)
    }

    pub(super) fn value_of(&self, property: Auid, bytes: &[u8]) -> Option<mxf_model::Value> {
        self.dictionary.decode(self.dictionary.property(property)?.type_id?, bytes).ok()
    }

    /// The properties that its class adds to those of the abstract items.
    fn own_values(&self) -> impl Iterator<Item = (Auid, mxf_model::Value)> {
        let inherited = self.dictionary.members(TlcIntervalItem::ID);
        self.raw.items().filter_map(move |item| {
            let is_own = |id: &Auid| !inherited.iter().any(|member| member.property.matches(*id));
            let property = item.property.filter(is_own)?;
            Some((property, self.value_of(property, item.value)?))
        })
    }

    fn members_of(&self, property: Auid) -> Option<Vec<i128>> {
        use mxf_model::Value::{Array, Record};
        match self.value_of(property, self.raw.bytes_of(property)?)? {
            Record(members) | Array(members) if !members.is_empty() => {
                members.iter().map(mxf_model::Value::as_integer).collect()
            }
            value => Some(vec![value.as_integer()?]),
        }
    }

    /// Its rate, if it counts and that rate is one to count at.
    pub(super) fn tick_rate(&self) -> Result<Option<Rational>> {
        if self.ordinal().is_none() {
            return Ok(None);
        }
        match self.required(properties::ITEM_RATE)? {
            rate if rate.is_positive() => Ok(Some(rate)),
            rate => Err(self.error(format_args!("ItemRate is {rate}, and must be above zero"))),
        }
    }

    /// The members of its value, each with its step; none if it does not count.
    pub(super) fn digits(&self) -> Result<Vec<Digit>> {
        let Some(property) = self.ordinal() else { return Ok(Vec::new()) };
        let start = match self.family {
            Family::Timecode => {
                vec![self.required(properties::BASIC_TIMECODE_START)?.frames.into()]
            }
            Family::Ptp => {
                let time = self.required(properties::PTP_TIME)?;
                vec![time.seconds.into(), time.nanoseconds.into()]
            }
            Family::Ntp => vec![self.required(properties::NTP_TIME)?.seconds.into()],
            Family::EdgeCode => vec![self.required(properties::TLC_EDGE_START)?.into()],
            Family::Count => vec![self.required(properties::TLC_COUNT)?.into()],
            _ => self.members_of(property).unwrap_or_default(),
        };
        let (amounts, moduli) = self.default_steps();
        let stated = self.stated_increment(property);
        let amounts = stated.and_then(|rule| rule.increment_amounts.as_deref()).unwrap_or(amounts);
        let moduli = stated.and_then(|rule| rule.increment_moduli.as_deref()).unwrap_or(moduli);
        let steps = amounts.len().max(moduli.len());
        let members = start.len();
        if steps > members {
            return Err(self.error(format_args!(
                "its increment is for {steps} members, and its value has {members}"
            )));
        }
        if let Some(modulus) = moduli.iter().find(|&&modulus| modulus < 0) {
            return Err(
                self.error(format_args!("its increment has the negative modulus {modulus}"))
            );
        }
        // The rule runs from the last member, so a short array leaves the first ones alone.
        let entry = |array: &[i64], index: usize| {
            (index + array.len()).checked_sub(members).map_or(0, |index| array[index].into())
        };
        let digit = |(index, start)| Digit {
            start,
            amount: entry(amounts, index),
            modulus: entry(moduli, index),
        };
        Ok(start.into_iter().enumerate().map(digit).collect())
    }

    /// A count of frames in its base.
    pub(super) fn timecode_of(&self, frames: i64) -> Result<Timecode> {
        let base = self.required(properties::BASIC_TIMECODE_ROUNDED_BASE)?;
        let drop_frame = self.required(properties::BASIC_TIMECODE_DROP_FRAME)?;
        Timecode::new(frames, base.into(), drop_frame)
            .ok_or_else(|| self.error("BasicTimecodeRoundedBase is 0, and must be above zero"))
    }

    /// The frames by which its zone puts the timecode ahead of the stored count.
    pub(super) fn zone_frames(&self, timecode: Timecode, edit_rate: Rational) -> i128 {
        // Drop frame's minutes differ in length, so round to the nearest frame.
        let minutes = i128::from(self.zone_minutes(edit_rate).unwrap_or(0));
        (minutes * i128::from(timecode.frames_per_day()) + 720).div_euclid(1440)
    }

    /// How many units of its value make a second, if it is a clock.
    pub(super) fn units_per_second(&self, digits: &[Digit]) -> Option<Fraction> {
        match self.family {
            Family::Ptp => Some(Fraction::whole(NANOSECONDS.into())),
            Family::Ntp => Some(Fraction::whole(1)),
            Family::Timecode => {
                Fraction::rate(self.rate()?)?.times(Fraction::whole(digits.first()?.amount.max(1)))
            }
            _ => None,
        }
    }

    pub(super) fn overflow(&self) -> Error {
        self.error("its value overflows")
    }

    /// What it says after `ticks` ticks, on a track whose edit units are at `edit_rate`.
    pub(super) fn reading(&self, ticks: i128, edit_rate: Rational) -> Result<Reading> {
        let digits = self.digits()?;
        let members = advance(&digits, ticks).ok_or_else(|| self.overflow())?;
        let narrow = |number: i128| i64::try_from(number).map_err(|_| self.overflow());
        let mut units = members.first().copied().unwrap_or(0);
        let mut before_zone = None;
        let value = match self.family {
            Family::Timecode => {
                let stored = self.timecode_of(narrow(units)?)?;
                before_zone = self
                    .zone_minutes(edit_rate)
                    .filter(|&zone| zone != 0)
                    .map(|zone| (stored, zone));
                let local = stored.checked_add(narrow(self.zone_frames(stored, edit_rate))?);
                Value::Timecode(local.ok_or_else(|| self.overflow())?)
            }
            Family::Ptp => {
                let second = i128::from(NANOSECONDS);
                units = (units.checked_mul(second).and_then(|units| units.checked_add(members[1])))
                    .filter(|units| PTP_SECONDS.contains(&units.div_euclid(second)))
                    .ok_or_else(|| self.overflow())?;
                let seconds = units.div_euclid(second);
                let nanoseconds = units.rem_euclid(second);
                Value::Ptp { seconds: seconds as i64, nanoseconds: nanoseconds as u32 }
            }
            Family::Ntp => Value::Ntp(narrow(units)?),
            Family::EdgeCode => {
                Value::EdgeCode { header: self.edge_header(), count: narrow(units)? }
            }
            Family::Count => Value::Count(narrow(units)?),
            Family::Name => Value::Name(self.required(properties::TLC_NAME)?),
            Family::Identifier => Value::Identifier {
                identifier: self.required(properties::TLC_IDENTIFIER)?,
                kind: self.optional(properties::TLC_IDENTIFIER_KIND).unwrap_or_default(),
            },
            Family::Umid => Value::Umid(self.required(properties::TLC_UMID)?),
            Family::Other if members.is_empty() => Value::Other(self.own_text()),
            Family::Other => Value::Members(members),
        };
        let date_time = self.clock(edit_rate).and_then(|clock| {
            clock.date_time(Fraction::whole(units).over(self.units_per_second(&digits)?)?)
        });
        let date_time = date_time.or_else(|| {
            let clock = self.st309_clock(ticks)?;
            let stored = self.timecode_of(units.try_into().ok()?).ok()?;
            let [hours, minutes, seconds, frames] = stored.parts().map(i128::from);
            let second = Fraction::whole(3600 * hours + 60 * minutes + seconds);
            clock.date_time(second.plus(Fraction::new(frames, stored.base().into())?)?)
        });
        let feet_and_frames = self.frames_per_foot().and_then(|foot| {
            let count = u64::try_from(units).ok()?;
            Some((count / u64::from(foot), (count % u64::from(foot)) as u32))
        });
        Ok(Reading {
            feet_and_frames,
            zone_name: self.zone_name().map(str::to_owned),
            class: self.class_name().into_owned(),
            value,
            date_time,
            before_zone,
            time_bits: self.entry::<u32>(properties::TIME_BITS.id(), ticks),
            user_bits: self.entry::<u32>(properties::USER_BITS.id(), ticks),
            dbb_pair: self.entry::<u16>(properties::DBB_PAIRS.id(), ticks),
        })
    }

    /// The frames from one edge number to the next. Key numbers come every half foot on 16 mm, and
    /// every 120 perforations on 65 mm.
    pub(super) fn frames_per_foot(&self) -> Option<u32> {
        let is_key_number =
            self.optional(properties::TLC_EDGE_CODE_FORMAT) == Some(EdgeType::ET_KEYCODE);
        match self.optional(properties::TLC_EDGE_FILM_KIND)? {
            FilmType::FT35_MM => Some(16),
            FilmType::FT16_MM => Some(if is_key_number { 20 } else { 40 }),
            FilmType::FT8_MM => Some(80),
            FilmType::FT65_MM if is_key_number => Some(24),
            _ => None,
        }
    }

    pub(super) fn edge_header(&self) -> String {
        let bytes = self.optional(properties::TLC_EDGE_HEADER).unwrap_or_default();
        String::from_utf8_lossy(&bytes).trim_end_matches(['\0', ' ']).into()
    }

    fn own_text(&self) -> String {
        let values: Vec<_> = self.own_values().map(|(_, value)| value.to_string()).collect();
        if values.is_empty() { self.class_name().into_owned() } else { values.join(", ") }
    }

    /// One entry of an array, without decoding the others.
    pub(super) fn entry<C: Codec>(&self, array: Auid, index: i128) -> Option<C::Value> {
        let mut bytes = self.raw.bytes_of(array)?;
        let count = u32::read(&mut bytes).ok()?;
        let size = u32::read(&mut bytes).ok()?;
        let index = u32::try_from(index).ok().filter(|&index| index < count)?;
        let size = C::SIZE.filter(|&expected| expected == size as usize)?;
        C::decode(bytes.chunks_exact(size).nth(index as usize)?).ok()
    }
}
