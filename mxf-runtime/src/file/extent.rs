//! Finds where a copy of the header metadata ends, and the damage in it.

use std::ops::Range;

use memchr::memmem;
use mxf_model::classes::Preface;
use mxf_model::{Group, ber, properties};

use crate::wire::{KeyKind, MAX_HEAD_SIZE, Triplet, Window, is_in_step};
use crate::{Error, Partition, Result};

/// The most that is read at once on the word of HeaderByteCount.
pub(crate) const MAX_FIRST_READ: u64 = 32 << 20;
/// A key and a 5-byte length. No set is as short.
const FILL_HEAD: usize = 21;
/// Byte 6 of the key of a set whose properties have 2-byte tags and lengths.
const TWO_BYTE_LENGTHS: u8 = 0x53;
/// How much of a set is searched for the triplets that a wrong length has swallowed.
const SEARCHED_SET: u64 = 1 << 20;

/// The bytes of a copy, which are read on as needed. Positions count from its start.
pub(super) struct Extent<'a, 'w> {
    window: &'a Window<'w>,
    start: u64,
    pub(super) declared: u64,
    /// The fill before it, which some writers count.
    pub(super) lead: u64,
    limit: u64,
    pub(super) bytes: Vec<u8>,
    /// Damage between its sets. `bytes` has fill there, so that later sets keep their offsets.
    pub(super) gaps: Vec<Range<u64>>,
    /// How far runs of keys that are not labels have been followed.
    followed: u64,
    /// How far sets have been searched for triplets that they swallow.
    searched: u64,
    /// The first set whose length is not, in `bytes`, what it is in the file.
    pub(super) mended: Option<u64>,
}

impl<'a, 'w> Extent<'a, 'w> {
    /// Reads as much of a partition's metadata as HeaderByteCount and `limit` give reason to.
    pub(super) fn new(window: &'a Window<'w>, partition: &Partition, limit: u64) -> Result<Self> {
        let (start, declared) = (partition.content_start, partition.pack.header_byte_count);
        let mut bytes = Vec::new();
        let first_read = declared.min(MAX_FIRST_READ).min(limit);
        window.append(start, first_read as usize + MAX_HEAD_SIZE, &mut bytes)?;
        let lead = start - partition.pack_end;
        Ok(Self {
            window,
            start,
            declared,
            lead,
            limit,
            bytes,
            gaps: Vec::new(),
            followed: 0,
            searched: 0,
            mended: None,
        })
    }

    /// Its size, and whether it ends in damage.
    pub(super) fn measure(&mut self) -> Result<(u64, bool)> {
        let available = self.window.size() - self.start;
        let (mut position, mut size, mut has_primer) = (0, 0, false);
        loop {
            let is_declared = position < self.declared;
            let triplet = self.triplet(position).map(|triplet| self.mend(triplet)).transpose()?;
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
            if triplet.end() > available || is_junk || self.overruns(triplet) {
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

    fn is_in_step_at(&self, position: u64) -> bool {
        self.triplet(position).is_some_and(|triplet| is_in_step(triplet.key))
    }

    /// Ends a set where a key stands in place of a property, since its length must be wrong.
    fn mend(&mut self, set: Triplet) -> Result<Triplet> {
        if set.kind() != KeyKind::Set
            || set.key.as_bytes()[5] != TWO_BYTE_LENGTHS
            || set.offset < self.searched
        {
            return Ok(set);
        }
        let mut position = set.value().start;
        let end = set.end().min(position + SEARCHED_SET).min(self.limit);
        self.read_to(end)?;
        self.searched = end;
        while position < end
            && let Some(&item) =
                self.bytes.get(position as usize..).and_then(<[u8]>::first_chunk::<4>)
        {
            if item == Preface::ID.as_bytes()[..4] && self.is_sound(position) {
                let (length, mut field) = (position - set.value().start, Vec::new());
                ber::write(length, set.length_size.into(), &mut field);
                let old = set.offset as usize + 16..set.value().start as usize;
                self.bytes[old].copy_from_slice(&field);
                self.mended.get_or_insert(set.offset);
                self.searched = position;
                return Ok(Triplet { length, ..set });
            }
            position += 4 + u64::from(u16::from_be_bytes([item[2], item[3]]));
        }
        Ok(set)
    }

    /// Whether a known kind of triplet is here and leads on, which a label in a value does not.
    fn is_sound(&self, position: u64) -> bool {
        self.triplet(position).is_some_and(|triplet| {
            triplet.kind() != KeyKind::Other
                && (triplet.end() == self.declared || self.is_in_step_at(triplet.end()))
        })
    }

    /// Whether it covers a sound triplet and ends nowhere, or runs past a HeaderByteCount that the
    /// key there bears out.
    fn overruns(&self, triplet: Triplet) -> bool {
        let Range { start, end } = triplet.value();
        if end < self.declared.min(self.bytes.len() as u64) && !self.is_in_step_at(end) {
            let label = Preface::ID;
            let mut labels = memmem::find_iter(
                &self.bytes[start as usize..end as usize],
                &label.as_bytes()[..4],
            );
            if labels.any(|at| self.is_sound(start + at as u64)) {
                return true;
            }
        }
        [0, self.lead].into_iter().any(|lead| {
            let end = self.declared.saturating_sub(lead);
            (triplet.value().start..triplet.end()).contains(&end)
                && self.triplet(end).is_some_and(|next| !next.kind().can_be_metadata())
        })
    }

    /// Keys that are UUIDs look like junk, so a run of them must lead to a label or to the end.
    fn is_suspect(&mut self, mut triplet: Triplet) -> bool {
        if triplet.end() > self.window.size() - self.start || self.overruns(triplet) {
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
            triplet.end() == end || triplet.end() < end && self.is_in_step_at(triplet.end())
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
