use foldhash::HashMap;
use mxf_model::dictionary::PropertyDef;
use mxf_model::{Auid, Item, Umid, Uuid, Value, properties};

use crate::exchange::names::Names;
use crate::exchange::{BYTES, Node, max_depth, too_deep};
use crate::{Error, Limits, Result};

/// A set as a document gives it.
pub(super) struct Draft<'a> {
    pub(super) node: &'a Node,
    pub(super) class: Auid,
    /// Its own, or one made up so that its owner can refer to it.
    pub(super) instance_id: Uuid,
    pub(super) properties: Vec<DraftProperty<'a>>,
}

/// A canonical identifier, or the bare tag of a property that has none.
pub(super) type PropertyKey = Result<Auid, u16>;

pub(super) fn key_of(item: &Item) -> PropertyKey {
    item.property.map(Auid::canonical).ok_or(item.tag.unwrap_or(0))
}

pub(super) struct DraftProperty<'a> {
    pub(super) node: &'a Node,
    pub(super) id: Result<Auid, u16>,
    pub(super) definition: Option<&'a PropertyDef>,
    /// The type of `value`; `None` if it is given as bytes.
    pub(super) type_id: Option<Auid>,
    /// An error counts only if the set that was dumped does not explain it.
    pub(super) value: Result<Value>,
}

impl DraftProperty<'_> {
    pub(super) fn key(&self) -> PropertyKey {
        self.id.map(Auid::canonical)
    }
}

impl Draft<'_> {
    pub(super) fn value(&self, property: impl Into<Auid>) -> Option<&Value> {
        let key = Ok(property.into().canonical());
        self.properties.iter().find(|property| property.key() == key)?.value.as_ref().ok()
    }
}

/// The sets of a document, each before those that it owns.
pub(super) struct Drafts<'a> {
    pub(super) names: &'a Names<'a>,
    pub(super) sets: Vec<Draft<'a>>,
    limits: Limits,
    pub(super) depth: usize,
}

impl<'a> Drafts<'a> {
    pub(super) fn new(names: &'a Names<'a>, limits: &Limits) -> Self {
        Self { names, sets: Vec::new(), limits: *limits, depth: 0 }
    }

    /// The class with this symbol or identifier. A dark one is only ever given by its identifier.
    pub(super) fn class(&self, node: &Node, name: &str) -> Result<Auid> {
        let class = self.names.class(node.namespace.as_deref(), name).map(|class| class.id);
        class.or_else(|| name.parse().ok()).ok_or_else(|| node.error(self.names.no_class(name)))
    }

    /// Adds the set whose properties are the children of `node`, and those nested in it.
    pub(super) fn add_set(&mut self, node: &'a Node, class: Auid) -> Result<Uuid> {
        if self.depth > max_depth(&self.limits) {
            return Err(node.locate(too_deep(&self.limits)));
        } else if self.sets.len() >= self.limits.sets {
            return Err(node.locate(Error::limit("the number of sets", "sets", self.limits.sets)));
        } else if !node.text.trim().is_empty() {
            return Err(
                node.error(format!("{} is a set, so it holds properties and not text", node.name))
            );
        }
        let place = self.sets.len();
        self.sets.push(Draft { node, class, instance_id: Uuid::nil(), properties: Vec::new() });
        let mut properties = Vec::with_capacity(node.children.len());
        for child in node.children.iter().filter(|child| !child.is_null) {
            properties.push(self.property(class, child)?);
        }
        let draft = &mut self.sets[place];
        draft.properties = properties;
        draft.instance_id = match draft.value(properties::INSTANCE_ID) {
            Some(Value::Uuid(id)) => *id,
            _ => Uuid::new_v4(),
        };
        Ok(draft.instance_id)
    }

    fn property(&mut self, class: Auid, node: &'a Node) -> Result<DraftProperty<'a>> {
        let dictionary = self.names.dictionary;
        let name = &node.name;
        let named =
            self.names.property(class, node.namespace.as_deref(), name).map(|def| Ok(def.id));
        let tag =
            || name.strip_prefix("tag:").and_then(|tag| u16::from_str_radix(tag, 16).ok()).map(Err);
        let id = named.or_else(tag).or_else(|| name.parse().ok().map(Ok));
        let id = id.ok_or_else(|| node.error(self.names.no_property(name)))?;
        let definition = id.ok().and_then(|id| dictionary.property(id));
        let (type_id, value) = match node.child(BYTES) {
            Some(bytes) => (None, self.property_value(None, bytes)),
            None => (definition.and_then(|def| def.type_id), self.property_value(definition, node)),
        };
        // Only an empty element can be a faulty value that Reg-XML had no form for.
        let is_empty = node.children.is_empty() && node.text.trim().is_empty();
        let value = if is_empty { value } else { Ok(value?) };
        Ok(DraftProperty { node, id, definition, type_id, value })
    }

    /// The InstanceID of each package, by its UMID.
    pub(super) fn packages(&self) -> HashMap<Umid, Uuid> {
        let package = |draft: &Draft| match draft.value(properties::PACKAGE_ID)? {
            Value::Umid(id) => Some((*id, draft.instance_id)),
            _ => None,
        };
        self.sets.iter().rev().filter_map(package).collect()
    }
}
