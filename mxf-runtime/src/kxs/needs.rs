//! Which definitions a header needs, and what those need in turn.

use foldhash::{HashMap, HashSet};
use mxf_model::classes::Root;
use mxf_model::dictionary::{Member, Requirement, TypeKind};
use mxf_model::{Auid, Dictionary, Value, properties as p};

use super::DefinitionKind;
use super::describe::spelling;
use crate::header::definitions::statement::{Body, parts, read_all};
use crate::{Error, ErrorKind, Header, Result, SetView};

/// What readers are taken to know, so that it needs no definition.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Known {
    /// What ST 377-1 and ST 377-2 define.
    Baseline,
    /// All that the built-in registers have.
    BuiltIn,
}

/// A growing list of definitions that is closed over what they need.
pub(super) struct Needs<'a> {
    dictionary: &'a Dictionary,
    built_in: Dictionary,
    known: Known,
    /// For each property, the first class that declares it.
    declared: HashMap<Auid, Member>,
    /// For each property, the classes that need it.
    members: HashMap<Auid, Vec<Member>>,
    /// What the header describes already, and for a property in which classes.
    stated: HashMap<Auid, Vec<Auid>>,
    seen: HashSet<Auid>,
    pending: Vec<(DefinitionKind, Auid)>,
}

/// A definition to write.
pub(super) struct Needed {
    pub(super) kind: DefinitionKind,
    pub(super) id: Auid,
    /// For a property, the class that it is a member of.
    pub(super) member: Option<Member>,
    /// Whether it is the reuse of a property that another class has first (8.7).
    pub(super) is_alias: bool,
    /// Whether the header describes it already.
    pub(super) is_stated: bool,
}

impl<'a> Needs<'a> {
    pub(super) fn new(header: &'a Header, known: Known) -> Self {
        let dictionary = header.dictionary();
        let mut stated = HashMap::<_, Vec<_>>::default();
        for statement in read_all(header) {
            let classes = stated.entry(statement.id.canonical()).or_default();
            if let Body::Property { class, .. } = statement.body {
                classes.extend(class);
            }
        }
        let mut declared = HashMap::default();
        for class in dictionary.classes().filter(|class| class.pack_coding.is_none()) {
            for member in dictionary.own_members(class.id) {
                declared.entry(member.property.canonical()).or_insert(*member);
            }
        }
        Self {
            dictionary,
            built_in: Dictionary::default(),
            known,
            declared,
            members: HashMap::default(),
            stated,
            seen: HashSet::default(),
            pending: Vec::new(),
        }
    }

    /// Registers that are loaded at run time restate the built-in ones, so those are asked.
    fn is_known(&self, kind: DefinitionKind, id: Auid) -> bool {
        let identity = kind.identity(&self.built_in, id);
        identity.is_some_and(|identity| identity.is_baseline || self.known == Known::BuiltIn)
    }

    /// Whether a known class gives the member's class its property.
    fn is_known_member(&self, member: &Member) -> bool {
        self.is_known(DefinitionKind::Property, member.property)
            && (self.dictionary.lineage(member.class))
                .filter(|class| self.is_known(DefinitionKind::Class, class.id))
                .flat_map(|class| self.built_in.own_members(class.id))
                .any(|own| own.property.matches(member.property))
    }

    /// Adds a definition, unless readers know it or the dictionary does not.
    pub(super) fn add(&mut self, kind: DefinitionKind, id: Auid) {
        if !self.seen.contains(&id.canonical()) && !self.is_known(kind, id) {
            self.push(kind, id);
        }
    }

    fn push(&mut self, kind: DefinitionKind, id: Auid) {
        if let Some(identity) = kind.identity(self.dictionary, id)
            && self.seen.insert(id.canonical())
        {
            self.pending.push((kind, identity.id));
        }
    }

    /// Adds a property as a class has it. A known one counts where no known class has that use.
    fn add_member(&mut self, member: &Member) {
        if self.is_known_member(member) {
            return;
        }
        let members = self.members.entry(member.property.canonical()).or_default();
        if members.iter().all(|own| !own.class.matches(member.class)) {
            members.push(*member);
        }
        self.push(DefinitionKind::Property, member.property);
        self.add(DefinitionKind::Class, member.class);
    }

    /// Adds classes with all their own properties, and single properties or types.
    pub(super) fn add_chosen(&mut self, chosen: &[Auid]) -> Result<()> {
        let dictionary = self.dictionary;
        for &id in chosen {
            let Some(kind) = DefinitionKind::of(dictionary, id) else {
                let message = format!("the dictionary has no class, property or type {id}");
                return Err(Error::new(ErrorKind::Usage, message));
            };
            self.add(kind, id);
            dictionary.own_members(id).for_each(|member| self.add_member(member));
        }
        Ok(())
    }

    /// Adds the class of each set, its properties, and the types of its indirect values.
    pub(super) fn add_used<'s>(&mut self, sets: impl IntoIterator<Item = SetView<'s>>) {
        let mut uses = HashSet::default();
        for set in sets.into_iter().filter(|set| !set.is::<Root>()) {
            let class = set.class_id();
            // A plug-in names the class of its content, which may differ from the set's.
            let named = set.value(p::OBJECT_CLASS).map(|class| class.auid());
            let classes = || [Some(class), named].into_iter().flatten();
            classes().for_each(|class| self.add(DefinitionKind::Class, class));
            for property in set.properties() {
                let Some(def) = property.definition() else { continue };
                if uses.insert((class, named, def.id)) {
                    self.add_use(classes(), def.id);
                }
                if def.type_id.is_some_and(|id| self.may_name_types(id)) {
                    property.value().iter().for_each(|value| self.add_named_types(value));
                }
            }
        }
    }

    fn add_use(&mut self, classes: impl Iterator<Item = Auid>, property: Auid) {
        let dictionary = self.dictionary;
        let mut classes = classes.filter_map(|class| dictionary.class(class)).peekable();
        let holder = classes.peek().map(|class| class.id);
        let declared = (classes.flat_map(|class| dictionary.lineage(class.id)))
            .flat_map(|class| dictionary.own_members(class.id))
            .find(|member| member.property.matches(property));
        if let Some(member) = declared {
            return self.add_member(member);
        }
        // A property that no class declares is described as one of the class that it is found in.
        if let Some(class) = holder {
            let found = Member::new(class, property, Requirement::Optional);
            self.declared.entry(property.canonical()).or_insert(found);
        }
        self.add(DefinitionKind::Property, property);
    }

    fn may_name_types(&self, type_id: Auid) -> bool {
        use TypeKind::{Array, FixedArray, Indirect, Record, Series, Set};
        let kind = |id| self.dictionary.base_type(id).map(|def| &def.kind);
        match kind(type_id) {
            Some(Array(item) | Set(item) | Series(item) | FixedArray(item, _)) => matches!(
                kind(*item),
                Some(Indirect | Record(_) | Array(_) | Set(_) | Series(_) | FixedArray(..))
            ),
            kind => matches!(kind, Some(Indirect | Record(_))),
        }
    }

    fn add_named_types(&mut self, value: &Value) {
        match value {
            Value::Indirect(type_id, value) => {
                self.add(DefinitionKind::Type, *type_id);
                self.add_named_types(value);
            }
            Value::Record(parts) | Value::Array(parts) => {
                parts.iter().for_each(|part| self.add_named_types(part));
            }
            _ => {}
        }
    }

    /// Everything that was added, and whatever that needs: classes, then properties, then types.
    pub(super) fn close(mut self) -> Vec<Needed> {
        let mut ids = Vec::new();
        while let Some((kind, id)) = self.pending.pop() {
            self.add_parts(kind, id);
            ids.push((kind, id));
        }
        ids.sort_by_key(|&(kind, id)| (kind as u8, id));
        ids.into_iter().flat_map(|(kind, id)| self.definitions(kind, id)).collect()
    }

    /// Adds what one definition rests on.
    fn add_parts(&mut self, kind: DefinitionKind, id: Auid) {
        let dictionary = self.dictionary;
        match kind {
            DefinitionKind::Class => {
                if let Some(parent) = dictionary.class(id).and_then(|class| class.parent) {
                    self.add(DefinitionKind::Class, parent);
                }
                // Whoever described the class has said what it requires.
                if !self.stated.contains_key(&id.canonical()) {
                    (dictionary.own_members(id))
                        .filter(|own| own.requirement.is_always_written() || own.is_unique_id)
                        .for_each(|member| self.add_member(member));
                }
            }
            DefinitionKind::Property => {
                if let Some(type_id) = dictionary.property(id).and_then(|def| def.type_id) {
                    self.add(DefinitionKind::Type, type_id);
                }
                if !self.members.contains_key(&id.canonical())
                    && let Some(&member) = self.declared.get(&id.canonical())
                {
                    self.add_member(&member);
                }
            }
            DefinitionKind::Type => {
                let layout = dictionary.type_def(id).and_then(spelling);
                layout.iter().flat_map(parts).for_each(|(kind, id)| self.add(kind, id));
            }
        }
    }

    /// A definition has one MemberOf, so a property has an alias for each further class.
    fn definitions(&self, kind: DefinitionKind, id: Auid) -> Vec<Needed> {
        let stated = self.stated.get(&id.canonical());
        let plain = Needed { kind, id, member: None, is_alias: false, is_stated: stated.is_some() };
        let Some(mut members) = self.members.get(&id.canonical()).cloned() else {
            return vec![plain];
        };
        members.sort_by_key(|member| member.class);
        let is_defined = stated.is_some() || self.is_known(kind, id);
        let needed = |(place, member): (usize, Member)| Needed {
            member: Some(member),
            is_alias: is_defined || place > 0,
            is_stated: stated.is_some_and(|classes| {
                classes.is_empty()
                    || classes.iter().any(|&own| self.dictionary.is_a(member.class, own))
            }),
            ..plain
        };
        members.into_iter().enumerate().map(needed).collect()
    }
}
