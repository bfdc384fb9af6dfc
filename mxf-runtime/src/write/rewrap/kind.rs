//! Warns of an option that takes a file out of its kind.

use mxf_model::{keys, labels, properties};

use super::plan::Options;
use crate::essence::{Essence, Wrapping};
use crate::header::Part;
use crate::wire::KeyKind;
use crate::{MxfFile, PackageKind, Pattern, Warning};

/// The bytes that the container labels of D-10 share.
const D10_BYTES: std::ops::Range<usize> = 8..14;

/// The kinds of file whose rules fix the grid.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Avid,
    Dcp,
    Imf,
    D10,
    /// RDD 9, and others with system items on a grid.
    Rdd9,
    As11,
}

pub(super) fn warning(file: &MxfFile, essence: &Essence, options: &Options) -> Vec<Warning> {
    if options.kag.is_none() && options.partition_seconds.is_none() {
        return Vec::new();
    }
    let mut messages = Vec::new();
    let kind = Kind::of(file, essence);
    let kag = file.first_partition().pack.kag_size;
    if let Some((kind, wanted)) = kind.zip(options.kag)
        && (wanted != kag.max(1) || kind == Kind::Avid)
    {
        let name = kind.name();
        messages.push(format!("with a KAG of {wanted} in place of its own, this is no longer {name}, and some readers will refuse it"));
    }
    if options.partition_seconds.is_some_and(|seconds| seconds > 0) {
        let is_clip = essence.containers().iter().all(|it| it.wrapping() == Wrapping::Clip);
        match kind {
            _ if is_clip || Pattern::is_atom(file.first_partition().pack.operational_pattern) => {
                messages.push("clip-wrapped and OP-Atom essence stays in one partition".to_owned());
            }
            Some(kind @ (Kind::D10 | Kind::As11)) => {
                messages.push(format!(
                    "with its essence in several partitions, this is no longer {}",
                    kind.name()
                ));
            }
            _ => {}
        }
    }
    messages.into_iter().map(|message| Warning::new(None, message)).collect()
}

impl Kind {
    fn of(file: &MxfFile, essence: &Essence) -> Option<Self> {
        let header = file.header();
        let preface = header.preface_set().ok()?;
        let pack = &file.first_partition().pack;
        let is_avid_root = |part: Part| part.bytes().starts_with(keys::AVID_ROOT.as_bytes());
        let d10 = labels::MXFGC_FRAME_WRAPPED_SMPTED10625X50_I50_MBPS_DEFINED_TEMPLATE;
        let is_d10 =
            |label: &mxf_model::Auid| label.as_bytes()[D10_BYTES] == d10.as_bytes()[D10_BYTES];
        let schemes = preface.value(properties::DESCRIPTIVE_SCHEMES).unwrap_or_default();
        let primary = preface.value(properties::PRIMARY_PACKAGE).and_then(|it| header.set(it).ok());
        let is_track_file = essence.tracks().count() == 1
            && primary.is_some_and(|package| package.package_kind() == PackageKind::File);
        let first_unit =
            essence.containers().first().and_then(|it| it.units(..1).ok()?.next()?.ok());
        let first_key = first_unit.and_then(|unit| Some(unit.elements.first()?.triplet.kind()));
        Some(match Pattern::is_atom(pack.operational_pattern) {
            _ if header.parts().any(is_avid_root) => Self::Avid,
            true if pack.kag_size > 1 => Self::Avid,
            true => Self::Dcp,
            _ if schemes
                .iter()
                .any(|scheme| scheme.matches(labels::smpte_13_1_amwa_as11::DM_AS_11_CORE)) =>
            {
                Self::As11
            }
            _ if pack.essence_containers.iter().any(is_d10) => Self::D10,
            _ if is_track_file && pack.kag_size <= 1 => Self::Imf,
            _ if first_key == Some(KeyKind::SystemItem) && pack.kag_size > 1 => Self::Rdd9,
            _ => return None,
        })
    }

    fn name(self) -> &'static str {
        match self {
            Self::Avid => "an OP-Atom file as Avid's readers expect it",
            Self::Dcp => "a DCP track file",
            Self::Imf => "an IMF track file",
            Self::D10 => "a D-10 file",
            Self::Rdd9 => "laid out as RDD 9 and its like require",
            Self::As11 => "an AS-11 file",
        }
    }
}
