//! What each class assumes where an item is silent (ST 2134 4.18 to 4.21, and 5.5 to 5.10).

use mxf_model::classes::{
    TlcAugmentedTimecode, TlcCalendar, TlcIncrement, TlcSt12, TlcSt20591, TlcTimeScale, TlcTimeZone,
};
use mxf_model::types::{CalendarTagType, TimeScaleTagType, TimeZoneTagType};
use mxf_model::{Auid, properties};

use super::Item;
use super::item::{Family, NANOSECONDS, Parts};

impl Item {
    pub(super) fn stated(&self) -> &Parts {
        const NONE: &Parts =
            &Parts { increment: None, time_scale: None, time_zone: None, calendar: None };
        self.parts.as_deref().unwrap_or(NONE)
    }

    /// The rule by which it counts, with its class's defaults; `None` if it does not count.
    pub fn increment(&self) -> Option<TlcIncrement> {
        let property = self.ordinal()?;
        let stated = self.stated_increment(property).cloned();
        let mut increment = stated.unwrap_or_else(|| TlcIncrement::new(property));
        let (amounts, moduli) = self.default_steps();
        let drops = self.optional(properties::BASIC_TIMECODE_DROP_FRAME).unwrap_or(false);
        increment.increment_property = property;
        increment.increment_amounts.get_or_insert_with(|| amounts.into());
        increment.increment_moduli.get_or_insert_with(|| moduli.into());
        increment.increment_flags.get_or_insert_with(|| vec![drops.into()]);
        Some(increment)
    }

    /// Its TLCIncrement, unless that is for another of its properties. One that names a property
    /// which the item lacks, as the default of 5.7.2 does, is for the item's value.
    pub(super) fn stated_increment(&self, property: Auid) -> Option<&TlcIncrement> {
        self.stated().increment.as_ref().filter(|increment| {
            let named = increment.increment_property;
            named.matches(property) || self.raw.bytes_of(named).is_none()
        })
    }

    /// The amounts and moduli of its class.
    pub(super) fn default_steps(&self) -> (&'static [i64], &'static [i64]) {
        match self.family {
            Family::Ptp => (&[0, 1], &[0, NANOSECONDS as i64]),
            _ => (&[1], &[0]),
        }
    }

    /// The upstream scale, zone and calendar of an item that has no set for them.
    fn upstreams(&self) -> [&'static str; 3] {
        match self.family {
            Family::Ptp => ["TAI", "None", "None"],
            Family::Ntp => ["NTP", "None", "None"],
            _ if self.is::<TlcAugmentedTimecode>() => ["TAI", "UTC", "Gregorian"],
            _ if self.is::<TlcSt20591>() && !self.is::<TlcSt12>() => ["ST309"; 3],
            _ => ["None"; 3],
        }
    }

    /// Its time scale, with the defaults of Table 34 and of its class.
    pub fn time_scale(&self) -> TlcTimeScale {
        let mut scale = self.stated().time_scale.clone().unwrap_or_else(|| {
            let mut scale = TlcTimeScale::new();
            scale.time_scale_upstream = Some(TimeScaleTagType(self.upstreams()[0].into()));
            scale
        });
        scale.time_scale_tag.get_or_insert(TimeScaleTagType::UNKNOWN);
        scale.time_scale_offset.get_or_insert(0);
        scale.time_scale_upstream.get_or_insert(TimeScaleTagType::TAI);
        scale.time_scale_leap_seconds.get_or_insert(0);
        scale
    }

    /// Its time zone, with the defaults of Table 37 and of its class.
    pub fn time_zone(&self) -> TlcTimeZone {
        let mut zone = self.stated().time_zone.clone().unwrap_or_else(|| {
            let mut zone = TlcTimeZone::new();
            zone.time_zone_upstream = Some(TimeZoneTagType(self.upstreams()[1].into()));
            zone
        });
        zone.time_zone_tag.get_or_insert(TimeZoneTagType::UNKNOWN);
        zone.time_zone_offset.get_or_insert(0);
        zone.time_zone_upstream.get_or_insert(TimeZoneTagType::UTC);
        zone
    }

    /// Its calendar, with the defaults of Table 40 and of its class.
    pub fn calendar(&self) -> TlcCalendar {
        let mut calendar = self.stated().calendar.clone().unwrap_or_else(|| {
            let mut calendar = TlcCalendar::new();
            calendar.calendar_upstream = Some(CalendarTagType(self.upstreams()[2].into()));
            calendar
        });
        calendar.calendar_tag.get_or_insert(CalendarTagType::UNKNOWN);
        calendar.calendar_offset.get_or_insert(0);
        calendar.calendar_upstream.get_or_insert(CalendarTagType::GREGORIAN);
        calendar
    }
}
