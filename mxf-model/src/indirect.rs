use crate::codec::{Codec, take_array};
use crate::{Auid, CodecError, Dictionary, Value};

const BIG_ENDIAN: u8 = b'B';
const LITTLE_ENDIAN: u8 = b'L';

/// A value that names its own type (ST 377-2 8.18), as that of a tagged value does.
///
/// With serde, in a format that people read, a string has `text` in place of `data`, and `padding`
/// for any bytes after its last character.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Indirect {
    /// The type of the value.
    pub type_id: Auid,
    /// Whether `data` is little-endian, as some Avid files have it.
    pub little_endian: bool,
    /// The value's bytes.
    pub data: Vec<u8>,
}

impl Indirect {
    /// `value`, written as the type that `dictionary` knows as `type_id`.
    pub fn new(type_id: Auid, value: &Value, dictionary: &Dictionary) -> Result<Self, CodecError> {
        let data = dictionary.encode(type_id, value)?;
        Ok(Self { type_id, little_endian: false, data })
    }

    /// The value, in either byte order.
    pub fn value(&self, dictionary: &Dictionary) -> Result<Value, CodecError> {
        crate::value::decode(dictionary, self.type_id, &self.data, self.little_endian)
    }
}

/// The type is stored as a GUID, whose first three fields follow the value's byte order.
fn reorder(mut guid: [u8; 16], little_endian: bool) -> [u8; 16] {
    if little_endian {
        for field in [0..4, 4..6, 6..8] {
            guid[field].reverse();
        }
    }
    guid
}

impl Codec for Indirect {
    type Value = Self;
    const SIZE: Option<usize> = None;

    fn read(input: &mut &[u8]) -> Result<Self, CodecError> {
        let little_endian = match u8::read(input)? {
            BIG_ENDIAN => false,
            LITTLE_ENDIAN => true,
            _ => return Err(CodecError::Invalid("starts with a byte order other than 42h or 4Ch")),
        };
        let type_id = Auid::from_bytes(reorder(take_array(input)?, little_endian)).swap_halves();
        let data = std::mem::take(input).to_vec();
        Ok(Self { type_id, little_endian, data })
    }

    fn write(value: &Self, out: &mut Vec<u8>) -> Result<(), CodecError> {
        out.push(if value.little_endian { LITTLE_ENDIAN } else { BIG_ENDIAN });
        out.extend(reorder(*value.type_id.swap_halves().as_bytes(), value.little_endian));
        out.extend_from_slice(&value.data);
        Ok(())
    }
}
