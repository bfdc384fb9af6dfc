//! Says who changed which sets, and when (ST 377-1 7.5.2).

use mxf_model::classes::{Identification, InterchangeObject};
use mxf_model::{Date, Group, Time, Timestamp, Uuid, properties};

use crate::header::Part;
use crate::wire::fill::is_fill;
use crate::{Header, Result, SetView};

/// Stands for this toolkit in every version.
const PRODUCT_ID: Uuid = Uuid::from_u128(0x5d1c7a3e_94b6_4f0d_a8c2_6e31f7b0d945);

/// The time in UTC.
pub(crate) fn now() -> Timestamp {
    in_utc(jiff::Timestamp::now())
}

pub(crate) fn in_utc(moment: jiff::Timestamp) -> Timestamp {
    let utc = jiff::tz::Offset::UTC.to_datetime(moment);
    Timestamp {
        date: Date { year: utc.year(), month: utc.month() as u8, day: utc.day() as u8 },
        time: Time {
            hour: utc.hour() as u8,
            minute: utc.minute() as u8,
            second: utc.second() as u8,
            fraction: (utc.millisecond() / 4) as u8,
        },
    }
}

/// This toolkit's Identification, with a new generation. It has only the required properties, since
/// many files have few bytes to spare.
pub(crate) fn identification(date: Timestamp) -> Identification {
    let mut identification = Identification::new(
        "MXF toolkit".into(),
        "mxf".into(),
        env!("CARGO_PKG_VERSION").into(),
        PRODUCT_ID,
        Uuid::new_v4(),
    );
    identification.file_modification_date = Some(date);
    identification
}

/// Adds this toolkit's Identification to `header`, dates the Preface, and gives the new generation
/// to every set that `original` lacks or has with other values.
pub(crate) fn record_modification(header: &mut Header, original: &Header) -> Result<()> {
    let date = now();
    let preface = header.preface_set()?;
    let modified = |preface: SetView| preface.value(properties::FILE_LAST_MODIFIED);
    let is_dated_by_caller = modified(preface).is_some()
        && modified(preface) != original.preface_set().ok().and_then(modified);
    // A list that is absent or unreadable must not cost the history that is still there.
    let mut history = preface.value(properties::IDENTIFICATION_LIST).unwrap_or_else(|| {
        header.sets_of(Identification::ID).filter_map(|set| set.reference()).collect()
    });
    let preface = preface.id();

    let identification = identification(date);
    history.push(header.insert(&identification)?);
    header.set_property(preface, properties::IDENTIFICATION_LIST, &history)?;
    if !is_dated_by_caller {
        header.set_property(preface, properties::FILE_LAST_MODIFIED, &date)?;
    }

    let changed = header.sets().filter(|set| differs(set, original) && has_generation(set));
    for set in changed.map(|set| set.id()).collect::<Vec<_>>() {
        header.set_property(
            set,
            properties::LINKED_GENERATION_ID,
            &identification.generation_id,
        )?;
    }
    Ok(())
}

/// Metadata from a dump that is older than the file lacks the Identifications of the edits since.
/// They are put back, with the Preface's date. Returns whether there were any.
pub(crate) fn restore_history(header: &mut Header, original: &Header) -> Result<bool> {
    let (Ok(old), Ok(new)) = (original.preface_set(), header.preface_set()) else {
        return Ok(false);
    };
    // Whoever removes an Identification on purpose starts from the Preface as it is.
    let generation = |preface: SetView| preface.value(properties::LINKED_GENERATION_ID);
    if generation(old) == generation(new) {
        return Ok(false);
    }
    let mut lost = old.value(properties::IDENTIFICATION_LIST).unwrap_or_default();
    let known = lost.iter().rposition(|it| header.find(it.instance_id()).is_some());
    lost.drain(..known.map_or(lost.len(), |last| last + 1));
    lost.retain(|it| original.find(it.instance_id()).is_some());
    if lost.is_empty() {
        return Ok(false);
    }

    let preface = new.id();
    let mut history = new.value(properties::IDENTIFICATION_LIST).unwrap_or_default();
    for reference in lost {
        if header.find(reference.instance_id()).is_none() {
            header.insert_set(original.set(reference)?.raw().clone())?;
            history.push(reference);
        }
    }
    header.set_property(preface, properties::IDENTIFICATION_LIST, &history)?;
    if let Some(date) = old.value(properties::FILE_LAST_MODIFIED) {
        header.set_property(preface, properties::FILE_LAST_MODIFIED, &date)?;
    }
    Ok(true)
}

fn differs(set: &SetView, original: &Header) -> bool {
    let is_equal = |old: SetView| old.raw() == set.raw();
    !original.set(set.id()).is_ok_and(is_equal)
        && !set.instance_id().and_then(|id| original.find(id)).is_some_and(is_equal)
}

/// Definitions are no interchange objects, and an Identification is its own generation (A.3).
fn has_generation(set: &SetView) -> bool {
    match set.class() {
        Some(_) => set.is::<InterchangeObject>() && !set.is::<Identification>(),
        None => set.instance_id().is_some(),
    }
}

/// Whether two headers have the same sets and dark data in the same order.
pub(crate) fn is_same(one: &Header, other: &Header) -> bool {
    fn content(header: &Header) -> impl Iterator<Item = Result<&mxf_model::RawSet, &[u8]>> {
        header.parts().filter_map(|part| match part {
            Part::Set(set) => Some(Ok(set.raw())),
            Part::Other(bytes) if !is_fill(bytes) => Some(Err(bytes)),
            _ => None,
        })
    }
    content(one).eq(content(other))
}
