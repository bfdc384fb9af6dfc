//! Takes time labels out of a header.

use foldhash::HashSet;
use mxf_model::classes::{
    self, DescriptiveMarker, Filler, Package, Sequence, TimelineTrack, TlcCalendar, TlcIncrement,
    TlcItem, TlcLabel, TlcSchemeDefinition, TlcTimeScale, TlcTimeZone, TlcTrack,
};
use mxf_model::codec::Batch;
use mxf_model::{Class, Group, Property, StrongRef, Uuid, properties};

use super::is_tlc_scheme;
use super::read::is_tlc_structure;
use crate::{Header, Result, SetId, SetView, kxs};

fn is_tlc(set: SetView) -> bool {
    is_tlc_structure(set)
        || [
            TlcLabel::ID,
            TlcItem::ID,
            TlcIncrement::ID,
            TlcTimeScale::ID,
            TlcTimeZone::ID,
            TlcCalendar::ID,
            TlcSchemeDefinition::ID,
        ]
        .into_iter()
        .any(|class| set.is_a(class))
}

/// The track, or only its labelled components if it holds other metadata too.
fn tlc_parts(track: SetView<'_>) -> Vec<SetView<'_>> {
    let mut components: Vec<_> = track.children().iter().flat_map(SetView::children).collect();
    if track.is::<TlcTrack>()
        || track.follow(properties::TRACK_SEGMENT).is_some_and(is_tlc_structure)
        || components.iter().all(|set| is_tlc_structure(*set) || set.is::<Filler>())
    {
        return vec![track];
    }
    components.retain(|set| is_tlc_structure(*set));
    components
}

impl Header {
    /// Removes every time label, with its tracks, profiles and Extension Scheme, and returns how many
    /// sets went. A track that holds other metadata too keeps that.
    pub fn remove_tlc(&mut self) -> Result<usize> {
        let mut doomed: Vec<_> =
            self.tlc_tracks().into_iter().flat_map(|(_, track)| tlc_parts(track)).collect();
        // An item that another scheme's framework owns is that scheme's.
        let is_loose = |set: &SetView| {
            set.parent()
                .is_none_or(|owner| owner.is::<Sequence>() || owner.is::<classes::Dictionary>())
        };
        doomed.extend(self.sets().filter(|set| is_tlc(*set)).filter(is_loose));
        let doomed: Vec<_> = doomed.iter().map(SetView::id).collect();
        Ok(self.remove_tlc_sets(&doomed)? + kxs::dms_tlc::remove(self)?)
    }

    /// Removes these tracks with all that they own, and the scheme labels that only they used.
    /// It returns how many sets went. A track that holds other metadata too keeps that.
    pub fn remove_tlc_tracks(&mut self, tracks: &[SetId]) -> Result<usize> {
        let known: HashSet<_> = self.tlc_tracks().iter().map(|(_, track)| track.id()).collect();
        if let Some(&other) = tracks.iter().find(|track| !known.contains(track)) {
            return Err(self.set(other)?.error("is not a track with time labels"));
        }
        let tracks = tracks.iter().flat_map(|&track| self.set(track));
        let doomed: Vec<_> = tracks.flat_map(tlc_parts).map(|set| set.id()).collect();
        self.remove_tlc_sets(&doomed)
    }

    fn remove_tlc_sets(&mut self, tops: &[SetId]) -> Result<usize> {
        let mut doomed = HashSet::default();
        let mut instances = HashSet::default();
        let mut schemes = HashSet::default();
        let mut fillers = Vec::new();
        let mut pending = tops.iter().map(|&top| self.set(top)).collect::<Result<Vec<_>>>()?;
        while let Some(set) = pending.pop() {
            if doomed.insert(set.id()) {
                instances.extend(set.instance_id());
                schemes.extend(
                    set.value(properties::DESCRIPTIVE_METADATA_SCHEME).map(|id| id.canonical()),
                );
                pending.extend(set.children());
            }
        }
        // On a timeline track that stays, filler keeps the other components in their places.
        let mut seen = HashSet::default();
        for &top in tops.iter().filter(|&&top| seen.insert(top)) {
            let set = self.set(top)?;
            let track = set.parent().and_then(|sequence| sequence.parent());
            if track
                .is_some_and(|track| track.is::<TimelineTrack>() && !doomed.contains(&track.id()))
                && let Some(definition) = set.value(properties::COMPONENT_DATA_DEFINITION)
                && set.duration() > Some(0)
            {
                let mut filler = Filler::new(definition);
                filler.instance_id = set.instance_id();
                filler.component_length = set.duration();
                set.instance_id().map(|id| instances.remove(&id));
                fillers.push(filler.to_set()?);
            }
        }
        doomed.iter().try_for_each(|&set| self.remove_set(set))?;
        fillers.into_iter().try_for_each(|filler| self.insert_set(filler).map(drop))?;

        self.unlink::<Package, _>(properties::PACKAGE_TRACKS, &instances)?;
        self.unlink::<Sequence, _>(properties::COMPONENT_OBJECTS, &instances)?;
        let definitions = properties::DESCRIPTIVE_SCHEME_DEFINITIONS;
        for dictionary in self.unlink::<classes::Dictionary, _>(definitions, &instances)? {
            kxs::tidy_dictionary(self, dictionary, &[definitions.id()])?;
        }
        self.unlist_schemes(schemes)?;
        Ok(doomed.len())
    }

    /// Takes references out of a list of every `Owner`, and returns the sets that changed.
    fn unlink<Owner: Class, T>(
        &mut self,
        list: Property<Batch<StrongRef<T>>>,
        gone: &HashSet<Uuid>,
    ) -> Result<Vec<SetId>> {
        let shorten = |set: SetView| {
            let mut references = set.value(list)?;
            let count = references.len();
            references.retain(|reference| !gone.contains(&reference.instance_id()));
            (references.len() < count).then_some((set.id(), references))
        };
        let changes: Vec<_> = self.sets_of(Owner::ID).filter_map(shorten).collect();
        changes
            .into_iter()
            .map(|(set, kept)| self.set_property(set, list, &kept).map(|()| set))
            .collect()
    }

    /// Takes out of the Preface the schemes that no segment is left to use.
    fn unlist_schemes(&mut self, mut unused: HashSet<mxf_model::Auid>) -> Result<()> {
        let mut has_labels = false;
        let mut has_unnamed = false;
        for segment in self.sets_of(DescriptiveMarker::ID) {
            let scheme = segment.value(properties::DESCRIPTIVE_METADATA_SCHEME);
            scheme.map(|scheme| unused.remove(&scheme.canonical()));
            has_labels |= is_tlc_structure(segment);
            has_unnamed |= is_tlc_structure(segment) && scheme.is_none();
        }
        let Ok(preface) = self.preface_set() else { return Ok(()) };
        let Some(mut schemes) = preface.value(properties::DESCRIPTIVE_SCHEMES) else {
            return Ok(());
        };
        schemes.retain(|&scheme| {
            has_unnamed
                || !unused.contains(&scheme.canonical()) && (has_labels || !is_tlc_scheme(scheme))
        });
        self.set_property(preface.id(), properties::DESCRIPTIVE_SCHEMES, &schemes)
    }
}
