//! What the tables of checks are made of.

use mxf_model::codec::Codec;
use mxf_model::{Auid, Class, Property};
use mxf_runtime::validate::{Finding, Rule, Severity};
use mxf_runtime::{Header, PackageKind, Partition, SetView, TrackKind};

use super::stored::Stored;

/// Gives the first place where a delivery fails, and `None` if it passes or the check does not apply.
type Test = fn(&Delivery) -> Option<Fault>;

pub(super) struct Check {
    name: &'static str,
    severity: Severity,
    /// It completes the word "expected".
    expected: &'static str,
    test: Test,
}

pub(super) const fn error(name: &'static str, expected: &'static str, test: Test) -> Check {
    Check { name, severity: Severity::Error, expected, test }
}

pub(super) const fn warning(name: &'static str, expected: &'static str, test: Test) -> Check {
    Check { name, severity: Severity::Warning, expected, test }
}

impl Check {
    /// The same check, for a profile that only advises it.
    pub(super) const fn advised(self) -> Self {
        warning(self.name, self.expected, self.test)
    }

    pub(super) fn rule(&self, document: &'static str) -> Rule {
        Rule::new(self.name, self.severity, document, self.expected)
    }

    pub(super) fn apply(&self, delivery: &Delivery, document: &'static str) -> Option<Finding> {
        let Fault { offset, path, found } = (self.test)(delivery)?;
        let message = format!("{found}; expected {}", self.expected);
        Some(self.rule(document).finding(offset, path, message))
    }
}

pub(super) struct Fault {
    offset: Option<u64>,
    path: Option<String>,
    found: String,
}

impl Fault {
    pub(super) fn at(offset: u64, found: impl Into<String>) -> Self {
        Self { offset: Some(offset), path: None, found: found.into() }
    }

    pub(super) fn in_set(set: SetView, found: impl Into<String>) -> Self {
        Self { offset: set.offset(), path: Some(set.path()), found: found.into() }
    }

    /// It says what the property holds, or that it is absent.
    pub(super) fn in_property(set: SetView, property: impl Into<Auid>) -> Self {
        let id = property.into();
        let dictionary = set.header().dictionary();
        let view = set.properties().find(|it| it.item().property.is_some_and(|it| it.matches(id)));
        let found = match view.map(|view| view.value()) {
            Some(Ok(value)) => format!("it is {value}"),
            Some(Err(_)) => "it is malformed".to_owned(),
            None => "it is absent".to_owned(),
        };
        let symbol = dictionary.property(id).map_or("", |definition| &definition.symbol);
        let offset = view.and_then(|view| view.offset()).or(set.offset());
        Self { offset, path: Some(format!("{}/{symbol}", set.path())), found }
    }
}

/// The first of `sets` that lacks `property`, or has a value that is not right.
pub(super) fn require<'a, C: Codec>(
    sets: impl IntoIterator<Item = SetView<'a>>,
    property: Property<C>,
    is_right: impl Fn(C::Value) -> bool,
) -> Option<Fault> {
    let wrong = sets.into_iter().find(|set| !set.value(property).is_some_and(&is_right))?;
    Some(Fault::in_property(wrong, property))
}

/// The first of `sets` that is not of exactly the class `T`.
pub(super) fn require_class<'a, T: Class>(
    sets: impl IntoIterator<Item = SetView<'a>>,
) -> Option<Fault> {
    let wrong = sets.into_iter().find(|set| !set.class_id().matches(T::ID))?;
    Some(Fault::in_set(wrong, format!("its class is {}", wrong.class_name())))
}

/// A fault in `owner` unless the number of its `things` is one of `allowed`.
pub(super) fn require_count(
    owner: SetView,
    things: &str,
    count: usize,
    allowed: &[usize],
) -> Option<Fault> {
    (!allowed.contains(&count))
        .then(|| Fault::in_set(owner, format!("the number of {things} is {count}")))
}

/// A file, or header metadata alone.
pub(super) struct Delivery<'a> {
    pub(super) header: &'a Header,
    pub(super) stored: Option<&'a Stored>,
    pub(super) preface: Option<SetView<'a>>,
    pub(super) material: Option<SetView<'a>>,
    /// The file package that the material package plays.
    pub(super) package: Option<SetView<'a>>,
}

impl<'a> Delivery<'a> {
    pub(super) fn new(header: &'a Header, stored: Option<&'a Stored>) -> Self {
        let material = header.material_package();
        let clips = essence_tracks(material).flat_map(|track| track.components());
        let package = clips
            .filter_map(|clip| {
                header.package(clip.value(mxf_model::properties::SOURCE_PACKAGE_ID)?)
            })
            .chain(header.packages())
            .find(|package| package.package_kind() == PackageKind::File);
        Self { header, stored, preface: header.preface_set().ok(), material, package }
    }

    /// The descriptors of the file package's tracks of one kind.
    pub(super) fn descriptors(&self, kind: TrackKind) -> Vec<SetView<'a>> {
        let tracks = self.package.iter().flat_map(SetView::described_tracks);
        tracks.filter(|(track, _)| track.track_kind() == kind).filter_map(|(_, it)| it).collect()
    }

    pub(super) fn pictures(&self) -> Vec<SetView<'a>> {
        self.descriptors(TrackKind::Picture)
    }

    pub(super) fn sounds(&self) -> Vec<SetView<'a>> {
        self.descriptors(TrackKind::Sound)
    }

    /// The first partition of which `found` has something to say.
    pub(super) fn find_partition(
        &self,
        found: impl Fn(&Partition) -> Option<String>,
    ) -> Option<Fault> {
        let mut partitions = self.stored?.partitions.iter();
        partitions.find_map(|partition| Some(Fault::at(partition.offset, found(partition)?)))
    }
}

pub(super) fn essence_tracks(package: Option<SetView<'_>>) -> impl Iterator<Item = SetView<'_>> {
    let tracks = package.into_iter().flat_map(|package| package.tracks());
    tracks.filter(|track| track.track_kind().is_essence())
}
