//! The essence containers that a header announces (ST 377-1 9.5.8).

use std::collections::BTreeSet;

use foldhash::HashSet;
use mxf_model::classes::EssenceData;
use mxf_model::{Auid, Group, Rational, properties};

use super::pack::FileLabels;
use crate::{Header, Result, SetId, SetView, TrackKind};

#[derive(Debug, Clone, Copy)]
pub(super) struct Container {
    pub(super) body_sid: u32,
    pub(super) index_sid: u32,
    /// That of its essence tracks; zero if the header does not say.
    pub(super) edit_rate: Rational,
    /// Its EssenceData set.
    pub(super) link: Option<SetId>,
    pub(super) package: Option<SetId>,
}

impl Container {
    pub(super) fn all(header: &Header) -> Vec<Self> {
        let mut seen = HashSet::default();
        let containers = header.sets_of(EssenceData::ID).map(|link| {
            let package =
                link.value(properties::LINKED_PACKAGE_ID).and_then(|id| header.package(id));
            Self {
                body_sid: link.value(properties::ESSENCE_STREAM_ID).unwrap_or(0),
                index_sid: link.value(properties::INDEX_STREAM_ID).unwrap_or(0),
                edit_rate: package.and_then(essence_rate).unwrap_or_default(),
                link: Some(link.id()),
                package: package.map(|package| package.id()),
            }
        });
        containers.filter(|found| found.body_sid != 0 && seen.insert(found.body_sid)).collect()
    }

    pub(super) fn package<'a>(&self, header: &'a Header) -> Option<SetView<'a>> {
        header.set(self.package?).ok()
    }

    pub(super) fn set_index_sid(&mut self, header: &mut Header, index_sid: u32) -> Result<()> {
        self.index_sid = index_sid;
        let Some(link) = self.link else { return Ok(()) };
        if header.set(link)?.value(properties::INDEX_STREAM_ID).unwrap_or(0) == index_sid {
            return Ok(());
        }
        header.set_property(link, properties::INDEX_STREAM_ID, &index_sid)
    }

    /// Whether `count` elements may be one document that lasts for the whole track, as timed text is.
    pub(super) fn may_be_one_document(&self, header: &Header, count: i64) -> bool {
        let is_data = |track: SetView| track.track_kind() == TrackKind::Data;
        count == 1 && self.package(header).is_some_and(|set| essence_tracks(set).all(is_data))
    }
}

/// Every stream identifier that a header mentions.
pub(super) fn stream_ids(header: &Header) -> BTreeSet<u32> {
    let kinds =
        [properties::ESSENCE_STREAM_ID, properties::INDEX_STREAM_ID, properties::GENERIC_STREAM_ID];
    header.sets().flat_map(|set| kinds.map(|property| set.value(property))).flatten().collect()
}

/// A stream identifier that is not among `used`, which gains it.
pub(super) fn take_stream_id(used: &mut BTreeSet<u32>) -> u32 {
    let next = used.last().map_or(Some(1), |last| last.checked_add(1));
    let free = next.or_else(|| (1..u32::MAX).find(|id| !used.contains(id))).unwrap_or(u32::MAX);
    used.insert(free);
    free
}

pub(super) fn essence_tracks(package: SetView<'_>) -> impl Iterator<Item = SetView<'_>> {
    package.tracks().into_iter().filter(|track| track.track_kind().is_essence())
}

pub(super) fn essence_rate(package: SetView<'_>) -> Option<Rational> {
    let mut rates = essence_tracks(package).chain(package.tracks()).filter_map(|t| t.edit_rate());
    rates.find(|rate| rate.is_positive())
}

/// A source package's descriptor, and those that it holds if it is a multiple one.
pub(super) fn all_descriptors(package: SetView<'_>) -> Vec<SetView<'_>> {
    let mut descriptors = package.descriptors();
    let outer = package.follow(properties::ESSENCE_DESCRIPTION);
    descriptors.extend(outer.filter(|outer| descriptors.iter().all(|set| set.id() != outer.id())));
    descriptors
}

/// What the packs of a file with this header say. Its `known` container labels come first.
pub(super) fn file_labels(
    header: &Header,
    containers: &[Container],
    known: &[Auid],
) -> Result<FileLabels> {
    let preface = header.preface()?;
    let packages = containers.iter().filter_map(|container| container.package(header));
    let described = (packages.flat_map(all_descriptors))
        .filter_map(|descriptor| descriptor.value(properties::CONTAINER_FORMAT))
        .map(|format| format.auid());
    let listed = preface.essence_containers.iter().copied().filter(|_| !containers.is_empty());
    let mut seen = HashSet::default();
    Ok(FileLabels {
        minor_version: preface.format_version.minor.max(2).into(),
        pattern: preface.operational_pattern,
        containers: (known.iter().copied().chain(listed).chain(described))
            .filter(|label| label.is_label() && seen.insert(label.canonical()))
            .collect(),
    })
}
