use foldhash::{HashMap, HashMapExt};

use crate::dictionary::{MAX_DEPTH, TypeKind};
use crate::{Auid, Dictionary};

pub(crate) fn size_of(dictionary: &Dictionary, type_id: Auid) -> Option<usize> {
    size_within(dictionary, type_id, MAX_DEPTH, &mut HashMap::new())
}

/// `records` remembers sizes, because records that share members would multiply the work.
fn size_within(
    dictionary: &Dictionary,
    type_id: Auid,
    depth: usize,
    records: &mut HashMap<Auid, usize>,
) -> Option<usize> {
    let depth = depth.checked_sub(1)?;
    Some(match &dictionary.type_def(type_id)?.kind {
        TypeKind::Unsigned(size) | TypeKind::Signed(size) | TypeKind::Float(size) => (*size).into(),
        TypeKind::Boolean => 1,
        TypeKind::Character(encoding) => encoding.unit(),
        TypeKind::Version => 2,
        TypeKind::Date | TypeKind::Time => 4,
        TypeKind::Rational | TypeKind::Timestamp => 8,
        TypeKind::Auid
        | TypeKind::Uuid
        | TypeKind::StrongReference(_)
        | TypeKind::WeakReference(..) => 16,
        TypeKind::Umid => 32,
        TypeKind::Enumeration(base, _) | TypeKind::Rename(base) => {
            size_within(dictionary, *base, depth, records)?
        }
        TypeKind::FixedArray(item, count) => {
            size_within(dictionary, *item, depth, records)?.checked_mul(*count as usize)?
        }
        TypeKind::Record(_) if records.contains_key(&type_id) => records[&type_id],
        TypeKind::Record(fields) => {
            let size = fields.iter().try_fold(0usize, |size, field| {
                size.checked_add(size_within(dictionary, field.type_id, depth, records)?)
            })?;
            records.insert(type_id, size);
            size
        }
        _ => return None,
    })
}
