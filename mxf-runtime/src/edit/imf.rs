//! Warns of sets that are right in MXF, and that Photon cannot parse in an IMF track file.

use mxf_model::classes::{DescriptiveMarker, TapeDescriptor};
use mxf_model::{Auid, Group, properties};

use crate::{Header, MxfFile, PackageKind, Pattern, Warning};

/// Each class, and what brings it in.
const REFUSED: [(Auid, &str); 2] = [
    (TapeDescriptor::ID, "the TapeDescriptor of a reel"),
    (DescriptiveMarker::ID, "the DescriptiveMarker of a framework"),
];

/// A warning for each of those classes of which the edit adds a set to a track file.
pub(super) fn warnings(file: &MxfFile, edited: &Header) -> Vec<Warning> {
    let count = |header: &Header, class| {
        header.sets_of(class).filter(|set| set.class_id().matches(class)).count()
    };
    let added = REFUSED.into_iter().filter(|&(class, _)| {
        count(edited, class) > count(file.header(), class) && is_track_file(file)
    });
    let message = |what| {
        format!("this looks like an IMF track file, and Photon, the IMF validator, fails on {what}")
    };
    added.map(|(_, what)| Warning::new(None, message(what))).collect()
}

/// No label says so. It has one track, names its file package as the primary one, and has no grid.
fn is_track_file(file: &MxfFile) -> bool {
    let header = file.header();
    let pack = &file.first_partition().pack;
    let primary =
        || header.set(header.preface_set().ok()?.value(properties::PRIMARY_PACKAGE)?).ok();
    let has_one_track = primary().is_some_and(|package| {
        let essence = package.tracks().into_iter().filter(|it| it.track_kind().is_essence());
        package.package_kind() == PackageKind::File && essence.count() == 1
    });
    has_one_track && pack.kag_size <= 1 && !Pattern::is_atom(pack.operational_pattern)
}
