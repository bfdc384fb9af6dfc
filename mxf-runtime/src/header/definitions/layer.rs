//! The statements that hold, as a layer of a dictionary.

use foldhash::{HashMap, HashSet};
use mxf_model::classes::{DefinitionObject, Root};
use mxf_model::dictionary::{
    ClassDef, Definitions, Identity, LabelDef, Member, PropertyDef, Requirement, Tables, TypeDef,
    TypeKind, VariantValue, WeakKey,
};
use mxf_model::{Auid, Dictionary, Group, keys, properties as p};

use super::inheritance::limit_inherited;
use super::names::{Taken, symbol};
use super::statement::{Body, Statement};
use super::{DefinitionKind, Resolution, Verdict};
use super::{LEGACY_NAMESPACE, LEGACY_PREFIX, is_scheme, namespace_of, prefix_of};
use crate::SetId;

/// The first local tag that has no fixed meaning (ST 377-1 9.2.2).
const FIRST_DYNAMIC_TAG: u16 = 0x8000;

/// The layer, and a warning if it had to be cut down.
pub(super) fn build(resolution: &Resolution) -> (Definitions, Option<String>) {
    let mut builder = Builder::new(resolution);
    let judged = || resolution.statements.iter().zip(&resolution.verdicts);
    for (statement, _) in judged().filter(|(_, verdict)| **verdict == Verdict::Holds) {
        builder.define(statement);
    }
    judged().for_each(|(statement, _)| builder.add_member(statement));
    let ancestors = builder.ancestors();
    let warning = limit_inherited(&mut builder.tables.members, ancestors);
    builder.settle_weak_references();
    builder.add_labels();
    builder.add_draft_root_extensions();
    (builder.tables.into(), warning)
}

struct Builder<'a> {
    resolution: &'a Resolution<'a>,
    registered: &'a Dictionary,
    tables: Tables,
    namespaces: HashMap<SetId, String>,
    taken: HashMap<(DefinitionKind, String), Taken>,
    /// The parents of the classes that the file defines.
    parents: HashMap<Auid, Auid>,
    members: HashSet<(Auid, Auid)>,
    /// For the file's classes that have a unique identifier, its type.
    unique_types: HashMap<Auid, Auid>,
}

impl<'a> Builder<'a> {
    fn new(resolution: &'a Resolution) -> Self {
        let mut this = Self {
            resolution,
            registered: resolution.header.registered(),
            tables: Tables::default(),
            namespaces: HashMap::default(),
            taken: HashMap::default(),
            parents: HashMap::default(),
            members: HashSet::default(),
            unique_types: HashMap::default(),
        };
        this.tables.prefixes.push((LEGACY_NAMESPACE.into(), LEGACY_PREFIX.into()));
        let mut prefixes = HashSet::from_iter([LEGACY_PREFIX.to_owned()]);
        for set in resolution.header.sets().filter(is_scheme) {
            let namespace = namespace_of(set);
            if let Some(prefix) = prefix_of(set).filter(|prefix| prefixes.insert(prefix.clone())) {
                this.tables.prefixes.push((namespace.clone().into(), prefix.into()));
            }
            this.namespaces.insert(set.id(), namespace);
        }
        if resolution.verdicts.contains(&Verdict::Holds) {
            this.reserve_registered_symbols();
        }
        this
    }

    /// A scheme may use the namespace of a register, and then cannot take its symbols.
    fn reserve_registered_symbols(&mut self) {
        let shared: HashSet<_> = (self.namespaces.values().map(String::as_str))
            .filter(|&namespace| namespace != LEGACY_NAMESPACE)
            .collect();
        if shared.is_empty() {
            return;
        }
        let dictionary = self.registered;
        let entries = (dictionary.classes().map(|def| (DefinitionKind::Class, &def.identity)))
            .chain(dictionary.properties().map(|def| (DefinitionKind::Property, &def.identity)))
            .chain(dictionary.types().map(|def| (DefinitionKind::Type, &def.identity)));
        for (kind, entry) in entries.filter(|(_, entry)| shared.contains(&*entry.namespace)) {
            let taken = self.taken.entry((kind, entry.namespace.to_string())).or_default();
            taken.claim(entry.symbol.to_string());
        }
    }

    fn define(&mut self, statement: &Statement) {
        let namespace = statement.scheme.and_then(|set| self.namespaces.get(&set.id()));
        let namespace = namespace.map_or(LEGACY_NAMESPACE, String::as_str).to_owned();
        let taken = self.taken.entry((statement.kind, namespace.clone())).or_default();
        let identity = Identity::new(
            statement.id,
            namespace,
            taken.claim(symbol(&statement.name())),
            statement.set.value(p::META_DEFINITION_DESCRIPTION).unwrap_or_default(),
        );
        match statement.body {
            Body::Class { parent, is_concrete } => {
                self.parents.insert(statement.id.canonical(), parent);
                self.tables.classes.push(ClassDef::new(identity, Some(parent), is_concrete));
            }
            Body::Property { type_id, .. } => {
                // Avid leaves static tags out of the primer, and gives them here.
                let tag = statement.set.value(p::LOCAL_IDENTIFICATION).filter(|&tag| {
                    (1..FIRST_DYNAMIC_TAG).contains(&tag)
                        && self.registered.property_with_tag(tag).is_none()
                        && self.resolution.header.primer().listed(tag).is_none()
                });
                self.tables.properties.push(PropertyDef::new(identity, Some(type_id), tag));
            }
            _ => {
                let kind = self.resolution.kind_of(statement.id).cloned();
                self.tables.types.extend(kind.map(|kind| TypeDef::new(identity, kind)));
            }
        }
    }

    /// A class of the file and its ancestors, up to the first registered one.
    fn own_lineage(&self, class: Auid) -> impl Iterator<Item = Auid> {
        std::iter::successors(Some(class), |class| self.parents.get(&class.canonical()).copied())
    }

    /// The ancestors of each class of the file in turn.
    fn ancestors(&self) -> Vec<Auid> {
        let mut ancestors = Vec::new();
        for &parent in self.parents.values() {
            ancestors.extend(self.own_lineage(parent));
            let base = ancestors.pop().unwrap_or(parent);
            ancestors.extend(self.registered.lineage(base).map(|class| class.id));
        }
        ancestors
    }

    /// The registered members of a class, inherited ones too.
    fn registered_members(&self, class: Auid) -> impl Iterator<Item = &'a Member> + use<'a> {
        let registered = self.registered;
        let base = self.own_lineage(class).last().unwrap_or(class);
        registered.lineage(base).flat_map(|class| registered.own_members(class.id))
    }

    /// A statement that repeats a known property may still give it to another class.
    fn add_member(&mut self, statement: &Statement) {
        let Body::Property { type_id, class: Some(class), is_optional, .. } = statement.body else {
            return;
        };
        let is_new = self.resolution.is_defined(DefinitionKind::Property, statement.id)
            && self.resolution.is_defined(DefinitionKind::Class, class)
            && !self.registered_members(class).any(|member| member.property.matches(statement.id))
            && self.members.insert((class.canonical(), statement.id.canonical()));
        if !is_new {
            return;
        }
        // A registered class can gain only optional properties (ST 377-1 Annex A).
        let is_own = self.parents.contains_key(&class.canonical());
        let requirement =
            if is_own && !is_optional { Requirement::Required } else { Requirement::Optional };
        let mut member = Member::new(class, statement.id, requirement);
        if is_own
            && statement.set.value(p::IS_UNIQUE_IDENTIFIER) == Some(true)
            && !self.registered_members(class).any(|member| member.is_unique_id)
        {
            member = member.unique_id();
            self.unique_types.entry(class.canonical()).or_insert(type_id);
        }
        self.tables.members.push(member);
    }

    /// A weak reference holds the unique identifier of its class, or else an InstanceID.
    fn settle_weak_references(&mut self) {
        for index in 0..self.tables.types.len() {
            let TypeKind::WeakReference(class, _) = self.tables.types[index].kind else { continue };
            let own = self
                .own_lineage(class)
                .find_map(|class| self.unique_types.get(&class.canonical()).copied());
            let unique_type = own.or_else(|| {
                let member = self.registered_members(class).find(|member| member.is_unique_id)?;
                self.registered.property(member.property)?.type_id
            });
            let key = match unique_type.and_then(|id| self.resolution.base_kind(id)) {
                Some(TypeKind::Auid) => WeakKey::Auid,
                Some(TypeKind::Uuid) => WeakKey::Uuid,
                _ => WeakKey::Instance,
            };
            self.tables.types[index].kind = TypeKind::WeakReference(class, key);
        }
    }

    /// Definition objects (clause 6) and extendible enumerations name the labels that the file uses
    /// as values.
    fn add_labels(&mut self) {
        let mut taken = Taken::default();
        let mut named = HashSet::default();
        let mut is_new = |id: &Auid| {
            *id != Auid::NIL && self.registered.label(*id).is_none() && named.insert(id.canonical())
        };
        for set in self.resolution.header.sets_of(DefinitionObject::ID) {
            let id = set.value(p::DEFINITION_OBJECT_IDENTIFICATION);
            let Some(id) = id.filter(&mut is_new) else { continue };
            let name = set.value(p::DEFINITION_OBJECT_NAME).unwrap_or_default();
            let symbol = taken.claim(symbol(&name));
            let name = super::names::shortened(&name);
            let description = set.value(p::DEFINITION_OBJECT_DESCRIPTION).unwrap_or_default();
            let identity = Identity::new(id, LEGACY_NAMESPACE, symbol, description);
            self.tables.labels.push(LabelDef::new(identity, name.into()));
        }
        for def in &self.tables.types {
            let TypeKind::Enumeration(_, variants) = &def.kind else { continue };
            for variant in variants.iter().filter(|variant| !variant.symbol.is_empty()) {
                if let VariantValue::Auid(id) = variant.value
                    && is_new(&id)
                {
                    let symbol = taken.claim(variant.symbol.to_string());
                    let identity = Identity::new(id, def.namespace.clone(), symbol, "");
                    self.tables.labels.push(LabelDef::new(identity, variant.symbol.clone()));
                }
            }
        }
    }

    fn add_draft_root_extensions(&mut self) {
        let draft = keys::DRAFT_ROOT_EXTENSIONS;
        let mut roots = self.resolution.header.sets_of(Root::ID);
        if let Some(standard) = self.registered.property(p::ROOT_EXTENSIONS)
            && roots.any(|root| root.raw().bytes_of(draft).is_some())
        {
            let description = standard.description.clone();
            let identity =
                Identity::new(draft, LEGACY_NAMESPACE, "DraftRootExtensions", description);
            self.tables.properties.push(PropertyDef::new(identity, standard.type_id, None));
            self.tables.members.push(Member::new(Root::ID, draft, Requirement::Optional));
        }
    }
}
