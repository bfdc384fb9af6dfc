//! Judges a copy of a file from a plain walk of both. It shares no code with the library.
//!
//! Every triplet of the input must be in the copy, be fill, be a structure that is made again, or
//! lie in a range that was reported as dropped.

use std::ops::Range;

use memchr::memmem;

const PREFIX: [u8; 4] = [0x06, 0x0e, 0x2b, 0x34];
/// The local tag of an InstanceID, and its length.
const INSTANCE_ID: [u8; 4] = [0x3c, 0x0a, 0, 16];

/// A triplet that a plain walk finds.
#[derive(Debug, Clone)]
pub struct Triplet<'a> {
    /// Where it is, with its key.
    pub range: Range<usize>,
    /// Its key.
    pub key: &'a [u8],
    /// Its value.
    pub value: &'a [u8],
}

impl<'a> Triplet<'a> {
    /// The triplet at `offset`, if it is whole and a key or the end of the file follows it.
    fn at(file: &'a [u8], offset: usize) -> Option<Self> {
        let first = usize::from(*file.get(offset + 16)?);
        let start = offset + 17 + first.saturating_sub(0x80);
        let add = |sum: usize, &byte| sum.checked_mul(256)?.checked_add(usize::from(byte));
        let length = match first {
            0x80 => return None,
            ..0x80 => first,
            _ => file.get(offset + 17..start)?.iter().try_fold(0, add)?,
        };
        let end = start.checked_add(length)?;
        let value = file.get(start..end)?;
        let leads_on = end == file.len() || file[end..].starts_with(&PREFIX);
        leads_on.then(|| Self { range: offset..end, key: &file[offset..offset + 16], value })
    }

    /// Whether it is essence, a system item, an encrypted triplet or data of a generic stream.
    pub fn is_content(&self) -> bool {
        // A container's label is no key.
        if self.key[4] == 4 {
            return false;
        }
        self.key[4..6] == [1, 2]
            || self.key[8..11] == [0x0d, 1, 3]
            || self.key[8..11] == [0x0d, 1, 5]
    }

    /// Whether it is fill, a pack, a primer, an index segment or the random index pack.
    pub fn is_structure(&self) -> bool {
        let alike =
            self.key[8..13].iter().zip([0x0d, 1, 2, 1, 1]).filter(|(own, usual)| *own == usual);
        // A pack is made again even if one byte of its key is damaged.
        let is_pack = self.key[4..6] == [2, 5];
        self.key[8..13] == [3, 1, 2, 0x10, 1] || alike.count() + usize::from(is_pack) >= 5
    }

    fn is_primer(&self) -> bool {
        self.key[8..14] == [0x0d, 1, 2, 1, 1, 5]
    }

    fn instance_id(&self) -> Option<&'a [u8]> {
        let at = memmem::find(self.value, &INSTANCE_ID).filter(|_| self.key[4] == 2)?;
        self.value.get(at..at + 20)
    }
}

/// The triplets of a file, past any damage. A wrong length on a structure may cover essence, so
/// essence is looked for inside those too.
pub fn triplets(file: &[u8]) -> Vec<Triplet<'_>> {
    let mut found = Vec::new();
    let mut content_end = 0;
    let mut structure_end = 0;
    for offset in memmem::find_iter(file, &PREFIX) {
        let Some(triplet) = Triplet::at(file, offset).filter(|_| offset >= content_end) else {
            continue;
        };
        // Anything else with the start of a label may be a value in a damaged set.
        let follows_on = offset == 0 || offset == content_end || offset == structure_end;
        let is_known =
            triplet.is_content() || triplet.is_structure() || triplet.instance_id().is_some();
        if triplet.is_content() {
            content_end = triplet.range.end;
        } else if offset >= structure_end && (follows_on || is_known) {
            structure_end = triplet.range.end;
        } else {
            continue;
        }
        found.push(triplet);
    }
    found
}

/// The first triplet of `input` that is neither in `copy` nor accounted for, if there is one.
pub fn lost<'a>(input: &'a [u8], copy: &[u8], dropped: &[Range<u64>]) -> Option<Triplet<'a>> {
    lost_of(triplets(input), copy, dropped)
}

/// The same, for triplets that are known from before the input was damaged.
pub fn lost_of<'a>(
    triplets: Vec<Triplet<'a>>,
    copy: &[u8],
    dropped: &[Range<u64>],
) -> Option<Triplet<'a>> {
    let copies = triplets.iter().filter(|triplet| triplet.is_primer()).count();
    // Content keeps its order, so two elements of equal bytes need two in the copy.
    let mut searched = 0;
    triplets.into_iter().find(|triplet| {
        let Range { start, end } = triplet.range;
        let overlaps = |range: &Range<u64>| range.start < end as u64 && (start as u64) < range.end;
        if triplet.is_structure() || dropped.iter().any(overlaps) {
            return false;
        }
        let has = |bytes| memmem::find(copy, bytes).is_some();
        if !triplet.is_content() {
            // Copies of the header metadata may give their sets other InstanceIDs (ST 377-1 6.2.3).
            let is_remade =
                triplet.instance_id().is_some_and(|id| has(id) || copies > 1 && has(triplet.key));
            return !is_remade && !has(triplet.value);
        }
        match memmem::find(&copy[searched..], triplet.value) {
            Some(at) => searched += at + triplet.value.len(),
            None => return true,
        }
        false
    })
}
