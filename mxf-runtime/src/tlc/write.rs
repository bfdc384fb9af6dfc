//! From tracks to the sets of a header.

use foldhash::HashSet;
use mxf_model::classes::{
    self, DescriptiveObject, TlcDerivedComponent, TlcLabel, TlcSegment, TlcSequence, TlcTrack,
};
use mxf_model::{Auid, Class, Property, RawSet, StrongRef, labels, properties};

use super::profile::scheme_for;
use super::track::{check_components, first_start};
use super::{Component, Derived, Item, Segment, Track, storage};
use crate::time::TrackIds;
use crate::{Handle, Header, Result, SetId};

impl Header {
    /// Adds a track to a package, and its profiles to the Preface's list of schemes.
    ///
    /// It fails, and changes nothing, on a rate of zero, an overflow, or segments that overlap.
    pub fn add_tlc_track(&mut self, package: impl Handle, track: &Track) -> Result<SetId> {
        let package = self.set(package)?.id();
        track.check()?;
        Ok(self.write_tlc_tracks(package, [track])?[0])
    }

    /// Adds tracks that have been checked.
    pub(super) fn write_tlc_tracks<'a>(
        &mut self,
        package: SetId,
        tracks: impl IntoIterator<Item = &'a Track>,
    ) -> Result<Vec<SetId>> {
        let mut ids = TrackIds::of(self.set(package)?)?;
        let mut writer = Writer { header: self, schemes: Vec::new() };
        let mut references = Vec::new();
        for track in tracks {
            let sequence = writer.sequence(&track.components, track.duration)?.upcast();
            let mut set = TlcTrack::new(ids.take(track.id), sequence, track.edit_rate);
            set.track_name = track.name.clone();
            set.essence_track_number = Some(track.number);
            set.event_track_origin = Some(track.origin);
            references.push(writer.header.insert(&set)?.upcast());
        }
        let schemes = writer.schemes;
        self.list_schemes(schemes)?;
        self.add_tracks(package, references.iter().copied())?;
        let sets = references.into_iter().map(|track| Ok(self.set(track)?.id()));
        let sets = sets.collect::<Result<Vec<_>>>()?;
        sets.iter().try_for_each(|&track| storage::wrap(self, track, package))?;
        Ok(sets)
    }

    /// Adds to the Preface's DescriptiveSchemes those that it lacks.
    pub(super) fn list_schemes(&mut self, new: impl IntoIterator<Item = Auid>) -> Result<()> {
        let Ok(preface) = self.preface_set() else { return Ok(()) };
        let mut schemes = preface.get(properties::DESCRIPTIVE_SCHEMES)?.unwrap_or_default();
        let mut listed: HashSet<_> = schemes.iter().map(|scheme| scheme.canonical()).collect();
        schemes.extend(new.into_iter().filter(|scheme| listed.insert(scheme.canonical())));
        self.set_property(preface.id(), properties::DESCRIPTIVE_SCHEMES, &schemes)
    }
}

struct Writer<'a> {
    header: &'a mut Header,
    schemes: Vec<Auid>,
}

type ComponentRef = StrongRef<classes::Component>;

impl Writer<'_> {
    fn sequence(
        &mut self,
        components: &[Component],
        duration: Option<i64>,
    ) -> Result<StrongRef<TlcSequence>> {
        let mut set = TlcSequence::new(labels::DESCRIPTIVE_METADATA_TRACK.into(), Vec::new());
        let labels_end = check_components(components)?;
        let end = labels_end.max(duration.unwrap_or(labels_end));
        // The duration runs from the first component to the last (ST 377-1 B.9), so a gap at the end
        // takes a segment. That would lengthen a label of zero duration, though.
        set.component_length = Some(end.saturating_sub(first_start(components)));
        let is_open = |own: &Component| matches!(own, Component::Segment(own) if own.duration == 0 && !own.items.is_empty());
        let gap = (end > labels_end && !components.iter().any(is_open)).then(|| {
            Component::Segment(Segment::new(labels_end, end.saturating_sub(labels_end), []))
        });
        for component in components.iter().chain(&gap) {
            set.component_objects.push(match component {
                Component::Segment(segment) => self.segment(segment)?,
                Component::Derived(derived) => self.derived(derived)?,
            });
        }
        self.header.insert(&set)
    }

    fn derived(&mut self, derived: &Derived) -> Result<ComponentRef> {
        let definition = labels::DESCRIPTIVE_METADATA_TRACK.into();
        let mut set = TlcDerivedComponent::new(definition, derived.track_id);
        set.component_length = Some(derived.duration);
        set.source_package_id = Some(derived.package);
        set.start_position = Some(derived.source_start);
        set.copied_component = match &derived.copy[..] {
            [] => None,
            [Component::Segment(segment)] => Some(self.segment(segment)?),
            components => Some(self.sequence(components, None)?.upcast()),
        };
        Ok(self.header.insert(&set)?.upcast())
    }

    fn segment(&mut self, segment: &Segment) -> Result<ComponentRef> {
        let mut set = TlcSegment::new(labels::DESCRIPTIVE_METADATA_TRACK.into());
        set.component_length = Some(segment.duration);
        set.event_position = Some(segment.start);
        if !segment.items.is_empty() {
            let items = segment.items.iter().map(|item| self.item(item)).collect::<Result<_>>()?;
            set.descriptive_framework_object =
                Some(self.header.insert(&TlcLabel::new(items))?.upcast());
            let scheme = segment.scheme.unwrap_or_else(|| scheme_for(&segment.items));
            set.descriptive_metadata_scheme = Some(scheme);
            self.schemes.extend((self.schemes.last() != Some(&scheme)).then_some(scheme));
        }
        Ok(self.header.insert(&set)?.upcast())
    }

    fn item(&mut self, item: &Item) -> Result<StrongRef<DescriptiveObject>> {
        if let Some(definitions) = item.definitions
            && !self.header.dictionary().includes(definitions)
        {
            self.header.set_dictionary(self.header.dictionary().clone().with(definitions));
        }
        let mut raw = detached(item.raw.clone());
        let parts = item.stated();
        self.part(&mut raw, properties::INTERVAL_INCREMENT, &parts.increment)?;
        self.part(&mut raw, properties::INTERVAL_TIME_SCALE, &parts.time_scale)?;
        self.part(&mut raw, properties::INTERVAL_TIME_ZONE, &parts.time_zone)?;
        self.part(&mut raw, properties::INTERVAL_CALENDAR, &parts.calendar)?;
        self.insert(raw)
    }

    fn part<T: Class>(
        &mut self,
        item: &mut RawSet,
        property: Property<StrongRef<T>>,
        part: &Option<T>,
    ) -> Result<()> {
        match part {
            Some(part) => item.set(property, &self.insert(detached(part.to_set()?))?)?,
            None => drop(item.remove(property)),
        }
        Ok(())
    }

    fn insert<T>(&mut self, raw: RawSet) -> Result<StrongRef<T>> {
        let id = self.header.insert_set(raw)?;
        Ok(StrongRef::new(self.header.set(id)?.instance_id().unwrap_or_default()))
    }
}

/// A set without what ties it to the place that it was read from.
fn detached(mut raw: RawSet) -> RawSet {
    raw.remove(properties::INSTANCE_ID);
    raw.remove(properties::LINKED_GENERATION_ID);
    raw.remove(properties::LINKED_DESCRIPTIVE_OBJECT_PLUGIN_ID);
    raw.remove(properties::APPLICATION_PLUG_IN_OBJECTS);
    raw
}
