use std::borrow::Cow;

use mxf_model::codec::Codec;
use mxf_model::dictionary::{ClassDef, PropertyDef, TypeKind};
use mxf_model::{
    Auid, Class, CodecError, Item, Property, RawSet, StrongRef, Uuid, Value, properties,
};

use super::kinds::Lineage;
use super::{Entry, Header, NO_OFFSET, Role, SetId};
use crate::{Error, Result};

/// A set of any class, in its header.
#[derive(Clone, Copy)]
pub struct SetView<'a> {
    pub(super) header: &'a Header,
    entry: &'a Entry,
    index: u32,
    kind: u32,
}

impl<'a> SetView<'a> {
    #[inline]
    pub(super) fn new(header: &'a Header, index: u32) -> Option<Self> {
        let entry = header.entries.get(index as usize)?;
        let Role::Set(kind) = entry.role else { return None };
        Some(Self { header, entry, index, kind })
    }

    #[inline]
    fn lineage(&self) -> &'a Lineage {
        self.header.kinds.lineage(self.kind, &self.header.dictionary)
    }

    /// Its header.
    pub fn header(&self) -> &'a Header {
        self.header
    }

    /// Its place in the header.
    pub fn id(&self) -> SetId {
        SetId { index: self.index, stamp: self.entry.stamp }
    }

    /// Its undecoded properties.
    #[inline]
    pub fn raw(&self) -> &'a RawSet {
        &self.entry.raw
    }

    /// The offset in the file at which it was read; `None` if it was added.
    pub fn offset(&self) -> Option<u64> {
        Some(self.entry.offset).filter(|&offset| offset != NO_OFFSET)
    }

    /// Whether it was added or changed since the header was read.
    pub fn is_changed(&self) -> bool {
        !self.entry.is_as_read
    }

    /// Its InstanceID.
    pub fn instance_id(&self) -> Option<Uuid> {
        self.value(properties::INSTANCE_ID)
    }

    /// The identifier of its class: that of its key, or of the subclass that its ObjectClass names.
    pub fn class_id(&self) -> Auid {
        self.lineage().class
    }

    /// Its class; `None` if the set is dark.
    pub fn class(&self) -> Option<&'a ClassDef> {
        self.header.dictionary.class(self.class_id())
    }

    /// The symbol of its class, or its key if the set is dark.
    pub fn class_name(&self) -> Cow<'a, str> {
        self.class().map_or_else(
            || self.class_id().to_string().into(),
            |class| Cow::Borrowed(&*class.symbol),
        )
    }

    /// Whether it is of this class or a subclass.
    #[inline]
    pub fn is_a(&self, class: Auid) -> bool {
        self.lineage().readable_as.contains(&class.canonical())
    }

    /// Whether it is of class `T` or a subclass.
    #[inline]
    pub fn is<T: Class>(&self) -> bool {
        self.is_a(T::ID)
    }

    /// The set as a `T`; an error if it is none.
    pub fn decode<T: Class>(&self) -> Result<T> {
        if !self.is::<T>() {
            return Err(self.error(format!("is a {}, not a {}", self.class_name(), T::SYMBOL)));
        }
        Ok(T::from_set(self.raw()))
    }

    /// A strong reference to it, if it is a `T` and has an InstanceID.
    pub fn reference<T: Class>(&self) -> Option<StrongRef<T>> {
        self.instance_id().filter(|_| self.is::<T>()).map(StrongRef::new)
    }

    /// The value of one property: `None` if the set lacks it, an error if it is faulty.
    pub fn get<C: Codec>(&self, property: Property<C>) -> Result<Option<C::Value>> {
        self.raw().get(property).map_err(|fault| self.error(fault.to_string()))
    }

    /// The value of one property: `None` if the set lacks it or it is faulty.
    pub fn value<C: Codec>(&self, property: Property<C>) -> Option<C::Value> {
        self.raw().get(property).ok().flatten()
    }

    /// Its properties, known or dark, in wire order.
    pub fn properties(&self) -> impl Iterator<Item = PropertyView<'a>> + use<'a> {
        let set = *self;
        let dictionary = &self.header.dictionary;
        self.raw().items().map(move |item| {
            let definition = match item.property {
                Some(id) => dictionary.property(id),
                None => item.tag.and_then(|tag| dictionary.property_with_tag(tag)),
            };
            PropertyView { set, item, definition }
        })
    }

    /// The property that weak references know it by, and the bytes of its value.
    pub(crate) fn unique_id(&self) -> Option<(Auid, &'a [u8])> {
        let property = self.lineage().unique_id(&self.header.dictionary)?;
        Some((property, self.raw().bytes_of(property)?))
    }

    /// An error of kind `Invalid` at this set's offset and path.
    pub(crate) fn error(&self, message: impl Into<String>) -> Error {
        Error::invalid(message).at(self.offset()).at_path(self.path())
    }
}

impl std::fmt::Debug for SetView<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}#{}", self.class_name(), self.index)
    }
}

/// A property of any type, in its set.
#[derive(Debug, Clone, Copy)]
pub struct PropertyView<'a> {
    set: SetView<'a>,
    item: Item<'a>,
    definition: Option<&'a PropertyDef>,
}

impl<'a> PropertyView<'a> {
    /// Its identifier, tag and bytes.
    pub fn item(&self) -> Item<'a> {
        self.item
    }

    /// Its definition; `None` if it is dark.
    pub fn definition(&self) -> Option<&'a PropertyDef> {
        self.definition
    }

    /// Its symbol; if it is dark, its identifier, or failing that `tag:` and its local tag.
    pub fn name(&self) -> Cow<'a, str> {
        match (self.definition, self.item.property) {
            (Some(definition), _) => Cow::Borrowed(&definition.symbol),
            (None, Some(id)) => id.to_string().into(),
            (None, None) => format!("tag:{:04x}", self.item.tag.unwrap_or(0)).into(),
        }
    }

    /// The offset of its tag in the file, while its set is as it was read.
    pub fn offset(&self) -> Option<u64> {
        Some(self.set.offset().filter(|_| !self.set.is_changed())? + self.item.offset? as u64)
    }

    /// Its type; `None` if it is dark or has none.
    pub fn type_id(&self) -> Option<Auid> {
        self.definition?.type_id
    }

    /// Its value, or what is wrong with it. With no type, the value is its bytes.
    pub fn value(&self) -> Result<Value, CodecError> {
        match self.type_id() {
            Some(type_id) => self.set.header.dictionary.decode(type_id, self.item.value),
            None => Ok(Value::Bytes(self.item.value.to_vec())),
        }
    }

    /// The InstanceIDs of the strong references in it, in order.
    pub fn strong_refs(&self) -> Vec<Uuid> {
        use TypeKind::{Array, FixedArray, Indirect, Record, Series, Set, StrongReference};
        let base = self.type_id().and_then(|id| self.set.header.dictionary.base_type(id));
        match base.map(|def| &def.kind) {
            Some(
                StrongReference(_) | Array(_) | Set(_) | FixedArray(..) | Series(_) | Record(_)
                | Indirect,
            ) => self.value().map(|value| value.strong_refs()).unwrap_or_default(),
            _ => Vec::new(),
        }
    }
}
