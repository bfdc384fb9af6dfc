//! Settles what depends on a type's base: strings, enumeration values and weak references.

use foldhash::HashSet;

use super::Resolver;
use crate::schema::{Constant, CoreType, Facet, Id, Schema, TypeKind, WeakKey};

const NO_CONSTANTS: &str = "has no named values, because its base type is not an integer of up to \
    16 bytes, an AUID or a string";

impl Resolver {
    pub(super) fn settle_types(&mut self) {
        // Strings first, because arrays and enumerations of them are told by their settled base.
        for pass in [strings, arrays_and_references, enumerations] {
            let mut rejected = Vec::new();
            for position in 0..self.schema.types.len() {
                let def = &self.schema.types[position];
                match pass(&self.schema, &def.kind) {
                    Ok(Some(kind)) => {
                        if matches!(kind, TypeKind::Rename(_)) && !def.entry.is_built_in() {
                            self.schema.notes.push(def.entry.problem(NO_CONSTANTS));
                        }
                        self.schema.types[position].kind = kind;
                    }
                    Ok(None) => {}
                    Err(message) => rejected.push((def.entry.id, def.entry.problem(message))),
                }
            }
            self.reject(rejected);
        }
    }
}

type Settled = Result<Option<TypeKind>, String>;

fn base_kind(schema: &Schema, id: Id) -> Option<&TypeKind> {
    schema.base_type(id).map(|def| &def.kind)
}

fn strings(schema: &Schema, kind: &TypeKind) -> Settled {
    let TypeKind::Series(item) = *kind else { return Ok(None) };
    Ok(match base_kind(schema, item) {
        Some(TypeKind::Character(encoding)) => Some(TypeKind::String(*encoding)),
        _ => None,
    })
}

fn arrays_and_references(schema: &Schema, kind: &TypeKind) -> Settled {
    Ok(match *kind {
        // Strings differ in size, so an array of them has no header (ST 377-2 8.13.3).
        TypeKind::Array(item) | TypeKind::Set(item) => match base_kind(schema, item) {
            Some(TypeKind::Character(encoding) | TypeKind::String(encoding)) => {
                Some(TypeKind::StringArray(*encoding))
            }
            _ => None,
        },
        TypeKind::WeakReference(class, WeakKey::Auid) => {
            Some(TypeKind::WeakReference(class, weak_key(schema, class)))
        }
        _ => None,
    })
}

fn weak_key(schema: &Schema, class: Id) -> WeakKey {
    let unique_type = schema.group(class).and_then(|class| {
        let mut members = schema.lineage(class).flat_map(|group| &group.members);
        schema.element(members.find(|member| member.is_unique_id)?.element)?.type_id
    });
    match unique_type.and_then(|id| base_kind(schema, id)) {
        Some(TypeKind::Core(CoreType::Auid)) => WeakKey::Auid,
        Some(TypeKind::Core(CoreType::Uuid)) => WeakKey::Uuid,
        _ => WeakKey::Instance,
    }
}

fn enumerations(schema: &Schema, kind: &TypeKind) -> Settled {
    let TypeKind::Enumeration(base, facets) = kind else { return Ok(None) };
    let mut seen = HashSet::default();
    let mut settled = Vec::new();
    // An enumeration of an enumeration has the layout of the innermost base.
    let mut base = *base;
    while let Some(TypeKind::Enumeration(inner, _)) = base_kind(schema, base) {
        base = *inner;
    }
    let base_kind = base_kind(schema, base).filter(|kind| {
        matches!(
            kind,
            TypeKind::Unsigned(..=16)
                | TypeKind::Signed(..=16)
                | TypeKind::String(_)
                | TypeKind::Core(CoreType::Auid)
        )
    });
    let Some(base_kind) = base_kind else { return Ok(Some(TypeKind::Rename(base))) };
    for facet in facets {
        let Constant::Text(text) = &facet.value else { continue };
        let value = constant(base_kind, text)
            .ok_or_else(|| format!("its value {text:?} is not one of its base type"))?;
        let mut facet = Facet { value, ..facet.clone() };
        match &facet.value {
            Constant::Id(id) if facet.symbol.is_empty() => {
                if let Some(label) = schema.label(*id) {
                    facet.symbol.clone_from(&label.symbol);
                    facet.definition.clone_from(&label.definition);
                }
            }
            _ if facet.symbol.is_empty() => facet.symbol.clone_from(text),
            _ => {}
        }
        if seen.insert((facet.symbol.clone(), facet.value.clone())) {
            settled.push(facet);
        }
    }
    Ok(Some(TypeKind::Enumeration(base, settled)))
}

fn constant(base: &TypeKind, text: &str) -> Option<Constant> {
    let number = || match text.strip_prefix("0x").or(text.strip_prefix("0X")) {
        Some(digits) => i128::from_str_radix(digits, 16).ok(),
        None => text.parse().ok(),
    };
    let beyond = |number: i128, bits: u32| number.checked_shr(bits).unwrap_or(0);
    match *base {
        TypeKind::Unsigned(size) => number()
            .filter(|&n| n >= 0 && beyond(n, 8 * u32::from(size)) == 0)
            .map(Constant::Integer),
        TypeKind::Signed(size) => number()
            .filter(|&n| matches!(beyond(n, 8 * u32::from(size) - 1), -1 | 0))
            .map(Constant::Integer),
        TypeKind::String(_) => Some(Constant::Text(text.to_owned())),
        _ => Id::parse(text).map(Constant::Id),
    }
}
