use crate::ber::{self, LengthForm};
use crate::codec::{Codec, take};
use crate::{Auid, CodecError, Group, Property, PropertyError};

const DEFINED_LENGTH: u8 = 0x05;

/// A generated struct for a group that is coded as a defined- or variable-length pack (ST 336).
pub trait Pack: Group {
    /// Byte 6 of its key, which says how its members are delimited.
    const CODING: u8;

    /// Its key.
    const KEY: Auid = Self::ID.with_coding(Self::CODING);

    /// Decodes the value of a triplet. Bytes after the last member are kept, and written back.
    fn decode(value: &[u8]) -> Result<Self, PropertyError> {
        let form = length_form(Self::CODING);
        Self::read(&mut PackReader { rest: value, form, residue: PackResidue::default() })
    }

    /// The value of its triplet.
    fn encode_value(&self) -> Result<Vec<u8>, PropertyError> {
        let form = length_form(Self::CODING);
        let residue = self.residue();
        let sizes = residue.length_sizes.iter();
        let mut writer = PackWriter { out: Vec::new(), form, sizes, left_out: 0 };
        self.write(&mut writer)?;
        // Absent members at the end that were read as empty are written as empty.
        writer.write_absent(writer.left_out.min(writer.sizes.len()));
        writer.out.extend_from_slice(&residue.trailing);
        Ok(writer.out)
    }

    /// Appends the whole triplet, with a 4-byte length.
    fn encode(&self, out: &mut Vec<u8>) -> Result<(), PropertyError> {
        let value = self.encode_value()?;
        out.extend_from_slice(Self::KEY.as_bytes());
        ber::write(value.len() as u64, 4, out);
        out.extend_from_slice(&value);
        Ok(())
    }

    /// What the pack holds beyond the fields. Generated.
    fn residue(&self) -> &PackResidue;

    /// Takes each field from a pack. Generated; use [`decode`](Self::decode).
    #[doc(hidden)]
    fn read(pack: &mut PackReader<'_>) -> Result<Self, PropertyError>;

    /// Hands each field to a pack. Generated; use [`encode`](Self::encode).
    #[doc(hidden)]
    fn write(&self, pack: &mut PackWriter<'_>) -> Result<(), PropertyError>;
}

fn length_form(coding: u8) -> Option<LengthForm> {
    (coding != DEFINED_LENGTH).then(|| LengthForm::of(coding))
}

/// What a pack holds beyond its members. It has no part in `==`.
#[derive(Debug, Clone, Default)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct PackResidue {
    length_sizes: Vec<u8>,
    trailing: Vec<u8>,
}

impl PackResidue {
    /// Whether the fields are all there is to the pack.
    pub fn is_empty(&self) -> bool {
        self.length_sizes.is_empty() && self.trailing.is_empty()
    }
}

impl PartialEq for PackResidue {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// Hands the members of a pack, in order, to the generated struct that is being decoded from it.
pub struct PackReader<'a> {
    rest: &'a [u8],
    form: Option<LengthForm>,
    residue: PackResidue,
}

impl<'a> PackReader<'a> {
    fn delimited(&mut self, form: LengthForm) -> Result<&'a [u8], CodecError> {
        let (bytes, size) = form.read(&mut self.rest)?;
        self.residue.length_sizes.push(size);
        Ok(bytes)
    }

    /// The next member.
    pub fn required<C: Codec>(&mut self, property: Property<C>) -> Result<C::Value, PropertyError> {
        match self.form {
            Some(form) => self.delimited(form).and_then(C::decode),
            None => C::read(&mut self.rest),
        }
        .map_err(|cause| property.error(cause))
    }

    /// The next member; `None` if the pack has ended or the member is empty.
    pub fn optional<C: Codec>(
        &mut self,
        property: Property<C>,
    ) -> Result<Option<C::Value>, PropertyError> {
        match self.form {
            _ if self.rest.is_empty() => Ok(None),
            None => self.required(property).map(Some),
            Some(form) => match self.delimited(form).map_err(|cause| property.error(cause))? {
                [] => Ok(None),
                bytes => property.decode(bytes).map(Some),
            },
        }
    }

    /// The next member, whose size in bytes an earlier member gave.
    pub fn counted<C: Codec>(
        &mut self,
        property: Property<C>,
        size: impl TryInto<usize>,
    ) -> Result<C::Value, PropertyError> {
        take(&mut self.rest, size.try_into().unwrap_or(usize::MAX))
            .and_then(C::decode)
            .map_err(|cause| property.error(cause))
    }

    /// What is left. Call it last.
    pub fn residue(&mut self) -> PackResidue {
        self.residue.trailing = self.rest.to_vec();
        std::mem::take(&mut self.residue)
    }
}

/// Collects the fields of a generated struct, in order, into a pack.
pub struct PackWriter<'a> {
    out: Vec<u8>,
    form: Option<LengthForm>,
    sizes: std::slice::Iter<'a, u8>,
    /// Absent members since the last one written.
    left_out: usize,
}

impl PackWriter<'_> {
    fn write_length(&mut self, form: LengthForm, length: usize) {
        form.write(length, self.sizes.next().copied().unwrap_or(4), &mut self.out);
    }

    fn write_absent(&mut self, count: usize) {
        if let Some(form) = self.form {
            (0..count).for_each(|_| self.write_length(form, 0));
        }
    }

    /// Writes the next member.
    pub fn required<C: Codec>(
        &mut self,
        property: Property<C>,
        value: &C::Value,
    ) -> Result<(), PropertyError> {
        let invalid = |reason| Err(property.error(CodecError::Invalid(reason)));
        let left_out = std::mem::take(&mut self.left_out);
        let Some(form) = self.form else {
            if left_out > 0 {
                return invalid(
                    "follows an absent member, which a defined-length pack cannot show",
                );
            }
            return C::write(value, &mut self.out).map_err(|cause| property.error(cause));
        };
        let bytes = property.encode(value)?;
        if !form.holds(bytes.len()) {
            return invalid("is too long for the length field of its pack");
        }
        self.write_absent(left_out);
        self.write_length(form, bytes.len());
        self.out.extend_from_slice(&bytes);
        Ok(())
    }

    /// Writes the next member if it has a value.
    pub fn optional<C: Codec>(
        &mut self,
        property: Property<C>,
        value: &Option<C::Value>,
    ) -> Result<(), PropertyError> {
        match value {
            Some(value) => return self.required(property, value),
            None => self.left_out += 1,
        }
        Ok(())
    }

    /// Writes the next member, whose size in bytes an earlier member gave.
    pub fn counted<C: Codec>(
        &mut self,
        property: Property<C>,
        value: &C::Value,
        size: impl TryInto<usize>,
    ) -> Result<(), PropertyError> {
        let bytes = property.encode(value)?;
        if size.try_into().ok() != Some(bytes.len()) {
            let reason = "does not have the size that the member before it gives";
            return Err(property.error(CodecError::Invalid(reason)));
        }
        self.out.extend_from_slice(&bytes);
        Ok(())
    }
}
