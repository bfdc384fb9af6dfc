use foldhash::HashSet;
use mxf_model::codec::Codec;
use mxf_model::dictionary::{TypeDef, TypeKind};
use mxf_model::{Auid, CodecError, Dictionary, Timestamp, Value, properties};

use super::shape::Shape;
use crate::SetView;
use crate::validate::{Report, a, rules};

rules! {
    /// A value has the size and form of its type, and an array's count and item size fit its bytes.
    MALFORMED: Error, "value-malformed", "ST 377-1 4.2, 4.3";
    /// A number is not written in the shorter size that some writers use for it.
    SHORT: Tolerated, "value-short", "ST 377-1 4.3";
    /// An enumeration of integers has one of its defined values. Those of labels and strings are open.
    ENUMERATION: Error, "value-enumeration", "ST 377-1 4.3, G.2";
    /// A Boolean is 00h or 01h.
    BOOLEAN: Error, "value-boolean", "ST 377-1 4.2";
    /// A timestamp is a real date and time, or all zero.
    TIMESTAMP: Tolerated, "value-timestamp", "ST 377-1 4.3";
    /// No item occurs twice in a batch.
    BATCH_DUPLICATE: Error, "batch-duplicate", "ST 377-1 4.3";
}

/// The count and the item size that an array starts with.
pub(super) const ARRAY_HEAD: usize = 8;

pub(super) fn check(set: SetView, id: Auid, shape: Shape, bytes: &[u8], report: &mut Report) {
    use TypeKind::*;
    let dictionary = set.header().dictionary();
    let is_sized = shape.size == Some(bytes.len());
    match shape.base.kind {
        Unsigned(_) | Signed(_) | Float(_) | Auid | Uuid | Umid | Rational | Version
        | StrongReference(_) | WeakReference(..)
            if is_sized =>
        {
            return;
        }
        Bytes | Stream | Opaque => return,
        Array(item) | Set(item) => {
            // An array of bytes may count them in blocks, as AES3's channel status does.
            let expected = dictionary.size_of(item).filter(|&size| size > 1);
            let item_size = match array_item_size(bytes, expected) {
                Ok(size) => size,
                Err(fault) => return report.property(&MALFORMED, set, id, fault),
            };
            // A strong reference that is repeated is a set with two owners.
            if shape.owns.is_some() {
                return;
            }
            let mut seen = HashSet::default();
            if matches!(shape.base.kind, Set(_))
                && let Some(twin) =
                    bytes[ARRAY_HEAD..].chunks(item_size.max(1)).find(|item| !seen.insert(*item))
            {
                let twin = dictionary.decode(item, twin).unwrap_or(Value::Bytes(twin.to_vec()));
                let message = format_args!("{twin} occurs twice; a batch has each item once");
                report.property(&BATCH_DUPLICATE, set, id, message);
            }
        }
        _ => {}
    }
    let name = || a(&shape.base.symbol);
    let value = match dictionary.decode(shape.type_id, bytes) {
        Ok(value) => value,
        // These show what the dictionary or the decoder lacks, not what the file does.
        Err(CodecError::UnknownType(_)) => return,
        Err(CodecError::Invalid(_)) if shape.base.kind == Indirect => return,
        Err(fault) => {
            return match shape.size.filter(|_| !is_sized) {
                Some(size) => {
                    let message =
                        format_args!("it has {} bytes; {} has {size}", bytes.len(), name());
                    report.property(&MALFORMED, set, id, message)
                }
                None => {
                    report.property(&MALFORMED, set, id, format_args!("as {} it {fault}", name()))
                }
            };
        }
    };
    match (&value, shape.size) {
        (_, Some(size)) if !is_sized => {
            let message = format_args!("it has {} bytes; {} has {size}", bytes.len(), name());
            let is_short = bytes.len() < size;
            report.property(if is_short { &SHORT } else { &MALFORMED }, set, id, message);
        }
        (Value::Boolean(_), _) if bytes > &[1][..] => {
            let message = format!("it is {}h; expected 00h or 01h", hex::encode(bytes));
            report.property(&BOOLEAN, set, id, message);
        }
        (Value::Timestamp(stamp), _) if !is_real(*stamp) => {
            report.property(
                &TIMESTAMP,
                set,
                id,
                format_args!("{stamp} is not a real date and time"),
            );
        }
        // The rule on pixel layouts knows the codes that G.2.40 adds to the registered ones.
        _ if id.matches(properties::PIXEL_LAYOUT.id()) => {}
        _ => {
            let special =
                || dictionary.special_values(set.class_id(), id)?.distinguished.as_deref();
            if let Some((def, number)) = undefined(dictionary, shape.base, &value)
                && special() != Some(bytes)
            {
                let message = format_args!("{number} is not one of the values of {}", def.symbol);
                report.property(&ENUMERATION, set, id, message);
            }
        }
    }
}

/// Readers forgive a wrong item size, so the head of an array is checked here.
pub(super) fn array_item_size(mut bytes: &[u8], expected: Option<usize>) -> Result<usize, String> {
    let length = bytes.len();
    let (Ok(count), Ok(size)) = (u32::read(&mut bytes), u32::read(&mut bytes)) else {
        return Err(format!("it has {length} bytes; an array has at least {ARRAY_HEAD}"));
    };
    match expected.filter(|&expected| count > 0 && expected != size as usize) {
        Some(expected) => Err(format!("it declares items of {size} bytes; expected {expected}")),
        None if u64::from(count) * u64::from(size) != bytes.len() as u64 => {
            Err(format!("it declares {count} items of {size} bytes, and has {} bytes", bytes.len()))
        }
        None => Ok(size as usize),
    }
}

fn is_real(stamp @ Timestamp { date, time }: Timestamp) -> bool {
    let is_day = || jiff::civil::Date::new(date.year, date.month as i8, date.day as i8).is_ok();
    stamp == Timestamp::default()
        || is_day()
            && time.hour < 24
            && time.minute < 60
            && time.second <= 60
            && time.fraction < 250
}

/// The first integer in `value` that its enumeration lacks. Decoding has bounded the depth.
fn undefined<'a>(
    dictionary: &'a Dictionary,
    def: &'a TypeDef,
    value: &Value,
) -> Option<(&'a TypeDef, i128)> {
    use TypeKind::{Array, Enumeration, FixedArray, Record, Series, Set};
    match (&def.kind, value) {
        (Enumeration(_, variants), Value::Integer(number)) => {
            (!variants.is_empty() && def.name_of(value).is_none()).then_some((def, *number))
        }
        (Record(fields), Value::Record(members)) => {
            fields.iter().zip(members).find_map(|(field, member)| {
                undefined(dictionary, dictionary.base_type(field.type_id)?, member)
            })
        }
        (Array(item) | Set(item) | Series(item) | FixedArray(item, _), Value::Array(items)) => {
            let item_type = dictionary.base_type(*item)?;
            items.iter().find_map(|item| undefined(dictionary, item_type, item))
        }
        _ => None,
    }
}
