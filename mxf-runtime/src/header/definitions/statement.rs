//! What each meta-definition set says, with its references read in every form that writers use.

use foldhash::{HashMap, HashSet};
use mxf_model::classes::{
    ClassDefinition, MetaDefinition, PropertyDefinition, TypeDefinitionCharacter,
    TypeDefinitionEnumeration, TypeDefinitionExtendibleEnumeration, TypeDefinitionFixedArray,
    TypeDefinitionIndirect, TypeDefinitionInteger, TypeDefinitionOpaque, TypeDefinitionRecord,
    TypeDefinitionRename, TypeDefinitionSet, TypeDefinitionStream, TypeDefinitionString,
    TypeDefinitionStrongObjectReference, TypeDefinitionVariableArray,
    TypeDefinitionWeakObjectReference,
};
use mxf_model::codec::{Codec, Encoding};
use mxf_model::dictionary::{Field, TypeKind, WeakKey};
use mxf_model::{Auid, Group, Property, Uuid, WeakRef, properties as p};

use super::names::{Taken, symbol};
use super::{DefinitionKind, alias_id};
use crate::{Header, SetId, SetView};

/// One meta-definition set.
pub(crate) struct Statement<'a> {
    pub(crate) set: SetView<'a>,
    /// The ExtensionScheme or MetaDictionary that holds it.
    pub(crate) scheme: Option<SetView<'a>>,
    pub(crate) kind: DefinitionKind,
    pub(crate) id: Auid,
    pub(crate) body: Body,
}

#[derive(PartialEq)]
pub(crate) enum Body {
    Class {
        parent: Auid,
        is_concrete: bool,
    },
    Property {
        type_id: Auid,
        class: Option<Auid>,
        is_optional: bool,
        /// What it is an alias of.
        original: Option<Auid>,
    },
    /// A string is a `Series` here: what it is depends on its element.
    Type(TypeKind),
    /// The values are absent where they are the names themselves (ST 2134 Table 171).
    Enumeration {
        base: Auid,
        names: Vec<String>,
        values: Option<Vec<i64>>,
    },
    /// The members that the legacy form lists; others are sets of their own.
    Extendible(Vec<(String, Auid)>),
    /// Why it can mean nothing.
    Malformed(String),
}

impl Statement<'_> {
    pub(crate) fn name(&self) -> String {
        self.set.value(p::META_DEFINITION_NAME).unwrap_or_default()
    }

    /// The definitions that it cannot do without.
    pub(crate) fn needs(&self) -> Vec<(DefinitionKind, Auid)> {
        use DefinitionKind::{Class, Type};
        match &self.body {
            Body::Class { parent, .. } => vec![(Class, *parent)],
            Body::Property { type_id, class, .. } => {
                [(Type, *type_id)].into_iter().chain(class.map(|class| (Class, class))).collect()
            }
            Body::Type(kind) => parts(kind),
            Body::Enumeration { base, .. } => vec![(Type, *base)],
            Body::Extendible(_) | Body::Malformed(_) => Vec::new(),
        }
    }
}

/// The types and classes that a type is made from.
pub(crate) fn parts(kind: &TypeKind) -> Vec<(DefinitionKind, Auid)> {
    use DefinitionKind::{Class, Type};
    match kind {
        TypeKind::Record(fields) => fields.iter().map(|field| (Type, field.type_id)).collect(),
        TypeKind::Enumeration(part, _)
        | TypeKind::FixedArray(part, _)
        | TypeKind::Array(part)
        | TypeKind::Set(part)
        | TypeKind::Series(part)
        | TypeKind::Rename(part) => vec![(Type, *part)],
        TypeKind::StrongReference(class) | TypeKind::WeakReference(class, _) => {
            vec![(Class, *class)]
        }
        _ => Vec::new(),
    }
}

/// Every meta-definition that has an identifier, in wire order.
pub(crate) fn read_all(header: &Header) -> Vec<Statement<'_>> {
    let identified: Vec<_> = (header.sets_of(MetaDefinition::ID))
        .filter_map(|set| Some((set, set.value(p::META_DEFINITION_IDENTIFICATION)?)))
        .collect();
    let reader = Reader {
        header,
        stated: identified.iter().map(|(_, id)| id.canonical()).collect(),
        owners: owners(header),
    };
    identified.into_iter().map(|(set, id)| reader.statement(set, id)).collect()
}

/// For each definition the set that lists it: a scheme, or in the legacy form a class.
fn owners(header: &Header) -> HashMap<SetId, SetView<'_>> {
    let mut owners = HashMap::default();
    for owner in header.sets() {
        let held = if super::is_scheme(&owner) {
            let mut held = owner.follow_all(p::META_DEFINITIONS);
            held.extend(owner.follow_all(p::CLASS_DEFINITIONS));
            held.extend(owner.follow_all(p::TYPE_DEFINITIONS));
            held
        } else if owner.is::<ClassDefinition>() {
            owner.follow_all(p::PROPERTIES)
        } else {
            continue;
        };
        for set in held {
            owners.entry(set.id()).or_insert(owner);
        }
    }
    owners
}

struct Reader<'a> {
    header: &'a Header,
    stated: HashSet<Auid>,
    owners: HashMap<SetId, SetView<'a>>,
}

impl<'a> Reader<'a> {
    fn statement(&self, set: SetView<'a>, id: Auid) -> Statement<'a> {
        let owner = self.owners.get(&set.id()).copied();
        let class = owner.filter(SetView::is::<ClassDefinition>);
        let scheme = class.map_or(owner, |class| self.owners.get(&class.id()).copied());
        let (kind, body) = if set.is::<ClassDefinition>() {
            (DefinitionKind::Class, self.class(set))
        } else if set.is::<PropertyDefinition>() {
            (DefinitionKind::Property, self.property(set, class))
        } else {
            (DefinitionKind::Type, self.type_body(set))
        };
        let body = if id == Auid::NIL { Err("its identifier is all zeros".into()) } else { body };
        // Sets keep the original's identifier under such an alias, which only adds a class.
        let id = match body {
            Ok(Body::Property { original: Some(original), class: Some(class), .. })
                if id == alias_id(original, class) =>
            {
                original
            }
            _ => id,
        };
        Statement {
            set,
            scheme: scheme.filter(super::is_scheme),
            kind,
            id: id.with_coding(ANY_CODING),
            body: body.unwrap_or_else(Body::Malformed),
        }
    }

    /// What a meta reference names. It should be an identifier (7.3). Avid and mxflib also write
    /// the InstanceID of the definition, and mxflib an identifier with its halves swapped.
    fn target(&self, reference: Auid) -> Auid {
        let is_identifier = |id: &Auid| id.is_label() || self.stated.contains(id);
        let by_instance = || {
            let set = self.header.find(Uuid::from_bytes(*reference.as_bytes()))?;
            set.value(p::META_DEFINITION_IDENTIFICATION)
        };
        (Some(reference).filter(is_identifier))
            .or_else(by_instance)
            .or_else(|| Some(reference.swap_halves()).filter(is_identifier))
            .unwrap_or(reference)
            .with_coding(ANY_CODING)
    }

    fn follow<T>(&self, set: SetView, property: Property<WeakRef<T>>) -> Result<Auid, String> {
        Ok(self.target(required(set, property)?.auid()))
    }

    fn class(&self, set: SetView) -> Result<Body, String> {
        let is_concrete = set.value(p::IS_CONCRETE).unwrap_or(true);
        Ok(Body::Class { parent: self.follow(set, p::PARENT_CLASS)?, is_concrete })
    }

    fn property(&self, set: SetView, nested_in: Option<SetView>) -> Result<Body, String> {
        let holder = || nested_in?.value(p::META_DEFINITION_IDENTIFICATION);
        let class = self.follow(set, p::MEMBER_OF).ok().or_else(holder);
        Ok(Body::Property {
            type_id: self.target(required(set, p::PROPERTY_TYPE)?),
            class: class.map(|class| class.with_coding(ANY_CODING)),
            is_optional: set.value(p::IS_OPTIONAL).unwrap_or(true),
            original: self.follow(set, p::ORIGINAL_PROPERTY).ok(),
        })
    }

    fn type_body(&self, set: SetView) -> Result<Body, String> {
        Ok(Body::Type(if set.is::<TypeDefinitionInteger>() {
            match (required(set, p::SIZE)?, required(set, p::IS_SIGNED)?) {
                (0, _) => return Err("it is an integer of no bytes".into()),
                (size, true) => TypeKind::Signed(size),
                (size, false) => TypeKind::Unsigned(size),
            }
        } else if set.is::<TypeDefinitionStrongObjectReference>() {
            TypeKind::StrongReference(self.follow(set, p::REFERENCED_TYPE)?)
        } else if set.is::<TypeDefinitionWeakObjectReference>() {
            TypeKind::WeakReference(self.follow(set, p::WEAK_REFERENCED_TYPE)?, WeakKey::Instance)
        } else if set.is::<TypeDefinitionVariableArray>() {
            TypeKind::Array(self.follow(set, p::VARIABLE_ARRAY_ELEMENT_TYPE)?)
        } else if set.is::<TypeDefinitionSet>() {
            TypeKind::Set(self.follow(set, p::SET_ELEMENT_TYPE)?)
        } else if set.is::<TypeDefinitionFixedArray>() {
            match required(set, p::ELEMENT_COUNT)? {
                0 => return Err("it is a fixed array of no elements".into()),
                count => {
                    TypeKind::FixedArray(self.follow(set, p::FIXED_ARRAY_ELEMENT_TYPE)?, count)
                }
            }
        } else if set.is::<TypeDefinitionString>() {
            TypeKind::Series(self.follow(set, p::STRING_ELEMENT_TYPE)?)
        } else if set.is::<TypeDefinitionRename>() {
            TypeKind::Rename(self.follow(set, p::RENAMED_TYPE)?)
        } else if set.is::<TypeDefinitionRecord>() {
            self.record(set)?
        } else if set.is::<TypeDefinitionEnumeration>() {
            return Ok(Body::Enumeration {
                base: self.follow(set, p::ELEMENT_TYPE)?,
                names: required(set, p::ELEMENT_NAMES)?,
                values: set.value(p::ELEMENT_VALUES),
            });
        } else if set.is::<TypeDefinitionExtendibleEnumeration>() {
            // The list is open and only informs, so the type is valid whatever the list is like.
            let names = set.value(p::EXTENDIBLE_ENUMERATION_ELEMENT_NAMES).unwrap_or_default();
            let values = set.value(p::EXTENDIBLE_ENUMERATION_ELEMENT_VALUES).unwrap_or_default();
            let names = names.into_iter().chain(std::iter::repeat(String::new()));
            return Ok(Body::Extendible(names.zip(values).collect()));
        } else if set.is::<TypeDefinitionCharacter>() {
            TypeKind::Character(Encoding::Utf16)
        } else if set.is::<TypeDefinitionStream>() {
            TypeKind::Stream
        } else if set.is::<TypeDefinitionOpaque>() {
            TypeKind::Opaque
        } else if set.is::<TypeDefinitionIndirect>() {
            TypeKind::Indirect
        } else {
            return Err(format!("a {} defines nothing", set.class_name()));
        }))
    }

    fn record(&self, set: SetView) -> Result<TypeKind, String> {
        let members = paired(required(set, p::MEMBER_NAMES)?, required(set, p::MEMBER_TYPES)?)?;
        if members.is_empty() {
            return Err("it is a record of no members".into());
        }
        let mut taken = Taken::default();
        let field = |(name, of): (String, WeakRef<_>)| {
            Field::new(taken.claim(symbol(&name)).into(), self.target(of.auid()))
        };
        Ok(TypeKind::Record(members.into_iter().map(field).collect()))
    }
}

/// Byte 6 of a class's label, which names no coding. Legacy writers put that of the set's key.
pub(crate) const ANY_CODING: u8 = 0x7f;

fn required<C: Codec>(set: SetView, property: Property<C>) -> Result<C::Value, String> {
    set.value(property).ok_or_else(|| format!("it has no readable {}", property.symbol()))
}

/// Each name with its value. Empty names past the last value are padding.
pub(crate) fn paired<T>(names: Vec<String>, values: Vec<T>) -> Result<Vec<(String, T)>, String> {
    match names.get(values.len()..) {
        Some(extra) if extra.iter().all(String::is_empty) => {
            Ok(names.into_iter().zip(values).collect())
        }
        _ => Err(format!("it has {} names for {} members", names.len(), values.len())),
    }
}
