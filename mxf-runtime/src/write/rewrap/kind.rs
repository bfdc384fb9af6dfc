//! Tells what kind of file the input is, and warns of an option that takes it out of its kind.

use mxf_model::{Auid, keys, labels, properties};

use super::plan::Options;
use crate::essence::{Essence, Wrapping};
use crate::layout::Region;
use crate::wire::KeyKind;
use crate::write::containers::essence_tracks;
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

pub(super) fn is_avid(file: &MxfFile) -> bool {
    file.header().parts().any(|part| part.bytes().starts_with(keys::AVID_ROOT.as_bytes()))
}

/// Whether its primary package is a file package with one track.
pub(super) fn is_track_file(file: &MxfFile) -> bool {
    let header = file.header();
    let primary = header.preface_set().ok().and_then(|it| it.value(properties::PRIMARY_PACKAGE));
    primary.and_then(|it| header.set(it).ok()).is_some_and(|package| {
        package.package_kind() == PackageKind::File && essence_tracks(package).count() == 1
    })
}

/// The pattern of an Interop track file, if that is what its writer was making when it died. Until the
/// end, asdcplib says OP1a and names no stream, although the essence follows the metadata at once.
pub(super) fn unfinished_interop(file: &MxfFile, regions: &[Region]) -> Option<Auid> {
    let [Region { partition, body, .. }] = regions else { return None };
    let pack = &partition.pack;
    let is_interop = partition.is_closed()
        && (pack.minor_version, pack.essence_stream_id, pack.footer_partition) == (2, 0, 0)
        && !body.is_empty()
        && body.start == partition.metadata_range().end
        && is_track_file(file);
    // Interop has the first version of the label.
    let label = labels::MXF_OP_ATOM1_TRACK1_SOURCE_CLIP.canonical().as_u128() | 1 << 64;
    is_interop.then(|| Auid::from_u128(label))
}

impl Kind {
    fn of(file: &MxfFile, essence: &Essence) -> Option<Self> {
        let header = file.header();
        let preface = header.preface_set().ok()?;
        let pack = &file.first_partition().pack;
        let d10 = labels::MXFGC_FRAME_WRAPPED_SMPTED10625X50_I50_MBPS_DEFINED_TEMPLATE;
        let is_d10 = |label: &Auid| label.as_bytes()[D10_BYTES] == d10.as_bytes()[D10_BYTES];
        let schemes = preface.value(properties::DESCRIPTIVE_SCHEMES).unwrap_or_default();
        let is_track_file = is_track_file(file);
        let first_unit =
            essence.containers().first().and_then(|it| it.units(..1).ok()?.next()?.ok());
        let first_key = first_unit.and_then(|unit| Some(unit.elements.first()?.triplet.kind()));
        Some(match Pattern::is_atom(pack.operational_pattern) {
            _ if is_avid(file) => Self::Avid,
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
