use std::borrow::Cow;

use super::reader::Lookup;
use super::{Item, RawSet, SetBuilder, TWO_BYTE_LENGTHS};
use crate::codec::Codec;
use crate::{Auid, CodecError, Primer, Property, PropertyError};

/// A key and a 4-byte BER length.
const HEAD_SIZE: usize = 20;

/// Collects the fields of a generated struct into a set.
pub struct SetWriter<'a> {
    target: Target<'a>,
    /// Each value is encoded at the end of this, and stays only if the target is the wire.
    out: &'a mut Vec<u8>,
    error: Option<PropertyError>,
}

// One lives on the stack for the length of a call, so the difference in size costs nothing.
#[allow(clippy::large_enum_variant)]
enum Target<'a> {
    New(SetBuilder),
    /// The struct was decoded from a set, and only what differs from it is written.
    Changed {
        original: Lookup<'a>,
        set: Cow<'a, RawSet>,
    },
    /// The items go straight out, with 2-byte lengths.
    Wire(&'a mut Primer),
}

impl<'a> SetWriter<'a> {
    /// The set that `fields` make, over `original` if there is one. `scratch` is left as it was.
    #[inline]
    pub(crate) fn collect(
        class: Auid,
        original: Option<&'a RawSet>,
        scratch: &'a mut Vec<u8>,
        fields: impl FnOnce(&mut Self),
    ) -> Result<Cow<'a, RawSet>, PropertyError> {
        let target = match original {
            Some(set) => Target::Changed { original: Lookup::new(set), set: Cow::Borrowed(set) },
            None => Target::New(SetBuilder::new(class)),
        };
        let mut writer = Self { target, out: scratch, error: None };
        fields(&mut writer);
        match (writer.error, writer.target) {
            (Some(error), _) => Err(error),
            (None, Target::New(builder)) => Ok(Cow::Owned(builder.build())),
            (None, Target::Changed { set, .. }) => Ok(set),
            (None, Target::Wire(_)) => unreachable!("the target was chosen above"),
        }
    }

    /// Appends the triplet that `fields` make, without a set in between. If it needs longer lengths
    /// than the usual ones, or a field is at fault, it appends nothing and returns false.
    #[inline]
    pub(crate) fn append(
        class: Auid,
        primer: &'a mut Primer,
        out: &'a mut Vec<u8>,
        fields: impl FnOnce(&mut Self),
    ) -> bool {
        let start = out.len();
        out.extend_from_slice(class.with_coding(TWO_BYTE_LENGTHS).as_bytes());
        out.extend_from_slice(&[0x83, 0, 0, 0]);
        let mut writer = Self { target: Target::Wire(primer), out, error: None };
        fields(&mut writer);
        let length = writer.out.len() - start - HEAD_SIZE;
        let fits = writer.error.is_none() && length < 1 << 24;
        if fits {
            writer.out[start + HEAD_SIZE - 3..start + HEAD_SIZE]
                .copy_from_slice(&(length as u32).to_be_bytes()[1..]);
        } else {
            writer.out.truncate(start);
        }
        fits
    }

    /// Writes the property if it has a value.
    #[inline]
    pub fn optional<C: Codec>(&mut self, property: Property<C>, value: &Option<C::Value>) {
        match (value, &mut self.target) {
            (Some(value), _) => self.write(property, value, false),
            (None, Target::Changed { original, set }) => {
                // A faulty value reads as `None` too, and its bytes stay.
                let bytes = original.find(property.id(), property.tag());
                if bytes.is_some_and(|bytes| C::decode(bytes).is_ok()) {
                    set.to_mut().replace(property.id(), property.tag(), None);
                }
            }
            (None, _) => {}
        }
    }

    /// Writes the property, unless it still holds the stand-in for an absent or faulty value.
    #[inline]
    pub fn required<C: Codec>(&mut self, property: Property<C>, value: &C::Value) {
        self.write(property, value, true);
    }

    fn write<C: Codec>(&mut self, property: Property<C>, value: &C::Value, has_stand_in: bool) {
        let start = self.out.len();
        self.out.extend_from_slice(&[0; 4]);
        let encoded = C::encode(value, self.out);
        if let Target::Changed { original, .. } = &self.target {
            let bytes = original.find(property.id(), property.tag());
            let was = || {
                bytes
                    .and_then(|bytes| C::decode(bytes).ok())
                    .or_else(|| has_stand_in.then(C::Value::default))
            };
            if encoded.is_ok() && bytes == Some(&self.out[start + 4..])
                || was().as_ref() == Some(value)
            {
                return self.out.truncate(start);
            }
        }
        if let Err(cause) = encoded.and_then(|()| self.store(property.id(), property.tag(), start))
        {
            self.out.truncate(start);
            self.error.get_or_insert(property.error(cause));
        }
    }

    /// Takes the value that is in `out` after room, at `start`, for a tag and a length.
    fn store(&mut self, property: Auid, tag: Option<u16>, start: usize) -> Result<(), CodecError> {
        let (head, value) = self.out[start..].split_at_mut(4);
        match &mut self.target {
            Target::New(builder) => builder.push(Item { tag, ..Item::new(property, value) }),
            Target::Changed { set, .. } => set.to_mut().replace(property, tag, Some(value)),
            Target::Wire(primer) => {
                let length =
                    u16::try_from(value.len()).map_err(|_| CodecError::TooLong(value.len()))?;
                head.copy_from_slice(
                    [primer.assign(property, tag)?.to_be_bytes(), length.to_be_bytes()]
                        .as_flattened(),
                );
                return Ok(());
            }
        }
        self.out.truncate(start);
        Ok(())
    }
}
