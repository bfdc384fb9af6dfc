//! Puts the tracks of a document into a header.

use foldhash::{HashMap, HashSet};
use mxf_model::classes::{self, DescriptiveClip, DescriptiveMarker, EventTrack};
use mxf_model::{Auid, Group, RawSet, Umid, labels, properties};

use super::copy::copy;
use super::profile::scheme_for;
use super::{Document, Timeline};
use crate::time::TrackIds;
use crate::{Error, Header, PackageKind, Result, SetId, SetView};

impl Header {
    /// Adds the tracks and profiles of a document as they are, and returns the tracks' sets.
    ///
    /// They go to `package` if one is given. Otherwise a track goes to the package with the UMID
    /// that the document gives it, or to the only file package if it came from a source package,
    /// or to the material package. A TrackID that is absent or taken gives way to a free one,
    /// and a segment with no position follows the one before it.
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
        let places = copy(&sets.iter().map(|(_, track)| *track).collect::<Vec<_>>(), &mut draft)?;

        let homes = Homes::of(self, &sets);
        let mut packages = Vec::<(SetId, TrackIds, Vec<_>)>::new();
        let (mut indexes, mut moved, mut added) =
            (HashMap::default(), HashMap::default(), Vec::new());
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
            let (track, id) = (places[&track.id()], ids.take(timeline.track.id));
            draft.set_property(track, properties::TRACK_ID, &id)?;
            draft.set_property(track, properties::ESSENCE_TRACK_NUMBER, &timeline.track.number)?;
            references.extend(draft.set(track)?.reference());
            if let (Some((_, old)), Some(new)) =
                (timeline.package, home.value(properties::PACKAGE_ID))
            {
                moved.insert((old, timeline.track.id), (new, id));
            }
            added.push(track);
        }
        for (package, _, references) in packages {
            draft.add_tracks(package, references)?;
        }
        for &set in places.values() {
            let set = draft.set(set)?;
            if let Some(raw) = settled(set, &moved)? {
                draft.replace_set(set.id(), raw)?;
            }
        }
        let schemes = schemes(document, &timelines);
        let used: HashSet<_> = schemes.iter().map(|scheme| scheme.canonical()).collect();
        let is_whole_header = source.preface_set().is_ok();
        for profile in source.profiles() {
            if !is_whole_header || used.contains(&profile.id.canonical()) {
                draft.add_profile(&profile)?;
            }
        }
        draft.list_schemes(schemes)?;
        *self = draft;
        Ok(added)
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
        for component in track.components() {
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
    let (mut found, mut end) = (Vec::new(), 0i64);
    for set in track.components() {
        let start = set.value(properties::EVENT_POSITION);
        if start.is_none() && set.is::<DescriptiveMarker>() && track.is::<EventTrack>() {
            found.push((set.id(), end));
        }
        end = start.unwrap_or(end).saturating_add(set.duration().unwrap_or(0));
    }
    found
}

/// Those that the document names, and for labels that name none, those that fit.
fn schemes(document: &Document, timelines: &[Timeline]) -> Vec<Auid> {
    let mut schemes = document.schemes.clone();
    let segments = timelines.iter().flat_map(|timeline| timeline.track.segments());
    let spans = timelines.iter().flat_map(Timeline::spans).filter(|span| span.is_derived());
    let labels = (segments.map(|segment| (segment.scheme, &segment.items[..])))
        .chain(spans.map(|span| (span.scheme(), span.items())));
    for (scheme, items) in labels {
        let fitting =
            || (document.schemes.is_empty() && !items.is_empty()).then(|| scheme_for(items));
        schemes.extend(scheme.or_else(fitting).filter(|scheme| schemes.last() != Some(scheme)));
    }
    schemes
}

/// A component with the data definition that it must have, and with its source where that went.
fn settled(set: SetView, moved: &HashMap<(Umid, u32), (Umid, u32)>) -> Result<Option<RawSet>> {
    if !set.is_a(classes::Component::ID) {
        return Ok(None);
    }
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
    Ok(Some(raw))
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
