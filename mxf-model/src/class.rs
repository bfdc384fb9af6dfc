use std::fmt::{self, Debug};

use crate::dictionary::Definitions;
use crate::support::{SetReader, SetWriter};
use crate::{Auid, CodecError, Pack, Primer, PropertyError, RawSet};

/// A generated struct for a set or pack of the groups register.
pub trait Group: Clone + Debug + PartialEq + 'static {
    /// The identifier that the register gives it.
    const ID: Auid;
    /// Its symbol in the register.
    const SYMBOL: &'static str;
}

/// Says that a class is `Ancestor` or descends from it.
pub trait IsA<Ancestor> {}

/// A generated struct for a class that is coded as a local set.
///
/// It has a field for each property of the class, inherited ones too. Decoding cannot fail: an
/// optional property that is faulty reads as `None`, and a required one that is absent or faulty
/// reads as its type's default. [`has`](Self::has) tells those from real values, and neither is
/// written back.
pub trait Class: Group {
    /// The tag of each property, if the class is written without a primer, as those of RDD 18 are.
    const FIXED_TAGS: &'static [(u16, Auid)] = &[];

    /// Decodes a set of this class or a subclass. The class is not checked; a header does that.
    #[inline]
    fn from_set(set: &RawSet) -> Self {
        match Self::FIXED_TAGS {
            [] => SetReader::read(set, Self::read),
            tags => SetReader::read(&set.with_tags(tags), Self::read),
        }
    }

    /// Encodes the struct. If it was decoded from a set, the result is that set, of its own class
    /// and with everything that it had, with only the changed fields replaced.
    fn to_set(&self) -> Result<RawSet, PropertyError> {
        let mut scratch = Vec::with_capacity(128);
        let original = self.residue().set();
        let changed = SetWriter::collect(Self::ID, original, &mut scratch, |set| self.write(set))?;
        Ok(changed.or_else(|| original.cloned()).unwrap_or_else(|| RawSet::new(Self::ID)))
    }

    /// Appends the triplet of [`to_set`](Self::to_set), with tags from `primer`, which gains those
    /// that it lacks. A class with [fixed tags](Self::FIXED_TAGS) uses those, and leaves `primer` be.
    fn encode(&self, primer: &mut Primer, out: &mut Vec<u8>) -> Result<(), PropertyError> {
        let encoded = match self.residue().set() {
            _ if !Self::FIXED_TAGS.is_empty() => {
                let mut fixed = Primer::default();
                Self::FIXED_TAGS.iter().for_each(|&(tag, property)| fixed.push(tag, property));
                self.to_set()?.encode(&mut fixed, out)
            }
            Some(original) => SetWriter::append_over(original, primer, out, |set| self.write(set))?,
            None if SetWriter::append(Self::ID, primer, out, |set| self.write(set)) => Ok(()),
            None => self.to_set()?.encode(primer, out),
        };
        encoded.map_err(|cause| PropertyError { property: Self::ID, symbol: Self::SYMBOL, cause })
    }

    /// Whether the set that this was decoded from has a readable value for `property`. For a struct
    /// made with `new`, whether it would write one.
    fn has(&self, property: impl Into<Auid>) -> bool {
        let property = property.into();
        let is_lost = |fault: &PropertyError| {
            fault.property.matches(property) && !matches!(fault.cause, CodecError::OddSize { .. })
        };
        match self.residue().set() {
            Some(set) => set.bytes_of(property).is_some() && !self.faults().iter().any(is_lost),
            None => self.to_set().is_ok_and(|set| set.bytes_of(property).is_some()),
        }
    }

    /// The properties that were faulty, or required and absent, when this was decoded.
    fn faults(&self) -> &[PropertyError] {
        &self.residue().faults
    }

    /// What the set holds beyond the fields.
    fn residue(&self) -> &Residue;

    /// What the set holds beyond the fields. Replace it with the default to write the fields alone.
    fn residue_mut(&mut self) -> &mut Residue;

    /// The definitions that were generated with this class.
    fn definitions() -> &'static Definitions;

    /// Takes each field from a set. Generated; use [`from_set`](Self::from_set).
    #[doc(hidden)]
    fn read(set: &mut SetReader<'_>) -> Self;

    /// Hands each field to a set. Generated; use [`to_set`](Self::to_set).
    #[doc(hidden)]
    fn write(&self, set: &mut SetWriter<'_>);
}

/// Called for each generated struct by [`visit_groups`](crate::visit_groups).
pub trait GroupVisitor {
    /// Visits a class.
    fn class<T: Class>(&mut self);
    /// Visits a pack.
    fn pack<T: Pack>(&mut self);
}

/// The set that a generated struct was decoded from. It carries what the fields do not: unknown
/// properties, those of a subclass, their order and odd encodings.
///
/// It has no part in `==`, which compares fields.
#[derive(Clone, Default)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(transparent))]
pub struct Residue {
    set: Option<RawSet>,
    #[cfg_attr(feature = "serde", serde(skip))]
    faults: Vec<PropertyError>,
    #[cfg_attr(feature = "serde", serde(skip))]
    is_plain: bool,
}

impl Residue {
    pub(crate) fn new(set: RawSet, faults: Vec<PropertyError>, is_plain: bool) -> Self {
        Self { set: Some(set), faults, is_plain }
    }

    /// The set as it was when it was decoded; `None` for a struct made with `new`.
    #[inline]
    pub fn set(&self) -> Option<&RawSet> {
        self.set.as_ref()
    }

    /// Whether the fields hold every value of the set.
    pub fn is_empty(&self) -> bool {
        self.set.is_none() || self.is_plain
    }
}

impl PartialEq for Residue {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Debug for Residue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Residue").field("faults", &self.faults).finish_non_exhaustive()
    }
}
