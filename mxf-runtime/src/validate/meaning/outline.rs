//! Packages and their tracks, gathered once and only through references that are valid.

use foldhash::{HashMap, HashSet};
use mxf_model::classes::{MultipleDescriptor, Sequence};
use mxf_model::{Auid, Rational, Umid, properties};

use crate::validate::{Report, is_2004};
use crate::{PackageKind, SetView, TrackKind};

pub(in crate::validate) struct Outline<'a> {
    pub(in crate::validate) preface: SetView<'a>,
    pub(in crate::validate) storage: Option<SetView<'a>>,
    pub(in crate::validate) packages: Vec<Package<'a>>,
    /// Whether every package is here and has its own identifier, so that one not found is absent.
    pub(in crate::validate) has_all_packages: bool,
    pub(in crate::validate) essence_data: Vec<SetView<'a>>,
    pub(in crate::validate) has_all_essence_data: bool,
    pub(super) places: HashMap<Umid, usize>,
    /// The packages whose absence has been reported.
    pub(super) lost: HashSet<Umid>,
}

pub(in crate::validate) struct Package<'a> {
    pub(in crate::validate) set: SetView<'a>,
    pub(in crate::validate) kind: PackageKind,
    pub(in crate::validate) tracks: Vec<Track<'a>>,
    /// Whether every track is here and has its own identifier, so that one not found is absent.
    pub(in crate::validate) has_all_tracks: bool,
    /// Whether a material package refers to it.
    pub(in crate::validate) is_top_level: bool,
    pub(super) is_2004: bool,
    pub(super) descriptor: Option<SetView<'a>>,
    /// What its descriptor holds, if that is a multiple one.
    pub(super) inner_descriptors: Vec<SetView<'a>>,
    pub(super) has_all_descriptors: bool,
    pub(super) places: HashMap<u32, usize>,
}

pub(in crate::validate) struct Track<'a> {
    pub(in crate::validate) set: SetView<'a>,
    pub(in crate::validate) kind: TrackKind,
    pub(super) segment: Option<SetView<'a>>,
    /// Those of its sequence, or its one segment if that is no sequence.
    pub(super) components: Vec<SetView<'a>>,
    pub(super) has_all_components: bool,
}

impl<'a> Outline<'a> {
    pub(super) fn new(preface: SetView<'a>, report: &Report) -> Self {
        let storage = report.child(preface, properties::CONTENT_STORAGE_OBJECT);
        let (packages, has_all_packages) =
            storage.map(|set| report.children(set, properties::PACKAGES)).unwrap_or_default();
        let (essence_data, has_all_essence_data) = storage
            .map(|set| report.children(set, properties::ESSENCE_DATA_OBJECTS))
            .unwrap_or_default();
        let is_2004 = is_2004(preface.header());
        let mut packages: Vec<_> =
            packages.into_iter().map(|set| Package::new(set, is_2004, report)).collect();
        let materials = packages.iter().filter(|package| package.kind == PackageKind::Material);
        let clips = materials.flat_map(Package::essence_tracks).flat_map(|track| &track.components);
        let played: HashSet<_> =
            clips.filter_map(|clip| clip.value(properties::SOURCE_PACKAGE_ID)).collect();
        for package in packages.iter_mut().filter(|package| package.kind == PackageKind::File) {
            let id = package.set.value(properties::PACKAGE_ID);
            package.is_top_level = id.is_some_and(|id| played.contains(&id));
        }
        let places = HashMap::default();
        Self {
            preface,
            storage,
            packages,
            has_all_packages,
            essence_data,
            has_all_essence_data,
            places,
            lost: HashSet::default(),
        }
    }

    pub(in crate::validate) fn package(&self, id: Umid) -> Option<&Package<'a>> {
        self.packages.get(*self.places.get(&id)?)
    }

    pub(super) fn materials(&self) -> impl Iterator<Item = &Package<'a>> {
        self.packages.iter().filter(|package| package.kind == PackageKind::Material)
    }

    /// The package that an EssenceData set is linked to.
    pub(in crate::validate) fn linked(
        &self,
        data: SetView,
        report: &Report,
    ) -> Option<&Package<'a>> {
        self.package(report.value(data, properties::LINKED_PACKAGE_ID)?)
    }
}

impl<'a> Package<'a> {
    fn new(set: SetView<'a>, is_2004: bool, report: &Report) -> Self {
        let (tracks, has_all_tracks) = report.children(set, properties::PACKAGE_TRACKS);
        let descriptor = report.child(set, properties::ESSENCE_DESCRIPTION);
        let (inner_descriptors, has_all_descriptors) = match descriptor {
            Some(multiple) if multiple.is::<MultipleDescriptor>() => {
                report.children(multiple, properties::FILE_DESCRIPTORS)
            }
            _ => (Vec::new(), descriptor.is_some()),
        };
        let is_in_doubt = descriptor.is_none_or(|descriptor| descriptor.class().is_none());
        Self {
            set,
            // Only a descriptor that is known shows that a source package is a physical one.
            kind: match set.package_kind() {
                PackageKind::Physical if is_in_doubt => PackageKind::File,
                kind => kind,
            },
            tracks: tracks.into_iter().map(|set| Track::new(set, report)).collect(),
            has_all_tracks,
            is_top_level: false,
            is_2004,
            descriptor,
            inner_descriptors,
            has_all_descriptors,
            places: HashMap::default(),
        }
    }

    pub(super) fn track(&self, id: u32) -> Option<&Track<'a>> {
        self.tracks.get(*self.places.get(&id)?)
    }

    pub(in crate::validate) fn essence_tracks(&self) -> impl Iterator<Item = &Track<'a>> + Clone {
        self.tracks.iter().filter(|track| track.kind.is_essence())
    }

    /// Its descriptor, and those that it holds.
    pub(in crate::validate) fn descriptors(&self) -> impl Iterator<Item = SetView<'a>> {
        self.descriptor.into_iter().chain(self.inner_descriptors.iter().copied())
    }

    /// The container labels of its descriptors, which the Preface and the packs have to list.
    pub(in crate::validate) fn containers(&self, report: &Report) -> Vec<(SetView<'a>, Auid)> {
        let label_of = |descriptor: SetView<'a>| {
            let label = report.value(descriptor, properties::CONTAINER_FORMAT)?.auid();
            // Avid refers into its Dictionary here. Older files leave out the label for "several".
            let is_excused =
                !label.is_label() || descriptor.is::<MultipleDescriptor>() && self.is_2004;
            (!is_excused).then_some((descriptor, label))
        };
        self.descriptors().filter_map(label_of).collect()
    }
}

impl<'a> Track<'a> {
    fn new(set: SetView<'a>, report: &Report) -> Self {
        let segment = report.child(set, properties::TRACK_SEGMENT);
        let (components, has_all_components) = match segment {
            Some(sequence) if sequence.is::<Sequence>() => {
                report.children(sequence, properties::COMPONENT_OBJECTS)
            }
            _ => (segment.into_iter().collect(), segment.is_some()),
        };
        let kind = segment.map_or(TrackKind::Other, |segment| segment.track_kind());
        Self { set, kind, segment, components, has_all_components }
    }

    pub(in crate::validate) fn rate(&self, report: &Report) -> Option<Rational> {
        report.value(self.set, properties::EDIT_RATE)
    }

    pub(in crate::validate) fn origin(&self, report: &Report) -> Option<i64> {
        report.value(self.set, properties::ORIGIN)
    }

    /// Its length, if that is known and no error has been found in it.
    pub(in crate::validate) fn duration(&self, report: &Report) -> Option<i64> {
        report.value(self.segment?, properties::COMPONENT_LENGTH).filter(|&length| length >= 0)
    }
}
