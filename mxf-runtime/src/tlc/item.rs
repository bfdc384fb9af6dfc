use std::borrow::Cow;
use std::sync::Arc;

use mxf_model::classes::{
    TlcBasicTimecode, TlcBasicUmid, TlcCalendar, TlcEdgeCode, TlcIeee1588, TlcIncrement, TlcItem,
    TlcMediaCount, TlcNtp, TlcSourceIdentifier, TlcSourceName, TlcTimeScale, TlcTimeZone,
};
use mxf_model::codec::Codec;
use mxf_model::dictionary::Definitions;
use mxf_model::types::{BasicTimecodeCount, PtpCount, TlcTime64T};
use mxf_model::{
    Auid, Class, Dictionary, Group, IsA, Property, Rational, RawSet, Umid, properties,
};

use crate::time::timecode::Timecode;
use crate::{Error, Result, SetView};

pub(super) const NANOSECONDS: i32 = 1_000_000_000;

/// One part of a label, of any subclass of TLCItem, with the sets that say how it counts.
#[derive(Clone)]
pub struct Item {
    pub(super) raw: RawSet,
    pub(super) class: Auid,
    pub(super) family: Family,
    pub(super) dictionary: Arc<Dictionary>,
    pub(super) parts: Option<Arc<Parts>>,
    /// Those of the struct that it was made from.
    pub(super) definitions: Option<&'static Definitions>,
    offset: Option<u64>,
}

/// The sets that an interval item may own (ST 2134 4.16).
#[derive(Debug, Clone, Default)]
pub(super) struct Parts {
    pub(super) increment: Option<TlcIncrement>,
    pub(super) time_scale: Option<TlcTimeScale>,
    pub(super) time_zone: Option<TlcTimeZone>,
    pub(super) calendar: Option<TlcCalendar>,
}

/// The class whose rules an item follows, in the order in which a label shows them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Family {
    Timecode,
    Ptp,
    Ntp,
    EdgeCode,
    Count,
    Name,
    Identifier,
    Umid,
    Other,
}

/// Each family's class, and the property that holds its value.
const FAMILIES: [(Family, Auid, Auid); 8] = [
    (Family::Timecode, TlcBasicTimecode::ID, properties::BASIC_TIMECODE_START.id()),
    (Family::Ptp, TlcIeee1588::ID, properties::PTP_TIME.id()),
    (Family::Ntp, TlcNtp::ID, properties::NTP_TIME.id()),
    (Family::EdgeCode, TlcEdgeCode::ID, properties::TLC_EDGE_START.id()),
    (Family::Count, TlcMediaCount::ID, properties::TLC_COUNT.id()),
    (Family::Name, TlcSourceName::ID, properties::TLC_NAME.id()),
    (Family::Identifier, TlcSourceIdentifier::ID, properties::TLC_IDENTIFIER.id()),
    (Family::Umid, TlcBasicUmid::ID, properties::TLC_UMID.id()),
];

impl Family {
    /// A set of an unknown class is taken for a subclass of the one whose value it has.
    fn of(raw: &RawSet, class: Auid, dictionary: &Dictionary) -> Self {
        let is_dark = dictionary.class(class).is_none();
        let fits = |(_, ancestor, property): &&(Self, Auid, Auid)| {
            if is_dark {
                raw.bytes_of(*property).is_some()
            } else {
                dictionary.is_a(class, *ancestor)
            }
        };
        FAMILIES.iter().find(fits).map_or(Self::Other, |(family, ..)| *family)
    }

    /// The property that counts, in a family that has one.
    pub(super) fn ordinal(self) -> Option<Auid> {
        FAMILIES.get(self as usize).filter(|_| self <= Self::Count).map(|(.., property)| *property)
    }
}

impl Item {
    /// An item of any class, such as `TlcSt12`, `TlcEdgeCode` or a subclass of your own.
    pub fn new<T: Class + IsA<TlcItem>>(value: &T) -> Result<Self> {
        let dictionary = Arc::new(Dictionary::default().with(T::definitions()));
        let raw = value.to_set()?;
        let class = Some(raw.key()).filter(|&key| dictionary.is_a(key, T::ID)).unwrap_or(T::ID);
        let definitions = Some(T::definitions());
        let family = Family::of(&raw, class, &dictionary);
        Ok(Self { raw, class, family, dictionary, parts: None, definitions, offset: None })
    }

    /// A timecode that counts `rate` frames a second.
    pub fn timecode(rate: Rational, start: Timecode) -> Result<Self> {
        Self::new(&basic_timecode(rate, start)?)
    }

    /// A number that goes up by one, `rate` times a second.
    pub fn count(rate: Rational, start: i64) -> Result<Self> {
        Self::new(&TlcMediaCount::new(rate, start))
    }

    /// A PTP clock, which counts nanoseconds from 1970 in TAI.
    pub fn ptp(seconds: i64, nanoseconds: u32) -> Result<Self> {
        let rate = Rational::new(NANOSECONDS, 1);
        Self::new(&TlcIeee1588::new(rate, PtpCount::new(seconds, nanoseconds)))
    }

    /// An NTP clock, which counts seconds from 1900.
    pub fn ntp(seconds: i64) -> Result<Self> {
        Self::new(&TlcNtp::new(Rational::new(1, 1), TlcTime64T::new(seconds)))
    }

    /// The name of the source.
    pub fn source_name(name: &str) -> Result<Self> {
        Self::new(&TlcSourceName::new(name.into()))
    }

    /// An identifier of the source, and its kind, such as `UUID`.
    pub fn source_identifier(identifier: &str, kind: &str) -> Result<Self> {
        Self::new(&TlcSourceIdentifier::new(identifier.into(), kind.into()))
    }

    /// The UMID of the source.
    pub fn umid(umid: Umid) -> Result<Self> {
        Self::new(&TlcBasicUmid::new(umid))
    }

    /// The same interval item, counting by this rule.
    #[must_use]
    pub fn with_increment(self, increment: TlcIncrement) -> Self {
        self.with(|parts| parts.increment = Some(increment))
    }

    /// The same interval item, on this time scale.
    #[must_use]
    pub fn with_time_scale(self, time_scale: TlcTimeScale) -> Self {
        self.with(|parts| parts.time_scale = Some(time_scale))
    }

    /// The same interval item, made in this zone. Its value stays that of the upstream zone.
    #[must_use]
    pub fn with_time_zone(self, time_zone: TlcTimeZone) -> Self {
        self.with(|parts| parts.time_zone = Some(time_zone))
    }

    /// The same interval item, in this calendar.
    #[must_use]
    pub fn with_calendar(self, calendar: TlcCalendar) -> Self {
        self.with(|parts| parts.calendar = Some(calendar))
    }

    fn with(mut self, change: impl FnOnce(&mut Parts)) -> Self {
        change(Arc::make_mut(self.parts.get_or_insert_default()));
        self
    }

    /// `dictionary` is the header's, shared by all the items that are read from it.
    pub(crate) fn read(set: SetView, dictionary: &Arc<Dictionary>) -> Self {
        fn part<T: Class>(set: Option<SetView>) -> Option<T> {
            set.filter(|set| set.is::<T>() || set.class().is_none())
                .map(|set| T::from_set(set.raw()))
        }
        let parts = Parts {
            increment: part(set.follow(properties::INTERVAL_INCREMENT)),
            time_scale: part(set.follow(properties::INTERVAL_TIME_SCALE)),
            time_zone: part(set.follow(properties::INTERVAL_TIME_ZONE)),
            calendar: part(set.follow(properties::INTERVAL_CALENDAR)),
        };
        let is_bare = matches!(
            parts,
            Parts { increment: None, time_scale: None, time_zone: None, calendar: None }
        );
        Self {
            raw: set.raw().clone(),
            class: set.class_id(),
            family: Family::of(set.raw(), set.class_id(), dictionary),
            dictionary: dictionary.clone(),
            parts: (!is_bare).then(|| Arc::new(parts)),
            definitions: None,
            offset: set.offset(),
        }
    }

    /// The symbol of its class, or the class's label if that is not known.
    pub fn class_name(&self) -> Cow<'_, str> {
        match self.dictionary.class(self.class) {
            Some(class) => Cow::Borrowed(&class.symbol),
            None => self.class.to_string().into(),
        }
    }

    /// Whether it is of class `T` or a subclass.
    pub fn is<T: Class>(&self) -> bool {
        self.dictionary.is_a(self.class, T::ID)
    }

    /// Its properties as they are stored, if it is a `T`.
    pub fn decode<T: Class>(&self) -> Option<T> {
        self.is::<T>().then(|| T::from_set(&self.raw))
    }

    /// How often it ticks; `None` for a fixed item.
    pub fn rate(&self) -> Option<Rational> {
        self.optional(properties::ITEM_RATE)
    }

    /// Its ItemDuration, which is 1 unless it says otherwise; `None` for a fixed item. It does not
    /// end the counting.
    pub fn duration(&self) -> Option<i64> {
        self.rate().map(|_| self.optional(properties::ITEM_DURATION).unwrap_or(1))
    }

    pub(super) fn optional<C: Codec>(&self, property: Property<C>) -> Option<C::Value> {
        self.raw.get(property).ok().flatten()
    }

    pub(super) fn required<C: Codec>(&self, property: Property<C>) -> Result<C::Value> {
        let value = self.raw.get(property).map_err(|fault| self.error(fault))?;
        value.ok_or_else(|| self.error(format_args!("{} is absent", property.symbol())))
    }

    pub(super) fn error(&self, message: impl std::fmt::Display) -> Error {
        Error::invalid(format!("{}: {message}", self.class_name())).at(self.offset)
    }
}

impl std::fmt::Debug for Item {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple(&self.class_name()).field(&self.raw).field(&self.parts).finish()
    }
}

pub(super) fn basic_timecode(rate: Rational, start: Timecode) -> Result<TlcBasicTimecode> {
    let base = (start.base().try_into())
        .map_err(|_| Error::invalid(format!("the base {} overflows 16 bits", start.base())))?;
    let count = BasicTimecodeCount::new(start.frames());
    Ok(TlcBasicTimecode::new(rate, count, base, start.drop_frame_flag()))
}
