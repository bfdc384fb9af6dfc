//! Adding, changing and removing sets. Nothing here touches generations: an editor does that.

use foldhash::HashSet;
use mxf_model::codec::Codec;
use mxf_model::{Class, Item, Property, RawSet, SetBuilder, StrongRef, Uuid, properties};

use super::handle::Stamp;
use super::{Entry, Handle, Header, NO_OFFSET, Role, SetId};
use crate::{Error, ErrorKind, Result};

impl Header {
    /// Adds a set, with a new InstanceID if it has none. Store the reference in its owner.
    ///
    /// The header learns the definitions that `T` was generated with.
    pub fn insert<T: Class>(&mut self, value: &T) -> Result<StrongRef<T>> {
        if !self.dictionary.includes(T::definitions()) {
            self.set_dictionary(self.registered.clone().with(T::definitions()));
        }
        let id = self.insert_set(value.to_set()?)?;
        Ok(StrongRef::new(self.set(id)?.instance_id().unwrap_or_default()))
    }

    /// Adds a set of any class after the last one, with a new InstanceID if it has none.
    pub fn insert_set(&mut self, mut raw: RawSet) -> Result<SetId> {
        match raw.get(properties::INSTANCE_ID)? {
            Some(id) if self.by_instance.contains_key(&id) => {
                return Err(Error::new(
                    ErrorKind::Usage,
                    format!("the header already has a set with the InstanceID {}", id.urn()),
                ));
            }
            Some(_) => {}
            None => raw = with_instance_id(&raw, Uuid::new_v4()),
        }
        if self.entries.len() >= self.limits.sets {
            return Err(Error::limit("the number of sets", "sets", self.limits.sets));
        }
        let raw = self.with_set_key(raw)?;
        let index = self.entries.len() as u32;
        let role = self.index_set(&raw, index, None);
        let stamp = Stamp::new();
        self.entries.push(Entry { raw, role, stamp, offset: NO_OFFSET, is_as_read: false });
        let trailing = self
            .order
            .iter()
            .rev()
            .take_while(|&&index| self.entries[index as usize].role == Role::Other);
        self.order.insert(self.order.len() - trailing.count(), index);
        self.forget_links();
        Ok(SetId { index, stamp })
    }

    /// A class that has a UUID in place of a label is written with the key of its nearest ancestor
    /// that has one, and named by ObjectClass (ST 377-2 5.4).
    fn with_set_key(&self, raw: RawSet) -> Result<RawSet> {
        let class = raw.key();
        if RawSet::is_set_key(class) {
            return Ok(raw);
        }
        let ancestor = self.dictionary.lineage(class).find(|ancestor| ancestor.id.is_group());
        let no_key = || {
            Error::invalid(format!(
                "{class} is not the key of a set, and no ancestor of the class has one"
            ))
        };
        let mut builder = SetBuilder::new(ancestor.ok_or_else(no_key)?.id);
        raw.items().for_each(|item| builder.push(item));
        let mut raw = builder.build();
        raw.set(properties::OBJECT_CLASS, &class.into())?;
        Ok(raw)
    }

    /// Changes a set through its struct, and returns what `change` does. Only the fields that change
    /// are written.
    pub fn update<T: Class, R>(
        &mut self,
        handle: impl Handle,
        change: impl FnOnce(&mut T) -> R,
    ) -> Result<R> {
        let set = self.set(handle)?;
        let mut value = set.decode::<T>()?;
        let result = change(&mut value);
        let raw = value.to_set().map_err(|fault| set.error(fault.to_string()))?;
        self.replace_set(set.id(), raw)?;
        Ok(result)
    }

    /// Gives one property of a set a value. The set's class need not declare the property.
    pub fn set_property<C: Codec>(
        &mut self,
        handle: impl Handle,
        property: Property<C>,
        value: &C::Value,
    ) -> Result<()> {
        let set = self.set(handle)?;
        let mut raw = set.raw().clone();
        raw.set(property, value).map_err(|fault| set.error(fault.to_string()))?;
        self.replace_set(set.id(), raw)
    }

    /// Puts `raw` in the place of a set. It takes the set's InstanceID if it has none, so that
    /// references still hold. An equal set changes nothing.
    pub fn replace_set(&mut self, handle: impl Handle, mut raw: RawSet) -> Result<()> {
        let old = self.set(handle)?;
        match (old.instance_id(), raw.get(properties::INSTANCE_ID).ok().flatten()) {
            (Some(kept), None) => raw = with_instance_id(&raw, kept),
            (kept, Some(id)) if kept != Some(id) && self.by_instance.contains_key(&id) => {
                return Err(
                    old.error(format!("another set already has the InstanceID {}", id.urn()))
                );
            }
            _ => {}
        }
        let raw = if raw.key() == old.raw().key() { raw } else { self.with_set_key(raw)? };
        if raw != *old.raw() {
            let index = old.id().index;
            self.unindex(index);
            let role = self.index_set(&raw, index, None);
            let entry = &mut self.entries[index as usize];
            *entry = Entry { raw, role, is_as_read: false, ..*entry };
        }
        Ok(())
    }

    /// Removes a set and everything that it owns. The reference to it is the caller's to remove.
    pub fn remove_tree(&mut self, handle: impl Handle) -> Result<()> {
        let tree: Vec<_> = self.set(handle)?.tree().iter().map(|set| set.id()).collect();
        tree.into_iter().try_for_each(|set| self.remove_set(set))
    }

    /// Removes one set. The reference to it, and what it owns, are the caller's to remove.
    pub fn remove_set(&mut self, handle: impl Handle) -> Result<()> {
        let index = self.set(handle)?.id().index;
        self.unindex(index);
        self.entries[index as usize].role = Role::Removed;
        Ok(())
    }

    fn unindex(&mut self, index: u32) {
        let instance_id = self.view(index).and_then(|set| set.instance_id());
        if let Some(id) = instance_id.filter(|id| self.by_instance.get(id) == Some(&index)) {
            self.by_instance.remove(&id);
        }
        self.set_count -= 1;
        self.forget_links();
    }

    /// Moves these sets, in this order, before all others. ST 377-1 9.5.1 wants the Preface there.
    pub fn move_to_front(&mut self, sets: &[SetId]) {
        let mut moved = HashSet::default();
        let front: Vec<_> = sets
            .iter()
            .filter(|&&set| self.set(set).is_ok() && moved.insert(set.index))
            .map(|set| set.index)
            .collect();
        let first_set =
            self.order.iter().position(|&index| self.view(index).is_some()).unwrap_or(0);
        self.order.retain(|index| !moved.contains(index));
        self.order.splice(first_set..first_set, front);
        self.forget_links();
    }
}

/// The set with an InstanceID as its first property, where readers expect it.
fn with_instance_id(raw: &RawSet, id: Uuid) -> RawSet {
    let mut builder = SetBuilder::like(raw);
    builder.push(Item::new(properties::INSTANCE_ID.id(), id.as_bytes()));
    let others = raw
        .items()
        .filter(|item| !item.property.is_some_and(|id| id.matches(properties::INSTANCE_ID.id())));
    others.for_each(|item| builder.push(item));
    builder.build()
}
