//! From the sets of a header to tracks.

use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use mxf_model::classes::{
    self, DescriptiveClip, DescriptiveMarker, Filler, Sequence, TlcDerivedComponent, TlcLabel,
    TlcSegment, TlcSequence, TlcTrack,
};
use mxf_model::codec::Codec;
use mxf_model::types::BasicTimecodeCount;
use mxf_model::{Class, Dictionary, Group, Property, RawSet, StrongRef, codec, properties};

use super::item::Family;
use super::resolve::Budget;
use super::storage::{label_components, label_sequence, places};
use super::{Component, Derived, Item, Segment, Timeline, Track};
use crate::{Error, Header, Result, SetView};

/// Whether a track or component is of a TLC class, or holds a label of one.
pub(super) fn is_tlc_structure(set: SetView) -> bool {
    set.is::<TlcTrack>()
        || set.is::<TlcSequence>()
        || set.is::<TlcSegment>()
        || set.is::<TlcDerivedComponent>()
        || set.is::<DescriptiveMarker>()
            && (set.follow(properties::DESCRIPTIVE_FRAMEWORK_OBJECT))
                .is_some_and(|framework| framework.is::<TlcLabel>())
}

impl Header {
    /// Each track that holds time labels, with its package. A stand-alone track has none.
    pub(crate) fn tlc_tracks(&self) -> Vec<(Option<SetView<'_>>, SetView<'_>)> {
        if !self.sets().any(is_tlc_structure) {
            return Vec::new();
        }
        let mut tracks = Vec::new();
        for package in self.packages() {
            tracks.extend(package.tracks().into_iter().map(|track| (Some(package), track)));
        }
        if self.preface_set().is_err() {
            tracks.extend(self.sets_of(classes::Track::ID).map(|track| (None, track)));
        }
        let mut seen = HashSet::default();
        let mut verdicts = HashMap::default();
        let mut holds_labels = |track: &SetView| {
            track.follow(properties::TRACK_SEGMENT).is_some_and(|segment| {
                *verdicts.entry(segment.id()).or_insert_with(|| {
                    is_tlc_structure(segment)
                        || track.components().into_iter().any(is_tlc_structure)
                })
            })
        };
        tracks.retain(|(_, track)| {
            seen.insert(track.id()) && (track.is::<TlcTrack>() || holds_labels(track))
        });
        tracks
    }
}

/// One unresolved timeline for each of [`Header::tlc_tracks`].
pub(super) fn tracks(header: &Header) -> Result<Vec<Timeline>> {
    let dictionary = Arc::new(header.dictionary().clone());
    let mut budget = Budget::new(header.limits());
    let read = |(package, set): (Option<SetView>, SetView)| {
        let mut timeline = Timeline::unresolved(Track::new(set.edit_rate().unwrap_or_default()));
        let mut reader =
            Reader { dictionary: &dictionary, budget: &mut budget, timeline: &mut timeline };
        let components =
            match reader.follow(set, properties::TRACK_SEGMENT).and(label_sequence(set)) {
                Some(segment) => reader.components(segment, 0)?,
                None => Vec::new(),
            };
        let origin = set.value(properties::EVENT_TRACK_ORIGIN).or(set.value(properties::ORIGIN));
        timeline.track = Track {
            id: set.value(properties::TRACK_ID).unwrap_or(0),
            name: set.value(properties::TRACK_NAME),
            number: set.value(properties::ESSENCE_TRACK_NUMBER).unwrap_or(0),
            origin: origin.unwrap_or(0),
            duration: duration(set),
            components,
            edit_rate: timeline.track.edit_rate,
        };
        Ok(timeline.of_set(package, set))
    };
    header.tlc_tracks().into_iter().map(read).collect()
}

/// The edit units from the start of a track to its end. A sequence's duration counts from its first
/// component (ST 377-1 B.9); one that is too long for that counts from the start.
fn duration(track: SetView) -> Option<i64> {
    let stated = label_sequence(track)?.duration()?;
    let extent =
        places(&label_components(track)).reduce(|all, next| all.start..all.end.max(next.end));
    let from_first =
        extent.and_then(|all| all.start.checked_add(stated).filter(|&end| end == all.end));
    Some(from_first.unwrap_or(stated).max(0))
}

struct Reader<'a> {
    dictionary: &'a Arc<Dictionary>,
    budget: &'a mut Budget,
    timeline: &'a mut Timeline,
}

impl Reader<'_> {
    fn warn(&mut self, set: SetView, message: impl std::fmt::Display) {
        self.timeline.warn(|| set.error(message.to_string()).into());
    }

    fn value<C: Codec>(&mut self, set: SetView, property: Property<C>) -> Option<C::Value> {
        set.raw().get(property).map_err(|fault| self.warn(set, fault)).ok()?
    }

    fn target<'h, T>(&mut self, set: SetView<'h>, target: StrongRef<T>) -> Option<SetView<'h>> {
        let found = set.header().find(target.instance_id());
        if found.is_none() {
            self.warn(
                set,
                format_args!("no set has the InstanceID {}", target.instance_id().urn()),
            );
        }
        found
    }

    fn follow<'h, T>(
        &mut self,
        set: SetView<'h>,
        property: Property<StrongRef<T>>,
    ) -> Option<SetView<'h>> {
        let target = self.value(set, property)?;
        self.target(set, target)
    }

    fn follow_all<'h, T>(
        &mut self,
        set: SetView<'h>,
        property: Property<codec::Batch<StrongRef<T>>>,
    ) -> Result<Vec<SetView<'h>>> {
        let targets = self.value(set, property).unwrap_or_default();
        self.budget.spend(targets.len())?;
        Ok(targets.into_iter().filter_map(|target| self.target(set, target)).collect())
    }

    /// The members of a sequence, or the one component that stands in its place.
    fn components(&mut self, set: SetView, depth: usize) -> Result<Vec<Component>> {
        let nesting = set.header().limits().nesting;
        if depth > nesting {
            let error = Error::limit("the depth of copied components", "nesting", nesting);
            return Err(error.at(set.offset()));
        }
        let is_sequence =
            set.is::<Sequence>() || set.raw().bytes_of(properties::COMPONENT_OBJECTS).is_some();
        let members = if is_sequence {
            self.follow_all(set, properties::COMPONENT_OBJECTS)?
        } else {
            vec![set]
        };
        let mut components = Vec::with_capacity(members.len());
        let mut end = 0i64;
        for member in members {
            self.budget.spend(surcharge(member.raw()))?;
            let mut duration = self.value(member, properties::COMPONENT_LENGTH).unwrap_or(0);
            if duration < 0 {
                self.warn(member, format_args!("the duration is {duration}, and is taken as zero"));
                duration = 0;
            }
            let start = self.value(member, properties::EVENT_POSITION).unwrap_or(end);
            if member.is::<DescriptiveClip>() {
                // A segment with no label is how the model says where a derived component starts.
                if start != end {
                    components.push(Component::Segment(Segment::new(start, 0, [])));
                }
                components.push(Component::Derived(self.derived(member, duration, depth)?));
            } else {
                components.push(Component::Segment(self.segment(member, start, duration)?));
            }
            end = start.saturating_add(duration);
        }
        Ok(components)
    }

    fn derived(&mut self, set: SetView, duration: i64, depth: usize) -> Result<Derived> {
        let copy = match self.follow(set, properties::COPIED_COMPONENT) {
            Some(copy) => self.components(copy, depth + 1)?,
            None => Vec::new(),
        };
        Ok(Derived {
            package: self.value(set, properties::SOURCE_PACKAGE_ID).unwrap_or_default(),
            track_id: self.value(set, properties::SOURCE_TRACK_ID).unwrap_or(0),
            source_start: self.value(set, properties::START_POSITION).unwrap_or(0),
            duration,
            copy,
        })
    }

    fn segment(&mut self, set: SetView, start: i64, duration: i64) -> Result<Segment> {
        let mut segment = Segment::new(start, duration, []);
        segment.scheme = self.value(set, properties::DESCRIPTIVE_METADATA_SCHEME);
        let Some(label) = self.follow(set, properties::DESCRIPTIVE_FRAMEWORK_OBJECT) else {
            if !set.is::<DescriptiveMarker>() && !set.is::<Filler>() {
                self.warn(set, format_args!("a {} has no time label", set.class_name()));
            }
            return Ok(segment);
        };
        self.budget.spend(surcharge(label.raw()))?;
        let items = self.follow_all(label, properties::TLC_ITEMS)?;
        segment.items.reserve_exact(items.len());
        for set in items {
            let start = set.raw().bytes_of(properties::BASIC_TIMECODE_START);
            if start.is_some_and(is_short_count) {
                self.warn(
                    set,
                    "BasicTimecodeStart has 4 bytes in place of 8, and is read as it is",
                );
            }
            let item = Item::read(set, self.dictionary);
            self.budget.spend(item.weight() - 1)?;
            if let Some(name) = item.zone_name()
                && item.zone_minutes(self.timeline.track.edit_rate).is_none()
                && item.family != Family::Ptp
            {
                self.warn(set, format_args!("the zone {name:?} is not applied: that takes an offset, or a date and a name that the time zone database has"));
            }
            segment.items.push(item);
        }
        Ok(segment)
    }
}

/// Whether these are the 4-byte frames of ST 2134 Table 166.
fn is_short_count(bytes: &[u8]) -> bool {
    Some(bytes.len()) < BasicTimecodeCount::SIZE
        && properties::BASIC_TIMECODE_START.decode(bytes).is_ok()
}

/// What a set of unusual size costs beyond one set.
fn surcharge(set: &RawSet) -> usize {
    set.items().map(|item| 16 + item.value.len()).sum::<usize>() / 512
}

impl Item {
    /// What it costs to hold and show, in sets. Its frame-by-frame arrays are never decoded whole.
    pub(super) fn weight(&self) -> usize {
        fn part<T: Class>(part: &Option<T>) -> usize {
            part.as_ref().map_or(0, |part| 1 + part.residue().set().map_or(0, surcharge))
        }
        let arrays =
            [properties::TIME_BITS.id(), properties::USER_BITS.id(), properties::DBB_PAIRS.id()];
        let is_timecode = self.family == Family::Timecode;
        let size = |item: mxf_model::Item| match item.property {
            Some(id)
                if is_timecode
                    && item.value.len() > 16
                    && arrays.iter().any(|array| array.matches(id)) =>
            {
                16
            }
            _ => 16 + item.value.len(),
        };
        let parts = self.stated();
        1 + self.raw.items().map(size).sum::<usize>() / 512
            + part(&parts.increment)
            + part(&parts.time_scale)
            + part(&parts.time_zone)
            + part(&parts.calendar)
    }
}
