//! Cuts time labels down to a range of positions.

use std::ops::Range;
use std::sync::Arc;

use mxf_model::classes::{Component, DescriptiveClip, EventTrack, TlcSegment};
use mxf_model::codec::{Batch, Codec};
use mxf_model::{
    Dictionary, Group, Property, Rational, RawSet, StrongRef, Value, labels, properties as p,
};

use super::counter::advance;
use super::{Item, storage};
use crate::time::{Fraction, gcd};
use crate::{Error, Header, Result, SetId, SetView};

impl Header {
    /// Keeps a package's time labels for `positions`, which count at `edit_rate`, and makes the first
    /// of those its zero point. Each position keeps its label.
    ///
    /// A segment that is cut gets the values that it had reached. If its items do not all tick at
    /// the cut, it starts a little earlier, within the track's origin. After an error, the header is
    /// as it was.
    pub fn trim_tlc(
        &mut self,
        package: SetId,
        positions: Range<i64>,
        edit_rate: Rational,
    ) -> Result<()> {
        let mut tracks = self.tlc_tracks();
        tracks.retain(|(home, _)| home.is_some_and(|home| home.id() == package));
        let mut draft = self.clone();
        for (_, track) in tracks {
            let rate = track.edit_rate().unwrap_or_default();
            let units = |position: i64| Fraction::whole(position.into()).rescale(edit_rate, rate);
            let narrow = |units: i128| units.clamp(i64::MIN.into(), i64::MAX.into()) as i64;
            let no_rate = || track.error(format!("cannot count {edit_rate} a second at {rate}"));
            let start = narrow(units(positions.start).ok_or_else(no_rate)?.floor());
            let end = narrow(units(positions.end).ok_or_else(no_rate)?.ceil());
            storage::unwrap(&mut draft, track.id())?;
            trim_track(&mut draft, track, start..end)?;
            storage::wrap(&mut draft, track.id(), package)?;
            follow_source(&mut draft, self.set(package)?, track, start)?;
        }
        *self = draft;
        Ok(())
    }
}

fn trim_track(draft: &mut Header, track: SetView, positions: Range<i64>) -> Result<()> {
    let origin_property = if track.is::<EventTrack>() { p::EVENT_TRACK_ORIGIN } else { p::ORIGIN };
    let origin = track.value(origin_property).unwrap_or(0);
    let wanted = positions.start.saturating_add(origin)..positions.end.saturating_add(origin);
    let dictionary = Arc::new(track.header().dictionary().clone());
    let rate = track.edit_rate().unwrap_or_default();
    let components = storage::label_components(track);
    let places: Vec<_> = storage::places(&components).collect();
    let latest = places.iter().map(|place| place.end).max().unwrap_or(0);
    let mut kept = Vec::new();
    for (index, (&set, place)) in components.iter().zip(&places).enumerate() {
        // A zero duration runs to the latest end, or for a derived component to that of its source.
        let open_end = if set.is::<DescriptiveClip>() {
            i64::MAX
        } else {
            latest.max(place.start.saturating_add(1))
        };
        let end = if place.is_empty() { open_end } else { place.end }.min(wanted.end);
        if end <= place.start.max(wanted.start) {
            set.tree().iter().try_for_each(|set| draft.remove_set(set.id()))?;
            continue;
        }
        // It must not come to start after one that follows it.
        let next = places.get(index + 1).map_or(i64::MAX, |next| next.start);
        let cut = wanted.start.min(next).saturating_sub(place.start).max(0);
        let start = place.start
            + skip(draft, set, cut..end.saturating_sub(place.start), rate, &dictionary)?;
        kept.push(Kept { set, place: start..end, is_open: place.is_empty() });
    }
    let new_start = kept.first().map_or(wanted.start, |first| first.place.start.min(wanted.start));
    draft.set_property(track.id(), origin_property, &wanted.start.saturating_sub(new_start))?;
    for Kept { place, .. } in &mut kept {
        *place = place.start.saturating_sub(new_start)..place.end.saturating_sub(new_start);
    }
    let members = lay_out(draft, &kept)?;
    let sequence = storage::label_sequence(track)
        .filter(|set| set.raw().bytes_of(p::COMPONENT_OBJECTS).is_some());
    let Some(sequence) = sequence else { return Ok(()) };
    let end = kept.iter().map(|own| own.place.end).max().unwrap_or(0);
    draft.set_property(
        sequence.id(),
        p::COMPONENT_LENGTH,
        &end.saturating_sub(kept.first().map_or(0, |first| first.place.start)),
    )?;
    draft.set_property(sequence.id(), p::COMPONENT_OBJECTS, &members)
}

/// A component that stays.
struct Kept<'a> {
    set: SetView<'a>,
    place: Range<i64>,
    /// Whether its duration is zero.
    is_open: bool,
}

/// Gives components their new places, and returns the members of their sequence. A segment with no
/// label marks the start of one that has no position, and the end of one that has no duration.
fn lay_out(draft: &mut Header, kept: &[Kept]) -> Result<Vec<StrongRef<Component>>> {
    let mark = |draft: &mut Header, position| {
        let mut segment = TlcSegment::new(labels::DESCRIPTIVE_METADATA_TRACK.into());
        segment.event_position = Some(position);
        segment.component_length = Some(0);
        draft.insert(&segment).map(StrongRef::upcast)
    };
    let mut members = Vec::new();
    let mut end = 0;
    for (index, Kept { set, place, is_open }) in kept.iter().enumerate() {
        if set.value(p::EVENT_POSITION).is_some() {
            draft.set_property(set.id(), p::EVENT_POSITION, &place.start)?;
        } else if place.start != end {
            members.push(mark(draft, place.start)?);
        }
        end = if *is_open && index + 1 < kept.len() { place.start } else { place.end };
        draft.set_property(set.id(), p::COMPONENT_LENGTH, &end.saturating_sub(place.start))?;
        members.extend(set.instance_id().map(StrongRef::new));
    }
    if let Some(reach) = kept.iter().map(|own| own.place.end).max().filter(|&reach| reach > end) {
        members.push(mark(draft, reach)?);
    }
    Ok(members)
}

/// Makes a component begin at, or soon before, the start of `kept`, which counts from its present
/// start at `rate`. It returns how many edit units later that is.
fn skip(
    draft: &mut Header,
    component: SetView,
    kept: Range<i64>,
    rate: Rational,
    dictionary: &Arc<Dictionary>,
) -> Result<i64> {
    if component.is::<DescriptiveClip>() {
        let source_rate = source_of(component).and_then(|track| track.edit_rate()).unwrap_or(rate);
        let units = last_common_tick(kept.start, rate, [source_rate]).unwrap_or(0);
        let start = component.value(p::START_POSITION).unwrap_or(0);
        let moved = rate.rescale(units, source_rate).and_then(|more| start.checked_add(more));
        draft.set_property(component.id(), p::START_POSITION, &moved.ok_or_else(overflow)?)?;
        return Ok(units);
    }
    let label = component.follow(p::DESCRIPTIVE_FRAMEWORK_OBJECT);
    let sets = label.map(|label| label.follow_all(p::TLC_ITEMS)).unwrap_or_default();
    let items = sets.into_iter().map(|set| (set.id(), Item::read(set, dictionary)));
    let items: Vec<_> = items.filter(|(_, item)| item.rate().is_some()).collect();
    let rates = items.iter().filter_map(|(_, item)| item.rate());
    let units = last_common_tick(kept.start, rate, rates).unwrap_or(0);
    let advanced = items.iter().map(|(set, item)| Some((*set, item.cut(units..kept.end, rate)?)));
    // An item whose rule is not known keeps its start.
    let Some(advanced) = advanced.collect::<Option<Vec<_>>>() else { return Ok(0) };
    advanced.into_iter().try_for_each(|(set, raw)| draft.replace_set(set, raw))?;
    Ok(units)
}

/// The last edit unit, up to `limit`, at which each of `rates` ticks.
fn last_common_tick(
    limit: i64,
    edit_rate: Rational,
    rates: impl IntoIterator<Item = Rational>,
) -> Option<i64> {
    let period = rates.into_iter().try_fold(1i128, |period, rate| {
        let own = i128::from(Fraction::whole(1).rescale(edit_rate, rate)?.remainder()?.1);
        period.checked_mul(own / gcd(period, own))
    })?;
    Some(limit - (i128::from(limit) % period) as i64)
}

fn source_of(derived: SetView<'_>) -> Option<SetView<'_>> {
    derived
        .header()
        .package(derived.value(p::SOURCE_PACKAGE_ID)?)?
        .track(derived.value(p::SOURCE_TRACK_ID)?)
}

/// Keeps the components that derive from a track on their labels, once its zero point has moved.
fn follow_source(
    draft: &mut Header,
    package: SetView,
    track: SetView,
    moved_by: i64,
) -> Result<()> {
    let mut changes = Vec::new();
    for derived in draft.sets_of(DescriptiveClip::ID) {
        if derived.value(p::SOURCE_PACKAGE_ID) == package.value(p::PACKAGE_ID)
            && derived.value(p::SOURCE_TRACK_ID) == track.value(p::TRACK_ID)
        {
            changes.push((
                derived.id(),
                p::START_POSITION,
                derived.value(p::START_POSITION).unwrap_or(0),
            ));
            let copy =
                derived.follow(p::COPIED_COMPONENT).map(|copy| copy.tree()).unwrap_or_default();
            changes.extend(copy.iter().filter_map(|set| {
                Some((set.id(), p::EVENT_POSITION, set.value(p::EVENT_POSITION)?))
            }));
        }
    }
    changes.into_iter().try_for_each(|(set, property, old)| {
        draft.set_property(set, property, &old.checked_sub(moved_by).ok_or_else(overflow)?)
    })
}

fn overflow() -> Error {
    Error::invalid("the position of a derived component overflows")
}

impl Item {
    /// Its set for a segment that keeps only these edit units. It ticks at the first of them.
    fn cut(&self, kept: Range<i64>, edit_rate: Rational) -> Option<RawSet> {
        let ticks = |units: i64| Fraction::whole(units.into()).rescale(edit_rate, self.rate()?);
        let kept = ticks(kept.start)?.floor()..ticks(kept.end)?.ceil();
        let property = self.ordinal()?;
        let mut members: Vec<_> =
            advance(&self.digits().ok()?, kept.start)?.into_iter().map(Value::Integer).collect();
        let value = match self.value_of(property, self.raw.bytes_of(property)?)? {
            Value::Record(_) => Value::Record(members),
            Value::Array(_) => Value::Array(members),
            _ => members.pop()?,
        };
        let mut raw = self.raw.clone();
        raw.set_bytes(
            property,
            &self.dictionary.encode(self.dictionary.property(property)?.type_id?, &value).ok()?,
        );
        if let Some(duration) = self.optional(p::ITEM_DURATION) {
            let left = (i128::from(duration).min(kept.end) - kept.start).max(1);
            raw.set(p::ITEM_DURATION, &(left as i64)).ok()?;
        }
        cut_array(&mut raw, p::TIME_BITS, &kept)?;
        cut_array(&mut raw, p::USER_BITS, &kept)?;
        cut_array(&mut raw, p::DBB_PAIRS, &kept)?;
        Some(raw)
    }
}

fn cut_array<C: Codec>(
    raw: &mut RawSet,
    array: Property<Batch<C>>,
    kept: &Range<i128>,
) -> Option<()>
where
    Batch<C>: Codec<Value = Vec<C::Value>>,
{
    let Some(entries) = raw.get(array).ok()? else { return Some(()) };
    let entries = entries.into_iter().zip(0..).filter(|(_, tick)| kept.contains(tick));
    raw.set(array, &entries.map(|(entry, _)| entry).collect()).ok()
}
