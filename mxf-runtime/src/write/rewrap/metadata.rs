//! The header metadata of the copy: the old one, changed only where it would be untrue.

use mxf_model::{Auid, properties};

use super::draft::Place;
use super::input::is_lost;
use super::plan::Job;
use super::stream::Stream;
use super::{Repair, timecode};
use crate::header::generation;
use crate::layout::Ending;
use crate::write::containers::Container;
use crate::write::durations::{self, Stated, StoredLength};
use crate::write::status;
use crate::{Error, Header, Result};

/// The final header metadata.
pub(super) struct Corrected {
    pub(super) header: Header,
    /// Whether it has other values than the input's best copy.
    pub(super) is_changed: bool,
    pub(super) is_complete: bool,
    /// The operational pattern, if that changes.
    pub(super) new_pattern: Option<Auid>,
    /// Whether the input was unfinished, so that all its partitions are closed now.
    pub(super) closes_file: bool,
}

pub(super) fn corrected(job: &mut Job, streams: &[Stream], is_borrowed: bool) -> Result<Corrected> {
    let original = job.file.header();
    let read = job.file.metadata_partition();
    let mut header = original.clone();
    if is_borrowed {
        let reason = "the header metadata is that of the file given with --like, with new UMIDs";
        job.report.repair(Repair::Metadata, None, reason);
    }
    // A writer that dies may leave its first guesses marked as final.
    let is_provisional =
        is_borrowed || !read.is_closed() || !job.has_footer() && read.pack.footer_partition == 0;
    if job.options.timecode.is_none() {
        timecode::skip_holes(&mut header, streams, is_borrowed, job)?;
    }
    fit_durations(&mut header, job, streams, is_provisional)?;
    describe_indexes(&mut header, job, streams)?;
    let new_pattern = Some(job.pattern()).filter(|it| !it.matches(read.pack.operational_pattern));
    if let Some(pattern) = new_pattern {
        header.set_property(
            original.preface_set()?.id(),
            properties::OPERATIONAL_PATTERN,
            &pattern,
        )?;
        let reason = "the provisional operational pattern is replaced with the final one";
        job.report.repair(Repair::Metadata, read.offset, reason);
    }
    if let Some(text) = &job.options.timecode {
        header.set_start_timecode(header.parse_timecode(text)?)?;
    }

    let is_changed = is_borrowed || differs(&header, original);
    if is_changed {
        status::correct_preface(&mut header)?;
        generation::record_modification(&mut header, original)?;
        job.report.warnings.extend(crate::tlc::stale_labels(original, &header));
    }
    header.trim_fill();
    let is_uncounted = streams.iter().any(|stream| stream.is_uncounted);
    // A writer that called its values complete knew them, even those that look unknown.
    let is_complete = read.is_complete() && !is_uncounted || status::is_complete(&header);
    let first = job.drafts.get(&Place::HEADER).and_then(|first| first.old);
    let is_final = first.is_some_and(|first| {
        let pack = &first.partition;
        !is_lost(pack) && pack.is_closed() && (pack.is_complete() || !is_complete)
    });
    Ok(Corrected {
        header,
        is_changed,
        is_complete,
        new_pattern,
        closes_file: !is_final || !job.has_footer(),
    })
}

fn differs(header: &Header, original: &Header) -> bool {
    header.sets().any(|set| {
        set.is_changed() && !original.set(set.id()).is_ok_and(|old| old.raw() == set.raw())
    })
}

/// The containers that the header gives, and that a file without a footer never came to.
fn absent(job: &Job, streams: &[Stream]) -> Vec<Container> {
    let mut announced = Container::all(job.file.header());
    let is_stored = |sid| streams.iter().any(|stream| stream.link.body_sid == sid);
    announced.retain(|container| !job.has_footer() && !is_stored(container.body_sid));
    announced
}

fn fit_durations(
    header: &mut Header,
    job: &mut Job,
    streams: &[Stream],
    is_provisional: bool,
) -> Result<()> {
    let is_short = streams.iter().any(Stream::is_short_of_units);
    let stated = match () {
        () if is_provisional => Stated::Replace,
        () if !job.has_footer() || streams.iter().any(|stream| stream.has_lost) => Stated::Shorten,
        () if is_short => Stated::Shorten,
        () if job.file.metadata_partition().is_complete() => return Ok(()),
        () => Stated::Keep,
    };
    let before = header.clone();
    let counted = streams.iter().filter(|stream| stream.is_counted);
    let stored = counted.map(|stream| {
        let count = stream.count as i64;
        let is_document = stream.link.may_be_one_document(&before, count);
        StoredLength {
            container: stream.link,
            count,
            stated: if is_document { Stated::Keep } else { stated },
        }
    });
    let empty = absent(job, streams).into_iter().map(|container| StoredLength {
        container,
        count: 0,
        stated,
    });
    let extents: Vec<_> = stored.chain(empty).collect();
    durations::settle(header, &extents)?;
    if differs(header, &before) {
        if is_short && !is_provisional {
            let message = "the file has fewer edit units than its index and its durations say";
            job.report.miss(None, message.to_owned());
        }
        for StoredLength { container, count, .. } in extents {
            let units = if count == 1 { "edit unit" } else { "edit units" };
            let reason = format!(
                "durations now match the {count} {units} of BodySID {}",
                container.body_sid
            );
            job.report.repair(Repair::Durations, None, reason);
        }
    }
    if is_provisional && streams.iter().any(|stream| stream.is_uncounted) {
        durations::forget_provisional(header, job.file.metadata_partition().is_closed())?;
    }
    Ok(())
}

/// Makes what the header says of each new index true.
fn describe_indexes(header: &mut Header, job: &Job, streams: &[Stream]) -> Result<()> {
    for mut container in absent(job, streams) {
        container.set_index_sid(header, 0)?;
    }
    for stream in streams {
        let Some(place) = stream.new_index else { continue };
        let mut container = stream.link;
        container.set_index_sid(header, container.index_sid)?;
        status::correct_hints(header, &container, place)?;
    }
    Ok(())
}

/// A file that ends before all its sets has nothing to save, and must not be called complete.
pub(super) fn check_whole(job: &Job) -> Result<()> {
    let header = job.file.header();
    let mut references =
        header.sets().flat_map(|set| set.properties()).flat_map(|it| it.strong_refs());
    let is_cut =
        |region: &crate::Region| region.extent.as_ref().is_some_and(|it| it.ending == Ending::Cut);
    if matches!(job.regions, [only] if is_cut(only))
        && references.any(|target| !target.is_nil() && header.find(target).is_none())
    {
        let message = "the file ends inside its header metadata, so there is nothing to save";
        return Err(Error::invalid(message).at(job.file.size()));
    }
    Ok(())
}
