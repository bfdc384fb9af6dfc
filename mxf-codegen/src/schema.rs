//! Registers after they are layered, resolved and checked. Every identifier in a [`Schema`] that
//! names a type, class or property is defined in it.

use foldhash::HashMap;

use crate::Problem;
use crate::error::Place;
pub use crate::id::Id;
use crate::layer::Layer;

/// All that some registers define, in the order of their definition.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Schema {
    /// Classes and packs.
    pub groups: Vec<Group>,
    /// Properties.
    pub elements: Vec<Element>,
    /// Types.
    pub types: Vec<Type>,
    /// Labels.
    pub labels: Vec<Entry>,
    /// Essence element keys.
    pub essence_keys: Vec<Entry>,
    /// Keys that no register has, from the table of wire exceptions.
    pub private_keys: Vec<Entry>,
    /// What was left out or passed over, and why.
    pub notes: Vec<Problem>,
    /// How many entries were left out for a fault of theirs, or of one that they need.
    pub(crate) left_out: usize,
    pub(crate) positions: HashMap<Id, usize>,
}

impl Schema {
    fn find<'a, T>(&self, table: &'a [T], id: Id, entry: fn(&T) -> &Entry) -> Option<&'a T> {
        let found = table.get(*self.positions.get(&id.canonical())?)?;
        (entry(found).id.canonical() == id.canonical()).then_some(found)
    }

    /// The group with this identifier.
    pub fn group(&self, id: Id) -> Option<&Group> {
        self.find(&self.groups, id, |group| &group.entry)
    }

    /// The element with this identifier.
    pub fn element(&self, id: Id) -> Option<&Element> {
        self.find(&self.elements, id, |element| &element.entry)
    }

    /// The type with this identifier.
    pub fn type_of(&self, id: Id) -> Option<&Type> {
        self.find(&self.types, id, |def| &def.entry)
    }

    pub(crate) fn label(&self, id: Id) -> Option<&Entry> {
        self.find(&self.labels, id, |label| label)
    }

    /// The type, or the one that it renames in the end.
    pub(crate) fn base_type(&self, id: Id) -> Option<&Type> {
        let def = self.type_of(id)?;
        match def.kind {
            TypeKind::Rename(base) => self.base_type(base),
            _ => Some(def),
        }
    }

    /// The group, then its parent, and so on.
    pub(crate) fn lineage<'a>(&'a self, group: &'a Group) -> impl Iterator<Item = &'a Group> {
        std::iter::successors(Some(group), |group| self.group(group.parent?))
    }
}

/// What every entry of a register has.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Entry {
    /// Its label or UUID.
    pub id: Id,
    /// The XML namespace of its symbol.
    pub namespace: String,
    /// Its symbol.
    pub symbol: String,
    /// Its name for people; may be empty.
    pub name: String,
    /// What it means; may be empty.
    pub definition: String,
    /// The standard that defines it; may be empty.
    pub document: String,
    /// For a built-in entry that a given register states again, the document that it names there.
    pub(crate) restated_in: Option<String>,
    pub(crate) place: Place,
    pub(crate) layer: Layer,
}

impl Entry {
    /// Whether `mxf-model` already has it.
    pub fn is_built_in(&self) -> bool {
        self.layer.is_built_in()
    }

    /// Whether every MXF decoder knows it, so that a file's extensions need not describe it.
    pub fn is_baseline(&self) -> bool {
        ["SMPTE ST 377-1", "SMPTE ST 377-2"].contains(&self.document.as_str())
    }

    pub(crate) fn problem(&self, message: impl Into<String>) -> Problem {
        self.place.problem(&self.symbol, message)
    }
}

/// A class or pack.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Group {
    /// Its identifier and names.
    pub entry: Entry,
    /// The group that it extends.
    pub parent: Option<Id>,
    /// Whether instances may be of this very group.
    pub is_concrete: bool,
    /// Byte 6 of its key if it is a pack; `None` if it is a local set.
    pub pack_coding: Option<u8>,
    /// Whether its members' tags hold in this group alone, whatever a primer says.
    pub(crate) has_fixed_tags: bool,
    /// Its own members, and inherited ones whose requirement it changes.
    pub members: Vec<Member>,
    /// The codings that the register allows; empty where it names none.
    pub(crate) syntax: Vec<u8>,
}

impl Group {
    /// The tag that always stands for `member` in this group, if it needs no primer.
    pub fn fixed_tag(&self, member: &Member) -> Option<u16> {
        member.tag.filter(|_| self.has_fixed_tags)
    }
}

/// A property of a group.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Member {
    /// The element.
    pub element: Id,
    /// Whether its field is an `Option`.
    pub is_optional: bool,
    /// Whether its value identifies an instance.
    pub is_unique_id: bool,
    /// The local tag that the register gives it here, static or not.
    pub tag: Option<u16>,
    /// How far the standard requires it.
    pub requirement: Requirement,
    /// The wire bytes that stand for an unknown best-effort value.
    pub distinguished: Option<Vec<u8>>,
    /// The wire bytes to assume when it is absent.
    pub default: Option<Vec<u8>>,
    pub(crate) place: Place,
    pub(crate) layer: Layer,
}

/// How far a property is required (ST 377-1 Table 3).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Requirement {
    /// `Req`
    Required,
    /// `E/req`
    EncoderRequired,
    /// `D/req`
    DecoderRequired,
    /// `B.Effort`
    BestEffort,
    /// `Opt`
    Optional,
}

/// A property.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Element {
    /// Its identifier and names.
    pub entry: Entry,
    /// Its type on the wire; `None` if the register gives none.
    pub type_id: Option<Id>,
    /// Its static local tag.
    pub tag: Option<u16>,
    /// For an array of bytes, how many of them its header counts as one item.
    pub(crate) block_size: Option<u8>,
}

/// A type, as it is on the wire.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Type {
    /// Its identifier and names.
    pub entry: Entry,
    /// Its layout.
    pub kind: TypeKind,
    /// A smaller size that some writers use.
    pub short_size: Option<u8>,
}

/// The layout of a type. `mxf_model::dictionary::TypeKind` describes each.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum TypeKind {
    /// An unsigned integer of this many bytes.
    Unsigned(u8),
    /// A signed integer of this many bytes.
    Signed(u8),
    /// An IEEE 754 number of this many bytes.
    Float(u8),
    /// One code unit.
    Character(Encoding),
    /// A string.
    String(Encoding),
    /// Strings, each ended by NUL.
    StringArray(Encoding),
    /// A layout that the model's core implements.
    Core(CoreType),
    /// Named members.
    Record(Vec<Facet<Id>>),
    /// Named values of a base type.
    Enumeration(Id, Vec<Facet<Constant>>),
    /// So many items, with no header.
    FixedArray(Id, u32),
    /// Ordered items after a count and size.
    Array(Id),
    /// Unordered items after a count and size.
    Set(Id),
    /// Items with no header.
    Series(Id),
    /// Another type's layout.
    Rename(Id),
    /// An owning reference to a class.
    StrongReference(Id),
    /// A reference to a class, and what it holds.
    WeakReference(Id, WeakKey),
}

/// The layouts that take no parameters. Each is named as in `mxf_model::dictionary::TypeKind`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum CoreType {
    /// One byte.
    Boolean,
    /// A label, or a UUID with its halves swapped.
    Auid,
    /// A UUID.
    Uuid,
    /// A basic UMID.
    Umid,
    /// Two 32-bit integers.
    Rational,
    /// A date and a time.
    Timestamp,
    /// A date.
    Date,
    /// A time of day.
    Time,
    /// Two unsigned bytes.
    Version,
    /// Bare bytes.
    Bytes,
    /// Bytes whose order has meaning.
    Stream,
    /// Bytes of an unknown type.
    Opaque,
    /// A value that names its type.
    Indirect,
}

/// How characters are coded.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// Big-endian UTF-16.
    Utf16,
    /// Seven-bit ASCII.
    Iso7,
    /// UTF-8.
    Utf8,
}

/// What a weak reference holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum WeakKey {
    /// A unique identifier that is an AUID.
    Auid,
    /// A unique identifier that is a UUID.
    Uuid,
    /// An InstanceID.
    Instance,
}

/// A member of a record, with its type, or of an enumeration, with its value.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Facet<T> {
    /// Its name; empty for a label that no register names.
    pub symbol: String,
    /// What it means; may be empty.
    pub definition: String,
    /// Its type or value.
    pub value: T,
}

/// A value of an enumeration.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Constant {
    /// An integer.
    Integer(i128),
    /// A label or UUID.
    Id(Id),
    /// A string.
    Text(String),
}
