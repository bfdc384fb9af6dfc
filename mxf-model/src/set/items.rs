use super::{RawSet, USUAL_LENGTH_SIZE, length_form};
use crate::ber::LengthForm;
use crate::codec::{Codec, take};
use crate::{Auid, CodecError, Primer};

/// One undecoded property of a [`RawSet`].
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Item<'a> {
    /// The property; `None` if nothing says what its tag stands for.
    pub property: Option<Auid>,
    /// The local tag that it was read with, or its static tag; `None` if it has yet to get one.
    pub tag: Option<u16>,
    /// The bytes of its value.
    pub value: &'a [u8],
    /// Where its tag is, counted from the set's key, while the set is as it was read.
    pub offset: Option<usize>,
    pub(super) length_size: u8,
}

impl<'a> Item<'a> {
    /// A property with these bytes.
    pub fn new(property: Auid, value: &'a [u8]) -> Self {
        Self {
            property: Some(property),
            tag: None,
            value,
            offset: None,
            length_size: USUAL_LENGTH_SIZE,
        }
    }

    /// Bytes under a local tag whose meaning is not known.
    pub fn with_tag(tag: u16, value: &'a [u8]) -> Self {
        Self { property: None, tag: Some(tag), ..Self::new(Auid::NIL, value) }
    }

    #[inline]
    pub(super) fn is(&self, property: Auid, static_tag: Option<u16>) -> bool {
        match self.property {
            Some(id) => id.matches(property),
            None => static_tag.is_some() && self.tag == static_tag,
        }
    }

    /// Appends this in the form that a built set stores.
    #[inline]
    pub(super) fn store(&self, out: &mut Vec<u8>) {
        let mut head = [0; 28];
        head[0] = u8::from(self.property.is_some()) * HAS_PROPERTY
            + u8::from(self.tag.is_some()) * HAS_TAG;
        head[1] = self.length_size;
        head[2..4].copy_from_slice(&self.tag.unwrap_or(0).to_be_bytes());
        head[4..20].copy_from_slice(self.property.unwrap_or_default().as_bytes());
        head[20..].copy_from_slice(&(self.value.len() as u64).to_be_bytes());
        out.extend_from_slice(&head);
        out.extend_from_slice(self.value);
    }

    #[inline]
    fn load(input: &mut &'a [u8]) -> Result<Self, CodecError> {
        let (flags, length_size) = (u8::read(input)?, u8::read(input)?);
        let tag = Some(u16::read(input)?).filter(|_| flags & HAS_TAG != 0);
        let property = Some(Auid::read(input)?).filter(|_| flags & HAS_PROPERTY != 0);
        let length = u64::read(input)? as usize;
        Ok(Self { property, tag, value: take(input, length)?, offset: None, length_size })
    }
}

const HAS_PROPERTY: u8 = 1;
const HAS_TAG: u8 = 2;
/// In a built set, this stands in place of an item's flags before the trailing bytes.
pub(super) const TRAILING_MARK: u8 = 0xff;

#[derive(Clone)]
pub(super) struct Items<'a> {
    rest: &'a [u8],
    set_size: usize,
    form: LengthForm,
    primer: Option<&'a Primer>,
}

impl<'a> Items<'a> {
    #[inline]
    pub(super) fn new(set: &'a RawSet) -> Self {
        let primer = set.buffer.0.primer.as_deref();
        let stored = set.stored();
        let head = 16 + if primer.is_some() { set.length_size() } else { 0 };
        Self { rest: &stored[head..], set_size: stored.len(), form: length_form(set.key()), primer }
    }

    /// What is left after the last whole item.
    pub(super) fn trailing(mut self) -> &'a [u8] {
        self.by_ref().for_each(drop);
        match (self.primer, self.rest) {
            (None, [TRAILING_MARK, trailing @ ..]) => trailing,
            _ => self.rest,
        }
    }
}

impl<'a> Iterator for Items<'a> {
    type Item = Item<'a>;

    #[inline]
    fn next(&mut self) -> Option<Item<'a>> {
        let Some(primer) = self.primer else {
            self.rest.first().filter(|&&flags| flags != TRAILING_MARK)?;
            return Item::load(&mut self.rest).ok();
        };
        let (tag, mut rest) = self.rest.split_first_chunk()?;
        let tag = u16::from_be_bytes(*tag);
        let (value, length_size) = if self.form == LengthForm::Fixed(2) {
            let (length, after) = rest.split_first_chunk()?;
            rest = after;
            (rest.split_off(..usize::from(u16::from_be_bytes(*length)))?, USUAL_LENGTH_SIZE)
        } else {
            self.form.read(&mut rest).ok()?
        };
        let offset = Some(self.set_size - self.rest.len());
        self.rest = rest;
        Some(Item { property: primer.resolve(tag), tag: Some(tag), value, offset, length_size })
    }
}
