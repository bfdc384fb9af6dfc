use super::{TOO_DEEP, Value, size_of};
use crate::codec::{Codec, Half, write_batch, write_signed, write_unsigned};
use crate::dictionary::{MAX_DEPTH, TypeKind};
use crate::{Auid, CodecError, Dictionary, Indirect};

const WRONG_KIND: CodecError = CodecError::Invalid("is not a value of its type");
const WRONG_COUNT: CodecError = CodecError::Invalid("has the wrong number of items");

pub(crate) fn encode(
    dictionary: &Dictionary,
    type_id: Auid,
    value: &Value,
) -> Result<Vec<u8>, CodecError> {
    let mut out = Vec::new();
    Encoder { dictionary, depth: 0 }.write(type_id, value, true, &mut out)?;
    Ok(out)
}

#[derive(Clone, Copy)]
struct Encoder<'a> {
    dictionary: &'a Dictionary,
    depth: usize,
}

impl Encoder<'_> {
    /// With `is_whole`, the counterpart of [`Codec::encode`]; without, of [`Codec::write`].
    fn write(
        mut self,
        type_id: Auid,
        value: &Value,
        is_whole: bool,
        out: &mut Vec<u8>,
    ) -> Result<(), CodecError> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(TOO_DEEP);
        }
        let def = self.dictionary.type_def(type_id).ok_or(CodecError::UnknownType(type_id))?;
        match (&def.kind, value) {
            (TypeKind::Enumeration(base, _) | TypeKind::Rename(base), _) => {
                self.write(*base, value, is_whole, out)
            }
            (TypeKind::Record(fields), Value::Record(members)) if fields.len() != members.len() => {
                Err(WRONG_COUNT)
            }
            (TypeKind::Record(fields), Value::Record(members)) => fields
                .iter()
                .zip(members)
                .try_for_each(|(field, member)| self.write(field.type_id, member, false, out)),
            (TypeKind::FixedArray(_, count), Value::Array(items))
                if *count as usize != items.len() =>
            {
                Err(WRONG_COUNT)
            }
            (TypeKind::FixedArray(item, _) | TypeKind::Series(item), Value::Array(items)) => {
                items.iter().try_for_each(|value| self.write(*item, value, false, out))
            }
            (TypeKind::Array(item) | TypeKind::Set(item), Value::Array(items)) => {
                let empty_size = size_of(self.dictionary, *item).unwrap_or(0);
                write_batch(items, empty_size, out, |value, out| {
                    self.write(*item, value, true, out)
                })
            }
            (TypeKind::Indirect, Value::Indirect(type_id, value)) => {
                Indirect::write(&Indirect { type_id: *type_id, ..Indirect::default() }, out)?;
                self.write(*type_id, value, true, out)
            }
            (kind, value) => simple(kind, value, is_whole, out),
        }
    }
}

fn simple(
    kind: &TypeKind,
    value: &Value,
    is_whole: bool,
    out: &mut Vec<u8>,
) -> Result<(), CodecError> {
    match (kind, value) {
        (TypeKind::Unsigned(size), Value::Integer(number)) => {
            let number = (*number)
                .try_into()
                .map_err(|_| CodecError::Invalid("is negative, and its type is unsigned"))?;
            write_unsigned(number, (*size).into(), out)
        }
        (TypeKind::Signed(size), Value::Integer(number)) => {
            write_signed(*number, (*size).into(), out)
        }
        (TypeKind::Unsigned(size) | TypeKind::Signed(size), Value::Bytes(bytes))
            if bytes.len() != usize::from(*size) =>
        {
            Err(WRONG_KIND)
        }
        (
            TypeKind::Unsigned(_)
            | TypeKind::Signed(_)
            | TypeKind::Bytes
            | TypeKind::Stream
            | TypeKind::Opaque,
            Value::Bytes(bytes),
        ) => {
            out.extend_from_slice(bytes);
            Ok(())
        }
        (TypeKind::Float(2), Value::Float(number)) => put(Half::from_f64(*number), out),
        (TypeKind::Float(4), Value::Float(number)) => put(*number as f32, out),
        (TypeKind::Float(8), Value::Float(number)) => put(*number, out),
        (TypeKind::Boolean, Value::Boolean(value)) => put(*value, out),
        (TypeKind::Character(encoding), Value::Text(text)) => {
            let character =
                text.parse().map_err(|_| CodecError::Invalid("is not one character"))?;
            encoding.write_character(character, out)
        }
        (TypeKind::String(encoding), Value::Text(text)) => encoding.write(text, !is_whole, out),
        (TypeKind::StringArray(encoding), Value::Array(strings)) => strings
            .iter()
            .try_for_each(|string| encoding.write(string.as_text().ok_or(WRONG_KIND)?, true, out)),
        (TypeKind::Auid | TypeKind::WeakReference(..), Value::Auid(id)) => put(*id, out),
        (TypeKind::Uuid | TypeKind::WeakReference(..), Value::Uuid(id))
        | (TypeKind::StrongReference(_), Value::StrongRef(id)) => put(*id, out),
        (TypeKind::Umid, Value::Umid(id)) => put(*id, out),
        (TypeKind::WeakReference(..), Value::Umid(id)) if is_whole => put(*id, out),
        (TypeKind::Rational, Value::Rational(ratio)) => put(*ratio, out),
        (TypeKind::Timestamp, Value::Timestamp(stamp)) => put(*stamp, out),
        (TypeKind::Date, Value::Date(date)) => put(*date, out),
        (TypeKind::Time, Value::Time(time)) => put(*time, out),
        (TypeKind::Version, Value::Version(version)) => put(*version, out),
        _ => Err(WRONG_KIND),
    }
}

fn put<T: Codec<Value = T>>(value: T, out: &mut Vec<u8>) -> Result<(), CodecError> {
    T::write(&value, out)
}
