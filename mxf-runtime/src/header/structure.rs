//! Packages, tracks and their descriptors, as ST 377-1 9.5 relates them. These work on views, so
//! that they hold for subclasses, for dark descriptors and for sets with faults.

use std::fmt;

use mxf_model::classes::{
    DataEssenceDescriptor, EssenceDescriptor, FileDescriptor, MaterialPackage, Package,
    PictureDescriptor, SoundDescriptor, SourcePackage,
};
use mxf_model::codec::{Batch, Codec};
use mxf_model::{Auid, Group, Property, Rational, StrongRef, Umid, keys, labels, properties};

use crate::{Header, SetView};

/// So many sets are quicker to search than to index.
const FEW_SETS: usize = 256;

/// What a package describes (ST 377-1 Annex E).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum PackageKind {
    /// An output timeline.
    Material,
    /// Stored essence.
    File,
    /// A tape, film or other source that the essence came from.
    Physical,
    /// Something else, such as an AAF composition.
    Other,
}

/// What a track carries, by the data definition of its segment.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum TrackKind {
    /// Picture essence.
    Picture,
    /// Sound essence.
    Sound,
    /// Data essence.
    Data,
    /// Timecode.
    Timecode,
    /// Descriptive metadata.
    Descriptive,
    /// Something else, or it does not say.
    Other,
}

impl TrackKind {
    /// Whether it is picture, sound or data.
    pub fn is_essence(self) -> bool {
        matches!(self, Self::Picture | Self::Sound | Self::Data)
    }

    fn of(definition: Auid) -> Option<Self> {
        const KINDS: [(Auid, TrackKind); 12] = [
            (labels::PICTURE_ESSENCE_TRACK, TrackKind::Picture),
            (labels::SOUND_ESSENCE_TRACK, TrackKind::Sound),
            (labels::DATA_ESSENCE_TRACK, TrackKind::Data),
            (labels::AUXILIARY_DATA_TRACK, TrackKind::Data),
            (labels::PARSED_TEXT_TRACK, TrackKind::Data),
            (labels::SMPTE12M_TIMECODE_TRACK_INACTIVE_USER_BITS, TrackKind::Timecode),
            (labels::SMPTE12M_TIMECODE_TRACK_ACTIVE_USER_BITS, TrackKind::Timecode),
            (labels::SMPTE309M_TIMECODE_TRACK_DATECODE_USER_BITS, TrackKind::Timecode),
            (labels::DESCRIPTIVE_METADATA_TRACK, TrackKind::Descriptive),
            (keys::LEGACY_PICTURE_DATA_DEFINITION, TrackKind::Picture),
            (keys::LEGACY_SOUND_DATA_DEFINITION, TrackKind::Sound),
            (keys::LEGACY_TIMECODE_DATA_DEFINITION, TrackKind::Timecode),
        ];
        let is_it =
            |label: Auid| label.matches(definition) || label.matches(definition.swap_halves());
        KINDS.into_iter().find(|(label, _)| is_it(*label)).map(|(_, kind)| kind)
    }
}

/// The name in lower case.
impl fmt::Display for PackageKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

/// The name in lower case.
impl fmt::Display for TrackKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

impl Header {
    /// The packages in the order of the content storage; in wire order if there is none.
    pub fn packages(&self) -> Vec<SetView<'_>> {
        let storage = self
            .preface_set()
            .ok()
            .and_then(|preface| preface.follow(properties::CONTENT_STORAGE_OBJECT));
        match storage.map(|storage| storage.follow_all(properties::PACKAGES)) {
            Some(packages) if !packages.is_empty() => packages,
            _ => self.sets_of(Package::ID).collect(),
        }
    }

    /// The package with this PackageID.
    pub fn package(&self, id: Umid) -> Option<SetView<'_>> {
        // Indexing every unique identifier would take a tenth of the time of `mxf info`.
        let is_it = |package: &SetView| package.value(properties::PACKAGE_ID) == Some(id);
        let near = (self.len() <= FEW_SETS).then(|| self.sets_of(Package::ID).find(is_it));
        let found = near.flatten().or_else(|| self.find_weak(Package::ID, id.as_bytes()));
        found.filter(|_| id != Umid::NIL)
    }

    /// The material package to play: the primary package if it is one, or else the first.
    pub fn material_package(&self) -> Option<SetView<'_>> {
        let primary = self
            .preface_set()
            .ok()
            .and_then(|preface| self.set(preface.value(properties::PRIMARY_PACKAGE)?).ok());
        primary
            .filter(SetView::is::<MaterialPackage>)
            .or_else(|| self.packages().into_iter().find(SetView::is::<MaterialPackage>))
    }
}

impl<'a> SetView<'a> {
    /// The set that a strong reference of this one leads to.
    pub fn follow<T>(&self, property: Property<StrongRef<T>>) -> Option<SetView<'a>> {
        self.header().find(self.value(property)?.instance_id())
    }

    /// The sets that an array or batch of strong references leads to, each once, in its order.
    /// References that dangle are left out.
    pub fn follow_all<T>(&self, property: Property<Batch<StrongRef<T>>>) -> Vec<SetView<'a>>
    where
        StrongRef<T>: Codec<Value = StrongRef<T>>,
    {
        let mut seen = foldhash::HashSet::default();
        let targets = self.value(property).unwrap_or_default().into_iter();
        targets
            .filter_map(|target| self.header().find(target.instance_id()))
            .filter(|set| seen.insert(set.id()))
            .collect()
    }

    /// Of a package: what it describes.
    pub fn package_kind(&self) -> PackageKind {
        let is_file = |descriptor: SetView| match descriptor.class() {
            Some(_) => descriptor.is::<FileDescriptor>(),
            None => descriptor.value(properties::CONTAINER_FORMAT).is_some(),
        };
        match self {
            _ if self.is::<MaterialPackage>() => PackageKind::Material,
            _ if !self.is::<SourcePackage>() => PackageKind::Other,
            _ if self.follow(properties::ESSENCE_DESCRIPTION).is_none_or(is_file) => {
                PackageKind::File
            }
            _ => PackageKind::Physical,
        }
    }

    /// Of a package: its tracks.
    pub fn tracks(&self) -> Vec<SetView<'a>> {
        self.follow_all(properties::PACKAGE_TRACKS)
    }

    /// Of a package: the track with this TrackID.
    pub fn track(&self, track_id: u32) -> Option<SetView<'a>> {
        self.tracks().into_iter().find(|track| track.value(properties::TRACK_ID) == Some(track_id))
    }

    /// Of a source package: its descriptor, or those that its multiple descriptor holds.
    pub fn descriptors(&self) -> Vec<SetView<'a>> {
        let Some(descriptor) = self.follow(properties::ESSENCE_DESCRIPTION) else {
            return Vec::new();
        };
        let mut descriptors = descriptor.follow_all(properties::FILE_DESCRIPTORS);
        descriptors.retain(|descriptor| {
            descriptor.is::<EssenceDescriptor>() || descriptor.class().is_none()
        });
        if descriptors.is_empty() { vec![descriptor] } else { descriptors }
    }

    /// Of a source package: each track, with its descriptor if it has one. That is the one linked
    /// to it, or else the next of its kind that is linked to no track.
    pub fn described_tracks(&self) -> Vec<(SetView<'a>, Option<SetView<'a>>)> {
        let tracks = self.tracks();
        let track_ids: foldhash::HashSet<_> =
            tracks.iter().filter_map(|track| track.value(properties::TRACK_ID)).collect();
        let mut linked = foldhash::HashMap::default();
        let mut unlinked = [const { Vec::new() }; 4];
        for descriptor in self.descriptors().into_iter().rev() {
            let classes = [PictureDescriptor::ID, SoundDescriptor::ID, DataEssenceDescriptor::ID];
            match descriptor.value(properties::LINKED_TRACK_ID).filter(|id| track_ids.contains(id))
            {
                Some(id) => drop(linked.insert(id, descriptor)),
                None => unlinked
                    [classes.iter().position(|&class| descriptor.is_a(class)).unwrap_or(3)]
                .push(descriptor),
            }
        }
        let is_file = self.package_kind() == PackageKind::File;
        let mut describe = |track: &SetView<'a>| {
            let of_link = track.value(properties::TRACK_ID).and_then(|id| linked.get(&id).copied());
            of_link.or_else(|| {
                let kind = track.track_kind();
                let slot = [TrackKind::Picture, TrackKind::Sound, TrackKind::Data]
                    .iter()
                    .position(|&known| known == kind);
                unlinked[slot.filter(|_| is_file)?].pop().or_else(|| unlinked[3].pop())
            })
        };
        tracks.into_iter().map(|track| (track, describe(&track))).collect()
    }

    /// Of a track or component: what it carries. Avid's references into the Dictionary are followed.
    pub fn track_kind(&self) -> TrackKind {
        let component = self.follow(properties::TRACK_SEGMENT).unwrap_or(*self);
        let kind = component.value(properties::COMPONENT_DATA_DEFINITION).and_then(|reference| {
            let defined = || {
                self.header()
                    .find(reference.uuid())?
                    .value(properties::DEFINITION_OBJECT_IDENTIFICATION)
            };
            TrackKind::of(reference.auid()).or_else(|| TrackKind::of(defined()?))
        });
        kind.unwrap_or(TrackKind::Other)
    }

    /// Of a track: its edit rate, on a timeline or an event track.
    pub fn edit_rate(&self) -> Option<Rational> {
        self.value(properties::EDIT_RATE).or_else(|| self.value(properties::EVENT_TRACK_EDIT_RATE))
    }

    /// Of a track or component: its length in edit units; `None` if it is absent or not known.
    pub fn duration(&self) -> Option<i64> {
        let component = self.follow(properties::TRACK_SEGMENT).unwrap_or(*self);
        component.value(properties::COMPONENT_LENGTH).filter(|&length| length >= 0)
    }

    /// Of a track: the components of its sequence, or its one segment if that is no sequence.
    pub fn components(&self) -> Vec<SetView<'a>> {
        match self.follow(properties::TRACK_SEGMENT) {
            Some(segment) if segment.raw().bytes_of(properties::COMPONENT_OBJECTS).is_some() => {
                segment.follow_all(properties::COMPONENT_OBJECTS)
            }
            segment => segment.into_iter().collect(),
        }
    }
}
