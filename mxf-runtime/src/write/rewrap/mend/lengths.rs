//! Tells a wrong length by where the next triplet really is.

use mxf_model::{Auid, ber};

use super::{Mender, Reach, distance};
use crate::Result;
use crate::layout::{Partition, decode_pack, pack};
use crate::wire::{KeyKind, LABEL_PREFIX, LENGTH_SIZE, Triplet, fill, is_in_step};

/// The sizes that a length may have had, the likeliest first.
const LENGTH_SIZES: [u8; 9] = [4, 9, 8, 5, 3, 2, 6, 7, 1];
/// The longest set or pack whose value is looked into.
const MAX_CHECKED: u64 = 1 << 20;
/// A tag and a property's label.
const PRIMER_ENTRY: u64 = 18;
/// Fewer zeros than this after fill cannot have been a set.
const MAX_STRAY_ZEROS: u64 = 32;

impl Mender<'_> {
    /// The triplet at `position` with its true length, if the one that it states is wrong.
    pub(super) fn true_length(
        &mut self,
        position: u64,
        stated: Option<Triplet>,
    ) -> Result<Option<Triplet>> {
        let Some(&head) = self.walk.window().get(position, 25)?.first_chunk::<25>() else {
            return Ok(None);
        };
        let (key, field) = head.split_at(16);
        let key = Auid::from_bytes(key.try_into().unwrap_or_default());
        if !is_in_step(key) || !self.is_suspect(stated)? {
            return Ok(None);
        }
        let size = self.walk.window().size();
        let Some(next) = self.walk.find_triplet(position + fill::SHORTEST..size)? else {
            return Ok(None);
        };
        if stated.is_some_and(|stated| stated.end() == next.offset) {
            return Ok(None);
        }
        let with_size = |length_size: u8| {
            let length = (next.offset - position - 16).checked_sub(length_size.into())?;
            let fits = ber::size(length, length_size.into()) == usize::from(length_size);
            fits.then_some(Triplet { offset: position, key, length_size, length })
        };
        // Any byte is one step from a short length, so that is tried only for an unusual first byte.
        let is_usual = usize::from(field[0]) == 0x7f + LENGTH_SIZE;
        let sizes = LENGTH_SIZES.into_iter().filter(|&size| size > 1 || !is_usual);
        let near = sizes.filter_map(with_size).find(|it| distance(&it.head()[16..], field) == 1);
        let Some(mended) = near.or_else(|| with_size(stated?.length_size)) else { return Ok(None) };
        Ok(self.is_proved(&mended, stated, &next, near.is_some())?.then_some(mended))
    }

    /// Whether it ends nowhere, or is a structure that may cover others and end on a key by chance.
    fn is_suspect(&mut self, stated: Option<Triplet>) -> Result<bool> {
        let Some(stated) = stated else { return Ok(true) };
        if self.walk.leads_on(&stated)? {
            return Ok(!stated.kind().is_content() && stated.kind() != KeyKind::Other);
        }
        // It is the next key that is damaged, or this is a clip that its writer never finished.
        let after = self.walk.window().get(stated.end(), LABEL_PREFIX.len())?;
        let is_next_key = after.len() == LABEL_PREFIX.len() && distance(after, &LABEL_PREFIX) <= 1;
        let is_finished = self.partition.as_ref().is_some_and(|it| it.pack.footer_partition != 0);
        let is_reserved = stated.length == 0 && usize::from(stated.length_size) >= LENGTH_SIZE;
        Ok(!is_next_key && (!is_reserved || !stated.kind().is_content() || is_finished))
    }

    /// `is_near` says that one wrong byte explains it.
    fn is_proved(
        &mut self,
        mended: &Triplet,
        stated: Option<Triplet>,
        next: &Triplet,
        is_near: bool,
    ) -> Result<bool> {
        let old_end = stated.map(|stated| stated.end()).filter(|&end| end < mended.end());
        let is_longer = old_end.is_some();
        match mended.kind() {
            KeyKind::Partition | KeyKind::Primer | KeyKind::Set | KeyKind::IndexSegment => {
                let was_whole = match stated {
                    Some(stated) if stated.end() <= self.walk.window().size() => {
                        self.has_whole_value(&stated)?
                    }
                    _ => false,
                };
                Ok((!was_whole || is_longer && is_near) && self.has_whole_value(mended)?)
            }
            // Fill may hold old metadata, and zeros after it may be a hole.
            KeyKind::Fill => {
                let ends_on_key =
                    stated.map(|it| self.walk.leads_on(&it)).transpose()? == Some(true);
                let ends_count = self.partition.as_ref().is_some_and(|it| {
                    [it.metadata_range().end, it.index_range().end].contains(&mended.end())
                });
                let Some(old_end) = old_end else {
                    let hides_sets = ends_on_key && next.kind().can_be_metadata();
                    return Ok(is_near && (ends_count || !hides_sets));
                };
                let gain = mended.end() - old_end;
                let gained = self.walk.window().get(old_end, gain.min(MAX_STRAY_ZEROS) as usize)?;
                let is_padding = gain < MAX_STRAY_ZEROS && gained.iter().all(|&byte| byte == 0);
                let leads_to_primer = next.kind() == KeyKind::Primer && !self.is_in_body;
                Ok(is_near && !ends_on_key && (ends_count || is_padding || leads_to_primer))
            }
            kind if kind.is_content() => {
                let missing = self.missing_before(next)?;
                let is_bounded = missing == Some(0);
                let is_clip = !self.is_in_body && mended.length_size >= 8;
                let Some(old_end) = old_end else {
                    let excess = stated.map(|stated| stated.end() - mended.end());
                    return Ok(is_near
                        || is_bounded
                        || is_clip && missing.is_some() && missing >= excess);
                };
                if is_clip && is_bounded {
                    // A hole over the end of a clip takes the key after it too.
                    let is_unset = stated.is_some_and(|stated| stated.length == 0);
                    return Ok(is_near || is_unset || !self.is_blank(old_end..mended.end())?);
                }
                let may_be_hole = stated.is_some_and(|it| it.length_size == mended.length_size)
                    && mended.end() - old_end >= 16
                    && self.is_blank(old_end..old_end + 16)?;
                Ok(is_near && !may_be_hole && self.reach == Reach::Longer)
            }
            _ => Ok(is_near && !is_longer),
        }
    }

    /// How many bytes have gone from before `next`, if it is a pack that says so, or the fill before one.
    pub(super) fn missing_before(&mut self, next: &Triplet) -> Result<Option<u64>> {
        let offset = if next.kind() == KeyKind::Fill { next.end() } else { next.offset };
        let partition = Partition::read(self.walk.window(), offset)?;
        Ok(partition.and_then(|it| it.pack.this_partition.checked_sub(offset - self.start)))
    }

    /// The count and entry size that a primer's length calls for, if it has others.
    pub(super) fn true_count(&mut self, primer: &Triplet) -> Result<Option<Vec<u8>>> {
        let entries = primer.length.checked_sub(8).filter(|size| size.is_multiple_of(PRIMER_ENTRY));
        let Some(size) = entries.filter(|_| primer.length <= MAX_CHECKED) else { return Ok(None) };
        let right =
            [size / PRIMER_ENTRY, PRIMER_ENTRY].map(|it| (it as u32).to_be_bytes()).concat();
        let is_near = distance(self.walk.window().get(primer.value().start, 8)?, &right) == 1;
        Ok((size > 0 && is_near && self.walk.leads_on(primer)?).then_some(right))
    }

    /// Whether the value of a pack, primer or set says that it has this length.
    fn has_whole_value(&mut self, triplet: &Triplet) -> Result<bool> {
        if triplet.length > MAX_CHECKED {
            return Ok(false);
        }
        let value = self.walk.window().get(triplet.value().start, triplet.length as usize)?;
        Ok(match triplet.kind() {
            KeyKind::Partition => decode_pack(value)
                .is_some_and(|pack| pack::length(pack.essence_containers.len()) == triplet.length),
            KeyKind::Primer => value.first_chunk().is_some_and(|&count| {
                8 + PRIMER_ENTRY * u64::from(u32::from_be_bytes(count)) == triplet.length
            }),
            _ => is_whole_items(value),
        })
    }
}

/// Whether the bytes are some whole items with 2-byte tags and lengths.
fn is_whole_items(mut value: &[u8]) -> bool {
    while let Some((head, rest)) = value.split_first_chunk::<4>() {
        let length = u16::from_be_bytes([head[2], head[3]]).into();
        match rest.get(length..) {
            Some([]) if head[..2] != [0, 0] => return true,
            Some(rest) if head[..2] != [0, 0] && *head != LABEL_PREFIX => value = rest,
            _ => break,
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn items_must_fill_a_value_exactly() {
        let items = [0x3c, 0x0a, 0, 2, 7, 7, 0x01, 0x02, 0, 0];
        assert_eq!(
            [10, 6, 9, 5, 0].map(|end| is_whole_items(&items[..end])),
            [true, true, false, false, false]
        );
        assert!(!is_whole_items(&[&items[..], &[0; 4]].concat()));
    }
}
