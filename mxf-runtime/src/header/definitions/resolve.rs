//! Decides which statements hold. They come in any order, and may be circular, dangling or absurd.

use foldhash::{HashMap, HashSet};
use mxf_model::classes::{ExtendibleEnumerationElement, InterchangeObject};
use mxf_model::dictionary::{TypeKind, Variant, VariantValue};
use mxf_model::{Auid, Group, properties as p, type_ids};

use super::DefinitionKind;
use super::names::{Taken, symbol};
use super::statement::{Body, Statement, paired, read_all};
use crate::Header;

/// How many of a file's definitions may rest on one another. With the registered ones below them,
/// that stays within what the dictionary and the generator follow.
const MAX_DEPTH: usize = 24;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Verdict {
    /// It extends the dictionary.
    Holds,
    /// A register defines its identifier.
    Registered,
    /// The statement at this index has its identifier, and came first.
    Repeats(usize),
    Malformed(String),
    /// It needs this, which nothing defines.
    Dangles(DefinitionKind, Auid),
    /// It is where a cycle closes, or where the nesting gets too deep.
    Circular,
    /// It needs a statement that does not hold.
    Follows,
}

/// A header's statements, each with its verdict.
pub(crate) struct Resolution<'a> {
    pub(crate) header: &'a Header,
    pub(crate) statements: Vec<Statement<'a>>,
    pub(crate) verdicts: Vec<Verdict>,
    /// The first statement of each identifier that no register has.
    first: HashMap<Auid, usize>,
    /// The wire form of the types that hold.
    types: HashMap<Auid, TypeKind>,
    /// The members that extendible enumerations get from sets of their own (8.16).
    elements: HashMap<Auid, Vec<(String, Auid)>>,
}

impl<'a> Resolution<'a> {
    pub(crate) fn of(header: &'a Header) -> Self {
        let mut this = Self {
            header,
            statements: read_all(header),
            verdicts: Vec::new(),
            first: HashMap::default(),
            types: HashMap::default(),
            elements: elements(header),
        };
        let mut open = Vec::new();
        for (index, statement) in this.statements.iter().enumerate() {
            let verdict = if DefinitionKind::of(header.registered(), statement.id).is_some() {
                Verdict::Registered
            } else {
                match *this.first.entry(statement.id.canonical()).or_insert(index) {
                    first if first != index => Verdict::Repeats(first),
                    _ => {
                        open.push(index);
                        Verdict::Follows
                    }
                }
            };
            this.verdicts.push(verdict);
        }
        // Each round settles what rests on the rounds before, so the order of sets has no say.
        for _ in 0..MAX_DEPTH {
            let (ready, waiting): (Vec<_>, _) =
                open.into_iter().partition(|&index| this.unmet_need(index).is_none());
            open = waiting;
            if ready.is_empty() {
                break;
            }
            for index in ready {
                this.verdicts[index] =
                    this.settle(index).err().map_or(Verdict::Holds, Verdict::Malformed);
            }
        }
        this.find_causes(&open);
        this
    }

    /// The statement that gives `id` its meaning, if it is of this kind.
    fn index_of(&self, kind: DefinitionKind, id: Auid) -> Option<usize> {
        self.first.get(&id.canonical()).copied().filter(|&at| self.statements[at].kind == kind)
    }

    /// Whether a register, or a statement that holds, defines `id`.
    pub(super) fn is_defined(&self, kind: DefinitionKind, id: Auid) -> bool {
        match self.index_of(kind, id) {
            Some(index) => self.verdicts[index] == Verdict::Holds,
            None => DefinitionKind::of(self.header.registered(), id) == Some(kind),
        }
    }

    fn unmet_need(&self, index: usize) -> Option<(DefinitionKind, Auid)> {
        self.statements[index].needs().into_iter().find(|&(kind, id)| !self.is_defined(kind, id))
    }

    /// Follows the needs of what is left to their end, so that each cause is blamed once.
    fn find_causes(&mut self, open: &[usize]) {
        let mut walk_of = HashMap::default();
        for &start in open {
            let mut index = start;
            while self.verdicts[index] == Verdict::Follows {
                if let Some(&walk) = walk_of.get(&index) {
                    if walk == start {
                        self.verdicts[index] = Verdict::Circular;
                    }
                    break;
                }
                walk_of.insert(index, start);
                match self.unmet_need(index) {
                    None => self.verdicts[index] = Verdict::Circular,
                    Some((kind, id)) => match self.index_of(kind, id) {
                        Some(next) => index = next,
                        None => self.verdicts[index] = Verdict::Dangles(kind, id),
                    },
                }
            }
        }
    }

    fn settle(&mut self, index: usize) -> Result<(), String> {
        let statement = &self.statements[index];
        let registered = self.header.registered();
        match &statement.body {
            Body::Malformed(reason) => return Err(reason.clone()),
            Body::Class { parent, .. } => {
                if let Some(parent) = registered.class(*parent)
                    && !registered.is_a(parent.id, InterchangeObject::ID)
                {
                    return Err(format!("its parent {} is no InterchangeObject", parent.symbol));
                }
            }
            Body::Property { .. } => {}
            _ => {
                let kind = self.wire_form(statement)?;
                self.types.insert(statement.id.canonical(), kind);
            }
        }
        Ok(())
    }

    /// The layout of a registered type, or of one that holds.
    pub(super) fn kind_of(&self, id: Auid) -> Option<&TypeKind> {
        let registered = || self.header.registered().type_def(id).map(|def| &def.kind);
        self.types.get(&id.canonical()).or_else(registered)
    }

    /// The same, through any renaming.
    pub(crate) fn base_kind(&self, id: Auid) -> Option<&TypeKind> {
        match self.kind_of(id)? {
            TypeKind::Rename(base) if self.types.contains_key(&id.canonical()) => {
                self.base_kind(*base)
            }
            TypeKind::Rename(base) => Some(&self.header.registered().base_type(*base)?.kind),
            kind => Some(kind),
        }
    }

    /// The layout that a type's statement gives, once its parts are known.
    pub(crate) fn wire_form(&self, statement: &Statement) -> Result<TypeKind, String> {
        Ok(match &statement.body {
            Body::Type(
                kind @ (TypeKind::Series(item) | TypeKind::Array(item) | TypeKind::Set(item)),
            ) => {
                match (kind, self.base_kind(*item)) {
                    (TypeKind::Series(_), Some(TypeKind::Character(of))) => TypeKind::String(*of),
                    (TypeKind::Series(_), _) => kind.clone(),
                    // Strings differ in size, so an array of them has no header (8.13.3).
                    (_, Some(TypeKind::Character(of) | TypeKind::String(of))) => {
                        TypeKind::StringArray(*of)
                    }
                    _ => kind.clone(),
                }
            }
            Body::Type(kind) => kind.clone(),
            Body::Enumeration { base, names, values } => {
                let values = enumerated(self.base_kind(*base), names, values.as_deref())?;
                TypeKind::Enumeration(*base, variants(values).into())
            }
            Body::Extendible(listed) => {
                let own = self.elements.get(&statement.id.canonical()).into_iter().flatten();
                let mut seen = HashSet::default();
                let values = (listed.iter().chain(own))
                    .filter(|(_, id)| seen.insert(id.canonical()))
                    .map(|(name, id)| (name.clone(), VariantValue::Auid(*id)));
                TypeKind::Enumeration(type_ids::AUID, variants(values.collect()).into())
            }
            _ => return Err("it is not a type".into()),
        })
    }
}

fn elements(header: &Header) -> HashMap<Auid, Vec<(String, Auid)>> {
    let mut elements = HashMap::<_, Vec<_>>::default();
    for set in header.sets_of(ExtendibleEnumerationElement::ID) {
        let Some(id) = set.value(p::DEFINITION_OBJECT_IDENTIFICATION) else { continue };
        let name = symbol(&set.value(p::DEFINITION_OBJECT_NAME).unwrap_or_default());
        for enumeration in set.value(p::ELEMENT_OF).unwrap_or_default() {
            elements.entry(enumeration.auid().canonical()).or_default().push((name.clone(), id));
        }
    }
    elements
}

fn enumerated(
    base: Option<&TypeKind>,
    names: &[String],
    values: Option<&[i64]>,
) -> Result<Vec<(String, VariantValue)>, String> {
    let (size, is_signed) = match base {
        Some(TypeKind::String(_)) => {
            let text = |name: &String| (name.clone(), VariantValue::Text(name.clone().into()));
            return Ok(names.iter().filter(|name| !name.is_empty()).map(text).collect());
        }
        Some(&TypeKind::Unsigned(size @ ..=16)) => (size, false),
        Some(&TypeKind::Signed(size @ ..=16)) => (size, true),
        _ => return Err("its element type is neither an integer nor a string".into()),
    };
    let values = values.ok_or("it has no readable ElementValues")?;
    let variant = |(name, value): (String, i64)| {
        // The values are Int64, so the upper half of a UInt64 looks negative.
        let number =
            if size == 8 && !is_signed { (value as u64).into() } else { i128::from(value) };
        let beyond = number >> (8 * u32::from(size) - u32::from(is_signed)).min(127);
        match beyond == 0 || is_signed && beyond == -1 {
            true => Ok((name, VariantValue::Integer(number))),
            false => Err(format!("its value {value} does not fit its element type")),
        }
    };
    paired(names.to_vec(), values.to_vec())?.into_iter().map(variant).collect()
}

fn variants(values: Vec<(String, VariantValue)>) -> Vec<Variant> {
    let mut taken = Taken::default();
    let variant = |(name, value): (String, VariantValue)| match value {
        VariantValue::Auid(_) if name.is_empty() => Variant::new(name.into(), value),
        _ => Variant::new(taken.claim(symbol(&name)).into(), value),
    };
    values.into_iter().map(variant).collect()
}
