//! What header metadata says of itself and of the file around it, kept true.

use foldhash::HashMap;
use mxf_model::classes::TimelineTrack;
use mxf_model::codec::Codec;
use mxf_model::dictionary::Requirement;
use mxf_model::{Auid, Property, properties};

use super::containers::Container;
use crate::{Header, Result, SetId, SetView};

/// Whether no best-effort property has its distinguished value (ST 377-1 6.2.3).
pub(super) fn is_complete(header: &Header) -> bool {
    let dictionary = header.dictionary();
    let unknown_values = |class: Auid| -> Vec<_> {
        let members = dictionary.members(class).into_iter();
        members
            .filter(|member| member.requirement == Requirement::BestEffort)
            .filter_map(|member| {
                let special = dictionary.special_values(class, member.property)?;
                Some((member.property, special.distinguished.as_deref()?))
            })
            .collect()
    };
    let mut by_class = HashMap::default();
    header.sets().all(|set| {
        let unknown = by_class.entry(set.class_id()).or_insert_with_key(|&id| unknown_values(id));
        unknown.iter().all(|&(property, value)| set.raw().bytes_of(property) != Some(value))
            && !(set.is::<TimelineTrack>() && has_unknown_length(set))
    })
}

fn has_unknown_length(track: SetView) -> bool {
    let length = track
        .follow(properties::TRACK_SEGMENT)
        .and_then(|segment| segment.value(properties::COMPONENT_LENGTH));
    length.is_some_and(|length| length < 0)
}

/// Where the index of a container stands (ST 377-1 A.5).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct IndexPlace {
    /// The whole table comes before all its essence.
    pub(super) precedes: bool,
    /// The whole table comes after all its essence.
    pub(super) follows: bool,
    /// Some partition holds both index and essence.
    pub(super) shares_partitions: bool,
}

/// Corrects the hints that a container's EssenceData set gives on its index, and adds none.
pub(super) fn correct_hints(
    header: &mut Header,
    container: &Container,
    place: IndexPlace,
) -> Result<()> {
    let Some(link) = container.link else { return Ok(()) };
    correct(header, link, properties::PRECEDING_INDEX_TABLE, place.precedes)?;
    correct(header, link, properties::FOLLOWING_INDEX_TABLE, place.follows)?;
    correct(header, link, properties::IS_SPARSE, false)?;
    let mut raw = header.set(link)?.raw().clone();
    match raw.get(properties::SINGULAR_PARTITION_USAGE) {
        // FALSE is no mere denial: it claims that every partition with essence has index too.
        Ok(Some(true)) if place.shares_partitions => {
            raw.remove(properties::SINGULAR_PARTITION_USAGE);
            header.replace_set(link, raw)
        }
        _ if place.shares_partitions => Ok(()),
        _ => correct(header, link, properties::SINGULAR_PARTITION_USAGE, true),
    }
}

/// Every file that is written here ends in a random index pack.
pub(super) fn correct_preface(header: &mut Header) -> Result<()> {
    correct(header, header.preface_set()?.id(), properties::IS_RIP_PRESENT, true)
}

/// Gives a property this value if the set has it.
fn correct<C: Codec>(
    header: &mut Header,
    set: SetId,
    property: Property<C>,
    value: C::Value,
) -> Result<()> {
    match header.set(set)?.value(property) {
        Some(old) if old != value => header.set_property(set, property, &value),
        _ => Ok(()),
    }
}
