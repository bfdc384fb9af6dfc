use std::sync::atomic::{AtomicU32, Ordering};

use mxf_model::{Auid, Class, StrongRef, Uuid, WeakRef, properties};

use super::{Header, SetView};
use crate::{Error, Result};

/// The place of a set in its header and in clones of that header. It holds through every change but
/// the set's removal, and also names a set that has no InstanceID. Any other header refuses it, even
/// one that is read from the same bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SetId {
    pub(super) index: u32,
    pub(super) stamp: Stamp,
}

/// Tells the sets that one reading or insertion made from all others with the same index.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Stamp(u32);

impl Stamp {
    pub(super) fn new() -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

impl SetId {
    /// A small number that no other set of the header has, to index a table by.
    pub(crate) fn index(self) -> usize {
        self.index as usize
    }
}

/// Whatever stands for a set of a header: a strong or weak reference, an InstanceID, a [`SetId`],
/// or a reference to a struct that was decoded from the set.
pub trait Handle {
    /// The set.
    fn locate(self, header: &Header) -> Result<SetView<'_>>;
}

impl Handle for SetId {
    fn locate(self, header: &Header) -> Result<SetView<'_>> {
        header
            .view(self.index)
            .filter(|set| set.id() == self)
            .ok_or_else(|| Error::not_found("the set has been removed, or is of another header"))
    }
}

impl Handle for Uuid {
    fn locate(self, header: &Header) -> Result<SetView<'_>> {
        header
            .find(self)
            .ok_or_else(|| Error::not_found(format!("no set has the InstanceID {}", self.urn())))
    }
}

impl<T: Class> Handle for StrongRef<T> {
    fn locate(self, header: &Header) -> Result<SetView<'_>> {
        let dangles = || {
            format!(
                "the reference to a {} dangles: no set has the InstanceID {}",
                T::SYMBOL,
                self.instance_id().urn()
            )
        };
        header.find(self.instance_id()).ok_or_else(|| Error::not_found(dangles()))
    }
}

impl<T: Class> Handle for WeakRef<T> {
    fn locate(self, header: &Header) -> Result<SetView<'_>> {
        header
            .find_weak(T::ID, self.as_bytes())
            .ok_or_else(|| Error::not_found(format!("{self:?} is no {} in this header", T::SYMBOL)))
    }
}

impl<T: Class> Handle for &T {
    fn locate(self, header: &Header) -> Result<SetView<'_>> {
        let instance_id = match self.residue().set() {
            Some(set) => set.get(properties::INSTANCE_ID)?,
            None => self.to_set()?.get(properties::INSTANCE_ID)?,
        };
        instance_id
            .ok_or_else(|| Error::not_found(format!("the {} has no InstanceID", T::SYMBOL)))?
            .locate(header)
    }
}

impl Header {
    /// The set of `class` whose InstanceID or unique identifier has these wire bytes.
    pub(crate) fn find_weak(&self, class: Auid, target: &[u8]) -> Option<SetView<'_>> {
        let is_wanted = |set: &SetView| set.is_a(class) || set.class().is_none();
        let by_instance = Uuid::from_slice(target).ok().and_then(|id| self.find(id));
        by_instance.filter(is_wanted).or_else(|| {
            let unique_ids = self.unique_ids.get_or_init(|| {
                let mut unique_ids = foldhash::HashMap::default();
                for (set, (property, value)) in
                    self.sets().filter_map(|set| Some((set, set.unique_id()?)))
                {
                    unique_ids.entry(unique_key(property, value)).or_insert(set.id().index);
                }
                unique_ids
            });
            let property = self.dictionary.unique_id(class)?;
            self.view(*unique_ids.get(&unique_key(property, target))?).filter(is_wanted)
        })
    }
}

/// The property is part of the key, because a package and its EssenceData share one UMID.
fn unique_key(property: Auid, value: &[u8]) -> Box<[u8]> {
    let label = value.try_into().map(|bytes| Auid::from_bytes(bytes).canonical());
    [
        &property.canonical().as_bytes()[..],
        label.as_ref().map_or(value, |label| &label.as_bytes()[..]),
    ]
    .concat()
    .into()
}
