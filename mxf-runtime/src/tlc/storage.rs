//! The form in which a TLC track stands in an MXF file, so that readers which know no TLC pass it by.
//!
//! - The track has the key of an EventTrack, and its class in ObjectClass (ST 377-2 5.4). Photon
//!   takes the key of a TLCTrack for that of another class.
//! - In a source package, the track's sequence is the copy in one derived component with no source
//!   (ST 2134 4.5), also under baseline keys. GStreamer crashes on a track there that leads it to a
//!   framework which it does not know, and does not look into the copy.

use mxf_model::classes::{
    DescriptiveClip, EventTrack, Sequence, TlcDerivedComponent, TlcSequence, TlcTrack,
};
use mxf_model::{Auid, Class, Group, RawSet, SetBuilder, StrongRef, Umid, labels, properties as p};

use crate::{Header, PackageKind, Result, SetId, SetView};

/// The sequence that has a track's labels, in either form.
pub(crate) fn label_sequence(track: SetView<'_>) -> Option<SetView<'_>> {
    carrier(track).map_or(track.follow(p::TRACK_SEGMENT), |set| set.follow(p::COPIED_COMPONENT))
}

/// The members of that sequence, or the one component that stands in its place.
pub(super) fn label_components(track: SetView<'_>) -> Vec<SetView<'_>> {
    match carrier(track).and(label_sequence(track)) {
        Some(sequence) => sequence.follow_all(p::COMPONENT_OBJECTS),
        None => track.components(),
    }
}

/// The derived component that only carries a track's own sequence.
fn carrier(track: SetView<'_>) -> Option<SetView<'_>> {
    let sequence =
        track.follow(p::TRACK_SEGMENT).filter(|set| set.raw().key().matches(Sequence::ID))?;
    let [only] = sequence.value(p::COMPONENT_OBJECTS)?[..] else { return None };
    track.header().set(only).ok().filter(|set| {
        set.raw().key().matches(DescriptiveClip::ID)
            && set.value(p::SOURCE_PACKAGE_ID) == Some(Umid::NIL)
            && set.value(p::START_POSITION) == Some(0)
            && set.follow(p::COPIED_COMPONENT).is_some_and(|copy| copy.is::<Sequence>())
    })
}

/// Gives a plain track the form for its package.
pub(super) fn wrap(header: &mut Header, track: SetId, package: SetId) -> Result<()> {
    let set = header.set(track)?;
    if !set.is::<TlcTrack>() {
        return Ok(());
    }
    let mut raw = as_ancestor(set.raw(), set.class_id(), EventTrack::ID)?;
    let sequence = set.follow(p::TRACK_SEGMENT).and_then(|set| set.reference::<Sequence>());
    if header.set(package)?.package_kind() != PackageKind::Material
        && let Some(sequence) = sequence
    {
        let end = places(&set.components()).map(|place| place.end).max().unwrap_or(0).max(0);
        let definition = labels::DESCRIPTIVE_METADATA_TRACK.into();
        let mut carrier = TlcDerivedComponent::new(definition, 0);
        carrier.component_length = Some(end);
        carrier.source_package_id = Some(Umid::NIL);
        carrier.start_position = Some(0);
        carrier.copied_component = Some(sequence.upcast());
        let carrier = insert_as(header, &carrier, DescriptiveClip::ID)?;
        let mut outer = TlcSequence::new(definition, vec![carrier.upcast()]);
        outer.component_length = Some(end);
        raw.set(p::TRACK_SEGMENT, &insert_as(header, &outer, Sequence::ID)?.upcast())?;
    }
    header.replace_set(track, raw)
}

/// Gives a track the plain form of ST 2134.
pub(super) fn unwrap(header: &mut Header, track: SetId) -> Result<()> {
    let set = header.set(track)?;
    let mut raw = set.raw().clone();
    if raw.key().matches(EventTrack::ID) && set.is::<TlcTrack>() && set.class_id().is_group() {
        raw = with_key(&raw, set.class_id());
        raw.remove(p::OBJECT_CLASS);
    }
    if let Some(carrier) = carrier(set) {
        let sequence = carrier.value(p::COPIED_COMPONENT).map(|copy| copy.instance_id());
        raw.set(p::TRACK_SEGMENT, &StrongRef::new(sequence.unwrap_or_default()))?;
        let gone = [set.follow(p::TRACK_SEGMENT).map(|outer| outer.id()), Some(carrier.id())];
        gone.into_iter().flatten().try_for_each(|set| header.remove_set(set))?;
    }
    header.replace_set(track, raw)
}

/// The edit units that each component takes up. One with no position follows the one before.
pub(super) fn places(components: &[SetView]) -> impl Iterator<Item = std::ops::Range<i64>> {
    components.iter().scan(0, |end: &mut i64, set| {
        let start = set.value(p::EVENT_POSITION).unwrap_or(*end);
        *end = start.saturating_add(set.duration().unwrap_or(0));
        Some(start..*end)
    })
}

fn insert_as<T: Class>(header: &mut Header, value: &T, ancestor: Auid) -> Result<StrongRef<T>> {
    let set = header.insert_set(as_ancestor(&value.to_set()?, T::ID, ancestor)?)?;
    Ok(StrongRef::new(header.set(set)?.instance_id().unwrap_or_default()))
}

fn as_ancestor(raw: &RawSet, class: Auid, ancestor: Auid) -> Result<RawSet> {
    let mut raw = with_key(raw, ancestor);
    raw.set(p::OBJECT_CLASS, &class.into())?;
    Ok(raw)
}

fn with_key(raw: &RawSet, class: Auid) -> RawSet {
    let mut builder = SetBuilder::new(class);
    raw.items().for_each(|item| builder.push(item));
    builder.build()
}
