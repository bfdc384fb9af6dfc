//! Reads the header metadata of one partition, without relying on its HeaderByteCount.

use std::ops::Range;

use memchr::memmem;
use mxf_model::classes::Preface;
use mxf_model::{Group, ber, properties};

use crate::klv::{KeyKind, MAX_HEAD_SIZE, Triplet, Window, is_in_step};
use crate::{Error, Header, Partition, ReadOptions, Result, Warning};

/// The most that is read at once on the word of HeaderByteCount.
pub(crate) const MAX_FIRST_READ: u64 = 32 << 20;
/// A key and a 5-byte length. No set is as short.
const FILL_HEAD: usize = 21;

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

    let mut bytes = Vec::new();
    let first_read = declared.min(MAX_FIRST_READ).min(options.limits.header_bytes);
    window.append(start, first_read as usize + MAX_HEAD_SIZE, &mut bytes)?;
    let (limit, lead) = (options.limits.header_bytes, start - partition.pack_end);
    let mut extent =
        Extent { window, start, declared, lead, limit, bytes, gaps: Vec::new(), followed: 0 };
    let (size, is_cut) = extent.measure()?;
    let Extent { mut bytes, declared, gaps, .. } = extent;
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

/// Finds where header metadata ends, reading on as needed. Positions count from its start.
struct Extent<'a, 'w> {
    window: &'a Window<'w>,
    start: u64,
    declared: u64,
    /// The fill before it, which some writers count.
    lead: u64,
    limit: u64,
    bytes: Vec<u8>,
    /// Damage between its sets. `bytes` has fill there, so that later sets keep their offsets.
    gaps: Vec<Range<u64>>,
    /// How far runs of keys that are not labels have been followed.
    followed: u64,
}

impl Extent<'_, '_> {
    /// Its size, and whether it ends in damage.
    fn measure(&mut self) -> Result<(u64, bool)> {
        let available = self.window.size() - self.start;
        let (mut position, mut size, mut has_primer) = (0, 0, false);
        loop {
            let is_declared = position < self.declared;
            let triplet = self.triplet(position);
            if is_declared
                && triplet.is_none_or(|triplet| self.is_suspect(triplet))
                && let Some(next) = self.next_set(position)
            {
                self.skip(position..next);
                (position, size) = (next, next);
                continue;
            }
            let Some(triplet) = triplet else {
                return Ok((size, is_declared));
            };
            let kind = triplet.kind();
            let belongs = match kind {
                KeyKind::Primer => !std::mem::replace(&mut has_primer, true),
                KeyKind::Set => true,
                // Past a count that held so far, fill and dark data are the start of the essence.
                _ => {
                    kind.can_be_metadata()
                        && (position != self.declared || self.declared == 0)
                        && (is_declared || triplet.key.is_label())
                }
            };
            if !belongs {
                return Ok((size, false));
            }
            // A file that ends inside the trailing fill has lost no metadata.
            let is_last = [0, self.lead]
                .map(|lead| triplet.end().saturating_add(lead))
                .contains(&self.declared);
            if kind == KeyKind::Fill && is_last && triplet.end() > available {
                self.declared = size;
                return Ok((size, false));
            }
            let is_junk = !triplet.key.is_label() && triplet.key.to_uuid().is_none();
            if triplet.end() > available || is_junk {
                return Ok((size, is_declared || kind != KeyKind::Other));
            }
            if kind == KeyKind::Other && !is_declared && triplet.length > u64::from(u16::MAX) {
                return Ok((size, false));
            }
            position = triplet.end();
            self.read_to(position)?;
            size = if kind == KeyKind::Other && !is_declared { size } else { position };
        }
    }

    fn triplet(&self, position: u64) -> Option<Triplet> {
        Triplet::parse(self.bytes.get(usize::try_from(position).ok()?..)?, position).ok()
    }

    /// Keys that are UUIDs look like junk, so a run of them must lead to a label or to the end.
    fn is_suspect(&mut self, mut triplet: Triplet) -> bool {
        if triplet.end() > self.window.size() - self.start {
            return true;
        }
        while !is_in_step(triplet.key) && triplet.offset >= self.followed {
            if triplet.key.to_uuid().is_none() || triplet.end() > self.declared {
                return true;
            }
            self.followed = triplet.end();
            match self.triplet(triplet.end()) {
                _ if triplet.end() == self.declared => break,
                Some(next) => triplet = next,
                None => return true,
            }
        }
        false
    }

    /// The first whole set after damage, within HeaderByteCount and before anything that shows
    /// that count to be too large.
    fn next_set(&self, damage: u64) -> Option<u64> {
        let end = self.declared.min(MAX_FIRST_READ).min(self.bytes.len() as u64);
        let (from, label) = (damage as usize + FILL_HEAD, Preface::ID);
        let leads_on = |triplet: &Triplet| {
            triplet.end() == end
                || triplet.end() < end
                    && self.triplet(triplet.end()).is_some_and(|next| is_in_step(next.key))
        };
        memmem::find_iter(self.bytes.get(from..end as usize)?, &label.as_bytes()[..4])
            .filter_map(|at| self.triplet((from + at) as u64))
            .filter(leads_on)
            .take_while(|triplet| triplet.kind().can_be_metadata())
            .find(|triplet| triplet.kind() == KeyKind::Set)
            .map(|triplet| triplet.offset)
    }

    fn skip(&mut self, gap: Range<u64>) {
        let size = (gap.end - gap.start) as usize;
        let mut blank = properties::FILLER_DATA.id().as_bytes().to_vec();
        ber::write((size - FILL_HEAD) as u64, FILL_HEAD - blank.len(), &mut blank);
        blank.resize(size, 0);
        self.bytes[gap.start as usize..gap.end as usize].copy_from_slice(&blank);
        self.gaps.push(gap);
    }

    /// Has the bytes up to `end`, and the key and length after it.
    fn read_to(&mut self, end: u64) -> Result<()> {
        if end > self.limit {
            return Err(Error::limit(
                "the size of the header metadata",
                "header_bytes",
                self.limit,
            )
            .at(self.start));
        }
        let held = self.bytes.len() as u64;
        if end + MAX_HEAD_SIZE as u64 > held {
            let doubled = (2 * held).min(self.limit).min(if end <= self.declared {
                self.declared
            } else {
                u64::MAX
            });
            let wanted = end.max(doubled) + MAX_HEAD_SIZE as u64;
            self.window.append(self.start + held, (wanted - held) as usize, &mut self.bytes)?;
        }
        Ok(())
    }
}
