//! The header metadata of the copy: the old one, changed only where it would be untrue.

use super::plan::Plan;
use crate::header::generation;
use crate::write::muxer::Metadata;
use crate::write::options::PADDING;
use crate::write::status::{self, IndexPlace};
use crate::write::{containers, durations, pack::FileLabels};
use crate::{Error, MxfFile, Result};

/// `places` has an item for each stream of the plan. Also returns whether a duration changed.
pub(super) fn corrected(plan: &Plan, places: &[IndexPlace]) -> Result<(Metadata, bool)> {
    let original = plan.file.header();
    let mut header = original.clone();
    let is_changed = |header: &crate::Header| {
        header.sets().any(|set| {
            set.is_changed() && original.set(set.id()).is_ok_and(|old| old.raw() != set.raw())
        })
    };
    durations::settle(&mut header, &plan.extents)?;
    let is_retimed = is_changed(&header);
    let is_uncounted = plan.streams.iter().any(|stream| stream.source.is_uncounted());
    if is_uncounted && !plan.file.metadata_partition().is_closed() {
        durations::forget_zeros(&mut header)?;
    }
    status::correct_preface(&mut header)?;
    let absent = plan.extents.iter().filter(|extent| extent.count == 0);
    for mut container in absent.map(|extent| extent.container) {
        container.set_index_sid(&mut header, 0)?;
    }
    for (stream, &place) in plan.streams.iter().zip(places) {
        let mut container = stream.container;
        container.set_index_sid(&mut header, container.index_sid)?;
        status::correct_hints(&mut header, &container, place)?;
    }
    if is_changed(&header) {
        generation::record_modification(&mut header, original)?;
    }
    let mut metadata = Metadata::of(&mut header, PADDING.into())?;
    // A writer that called its values complete knew them, even those that look unknown.
    metadata.is_complete |= plan.file.metadata_partition().is_complete() && !is_uncounted;
    Ok((metadata, is_retimed))
}

/// What the packs say: the same as before, as far as the header bears that out.
pub(super) fn labels(plan: &Plan) -> Result<FileLabels> {
    let stored: Vec<_> = plan.streams.iter().map(|stream| stream.container).collect();
    let old = &plan.file.metadata_partition().pack;
    let mut labels = containers::file_labels(plan.file.header(), &stored, &old.essence_containers)?;
    // Nothing shows that a file of 2004 meets the later rules (ST 377-1 6.5).
    if (2..labels.minor_version).contains(&old.minor_version) {
        labels.minor_version = old.minor_version;
    }
    if !labels.pattern.is_label() {
        labels.pattern = old.operational_pattern;
    }
    Ok(labels)
}

/// A file that ends before all its sets has nothing to save, and must not be called complete.
pub(super) fn check_whole(file: &MxfFile) -> Result<()> {
    let header = file.header();
    let mut references =
        header.sets().flat_map(|set| set.properties()).flat_map(|it| it.strong_refs());
    if file.metadata_partition().metadata_range().end > file.size()
        && references.any(|target| !target.is_nil() && header.find(target).is_none())
        && file.partitions()?.len() == 1
    {
        let message = "the file ends inside its header metadata, so there is nothing to save";
        return Err(Error::invalid(message).at(file.size()));
    }
    Ok(())
}
