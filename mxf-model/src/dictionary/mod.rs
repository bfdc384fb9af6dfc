//! Classes, properties, types and labels as data, for code that must handle any class.

mod definitions;
mod entries;
pub(crate) mod table;
mod types;

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use definitions::rows_of;
pub use definitions::{Definitions, Tables};
pub use entries::{ClassDef, Identity, LabelDef, Member, PropertyDef, Requirement, SpecialValues};
use foldhash::{HashMap, HashMapExt};
use table::{Row, Table};
pub use types::{Field, TypeDef, TypeKind, Variant, VariantValue, WeakKey};

use crate::{Auid, CodecError, DEFINITIONS, Value};

/// Text that is static in generated definitions and owned in those made at run time.
pub type Str = Cow<'static, str>;

/// How deep classes may descend, and types nest, before a definition counts as circular.
pub const MAX_DEPTH: usize = 64;

/// Layers of [`Definitions`]. Where two define one identifier, the earlier holds, so that nothing
/// added later overrides a registered meaning. Look-ups ignore a label's version byte. It is cheap
/// to clone.
#[derive(Clone)]
pub struct Dictionary {
    layers: Vec<Layer>,
}

#[derive(Clone)]
enum Layer {
    Static(&'static Definitions),
    Owned(Arc<Definitions>),
}

/// The built-in definitions.
impl Default for Dictionary {
    fn default() -> Self {
        Self { layers: vec![Layer::Static(&DEFINITIONS)] }
    }
}

impl From<Definitions> for Dictionary {
    /// A dictionary of these definitions alone, without the built-in ones.
    fn from(definitions: Definitions) -> Self {
        Self { layers: vec![Layer::Owned(Arc::new(definitions))] }
    }
}

impl Dictionary {
    /// Adds a layer of generated definitions, unless it is there already.
    #[must_use]
    pub fn with(mut self, definitions: &'static Definitions) -> Self {
        if !self.includes(definitions) {
            self.layers.push(Layer::Static(definitions));
        }
        self
    }

    /// Adds a layer of definitions made at run time.
    #[must_use]
    pub fn with_owned(mut self, definitions: Definitions) -> Self {
        self.layers.push(Layer::Owned(Arc::new(definitions)));
        self
    }

    /// Whether these very definitions are one of the layers.
    pub fn includes(&self, definitions: &Definitions) -> bool {
        self.layers().any(|layer| std::ptr::eq(layer, definitions))
    }

    #[inline]
    fn layers(&self) -> impl Iterator<Item = &Definitions> {
        self.layers.iter().map(|layer| match layer {
            Layer::Static(definitions) => definitions,
            Layer::Owned(definitions) => &**definitions,
        })
    }

    #[inline]
    fn get<T: Row>(&self, table: fn(&Definitions) -> &Table<T>, id: Auid) -> Option<&T> {
        self.layers().find_map(|layer| table(layer).find(id))
    }

    fn all<T: Row>(&self, table: fn(&Definitions) -> &Table<T>) -> impl Iterator<Item = &T> {
        let holds = move |entry: &&T| {
            self.get(table, entry.id).is_some_and(|first| std::ptr::eq(first, *entry))
        };
        self.layers().flat_map(move |layer| table(layer).iter()).filter(holds)
    }

    /// The class or pack with this identifier or key.
    pub fn class(&self, id: Auid) -> Option<&ClassDef> {
        self.get(|layer| &layer.classes, id)
    }

    /// The property with this identifier.
    pub fn property(&self, id: impl Into<Auid>) -> Option<&PropertyDef> {
        self.get(|layer| &layer.properties, id.into())
    }

    /// The property whose static local tag this is.
    pub fn property_with_tag(&self, tag: u16) -> Option<&PropertyDef> {
        self.property(self.layers().find_map(|layer| layer.property_with_tag(tag))?)
    }

    /// The type with this identifier.
    pub fn type_def(&self, id: Auid) -> Option<&TypeDef> {
        self.get(|layer| &layer.types, id)
    }

    /// The type with this identifier, or the one that it renames in the end.
    pub fn base_type(&self, id: Auid) -> Option<&TypeDef> {
        let renamed = |def: &&TypeDef| match def.kind {
            TypeKind::Rename(base) => self.type_def(base),
            _ => None,
        };
        (std::iter::successors(self.type_def(id), renamed).take(MAX_DEPTH))
            .find(|def| !matches!(def.kind, TypeKind::Rename(_)))
    }

    /// The label with this identifier, also if it is stored with its halves swapped, as Avid does.
    pub fn label(&self, id: Auid) -> Option<&LabelDef> {
        (self.get(|layer| &layer.labels, id))
            .or_else(|| self.get(|layer| &layer.labels, id.swap_halves()))
    }

    /// The registered essence key that `key` is an instance of.
    pub fn essence_key(&self, key: Auid) -> Option<&LabelDef> {
        const ANY: u8 = 0x7f;
        let key = key.canonical();
        let is_instance = |entry: &LabelDef| {
            let pattern = entry.id.canonical();
            let mut pairs = pattern.as_bytes().iter().zip(key.as_bytes());
            pairs.all(|(&wanted, &found)| wanted == found || wanted == ANY)
        };
        let mut tables = self.layers().map(|layer| &layer.essence_keys);
        tables.find_map(|table| Some(table.at(table.rows.iter().position(is_instance)?)))
    }

    /// Every class and pack.
    pub fn classes(&self) -> impl Iterator<Item = &ClassDef> {
        self.all(|layer| &layer.classes)
    }

    /// Every property.
    pub fn properties(&self) -> impl Iterator<Item = &PropertyDef> {
        self.all(|layer| &layer.properties)
    }

    /// Every type.
    pub fn types(&self) -> impl Iterator<Item = &TypeDef> {
        self.all(|layer| &layer.types)
    }

    /// Every label.
    pub fn labels(&self) -> impl Iterator<Item = &LabelDef> {
        self.all(|layer| &layer.labels)
    }

    /// Every essence element key.
    pub fn essence_keys(&self) -> impl Iterator<Item = &LabelDef> {
        self.all(|layer| &layer.essence_keys)
    }

    /// The XML prefix that a namespace prefers.
    pub fn prefix(&self, namespace: &str) -> Option<&str> {
        self.layers().find_map(|layer| {
            let first = layer.prefixes.partition_point(|(known, _)| **known < *namespace);
            let (known, prefix) = layer.prefixes.get(first)?;
            (known == namespace).then_some(&**prefix)
        })
    }

    /// The class itself, then its parent, and so on.
    pub fn lineage(&self, class: Auid) -> impl Iterator<Item = &ClassDef> {
        std::iter::successors(self.class(class), |class| self.class(class.parent?)).take(MAX_DEPTH)
    }

    /// Whether `class` is `ancestor` or descends from it.
    pub fn is_a(&self, class: Auid, ancestor: Auid) -> bool {
        class.matches(ancestor) || self.lineage(class).any(|class| class.id.matches(ancestor))
    }

    /// The properties that a class declares itself, in every layer.
    pub fn own_members(&self, class: Auid) -> impl Iterator<Item = &Member> {
        self.layers().flat_map(move |layer| rows_of(&layer.members, class, |member| member.class))
    }

    /// The properties of a class, those of its ancestors first. Where a subclass restates one, its
    /// requirement holds.
    pub fn members(&self, class: Auid) -> Vec<Member> {
        let mut members: Vec<Member> = Vec::new();
        let mut places = HashMap::new();
        for class in self.lineage(class).collect::<Vec<_>>().into_iter().rev() {
            for member in self.own_members(class.id) {
                let place = *places.entry(member.property.canonical()).or_insert(members.len());
                match members.get_mut(place) {
                    None => members.push(*member),
                    Some(first) if first.class.matches(member.class) => {}
                    Some(inherited) => inherited.requirement = member.requirement,
                }
            }
        }
        members
    }

    /// The property by whose value weak references know the sets of a class.
    pub fn unique_id(&self, class: Auid) -> Option<Auid> {
        let own = |class: &ClassDef| self.layers().find_map(|layer| layer.unique_member(class.id));
        Some(self.lineage(class).find_map(own)?.property)
    }

    /// The distinguished value and default of a property in a class.
    pub fn special_values(&self, class: Auid, property: impl Into<Auid>) -> Option<&SpecialValues> {
        let property = property.into();
        self.lineage(class).find_map(|class| {
            self.layers()
                .flat_map(|layer| rows_of(&layer.special_values, class.id, |values| values.class))
                .find(|values| values.property.matches(property))
        })
    }

    /// The size of every value of a type, if all have the same.
    pub fn size_of(&self, type_id: Auid) -> Option<usize> {
        crate::value::size_of(self, type_id)
    }

    /// The value of a type that `bytes` hold.
    pub fn decode(&self, type_id: Auid, bytes: &[u8]) -> Result<Value, CodecError> {
        crate::value::decode(self, type_id, bytes, false)
    }

    /// The bytes of `value` as a type.
    pub fn encode(&self, type_id: Auid, value: &Value) -> Result<Vec<u8>, CodecError> {
        crate::value::encode(self, type_id, value)
    }
}

impl fmt::Debug for Dictionary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Dictionary").field("layers", &self.layers.len()).finish()
    }
}
