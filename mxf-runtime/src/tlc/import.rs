//! Puts the tracks of a document into a header.

use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use mxf_model::classes::{self, DescriptiveClip, DescriptiveMarker, EventTrack, MetaDefinition};
use mxf_model::{Auid, Dictionary, Group, RawSet, Umid, labels, properties};

use super::profile::scheme_for;
use super::storage::{self, label_components, places};
use super::{Document, Item, Timeline, is_tlc_scheme};
use crate::time::TrackIds;
use crate::{Error, Header, PackageKind, Result, SetId, SetView, kxs};

impl Header {
    /// Adds the tracks and profiles of a document as they are, and returns the tracks' sets.
    ///
    /// They go to `package` if one is given. Otherwise a track goes to the package with the UMID
    /// that the document gives it, or to the only file package if it came from a source package,
    /// or to the material package. A TrackID that is absent or taken gives way to a free one,
    /// a segment with no position follows the one before it, and one that names no scheme is given
    /// one. The definitions of private items come along, if the document has them.
    ///
    /// It fails, and changes nothing, on a rate of zero, an overflow, or segments that overlap.
    pub fn import_tlc(
        &mut self,
        document: &Document,
        package: Option<SetId>,
    ) -> Result<Vec<SetId>> {
        let source = &document.header;
        let timelines = checked(source).map_err(|error| document.named(error))?;
        let sets = source.tlc_tracks();
        let mut draft = self.clone();
        let places = draft.copy_trees(&sets.iter().map(|(_, track)| *track).collect::<Vec<_>>())?;
        if source.may_have(MetaDefinition::ID) {
            kxs::embed_private(
                &mut draft,
                &Vec::from_iter(places.values().copied()),
                source.dictionary(),
            )?;
        }

        let homes = Homes::of(self, &sets);
        let mut packages = Vec::<(SetId, TrackIds, Vec<_>)>::new();
        let mut indexes = HashMap::default();
        let mut moved = HashMap::default();
        let mut added = Vec::new();
        for (timeline, (origin, track)) in timelines.iter().zip(&sets) {
            let home = match package {
                Some(package) => self.set(package)?,
                None => homes.find(*origin)?,
            };
            let index = *indexes.entry(home.id()).or_insert(packages.len());
            if index == packages.len() {
                packages.push((home.id(), TrackIds::of(home)?, Vec::new()));
            }
            let (_, ids, references) = &mut packages[index];
            for (segment, start) in unplaced(*track) {
                draft.set_property(places[&segment], properties::EVENT_POSITION, &start)?;
            }
            let extent = extent(*track);
            let track = places[&track.id()];
            storage::unwrap(&mut draft, track)?;
            if let Some((sequence, duration)) = extent {
                draft.set_property(places[&sequence], properties::COMPONENT_LENGTH, &duration)?;
            }
            let id = ids.take(timeline.track.id);
            draft.set_property(track, properties::TRACK_ID, &id)?;
            draft.set_property(track, properties::ESSENCE_TRACK_NUMBER, &timeline.track.number)?;
            references.extend(draft.set(track)?.reference());
            if let (Some((_, old)), Some(new)) =
                (timeline.package, home.value(properties::PACKAGE_ID))
            {
                moved.insert((old, timeline.track.id), (new, id));
            }
            added.push((track, home.id()));
        }
        for (package, _, references) in packages {
            draft.add_tracks(package, references)?;
        }
        let dictionary = Arc::new(source.dictionary().clone());
        let mut schemes = document.schemes.clone();
        for original in source.sets() {
            let copy = places.get(&original.id()).and_then(|&set| draft.set(set).ok());
            let Some(set) = copy.filter(|set| set.is_a(classes::Component::ID)) else { continue };
            let mut raw = settled(set, &moved)?;
            if let Some(scheme) = scheme_of(original, document, &dictionary) {
                raw.set(properties::DESCRIPTIVE_METADATA_SCHEME, &scheme)?;
                schemes.push(scheme);
            }
            draft.replace_set(set.id(), raw)?;
        }
        let used: HashSet<_> = schemes.iter().map(|scheme| scheme.canonical()).collect();
        let is_whole_header = source.preface_set().is_ok();
        for profile in source.profiles() {
            if !is_whole_header || used.contains(&profile.id.canonical()) {
                draft.add_profile(&profile)?;
            }
        }
        draft.list_schemes(schemes)?;
        added.iter().try_for_each(|&(track, package)| storage::wrap(&mut draft, track, package))?;
        *self = draft;
        Ok(added.into_iter().map(|(track, _)| track).collect())
    }
}

/// The document's tracks, if there are any and all are fit to write.
fn checked(source: &Header) -> Result<Vec<Timeline>> {
    let timelines = source.tlc_timelines()?;
    if timelines.is_empty() {
        return Err(Error::not_found("there is no TLC track"));
    }
    for (timeline, (_, track)) in timelines.iter().zip(source.tlc_tracks()) {
        if track.edit_rate().is_none() {
            return Err(track.error("the track has no edit rate"));
        }
        timeline.track.check().map_err(|error| error.at_path(track.path()))?;
        if track.follow(properties::TRACK_SEGMENT).is_none() {
            return Err(track.error("the track has no sequence"));
        }
        for component in label_components(track) {
            component.get(properties::EVENT_POSITION)?;
            if let Some(length @ ..0) = component.get(properties::COMPONENT_LENGTH)? {
                return Err(component.error(format!("the duration {length} is negative")));
            }
        }
    }
    Ok(timelines)
}

/// The segments that lack the position which an event track asks for, and where they start.
fn unplaced(track: SetView) -> Vec<(SetId, i64)> {
    let components = label_components(track);
    let is_unplaced = |set: &SetView| {
        track.is::<EventTrack>()
            && set.is::<DescriptiveMarker>()
            && set.value(properties::EVENT_POSITION).is_none()
    };
    let placed = components.iter().zip(places(&components));
    placed.filter(|(set, _)| is_unplaced(set)).map(|(set, place)| (set.id(), place.start)).collect()
}

/// The sequence and its right duration (ST 377-1 B.9), if the stated one counts a leading gap.
fn extent(track: SetView) -> Option<(SetId, i64)> {
    let sequence = storage::label_sequence(track).filter(|set| set.is::<classes::Sequence>())?;
    let all =
        places(&label_components(track)).reduce(|all, next| all.start..all.end.max(next.end))?;
    let counts_gap = track.is::<EventTrack>() && all.start > 0 && sequence.duration()? == all.end;
    counts_gap.then(|| (sequence.id(), all.end - all.start))
}

/// The scheme that a segment names. For a label that names none, it is the document's only one of
/// DMS-TLC, or else the profile that fits.
fn scheme_of(segment: SetView, document: &Document, dictionary: &Arc<Dictionary>) -> Option<Auid> {
    segment.value(properties::DESCRIPTIVE_METADATA_SCHEME).or_else(|| {
        let label = segment.follow(properties::DESCRIPTIVE_FRAMEWORK_OBJECT)?;
        let items = label.follow_all(properties::TLC_ITEMS);
        let items: Vec<_> = items.into_iter().map(|set| Item::read(set, dictionary)).collect();
        let listed = Vec::from_iter(
            document.schemes.iter().filter(|&&id| document.schemes.len() == 1 || is_tlc_scheme(id)),
        );
        (!items.is_empty())
            .then(|| if let [only] = listed[..] { *only } else { scheme_for(&items) })
    })
}

/// A component with the data definition that it must have, and with its source where that went.
fn settled(set: SetView, moved: &HashMap<(Umid, u32), (Umid, u32)>) -> Result<RawSet> {
    let mut raw = set.raw().clone();
    if raw.bytes_of(properties::COMPONENT_DATA_DEFINITION).is_none() {
        raw.set(properties::COMPONENT_DATA_DEFINITION, &labels::DESCRIPTIVE_METADATA_TRACK.into())?;
    }
    let source =
        set.value(properties::SOURCE_PACKAGE_ID).zip(set.value(properties::SOURCE_TRACK_ID));
    if let Some((package, track)) = source.and_then(|source| moved.get(&source))
        && set.is::<DescriptiveClip>()
    {
        raw.set(properties::SOURCE_PACKAGE_ID, package)?;
        raw.set(properties::SOURCE_TRACK_ID, track)?;
    }
    Ok(raw)
}

/// Where tracks go when the caller does not say.
struct Homes<'a> {
    header: &'a Header,
    material: Option<SetView<'a>>,
    /// The file package, if the header has one and the document has one source package.
    file: Option<SetView<'a>>,
}

impl<'a> Homes<'a> {
    fn of(header: &'a Header, tracks: &[(Option<SetView>, SetView)]) -> Self {
        let origins = tracks.iter().filter_map(|(package, _)| *package);
        let sources = origins.filter(|package| package.package_kind() != PackageKind::Material);
        let sources: HashSet<_> = sources.map(|package| package.id()).collect();
        let mut files = header.packages();
        files.retain(|package| package.package_kind() == PackageKind::File);
        let file = files.first().copied().filter(|_| files.len() == 1 && sources.len() == 1);
        Self { header, material: header.material_package(), file }
    }

    fn find(&self, origin: Option<SetView>) -> Result<SetView<'a>> {
        let id = origin.and_then(|package| package.value(properties::PACKAGE_ID));
        let same = id.and_then(|id| self.header.package(id));
        match origin.map(|package| package.package_kind()) {
            None | Some(PackageKind::Material) => same
                .or(self.material)
                .ok_or_else(|| Error::not_found("there is no material package; choose another")),
            Some(_) => same.or(self.file).ok_or_else(|| {
                let id = id.unwrap_or_default();
                Error::not_found(format!(
                    "a track is for {id}, which is not here; choose a package"
                ))
            }),
        }
    }
}
