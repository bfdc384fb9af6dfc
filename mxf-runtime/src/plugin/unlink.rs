//! Takes removed plug-ins out of the sets that refer to them, and keeps the tracks valid.

use foldhash::HashSet;
use mxf_model::classes::{EventTrack, Filler, Sequence, TimelineTrack, Track};
use mxf_model::codec::{Batch, Codec};
use mxf_model::{Class, Group, Item, RawSet, SetBuilder, StrongRef, Umid, Uuid, properties as p};

use crate::header::targets;
use crate::{Header, Result, SetId, SetView};

/// The tracks that have one of `heads` as a component, and nothing else but filler.
pub(super) fn emptied_tracks(header: &Header, heads: &HashSet<SetId>) -> Vec<SetId> {
    let mut segments = foldhash::HashMap::default();
    let mut is_emptied = |track: &SetView| {
        let Some(segment) = track.follow(p::TRACK_SEGMENT) else { return false };
        *segments.entry(segment.id()).or_insert_with(|| {
            let (gone, left): (Vec<_>, Vec<_>) = track
                .components()
                .into_iter()
                .flat_map(carried)
                .partition(|set| heads.contains(&set.id()));
            !gone.is_empty() && left.iter().all(SetView::is::<Filler>)
        })
    };
    header.sets_of(Track::ID).filter(|track| is_emptied(track)).map(|track| track.id()).collect()
}

/// A component, or the members of its copy if it has no source and so only carries them.
fn carried(component: SetView<'_>) -> Vec<SetView<'_>> {
    let has_no_source = component.value(p::SOURCE_PACKAGE_ID) == Some(Umid::NIL);
    let copy = component.follow(p::COPIED_COMPONENT).filter(|_| has_no_source);
    copy.map_or(vec![component], |copy| copy.follow_all(p::COMPONENT_OBJECTS))
}

/// Changes, in `draft`, each set of `header` that stays and refers to one of `heads`.
pub(super) fn unlink(
    header: &Header,
    draft: &mut Header,
    heads: &HashSet<SetId>,
    doomed: &HashSet<SetId>,
) -> Result<()> {
    let is_gone = |id: &Uuid| header.find(*id).is_some_and(|set| heads.contains(&set.id()));
    for set in header.sets().filter(|set| !doomed.contains(&set.id())) {
        if !set.properties().any(|property| targets(&property).iter().any(is_gone)) {
            continue;
        }
        let mut raw = without_references(set, is_gone);
        if set.is::<Sequence>() {
            mend_sequence(set, &mut raw, draft, is_gone)?;
        }
        draft.replace_set(set.id(), raw)?;
    }
    Ok(())
}

fn without_references(set: SetView, is_gone: impl Fn(&Uuid) -> bool) -> RawSet {
    let mut builder = SetBuilder::like(set.raw());
    for property in set.properties() {
        let mut bytes = Vec::new();
        let mut item: Item = property.item();
        if targets(&property).iter().any(&is_gone) {
            if Uuid::decode(item.value).is_ok_and(|id| is_gone(&id)) && property.type_id().is_some()
            {
                continue;
            }
            if let Ok(mut ids) = Batch::<Uuid>::decode(item.value) {
                ids.retain(|id| !is_gone(id));
                // A set with no plug-ins has no batch of them (A.1).
                let plugins = p::APPLICATION_PLUG_IN_OBJECTS.id();
                if ids.is_empty() && item.property.is_some_and(|id| id.matches(plugins)) {
                    continue;
                }
                if Batch::<Uuid>::encode(&ids, &mut bytes).is_ok() {
                    item.value = &bytes;
                }
            }
        }
        builder.push(item);
    }
    builder.build()
}

/// On a timeline track filler takes a segment's time. On an event track the sequence spans the
/// events that are left (B.9).
fn mend_sequence(
    sequence: SetView,
    raw: &mut RawSet,
    draft: &mut Header,
    is_gone: impl Fn(&Uuid) -> bool,
) -> Result<()> {
    let (Some(track), Some(mut components)) =
        (sequence.parent(), sequence.value(p::COMPONENT_OBJECTS))
    else {
        return Ok(());
    };
    let header = sequence.header();
    if track.is::<TimelineTrack>() {
        for component in components.iter_mut().filter(|own| is_gone(&own.instance_id())) {
            let segment = header.set(*component)?;
            let kind = sequence.value(p::COMPONENT_DATA_DEFINITION).unwrap_or_default();
            let mut filler = Filler::new(kind).to_set()?;
            filler.set(p::COMPONENT_LENGTH, &segment.value(p::COMPONENT_LENGTH).unwrap_or(0))?;
            let filler = draft.insert_set(filler)?;
            *component = StrongRef::new(draft.set(filler)?.instance_id().unwrap_or_default());
        }
        raw.set(p::COMPONENT_OBJECTS, &components)?;
    } else if track.is::<EventTrack>()
        && sequence.value(p::COMPONENT_LENGTH).is_some_and(|length| length >= 0)
    {
        let spans = (components.iter().filter(|own| !is_gone(&own.instance_id())))
            .filter_map(|own| header.set(*own).ok())
            .filter_map(|event| {
                let length = event.value(p::COMPONENT_LENGTH).unwrap_or(0).max(0);
                event.value(p::EVENT_POSITION).map(|start| (start, start.saturating_add(length)))
            });
        if let Some((start, end)) = spans.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))) {
            raw.set(p::COMPONENT_LENGTH, &end.saturating_sub(start))?;
        }
    }
    Ok(())
}
