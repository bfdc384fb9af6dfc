//! The header metadata: a flat list of sets, as on the wire, indexed once and decoded on demand.

pub(crate) mod avid;
mod change;
mod contradictions;
mod copy;
pub(crate) mod definitions;
pub(crate) mod generation;
mod handle;
mod kinds;
mod locator;
mod options;
mod ownership;
mod structure;
mod view;
mod wire;

use std::sync::OnceLock;

use foldhash::HashMap;
pub use handle::{Handle, SetId};
use kinds::Kinds;
pub use locator::Locator;
use mxf_model::classes::{Preface, Root};
use mxf_model::dictionary::Definitions;
use mxf_model::{
    Auid, Class, Dictionary, Group, Primer, RawSet, StrongRef, Uuid, WeakRef, properties,
};
pub use options::{HeaderCopy, ReadOptions};
pub use ownership::Owner;
use ownership::Ownership;
pub(crate) use ownership::targets;
pub use structure::{PackageKind, TrackKind};
pub use view::{PropertyView, SetView};
pub(crate) use wire::Part;

use crate::{Error, Limits, Result, Warning};

/// One copy of a file's header metadata.
///
/// It owns its sets. Whatever it does not understand stays as it was read, so
/// [`to_bytes`](Self::to_bytes) gives back the same bytes until something is changed, and then
/// differs only there. A clone shares the bytes that were read.
#[derive(Clone)]
pub struct Header {
    /// `registered`, and what the header itself defines.
    dictionary: Dictionary,
    registered: Dictionary,
    has_own_definitions: bool,
    limits: Limits,
    primer: Primer,
    /// Indexed by [`SetId`], so nothing is ever taken out.
    entries: Vec<Entry>,
    /// The wire order of the entries.
    order: Vec<u32>,
    /// The first set with each InstanceID.
    by_instance: HashMap<Uuid, u32>,
    kinds: Kinds,
    set_count: usize,
    ownership: OnceLock<Ownership>,
    unique_ids: OnceLock<HashMap<Box<[u8]>, u32>>,
    warnings: Vec<Warning>,
}

#[derive(Clone)]
struct Entry {
    /// Any triplet; only a set's items mean something.
    raw: RawSet,
    role: Role,
    stamp: handle::Stamp,
    /// Where its key was in the file; `u64::MAX` if it was added.
    offset: u64,
    /// Whether its wire bytes are from this header, and so agree with this primer.
    is_as_read: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    /// A set, with its place in [`Kinds`].
    Set(u32),
    Primer,
    /// Fill or dark data.
    Other,
    Removed,
}

const NO_OFFSET: u64 = u64::MAX;

/// An empty header, with the built-in dictionary.
impl Default for Header {
    fn default() -> Self {
        Self::new(&ReadOptions::new())
    }
}

impl Header {
    /// An empty header, with the dictionary and limits of `options`.
    pub fn new(options: &ReadOptions) -> Self {
        Self {
            dictionary: options.dictionary.clone(),
            registered: options.dictionary.clone(),
            has_own_definitions: false,
            limits: options.limits,
            primer: Primer::default(),
            entries: Vec::new(),
            order: Vec::new(),
            by_instance: HashMap::default(),
            kinds: Kinds::default(),
            set_count: 0,
            ownership: OnceLock::new(),
            unique_ids: OnceLock::new(),
            warnings: Vec::new(),
        }
    }

    /// The definitions that it is read with: the given ones, then its own (ST 377-2).
    pub fn dictionary(&self) -> &Dictionary {
        &self.dictionary
    }

    /// Reads it with other definitions from now on. Its own are layered over them.
    pub fn set_dictionary(&mut self, dictionary: Dictionary) {
        self.registered = dictionary;
        self.set_own_definitions(None);
        self.refresh_definitions();
    }

    /// The dictionary without the header's own definitions.
    pub(crate) fn registered(&self) -> &Dictionary {
        &self.registered
    }

    pub(crate) fn has_own_definitions(&self) -> bool {
        self.has_own_definitions
    }

    pub(crate) fn set_own_definitions(&mut self, definitions: Option<Definitions>) {
        self.has_own_definitions = definitions.is_some();
        self.dictionary =
            definitions.into_iter().fold(self.registered.clone(), Dictionary::with_owned);
        self.kinds.forget_lineages();
        self.forget_links();
    }

    /// False if no set is of this class or a subclass. It looks at each class once, not at each set.
    pub(crate) fn may_have(&self, class: Auid) -> bool {
        self.kinds.any_is_a(class, &self.dictionary)
    }

    pub(crate) fn limits(&self) -> &Limits {
        &self.limits
    }

    /// The primer as it was read. Properties added since get their tags when it is written.
    pub fn primer(&self) -> &Primer {
        &self.primer
    }

    /// What was odd about its primer and sets.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The number of sets, known or dark.
    pub fn len(&self) -> usize {
        self.set_count
    }

    /// Whether it has no sets.
    pub fn is_empty(&self) -> bool {
        self.set_count == 0
    }

    fn view(&self, index: u32) -> Option<SetView<'_>> {
        SetView::new(self, index)
    }

    /// Every set, known or dark, in wire order.
    pub fn sets(&self) -> impl Iterator<Item = SetView<'_>> {
        self.order.iter().filter_map(|&index| self.view(index))
    }

    /// Every set of a class or its subclasses, in wire order.
    pub fn sets_of(&self, class: Auid) -> impl Iterator<Item = SetView<'_>> {
        self.sets().filter(move |set| set.is_a(class))
    }

    /// Every set of class `T` or its subclasses, decoded, in wire order.
    pub fn all<T: Class>(&self) -> impl Iterator<Item = T> {
        self.sets_of(T::ID).map(|set| T::from_set(set.raw()))
    }

    /// The set with this InstanceID.
    pub fn find(&self, instance_id: Uuid) -> Option<SetView<'_>> {
        self.view(*self.by_instance.get(&instance_id)?)
    }

    /// The set that a reference, InstanceID or decoded struct stands for.
    pub fn set(&self, handle: impl Handle) -> Result<SetView<'_>> {
        handle.locate(self)
    }

    /// The target of a strong reference, decoded. A set of a class that the dictionary lacks is read
    /// as a `T`, since the reference says that it is one.
    pub fn get<T: Class>(&self, reference: StrongRef<T>) -> Result<T> {
        let set = self.set(reference)?;
        if set.is::<T>() || set.class().is_none() {
            Ok(T::from_set(set.raw()))
        } else {
            set.decode()
        }
    }

    /// A set decoded as a `T`, which may be a subclass of what its reference names. It fails if the
    /// set is no `T`.
    pub fn get_as<T: Class>(&self, handle: impl Handle) -> Result<T> {
        self.set(handle)?.decode()
    }

    /// The target of a weak reference, decoded, if it is in this header.
    pub fn resolve<T: Class>(&self, reference: WeakRef<T>) -> Option<T> {
        self.get_as(reference).ok()
    }

    /// The Preface, wherever it stands.
    pub fn preface(&self) -> Result<Preface> {
        self.preface_set().map(|set| Preface::from_set(set.raw()))
    }

    /// The Preface as a set: the one that a Root names, or else the first.
    pub fn preface_set(&self) -> Result<SetView<'_>> {
        let first = self.sets().find(|set| set.is::<Root>() || set.is::<Preface>());
        let named = first.and_then(|root| self.set(root.value(properties::ROOT_PREFACE)?).ok());
        (named.filter(SetView::is::<Preface>).or_else(|| self.sets_of(Preface::ID).next()))
            .ok_or_else(|| Error::not_found("the header metadata has no Preface"))
    }

    /// Drops what was worked out from the references between sets.
    fn forget_links(&mut self) {
        self.ownership.take();
        self.unique_ids.take();
    }
}

impl std::fmt::Debug for Header {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Header").field("sets", &self.len()).finish_non_exhaustive()
    }
}
