//! Reads the header metadata of one partition, without relying on its HeaderByteCount.

use mxf_model::Group;
use mxf_model::classes::Preface;

use super::extent::Extent;
use crate::wire::{KeyKind, Window};
use crate::{Header, Partition, ReadOptions, Result, Warning};

pub(crate) struct Copy {
    pub(crate) header: Header,
    /// The bytes that it takes in the file.
    pub(crate) size: u64,
    /// Whether it is all there, and has a Preface.
    pub(crate) is_whole: bool,
    pub(crate) warning: Option<Warning>,
}

pub(crate) fn read(
    window: &mut Window,
    partition: &Partition,
    options: &ReadOptions,
) -> Result<Option<Copy>> {
    let (start, declared) = (partition.content_start, partition.pack.header_byte_count);
    let first = window.triplet(start)?.map(|triplet| triplet.kind());
    if first != Some(KeyKind::Primer)
        && (declared == 0 || !matches!(first, Some(KeyKind::Set | KeyKind::Other)))
    {
        return Ok(None);
    }

    let mut extent = Extent::new(window, partition, options.limits.header_bytes)?;
    let (size, is_cut) = extent.measure()?;
    let Extent { mut bytes, declared, lead, gaps, mended, .. } = extent;
    bytes.truncate(size as usize);
    bytes.shrink_to_fit();

    let warning = if let Some(first) = gaps.first() {
        let skipped: u64 = gaps.iter().map(|gap| gap.end - gap.start).sum();
        let rest = if is_cut { ", and its end is lost" } else { "" };
        Some(Warning::new(
            start + first.start,
            format!(
                "the header metadata of the {} partition is damaged here: {skipped} bytes in all were skipped{rest}",
                partition.kind
            ),
        ))
    } else if is_cut {
        Some(Warning::new(
            start + size,
            format!(
                "the header metadata of the {} partition is damaged or cut short here",
                partition.kind
            ),
        ))
    } else if let Some(position) = mended {
        let message = "the length of this set runs over the triplets after it, and was corrected";
        Some(Warning::new(start + position, message))
    } else {
        // Some writers count from the end of the pack, with the fill before the primer.
        let message =
            || format!("HeaderByteCount is {declared}, but the header metadata takes {size} bytes");
        (![size, size + lead].contains(&declared))
            .then(|| Warning::new(partition.offset, message()))
    };
    let header = Header::parse_at(bytes, start, options)?;
    let is_whole = !is_cut && gaps.is_empty() && header.sets_of(Preface::ID).next().is_some();
    Ok(Some(Copy { header, size, is_whole, warning }))
}
