//! Local sets as lists of undecoded properties: the form that loses nothing.

mod builder;
mod fixed_tags;
mod items;
mod lookup;
mod reader;
#[cfg(feature = "serde")]
mod serde_form;
mod writer;

use std::fmt;
use std::sync::Arc;

pub use builder::SetBuilder;
pub use items::Item;
use items::Items;
pub(crate) use lookup::Probe;
pub use reader::SetReader;
pub use writer::SetWriter;

use crate::ber::{self, LengthForm};
use crate::codec::{Codec, take};
use crate::primer::FIRST_DYNAMIC_TAG;
use crate::{Auid, CodecError, Primer, Property, PropertyError};

/// Byte 6 of the key of a set with 2-byte tags and 2-byte lengths.
const TWO_BYTE_LENGTHS: u8 = 0x53;
/// Byte 6 of the key of a set with 2-byte tags and BER lengths.
const BER_LENGTHS: u8 = 0x13;
/// The size that ST 377-1 9.3 recommends for the length of a set, and that asdcplib needs.
const USUAL_LENGTH_SIZE: u8 = 4;

/// KLV bytes and the primer for their local tags, shared by the sets that are read from them.
#[derive(Clone)]
pub struct SetBuffer(Arc<Storage>);

struct Storage {
    bytes: Vec<u8>,
    /// `None` where [`SetBuilder`] made the bytes, whose items name their own properties.
    primer: Option<Arc<Primer>>,
}

impl SetBuffer {
    /// Takes the bytes of one or more triplets.
    pub fn new(bytes: Vec<u8>, primer: impl Into<Arc<Primer>>) -> Self {
        Self(Arc::new(Storage { bytes, primer: Some(primer.into()) }))
    }

    /// The bytes.
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.0.bytes
    }

    /// The set whose key is at `offset`. Nothing is copied, and its properties are not looked at.
    #[inline]
    pub fn set_at(&self, offset: usize) -> Result<RawSet, CodecError> {
        let whole = self.bytes().get(offset..).unwrap_or_default();
        let mut rest = whole;
        take(&mut rest, 16)?;
        let (_, length_size) = LengthForm::Ber.read(&mut rest)?;
        let end = offset + whole.len() - rest.len();
        Ok(RawSet { buffer: self.clone(), start: offset, end, length_size })
    }
}

impl fmt::Debug for SetBuffer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "SetBuffer({} bytes)", self.bytes().len())
    }
}

/// A local set of any class, with its properties undecoded and in wire order. It is cheap to clone.
#[derive(Clone)]
pub struct RawSet {
    buffer: SetBuffer,
    start: usize,
    end: usize,
    length_size: u8,
}

impl RawSet {
    /// A set of this class with no properties.
    pub fn new(class: Auid) -> Self {
        SetBuilder::new(class).build()
    }

    /// Whether `key` is that of a local set with 2-byte tags, as those of header metadata are.
    #[inline]
    pub fn is_set_key(key: Auid) -> bool {
        key.is_group() && matches!(key.as_bytes()[5], 0x13 | 0x33 | 0x53 | 0x73 | 0x7f)
    }

    /// The key, exactly as it is written.
    #[inline]
    pub fn key(&self) -> Auid {
        Auid::read(&mut self.stored()).unwrap_or_default()
    }

    /// The bytes that the set's BER length takes, at least.
    pub fn length_size(&self) -> usize {
        self.length_size.into()
    }

    /// The whole triplet as it was read; `None` once the set has been built or changed.
    pub fn wire_bytes(&self) -> Option<&[u8]> {
        self.buffer.0.primer.is_some().then(|| self.stored())
    }

    #[inline]
    fn stored(&self) -> &[u8] {
        &self.buffer.0.bytes[self.start..self.end]
    }

    /// The properties, in wire order.
    #[inline]
    pub fn items(&self) -> impl Iterator<Item = Item<'_>> + Clone {
        Items::new(self)
    }

    /// The primer, and each item's tag and value, if the set is as it was read and has 2-byte lengths.
    #[inline]
    fn plain_items(&self) -> Option<(&Primer, impl Iterator<Item = (u16, &[u8])>)> {
        let primer = self.buffer.0.primer.as_deref()?;
        let mut rest = self
            .stored()
            .get(16 + self.length_size()..)
            .filter(|_| length_form(self.key()) == LengthForm::Fixed(2))?;
        let items = std::iter::from_fn(move || {
            let (&[a, b, c, d], after) = rest.split_first_chunk()?;
            let value;
            (value, rest) = after.split_at_checked(u16::from_be_bytes([c, d]).into())?;
            Some((u16::from_be_bytes([a, b]), value))
        });
        Some((primer, items))
    }

    /// The bytes at the end of a damaged set that are not a whole property. They are kept.
    pub fn trailing(&self) -> &[u8] {
        Items::new(self).trailing()
    }

    /// The bytes of a property. If the set has it twice, those of the first.
    pub fn bytes_of(&self, property: impl Into<Auid>) -> Option<&[u8]> {
        let property = property.into().canonical();
        let is_wanted = |item: &Item| item.property.map(Auid::canonical) == Some(property);
        self.items().find(is_wanted).map(|item| item.value)
    }

    /// The value of a property, or `None` if the set lacks it.
    pub fn get<C: Codec>(&self, property: Property<C>) -> Result<Option<C::Value>, PropertyError> {
        let bytes = self.find(property.id(), property.tag(), property.probe.static_tag);
        bytes.map(|bytes| property.decode(bytes)).transpose()
    }

    fn find(&self, property: Auid, tag: Option<u16>, static_tag: Option<u16>) -> Option<&[u8]> {
        let Some((primer, mut items)) =
            self.plain_items().filter(|(primer, _)| primer.is_regular())
        else {
            return self.items().find(|item| item.is(property, tag)).map(|item| item.value);
        };
        let is_wanted = |tag| match tag {
            ..FIRST_DYNAMIC_TAG => Some(tag) == static_tag,
            _ => primer.listed(tag).is_some_and(|id| id.matches(property)),
        };
        items.find(|&(tag, _)| is_wanted(tag)).map(|(_, value)| value)
    }

    /// Gives a property a value, in its place if the set has it and otherwise at the end. An equal
    /// value keeps the bytes that it has.
    pub fn set<C: Codec>(
        &mut self,
        property: Property<C>,
        value: &C::Value,
    ) -> Result<(), PropertyError> {
        if self.get(property).ok().flatten().as_ref() != Some(value) {
            self.replace(property.id(), property.tag(), Some(&property.encode(value)?));
        }
        Ok(())
    }

    /// Gives a property these bytes, in its place if the set has it and otherwise at the end.
    pub fn set_bytes(&mut self, property: impl Into<Auid>, bytes: &[u8]) {
        self.replace(property.into(), None, Some(bytes));
    }

    /// Removes a property, and returns whether the set had it.
    pub fn remove(&mut self, property: impl Into<Auid>) -> bool {
        let property = property.into();
        let had = self.bytes_of(property).is_some();
        if had {
            self.replace(property, None, None);
        }
        had
    }

    /// Further copies of the property go too, or readers that take the last would see the old value.
    fn replace(&mut self, property: Auid, tag: Option<u16>, mut value: Option<&[u8]>) {
        let mut builder = SetBuilder::like(self);
        for mut item in self.items() {
            if item.is(property, tag) {
                let Some(value) = value.take() else { continue };
                item.value = value;
            }
            builder.push(item);
        }
        if let Some(value) = value {
            builder.push(Item { tag, ..Item::new(property, value) });
        }
        *self = builder.build();
    }

    /// Appends the whole triplet, with tags from `primer`, which gains those that it lacks.
    pub fn encode(&self, primer: &mut Primer, out: &mut Vec<u8>) -> Result<(), CodecError> {
        if let Some((own, mut items)) = self.plain_items()
            && items.all(|(tag, _)| primer.lists_as(own, tag))
        {
            out.extend_from_slice(self.stored());
            return Ok(());
        }
        let form = length_form(self.key());
        let start = out.len();
        out.reserve(self.end - self.start);
        out.extend_from_slice(self.key().as_bytes());
        ber::write(0, self.length_size(), out);
        let value_start = out.len();

        let mut items = Items::new(self);
        for item in &mut items {
            let tag = match item.property {
                Some(property) => primer.assign(property, item.tag)?,
                None => unlisted_tag(item.tag, primer)?,
            };
            if !form.holds(item.value.len()) {
                return Err(CodecError::Invalid("is too long for the length field of its set"));
            }
            out.extend_from_slice(&tag.to_be_bytes());
            form.write(item.value.len(), item.length_size, out);
            out.extend_from_slice(item.value);
        }
        out.extend_from_slice(items.trailing());

        // The length is written after the value, then moved to its place.
        let value_end = out.len();
        ber::write((value_end - value_start) as u64, self.length_size(), out);
        if out.len() - value_end == self.length_size() {
            out.copy_within(value_end.., start + 16);
            out.truncate(value_end);
        } else {
            let length = out.split_off(value_end);
            out.splice(start + 16..value_start, length);
        }
        Ok(())
    }
}

/// A tag with no known meaning can only be written as it was, so it must not have gained one.
fn unlisted_tag(tag: Option<u16>, primer: &mut Primer) -> Result<u16, CodecError> {
    let tag = tag.filter(|&tag| primer.listed(tag).is_none()).ok_or(CodecError::Invalid(
        "has a local tag that its own primer lacks and that this one gives to another property",
    ))?;
    primer.reserve(tag);
    Ok(tag)
}

/// Keys that give no coding (7Fh, or one that is not a label) come with 2-byte lengths.
#[inline]
fn length_form(key: Auid) -> LengthForm {
    match key.as_bytes()[5] {
        coding @ (0x13 | 0x33 | 0x73) if key.is_group() => LengthForm::of(coding),
        _ => LengthForm::Fixed(2),
    }
}

/// Sets are equal if they have the same class and the same properties, with the same bytes, in the
/// same order. Local tags and the coding of lengths do not count.
impl PartialEq for RawSet {
    fn eq(&self, other: &Self) -> bool {
        fn content(item: Item<'_>) -> (Result<Auid, Option<u16>>, &[u8]) {
            (item.property.map(Auid::canonical).ok_or(item.tag), item.value)
        }
        self.key().matches(other.key())
            && self.items().map(content).eq(other.items().map(content))
            && self.trailing() == other.trailing()
    }
}

impl fmt::Debug for RawSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "RawSet({:#}) ", self.key())?;
        f.debug_list().entries(self.items()).finish()
    }
}
