use std::borrow::Cow;

use super::lookup::Lookup;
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
    /// The set that `fields` make, over `original` if there is one; `None` if that is the same.
    /// `scratch` is left as it was.
    #[inline]
    pub(crate) fn collect(
        class: Auid,
        original: Option<&RawSet>,
        scratch: &mut Vec<u8>,
        fields: impl FnOnce(&mut SetWriter<'_>),
    ) -> Result<Option<RawSet>, PropertyError> {
        match original {
            Some(set) => Lookup::with(set, |original| {
                SetWriter::run(
                    Target::Changed { original, set: Cow::Borrowed(set) },
                    scratch,
                    fields,
                )
            }),
            None => SetWriter::run(Target::New(SetBuilder::new(class)), scratch, fields),
        }
    }

    #[inline]
    fn run(
        target: Target<'a>,
        out: &'a mut Vec<u8>,
        fields: impl FnOnce(&mut Self),
    ) -> Result<Option<RawSet>, PropertyError> {
        let mut writer = Self { target, out, error: None };
        fields(&mut writer);
        match (writer.error, writer.target) {
            (Some(error), _) => Err(error),
            (None, Target::New(builder)) => Ok(Some(builder.build())),
            (None, Target::Changed { set: Cow::Owned(set), .. }) => Ok(Some(set)),
            (None, _) => Ok(None),
        }
    }

    /// Appends the triplet of `original`, with what `fields` change in it.
    #[inline]
    pub(crate) fn append_over(
        original: &RawSet,
        primer: &mut Primer,
        out: &mut Vec<u8>,
        fields: impl FnOnce(&mut SetWriter<'_>),
    ) -> Result<Result<(), CodecError>, PropertyError> {
        Lookup::with(original, |lookup| {
            let target = Target::Changed { original: lookup, set: Cow::Borrowed(original) };
            Ok(match SetWriter::run(target, out, fields)? {
                None if lookup.has_only_static_tags_of(primer) => {
                    out.extend_from_slice(original.stored());
                    Ok(())
                }
                changed => changed.as_ref().unwrap_or(original).encode(primer, out),
            })
        })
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
    pub fn optional<C: Codec>(&mut self, property: &Property<C>, value: &Option<C::Value>) {
        match (value, &self.target) {
            (Some(value), _) => self.write(property, value, false),
            (None, Target::Changed { original, .. }) if original.may_have(&property.probe) => {
                self.remove(property)
            }
            (None, _) => {}
        }
    }

    /// A faulty value reads as `None` too, and its bytes stay.
    #[inline(never)]
    fn remove<C: Codec>(&mut self, property: &Property<C>) {
        if let Target::Changed { original, set } = &mut self.target
            && original.find(&property.probe).is_some_and(|bytes| C::decode(bytes).is_ok())
        {
            set.to_mut().replace(property.id(), property.tag(), None);
        }
    }

    /// Writes the property, unless it still holds the stand-in for an absent or faulty value.
    #[inline]
    pub fn required<C: Codec>(&mut self, property: &Property<C>, value: &C::Value) {
        self.write(property, value, true);
    }

    #[inline]
    fn write<C: Codec>(&mut self, property: &Property<C>, value: &C::Value, has_stand_in: bool) {
        // A value of fixed size is quicker to decode than to encode.
        if let (Some(_), Target::Changed { original, .. }) = (C::SIZE, &self.target)
            && original
                .find(&property.probe)
                .is_some_and(|bytes| C::decode(bytes).is_ok_and(|was| was == *value))
        {
            return;
        }
        self.encode(property, value, has_stand_in);
    }

    #[inline(never)]
    fn encode<C: Codec>(&mut self, property: &Property<C>, value: &C::Value, has_stand_in: bool) {
        let start = self.out.len();
        self.out.extend_from_slice(&[0; 4]);
        let encoded = C::encode(value, self.out);
        if let Target::Changed { original, .. } = &self.target {
            let bytes = original.find(&property.probe);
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
        if let Err(cause) = encoded.and_then(|()| self.store(property, start)) {
            self.out.truncate(start);
            self.error.get_or_insert(property.error(cause));
        }
    }

    /// Takes the value that is in `out` after room, at `start`, for a tag and a length.
    #[inline]
    fn store<C>(&mut self, property: &Property<C>, start: usize) -> Result<(), CodecError> {
        let (static_tag, tag, property) =
            (property.probe.static_tag, property.tag(), property.id());
        let (head, value) = self.out[start..].split_at_mut(4);
        match &mut self.target {
            Target::New(builder) => builder.push(Item { tag, ..Item::new(property, value) }),
            Target::Changed { set, .. } => set.to_mut().replace(property, tag, Some(value)),
            Target::Wire(primer) => {
                let length =
                    u16::try_from(value.len()).map_err(|_| CodecError::TooLong(value.len()))?;
                let listed = static_tag.filter(|&tag| primer.lists_as_built_in(tag));
                let tag = listed.map_or_else(|| primer.assign(property, tag), Ok)?;
                head.copy_from_slice([tag.to_be_bytes(), length.to_be_bytes()].as_flattened());
                return Ok(());
            }
        }
        self.out.truncate(start);
        Ok(())
    }
}
