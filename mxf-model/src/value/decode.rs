use super::{TOO_DEEP, Value, size_of};
use crate::codec::{Codec, Encoding, Half, read_batch, read_signed, read_unsigned, take, widen};
use crate::dictionary::{MAX_DEPTH, TypeDef, TypeKind, WeakKey};
use crate::{
    Auid, CodecError, Date, Dictionary, Indirect, Rational, Time, Timestamp, Umid, Uuid, Version,
};

pub(crate) fn decode(
    dictionary: &Dictionary,
    type_id: Auid,
    bytes: &[u8],
    little_endian: bool,
) -> Result<Value, CodecError> {
    let budget = bytes.len().saturating_mul(8).saturating_add(4096);
    let mut decoder = Decoder { dictionary, little_endian, depth: 0, budget };
    decoder.whole(decoder.definition(type_id)?, bytes)
}

struct Decoder<'a> {
    dictionary: &'a Dictionary,
    little_endian: bool,
    depth: usize,
    /// Values that may still be made. Types of no size could otherwise make any number from nothing.
    budget: usize,
}

impl<'a> Decoder<'a> {
    fn definition(&self, type_id: Auid) -> Result<&'a TypeDef, CodecError> {
        self.dictionary.type_def(type_id).ok_or(CodecError::UnknownType(type_id))
    }

    /// The counterpart of [`Codec::decode`].
    fn whole(&mut self, def: &TypeDef, mut bytes: &[u8]) -> Result<Value, CodecError> {
        let value = self.value(def, &mut bytes, true)?;
        match bytes.len() {
            0 => Ok(value),
            extra => Err(CodecError::TooLong(extra)),
        }
    }

    fn value(
        &mut self,
        def: &TypeDef,
        input: &mut &[u8],
        is_whole: bool,
    ) -> Result<Value, CodecError> {
        self.budget =
            self.budget.checked_sub(1).filter(|_| self.depth < MAX_DEPTH).ok_or(TOO_DEEP)?;
        self.depth += 1;
        let value = if def.short_size.is_some_and(|size| input.len() == usize::from(size)) {
            let wide = widen(std::mem::take(input), size_of(self.dictionary, def.id).unwrap_or(0));
            self.of_kind(&def.kind, &mut &wide[..], is_whole)
        } else {
            self.of_kind(&def.kind, input, is_whole)
        };
        self.depth -= 1;
        value
    }

    fn of_kind(
        &mut self,
        kind: &TypeKind,
        input: &mut &[u8],
        is_whole: bool,
    ) -> Result<Value, CodecError> {
        Ok(match kind {
            TypeKind::Enumeration(base, _) | TypeKind::Rename(base) => {
                self.value(self.definition(*base)?, input, is_whole)?
            }
            TypeKind::Record(fields) => {
                let members = fields
                    .iter()
                    .map(|field| self.value(self.definition(field.type_id)?, input, false));
                Value::Record(members.collect::<Result<_, _>>()?)
            }
            TypeKind::FixedArray(item, count) => {
                let item = self.definition(*item)?;
                Value::Array(
                    (0..*count)
                        .map(|_| self.value(item, input, false))
                        .collect::<Result<_, _>>()?,
                )
            }
            TypeKind::Series(item) => {
                let (item, mut items) = (self.definition(*item)?, Vec::new());
                while !input.is_empty() {
                    items.push(self.value(item, input, false)?);
                }
                Value::Array(items)
            }
            _ if self.little_endian => little_endian(kind, input, is_whole)?,
            TypeKind::Array(item) | TypeKind::Set(item) => {
                let item = self.definition(*item)?;
                let blocks = read_batch(input)?;
                // An array of bytes may count them in blocks.
                let is_bytes = blocks.clone().next().is_some_and(|block| block.len() > 1)
                    && size_of(self.dictionary, item.id) == Some(1);
                let items =
                    blocks.flat_map(|block| block.chunks(if is_bytes { 1 } else { block.len() }));
                Value::Array(items.map(|bytes| self.whole(item, bytes)).collect::<Result<_, _>>()?)
            }
            TypeKind::Indirect => {
                let indirect = Indirect::read(input)?;
                self.little_endian = indirect.little_endian;
                let value = self.whole(self.definition(indirect.type_id)?, &indirect.data);
                self.little_endian = false;
                Value::Indirect(indirect.type_id, Box::new(value?))
            }
            _ => simple(kind, input, is_whole)?,
        })
    }
}

/// A value that is made of no other registered types.
fn simple(kind: &TypeKind, input: &mut &[u8], is_whole: bool) -> Result<Value, CodecError> {
    Ok(match *kind {
        TypeKind::Unsigned(size @ 17..) | TypeKind::Signed(size @ 17..) => {
            Value::Bytes(take(input, size.into())?.to_vec())
        }
        TypeKind::Unsigned(size) => {
            let number = read_unsigned(input, size.into())?;
            number
                .try_into()
                .map_or_else(|_| Value::Bytes(number.to_be_bytes().into()), Value::Integer)
        }
        TypeKind::Signed(size) => Value::Integer(read_signed(input, size.into())?),
        TypeKind::Float(2) => Value::Float(Half::read(input)?.to_f64()),
        TypeKind::Float(4) => Value::Float(f32::read(input)?.into()),
        TypeKind::Float(8) => Value::Float(f64::read(input)?),
        TypeKind::Boolean => Value::Boolean(bool::read(input)?),
        TypeKind::Character(encoding) => Value::Text(encoding.read_character(input)?.into()),
        TypeKind::String(encoding) if is_whole => {
            Value::Text(encoding.read(&mut std::mem::take(input))?)
        }
        TypeKind::String(encoding) => Value::Text(encoding.read(input)?),
        TypeKind::StringArray(encoding) => {
            let mut strings = Vec::new();
            while !input.is_empty() {
                strings.push(Value::Text(encoding.read(input)?));
            }
            Value::Array(strings)
        }
        TypeKind::WeakReference(..) if is_whole && input.len() == 32 => {
            Value::Umid(Umid::read(input)?)
        }
        TypeKind::Auid | TypeKind::WeakReference(_, WeakKey::Auid) => {
            Value::Auid(Auid::read(input)?)
        }
        TypeKind::Uuid | TypeKind::WeakReference(..) => Value::Uuid(Uuid::read(input)?),
        TypeKind::StrongReference(_) => Value::StrongRef(Uuid::read(input)?),
        TypeKind::Umid => Value::Umid(Umid::read(input)?),
        TypeKind::Rational => Value::Rational(Rational::read(input)?),
        TypeKind::Timestamp => Value::Timestamp(Timestamp::read(input)?),
        TypeKind::Date => Value::Date(Date::read(input)?),
        TypeKind::Time => Value::Time(Time::read(input)?),
        TypeKind::Version => Value::Version(Version::read(input)?),
        TypeKind::Bytes | TypeKind::Stream | TypeKind::Opaque => {
            Value::Bytes(std::mem::take(input).to_vec())
        }
        _ => return Err(CodecError::Invalid("is of a type that has no wire form")),
    })
}

/// A simple value inside a little-endian indirect one: its numbers are turned round, then read.
fn little_endian(kind: &TypeKind, input: &mut &[u8], is_whole: bool) -> Result<Value, CodecError> {
    let (size, word) = match *kind {
        TypeKind::Unsigned(size) | TypeKind::Signed(size) | TypeKind::Float(size) => {
            (size.into(), size.into())
        }
        TypeKind::Rational => (8, 4),
        TypeKind::Character(Encoding::Utf16) => (2, 2),
        TypeKind::String(Encoding::Utf16) | TypeKind::StringArray(Encoding::Utf16) => {
            (input.len(), 2)
        }
        TypeKind::Boolean
        | TypeKind::Version
        | TypeKind::Time
        | TypeKind::Character(_)
        | TypeKind::String(_)
        | TypeKind::Bytes
        | TypeKind::Stream
        | TypeKind::Opaque => {
            return simple(kind, input, is_whole);
        }
        _ => return Err(CodecError::Invalid("is little-endian, which is not read for its type")),
    };
    let mut turned = take(input, size)?.to_vec();
    turned.chunks_exact_mut(usize::max(word, 1)).for_each(<[u8]>::reverse);
    simple(kind, &mut &turned[..], true)
}
