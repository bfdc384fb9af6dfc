//! The classes that occur in a header, so that each is looked up once and not once for each set.

use std::sync::OnceLock;

use foldhash::HashMap;
use mxf_model::classes::ApplicationReferencedObject;
use mxf_model::{Auid, Dictionary, Group};

/// Few registered classes descend further.
const USUAL_DEPTH: usize = 6;

#[derive(Clone, Default)]
pub(super) struct Kinds {
    kinds: Vec<Kind>,
    places: HashMap<(Auid, Option<Auid>), u32>,
}

#[derive(Clone)]
struct Kind {
    key: Auid,
    object_class: Option<Auid>,
    lineage: OnceLock<Lineage>,
}

#[derive(Clone)]
pub(super) struct Lineage {
    /// The class that the sets are of.
    pub(super) class: Auid,
    /// The canonical identifiers of all that they can be read as.
    pub(super) readable_as: Vec<Auid>,
    unique_id: OnceLock<Option<Auid>>,
}

impl Lineage {
    /// The property that weak references know the sets by.
    pub(super) fn unique_id(&self, dictionary: &Dictionary) -> Option<Auid> {
        *self.unique_id.get_or_init(|| dictionary.unique_id(self.class))
    }
}

impl Kinds {
    /// The place of the sets with this key and this value of ObjectClass.
    #[inline]
    pub(super) fn place(&mut self, key: Auid, object_class: Option<Auid>) -> u32 {
        *self.places.entry((key, object_class)).or_insert_with(|| {
            self.kinds.push(Kind { key, object_class, lineage: OnceLock::new() });
            self.kinds.len() as u32 - 1
        })
    }

    #[inline]
    pub(super) fn lineage(&self, place: u32, dictionary: &Dictionary) -> &Lineage {
        let kind = &self.kinds[place as usize];
        kind.lineage.get_or_init(|| kind.work_out(dictionary))
    }

    pub(super) fn any_is_a(&self, class: Auid, dictionary: &Dictionary) -> bool {
        let class = class.canonical();
        (0..self.kinds.len() as u32)
            .any(|place| self.lineage(place, dictionary).readable_as.contains(&class))
    }

    pub(super) fn forget_lineages(&mut self) {
        self.kinds.iter_mut().for_each(|kind| drop(kind.lineage.take()));
    }
}

impl Kind {
    /// ObjectClass names the class if it names a subclass of the key's (ST 377-2 5.4). In a plug-in
    /// object it names the class of the extended set (ST 377-1 9.7.4), and the key holds. An
    /// application referenced object can also be read as the class that it contains.
    fn work_out(&self, dictionary: &Dictionary) -> Lineage {
        let is_known = |class: Auid| dictionary.class(class).is_some();
        let narrows = |class: &Auid| {
            is_known(*class) && (!is_known(self.key) || dictionary.is_a(*class, self.key))
        };
        let class = self.object_class.filter(narrows).unwrap_or(self.key);

        let mut ancestors = dictionary.lineage(class).map(|class| class.id);
        let registered = ancestors.next();
        let mut readable_as = Vec::with_capacity(USUAL_DEPTH);
        readable_as.push(class.canonical());
        readable_as.extend(ancestors.map(Auid::canonical));
        if let Some(named) = self.object_class {
            let dark = [self.key, named].into_iter().filter(|&class| !is_known(class));
            readable_as.extend(dark.map(Auid::canonical));
            if self.key.matches(ApplicationReferencedObject::ID) {
                readable_as.extend(dictionary.lineage(named).map(|class| class.id.canonical()));
            }
        }
        Lineage { class: registered.unwrap_or(class), readable_as, unique_id: OnceLock::new() }
    }
}
