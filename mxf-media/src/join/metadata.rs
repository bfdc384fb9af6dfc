//! What the joined file takes over from the header metadata of its inputs.

use mxf_model::classes::{self, Component};
use mxf_model::codec::Batch;
use mxf_model::properties::*;
use mxf_model::{Auid, Property, StrongRef, Umid, labels};
use mxf_runtime::essence::Order;
use mxf_runtime::timecode::Timecode;
use mxf_runtime::write::{Builder, Cadence, Mapping, Track};
use mxf_runtime::{Header, PackageKind, Result, SetId, SetView, TrackKind};

use super::atom::{Atom, clips};
use super::mapping::{self, is_padded};
use super::timing::Timing;
use crate::codec::vc3;

pub(super) fn named(mut builder: Builder, first: &Atom) -> Builder {
    if let Some(name) = first.material.value(PACKAGE_NAME) {
        builder = builder.name(name);
    }
    match first.file.header().start_timecode() {
        Some(start) => builder.start_timecode(start),
        None => builder,
    }
}

/// `header` is fresh from the builder, which returned `tracks` for `atoms`.
pub(super) fn carry_over(
    header: &mut Header,
    atoms: &[Atom],
    tracks: &[Track],
    timing: &Timing,
) -> Result<()> {
    let [material, stored] = ids(header.packages())[..] else { return Ok(()) };
    set_lengths(header, material, 0, timing.played)?;
    set_lengths(header, stored, timing.origin, timing.played)?;
    for descriptor in ids(header.set(stored)?.descriptors()) {
        adapt_descriptor(header, descriptor, timing)?;
    }
    for (atom, track) in atoms.iter().zip(tracks) {
        copy_sources(header, atom)?;
        let find = |package| Some(header.set(package).ok()?.track(track.track_id())?.id());
        if let Some((played, kept)) = find(material).zip(find(stored)) {
            name_track(header, played, atom)?;
            link_to_source(header, kept, atom, timing)?;
            if mapping::of(atom)? == Mapping::VC3_FRAMES {
                label_vc3(header, stored, kept, atom)?;
            }
        }
    }
    let comments = atoms[0].material.follow_all(PACKAGE_USER_COMMENTS);
    adopt(header, material, PACKAGE_USER_COMMENTS, &comments)?;
    copy_markers(header, material, atoms, tracks)
}

fn ids<'a>(sets: impl IntoIterator<Item = SetView<'a>>) -> Vec<SetId> {
    sets.into_iter().map(|set| set.id()).collect()
}

fn set_lengths(header: &mut Header, package: SetId, origin: i64, played: i64) -> Result<()> {
    for id in ids(header.set(package)?.tracks().iter().flat_map(SetView::tree)) {
        let set = header.set(id)?;
        if !set.is::<Component>() {
            header.set_property(id, ORIGIN, &origin)?;
            continue;
        }
        // The timecode at the zero point is the start plus the origin, and must stay what it was.
        if let Ok(timecode) = set.decode::<classes::Timecode>() {
            let zero = Timecode::new(0, timecode.frames_per_second.into(), timecode.drop_frame);
            let day = zero.map_or(i64::MAX, |zero| zero.frames_per_day());
            let start = (timecode.start_timecode - origin).rem_euclid(day);
            header.set_property(id, START_TIMECODE, &start)?;
        }
        header.set_property(id, COMPONENT_LENGTH, &(origin + played))?;
    }
    Ok(())
}

/// Drops what was true only of the input, and turns round the labels whose halves Avid swaps.
fn adapt_descriptor(header: &mut Header, id: SetId, timing: &Timing) -> Result<()> {
    for locator in ids(header.set(id)?.follow_all(LOCATORS)) {
        header.remove_tree(locator)?;
    }
    let mut raw = header.set(id)?.raw().clone();
    raw.remove(LOCATORS);
    if is_padded(header.set(id)?) {
        for property in [IMAGE_START_OFFSET, IMAGE_END_OFFSET, IMAGE_ALIGNMENT_FACTOR] {
            raw.remove(property);
        }
    }

    let labels = [
        PICTURE_COMPRESSION.id(),
        CODING_EQUATIONS.id(),
        TRANSFER_CHARACTERISTIC.id(),
        COLOR_PRIMARIES.id(),
    ];
    for property in labels {
        let stated = raw.bytes_of(property).and_then(|bytes| bytes.try_into().ok());
        let swapped = stated.map(|bytes| Auid::from_bytes(bytes).swap_halves());
        if let Some(label) = swapped.filter(|it| it.is_label()) {
            raw.set_bytes(property, label.as_bytes());
        }
    }
    header.replace_set(id, raw)?;
    header.set_property(id, SAMPLE_RATE, &timing.rate)
}

/// Avid has a label of its own, which readers of OP1a do not know.
fn label_vc3(header: &mut Header, package: SetId, track: SetId, atom: &Atom) -> Result<()> {
    let label = vc3::compression(&atom.essence.frame(&atom.track, 0, Order::Stored)?.read()?);
    let described = header.set(package)?.described_tracks();
    let descriptor = described.iter().find(|it| it.0.id() == track).and_then(|it| Some(it.1?.id()));
    let Some((descriptor, label)) = descriptor.zip(label) else { return Ok(()) };
    header.set_property(descriptor, PICTURE_COMPRESSION, &label)
}

fn name_track(header: &mut Header, track: SetId, atom: &Atom) -> Result<()> {
    if let Some(name) = atom.played_by.value(TRACK_NAME) {
        header.set_property(track, TRACK_NAME, &name)?;
    }
    let number = atom.played_by.value(ESSENCE_TRACK_NUMBER).unwrap_or(0);
    header.set_property(track, ESSENCE_TRACK_NUMBER, &number)
}

/// The tapes and imported files that the essence came from, which hold the reel's name.
fn copy_sources(header: &mut Header, atom: &Atom) -> Result<()> {
    let mut sources = atom.file.header().packages();
    sources.retain(|package| {
        package.package_kind() == PackageKind::Physical
            && package.value(PACKAGE_ID).is_some_and(|id| header.package(id).is_none())
    });
    let storage = header.set(header.preface()?.content_storage_object)?.id();
    adopt(header, storage, PACKAGES, &sources).map(drop)
}

fn link_to_source(header: &mut Header, track: SetId, atom: &Atom, timing: &Timing) -> Result<()> {
    let package = atom.track.package_id.and_then(|id| atom.file.header().package(id));
    let old = package.and_then(|package| clips(package.track(atom.track.id?)?).next());
    let new = clips(header.set(track)?).next().map(|clip| clip.id());
    let source = old.and_then(|old| old.value(SOURCE_PACKAGE_ID)).filter(|&id| id != Umid::NIL);
    let (Some(old), Some(new), Some(source)) = (old, new, source) else { return Ok(()) };
    // Sound gives the sample at which a frame starts, so this rounds to the nearest.
    let position = old.value(START_POSITION).unwrap_or(0).saturating_add(atom.start).max(0);
    let frames = Cadence::new(atom.rate, timing.rate).map_or(0, |it| it.start(position as u64));
    let start = i64::try_from(frames).unwrap_or(0) - timing.origin;
    header.set_property(new, SOURCE_PACKAGE_ID, &source)?;
    header.set_property(new, SOURCE_TRACK_ID, &old.value(SOURCE_TRACK_ID).unwrap_or(0))?;
    header.set_property(new, START_POSITION, &start)
}

/// The descriptive tracks of the clip, which get new IDs, as the tracks that they describe have.
fn copy_markers(
    header: &mut Header,
    material: SetId,
    atoms: &[Atom],
    tracks: &[Track],
) -> Result<()> {
    let mut descriptive = atoms[0].material.tracks();
    descriptive.retain(|track| track.track_kind() == TrackKind::Descriptive);
    let renumber = |old: u32| {
        let place = atoms.iter().position(|atom| atom.played_by.value(TRACK_ID) == Some(old))?;
        Some(tracks[place].track_id())
    };
    let first_free = tracks.iter().map(|track| track.track_id() + 1).max().unwrap_or(1);
    let copies = adopt(header, material, PACKAGE_TRACKS, &descriptive)?;
    for (track, id) in copies.into_iter().zip(first_free..) {
        header.set_property(track, TRACK_ID, &id)?;
        for marker in ids(header.set(track)?.components()) {
            if let Some(described) = header.set(marker)?.value(DESCRIBED_TRACK_IDS) {
                let described = described.into_iter().filter_map(renumber).collect();
                header.set_property(marker, DESCRIBED_TRACK_IDS, &described)?;
            }
        }
    }
    let schemes = atoms[0].file.header().preface_set()?.value(DESCRIPTIVE_SCHEMES);
    let preface = header.preface_set()?.id();
    header.set_property(preface, DESCRIPTIVE_SCHEMES, &schemes.unwrap_or_default())
}

/// Copies `sets` from an input, and adds them to a list of `owner`.
fn adopt<T>(
    header: &mut Header,
    owner: SetId,
    list: Property<Batch<StrongRef<T>>>,
    sets: &[SetView],
) -> Result<Vec<SetId>> {
    if sets.is_empty() {
        return Ok(Vec::new());
    }
    let places = header.copy_trees(sets)?;
    // Avid's data definitions lead into its Dictionary, which stays behind.
    for component in sets.iter().flat_map(SetView::tree).filter(SetView::is::<Component>) {
        if let Some((&copy, label)) =
            places.get(&component.id()).zip(label_of(component.track_kind()))
        {
            header.set_property(copy, COMPONENT_DATA_DEFINITION, &label.into())?;
        }
    }
    let copies: Vec<_> = sets.iter().filter_map(|set| places.get(&set.id()).copied()).collect();
    let mut references = header.set(owner)?.value(list).unwrap_or_default();
    for &copy in &copies {
        references.extend(header.set(copy)?.instance_id().map(StrongRef::new));
    }
    header.set_property(owner, list, &references)?;
    Ok(copies)
}

fn label_of(kind: TrackKind) -> Option<Auid> {
    match kind {
        TrackKind::Picture => Some(labels::PICTURE_ESSENCE_TRACK),
        TrackKind::Sound => Some(labels::SOUND_ESSENCE_TRACK),
        TrackKind::Data => Some(labels::DATA_ESSENCE_TRACK),
        TrackKind::Timecode => Some(labels::SMPTE12M_TIMECODE_TRACK_INACTIVE_USER_BITS),
        TrackKind::Descriptive => Some(labels::DESCRIPTIVE_METADATA_TRACK),
        _ => None,
    }
}
