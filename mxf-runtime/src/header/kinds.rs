//! The classes that occur in a header, so that each is looked up once and not once for each set.

use std::sync::OnceLock;

use foldhash::HashMap;
use mxf_model::classes::ApplicationReferencedObject;
use mxf_model::{Auid, Dictionary, Group};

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
    pub(super) readable_as: Box<[Auid]>,
    /// The property that weak references know them by.
    pub(super) unique_id: Option<Auid>,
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

        let ancestors = || dictionary.lineage(class).map(|class| class.id);
        let dark = [Some(self.key), self.object_class]
            .into_iter()
            .flatten()
            .filter(|&class| !is_known(class));
        let contained = (self.object_class.into_iter())
            .filter(|_| self.key.matches(ApplicationReferencedObject::ID))
            .flat_map(|class| dictionary.lineage(class).map(|class| class.id));
        let mut members = ancestors().flat_map(|class| dictionary.own_members(class));
        Lineage {
            class: ancestors().next().unwrap_or(class),
            readable_as: ancestors().chain(dark).chain(contained).map(Auid::canonical).collect(),
            unique_id: members.find(|member| member.is_unique_id).map(|member| member.property),
        }
    }
}
