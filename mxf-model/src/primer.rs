use foldhash::{HashMap, HashSet};

use crate::classes::PrimerPack;
use crate::types::LocalTagEntry;
use crate::{Auid, CodecError, DEFINITIONS};

/// The first local tag that has no fixed meaning (ST 377-1 9.2.2).
pub(crate) const FIRST_DYNAMIC_TAG: u16 = 0x8000;

/// The map between the 2-byte local tags of sets and the properties that they stand for.
///
/// An empty primer still knows the registered static tags, which is all that index table segments
/// use, and which some writers leave out.
#[derive(Debug, Clone, Default)]
pub struct Primer {
    entries: Vec<(u16, Auid)>,
    by_tag: HashMap<u16, Auid>,
    by_property: HashMap<Auid, u16>,
    /// A bit for each static tag that is listed. Most sets are written with no other look-up.
    static_tags: Vec<u64>,
    reserved: HashSet<u16>,
    /// Every dynamic tag above `u16::MAX - allocated` is taken.
    allocated: u16,
    /// Whether a tag of the static range has another meaning than its built-in one.
    has_odd_static_tags: bool,
}

impl Primer {
    /// The entries, in the order that they are written.
    pub fn entries(&self) -> &[(u16, Auid)] {
        &self.entries
    }

    /// Appends an entry. If the tag or the property already has one, the first keeps its meaning.
    pub fn push(&mut self, tag: u16, property: Auid) {
        self.entries.push((tag, property));
        let is_built_in =
            || DEFINITIONS.property_with_tag(tag).is_some_and(|id| id.matches(property));
        self.has_odd_static_tags |= tag < FIRST_DYNAMIC_TAG && !is_built_in();
        if tag < FIRST_DYNAMIC_TAG {
            let word = usize::from(tag / 64);
            self.static_tags.resize(self.static_tags.len().max(word + 1), 0);
            self.static_tags[word] |= 1 << (tag % 64);
        }
        if *self.by_tag.entry(tag).or_insert(property) == property {
            self.by_property.entry(property.canonical()).or_insert(tag);
        }
    }

    /// The property that this primer lists for `tag`.
    #[inline]
    pub fn listed(&self, tag: u16) -> Option<Auid> {
        self.by_tag.get(&tag).copied()
    }

    /// The property that `tag` stands for: the listed one, or else the registered one.
    #[inline]
    pub fn resolve(&self, tag: u16) -> Option<Auid> {
        self.listed(tag).or_else(|| DEFINITIONS.property_with_tag(tag))
    }

    /// Whether each static tag means what the built-in registers say, or nothing.
    #[inline]
    pub(crate) fn is_regular(&self) -> bool {
        !self.has_odd_static_tags
    }

    /// Whether this lists `tag` as the static tag that the built-in registers make it.
    #[inline]
    pub(crate) fn lists_as_built_in(&self, tag: u16) -> bool {
        let word = self.static_tags.get(usize::from(tag / 64));
        self.is_regular() && word.is_some_and(|word| word >> (tag % 64) & 1 == 1)
    }

    /// Whether this lists `tag`, with the meaning that it has in `other`.
    #[inline]
    pub(crate) fn lists_as(&self, other: &Self, tag: u16) -> bool {
        other.is_regular() && self.lists_as_built_in(tag)
            || self.by_tag.get(&tag).is_some_and(|own| other.by_tag.get(&tag) == Some(own))
    }

    /// Keeps `tag` from being given out, because a set uses it without an entry.
    pub fn reserve(&mut self, tag: u16) {
        self.reserved.insert(tag);
    }

    /// The tag to write `property` with, which is listed if it was not. `preferred` is the tag
    /// that the property was read with, or its static tag.
    #[inline]
    pub fn assign(&mut self, property: Auid, preferred: Option<u16>) -> Result<u16, CodecError> {
        match preferred {
            Some(tag)
                if self.listed(tag).is_some_and(|id| id == property || id.matches(property)) =>
            {
                Ok(tag)
            }
            _ => match self.by_property.get(&property.canonical()) {
                Some(&tag) => Ok(tag),
                None => self.list(property, preferred),
            },
        }
    }

    #[cold]
    fn list(&mut self, property: Auid, preferred: Option<u16>) -> Result<u16, CodecError> {
        let registered = DEFINITIONS.property(property).and_then(|property| property.tag);
        let fixed = registered.or(preferred).filter(|&tag| {
            (1..FIRST_DYNAMIC_TAG).contains(&tag)
                && self.resolve(tag).is_none_or(|id| id.matches(property))
        });
        let tag = match fixed {
            Some(tag) => tag,
            None => self.next_dynamic_tag()?,
        };
        self.push(tag, property);
        Ok(tag)
    }

    fn next_dynamic_tag(&mut self) -> Result<u16, CodecError> {
        let tag = (FIRST_DYNAMIC_TAG..=u16::MAX - self.allocated)
            .rfind(|tag| !self.by_tag.contains_key(tag) && !self.reserved.contains(tag))
            .ok_or(CodecError::Invalid("needs a local tag, and all 32,768 are taken"))?;
        self.allocated = u16::MAX - tag;
        Ok(tag)
    }

    /// The pack that lists these entries.
    pub fn to_pack(&self) -> PrimerPack {
        let entries = self.entries.iter().map(|&(tag, id)| LocalTagEntry::new(tag, id));
        PrimerPack::new(entries.collect())
    }
}

impl From<&PrimerPack> for Primer {
    fn from(pack: &PrimerPack) -> Self {
        let mut primer = Self::default();
        primer.by_tag.reserve(pack.local_tag_entries.len().min(1 << 16));
        primer.by_property.reserve(pack.local_tag_entries.len().min(1 << 16));
        for entry in &pack.local_tag_entries {
            primer.push(entry.local_tag, entry.uid);
        }
        primer
    }
}
