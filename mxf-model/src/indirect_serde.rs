//! serde for [`Indirect`], which shows a string as text and still keeps every byte.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::codec::Encoding;
use crate::dictionary::TypeKind;
use crate::{Auid, Dictionary, Indirect, Value};

/// The form for formats without field names, which cannot leave a field out.
#[derive(Serialize, Deserialize)]
#[serde(remote = "Indirect", rename = "Indirect")]
struct Compact {
    type_id: Auid,
    little_endian: bool,
    data: Vec<u8>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Indirect")]
struct Readable {
    type_id: Auid,
    little_endian: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    data: Option<Vec<u8>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty", with = "hex")]
    padding: Vec<u8>,
}

/// The bytes of `text` with no NUL after it, if the type is a built-in string.
fn encode(text: &str, type_id: Auid, little_endian: bool) -> Option<Vec<u8>> {
    let unit = if little_endian { u16::to_le_bytes } else { u16::to_be_bytes };
    match Dictionary::default().base_type(type_id)?.kind {
        TypeKind::String(Encoding::Utf16) => Some(text.encode_utf16().flat_map(unit).collect()),
        TypeKind::String(_) => Some(text.into()),
        _ => None,
    }
}

/// `None` unless the value is a string whose characters give its bytes again.
fn as_text(value @ &Indirect { type_id, little_endian, .. }: &Indirect) -> Option<Readable> {
    let Ok(Value::Text(text)) = value.value(&Dictionary::default()) else { return None };
    let padding = value.data.strip_prefix(&*encode(&text, type_id, little_endian)?)?.to_vec();
    Some(Readable { type_id, little_endian, data: None, text: Some(text), padding })
}

impl Serialize for Indirect {
    fn serialize<S: Serializer>(&self, output: S) -> Result<S::Ok, S::Error> {
        match output.is_human_readable().then(|| as_text(self)).flatten() {
            Some(readable) => readable.serialize(output),
            None => Compact::serialize(self, output),
        }
    }
}

impl<'de> Deserialize<'de> for Indirect {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        if !input.is_human_readable() {
            return Compact::deserialize(input);
        }
        let Readable { type_id, little_endian, data, text, padding } =
            Readable::deserialize(input)?;
        let bytes = match (data, text) {
            (Some(data), None) => data,
            (None, Some(text)) => encode(&text, type_id, little_endian)
                .ok_or_else(|| Error::custom(format_args!("{type_id} is not a type of string")))?,
            _ => return Err(Error::custom("an indirect value needs either `data` or `text`")),
        };
        Ok(Self { type_id, little_endian, data: [bytes, padding].concat() })
    }
}
