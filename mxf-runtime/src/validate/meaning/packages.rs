use foldhash::{HashMap, HashSet};
use mxf_model::{Umid, properties};

use super::Outline;
use crate::PackageKind;
use crate::validate::{Report, is_2004, rules};

rules! {
    /// A package has a PackageID of its own, which is not zero.
    ID: Error, "package-id", "ST 377-1 4.2, B.1";
    /// There is at least one material package.
    NO_MATERIAL: Error, "material-package-missing", "ST 377-1 9.5.7";
    /// A material package has no descriptor.
    MATERIAL_DESCRIPTOR: Error, "material-descriptor", "ST 377-1 9.5.3";
    /// An EssenceData set is linked to a file package of this file, and no other is linked to that.
    DATA_LINK: Error, "essence-data-link", "ST 377-1 9.4.3, E.4";
    /// No two streams have one identifier. The 2004 edition lets an index share that of a container.
    STREAM_ID: Error, "stream-id-duplicate", "ST 377-1 6.2.1";
}

pub(super) fn check(outline: &mut Outline, report: &mut Report) {
    for (place, package) in outline.packages.iter().enumerate() {
        let set = package.set;
        match report.value(set, properties::PACKAGE_ID) {
            Some(Umid::NIL) => {
                let message = "it is zero, which ends a chain of references; expected a UMID";
                report.property(&ID, set, properties::PACKAGE_ID, message);
            }
            Some(id) if outline.places.insert(id, place).is_some() => {
                let message = format_args!("an earlier package has {id} too");
                report.property(&ID, set, properties::PACKAGE_ID, message);
                outline.places.insert(id, usize::MAX);
            }
            _ => {}
        }
        outline.has_all_packages &= report.trusts(set, properties::PACKAGE_ID);
        if package.kind == PackageKind::Material && package.descriptor.is_some() {
            let message = "it is present; only a source package has a descriptor";
            report.property(&MATERIAL_DESCRIPTOR, set, properties::ESSENCE_DESCRIPTION, message);
        }
    }
    let has_material = (outline.packages.iter())
        .any(|package| package.kind == PackageKind::Material || package.set.class().is_none());
    if let Some(storage) = outline.storage.filter(|_| outline.has_all_packages && !has_material) {
        let count = outline.packages.len();
        let message = format_args!("none of its {count} packages is a material package");
        report.property(&NO_MATERIAL, storage, properties::PACKAGES, message);
    }
    check_essence_data(outline, report);
}

fn check_essence_data(outline: &mut Outline, report: &mut Report) {
    let mut linked = HashSet::default();
    let mut streams = HashMap::default();
    let shares_ids = is_2004(outline.preface.header());
    for &data in &outline.essence_data {
        if let Some(id) = report.value(data, properties::LINKED_PACKAGE_ID) {
            let fault = match outline.package(id).map(|package| package.kind) {
                None if outline.has_all_packages && outline.lost.insert(id) => {
                    Some(format!("no package has {id}"))
                }
                Some(kind @ (PackageKind::Material | PackageKind::Physical)) => {
                    Some(format!("it names a {kind} package; expected a file package"))
                }
                _ if !linked.insert(id) => Some(format!("an earlier EssenceData names {id} too")),
                _ => None,
            };
            if let Some(fault) = fault {
                report.property(&DATA_LINK, data, properties::LINKED_PACKAGE_ID, fault);
            }
        }
        for (property, is_index) in
            [(properties::ESSENCE_STREAM_ID, false), (properties::INDEX_STREAM_ID, true)]
        {
            if let Some(id @ 1..) = report.value(data, property)
                && let Some(was_index) = streams.insert((id, is_index && shares_ids), is_index)
            {
                let other = if was_index { "an index table" } else { "an essence container" };
                let message = format_args!("{other} is stream {id} too; expected a unique number");
                report.property(&STREAM_ID, data, property, message);
            }
        }
    }
}
