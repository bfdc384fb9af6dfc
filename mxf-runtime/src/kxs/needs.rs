//! Which definitions a header needs, and what those need in turn.

use foldhash::{HashMap, HashSet};
use mxf_model::classes::{MetaDefinition, Root};
use mxf_model::dictionary::{Member, Requirement, TypeKind};
use mxf_model::{Auid, Dictionary, Group, Value, properties as p};

use super::DefinitionKind;
use super::describe::spelling;
use crate::header::definitions::statement::parts;
use crate::{Error, ErrorKind, Header, Result};

/// A growing list of definitions that is closed over what they need.
pub(super) struct Needs<'a> {
    dictionary: &'a Dictionary,
    built_in: Dictionary,
    /// For each property, the classes that have it beyond the baseline.
    members: HashMap<Auid, Vec<Member>>,
    /// The same, as pairs of a class and a property.
    pairs: HashSet<(Auid, Auid)>,
    /// What the header describes already.
    stated: HashSet<Auid>,
    seen: HashSet<Auid>,
    pending: Vec<(DefinitionKind, Auid)>,
}

/// A definition to write.
pub(super) struct Needed {
    pub(super) kind: DefinitionKind,
    pub(super) id: Auid,
    /// For a property, the class that it is a member of.
    pub(super) member: Option<Member>,
    /// Whether the header describes it already.
    pub(super) is_stated: bool,
}

impl<'a> Needs<'a> {
    pub(super) fn new(header: &'a Header) -> Self {
        let dictionary = header.dictionary();
        let stated = (header.sets_of(MetaDefinition::ID))
            .filter_map(|set| Some(set.value(p::META_DEFINITION_IDENTIFICATION)?.canonical()));
        let mut this = Self {
            stated: stated.collect(),
            dictionary,
            built_in: Dictionary::default(),
            members: HashMap::default(),
            pairs: HashSet::default(),
            seen: HashSet::default(),
            pending: Vec::new(),
        };
        for class in dictionary.classes().filter(|class| class.pack_coding.is_none()) {
            for member in dictionary.own_members(class.id) {
                if !this.is_baseline_member(member) {
                    this.members.entry(member.property.canonical()).or_default().push(*member);
                    this.pairs.insert((class.id.canonical(), member.property.canonical()));
                }
            }
        }
        this
    }

    /// Registers that are loaded at run time restate the built-in ones, so those are asked.
    fn is_baseline(&self, kind: DefinitionKind, id: Auid) -> bool {
        kind.identity(&self.built_in, id).is_some_and(|identity| identity.is_baseline)
    }

    /// Whether a baseline class gives the member's class its property.
    fn is_baseline_member(&self, member: &Member) -> bool {
        self.is_baseline(DefinitionKind::Property, member.property)
            && (self.dictionary.lineage(member.class))
                .filter(|class| self.is_baseline(DefinitionKind::Class, class.id))
                .flat_map(|class| self.built_in.own_members(class.id))
                .any(|own| own.property.matches(member.property))
    }

    /// Adds a definition, unless it is baseline or unknown.
    pub(super) fn add(&mut self, kind: DefinitionKind, id: Auid) {
        if !self.seen.contains(&id.canonical()) && !self.is_baseline(kind, id) {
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

    /// Adds a property as a class has it. A baseline one counts where the baseline lacks that use.
    pub(super) fn add_member(&mut self, member: &Member) {
        if !self.is_baseline_member(member) {
            self.push(DefinitionKind::Property, member.property);
        }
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

    /// Adds the class of every set, its properties, and the types of its indirect values.
    pub(super) fn add_used(&mut self, header: &Header) {
        let mut uses = HashSet::default();
        for set in header.sets().filter(|set| !set.is::<Root>()) {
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
        if self.is_baseline(DefinitionKind::Property, property) {
            let mut lineages = classes.flat_map(|class| dictionary.lineage(class.id));
            if lineages
                .any(|class| self.pairs.contains(&(class.id.canonical(), property.canonical())))
            {
                self.push(DefinitionKind::Property, property);
            }
            return;
        }
        // A property that no class declares is described as one of the class that it is found in.
        let found = holder.map(|class| Member::new(class, property, Requirement::Optional));
        let members = self.members.entry(property.canonical()).or_default();
        if members.is_empty() {
            members.extend(found);
        }
        self.push(DefinitionKind::Property, property);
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

    /// A definition has one MemberOf, so a property of several classes goes to their nearest common
    /// ancestor, where it is optional.
    fn member(&self, property: Auid) -> Option<Member> {
        let (first, others) = self.members.get(&property.canonical())?.split_first()?;
        let is_shared =
            |class: &Auid| others.iter().all(|own| self.dictionary.is_a(own.class, *class));
        match self.dictionary.lineage(first.class).map(|class| class.id).find(is_shared) {
            _ if others.is_empty() => Some(*first),
            None => Some(*first),
            Some(class) => {
                let declared =
                    [first].into_iter().chain(others).find(|own| own.class.matches(class));
                Some(declared.copied().unwrap_or(Member::new(
                    class,
                    property,
                    Requirement::Optional,
                )))
            }
        }
    }

    /// Everything that was added, and whatever that needs: classes, then properties, then types.
    pub(super) fn close(mut self) -> Vec<Needed> {
        let dictionary = self.dictionary;
        let mut needed = Vec::new();
        while let Some((kind, id)) = self.pending.pop() {
            let member = self.member(id).filter(|_| kind == DefinitionKind::Property);
            let is_stated = self.stated.contains(&id.canonical());
            let mut more = Vec::new();
            match kind {
                DefinitionKind::Class => {
                    let parent = dictionary.class(id).and_then(|class| class.parent);
                    more.extend(parent.map(|parent| (DefinitionKind::Class, parent)));
                    // Whoever described the class has said what it requires.
                    (dictionary.own_members(id).filter(|_| !is_stated))
                        .filter(|member| {
                            member.requirement.is_always_written() || member.is_unique_id
                        })
                        .for_each(|member| self.add_member(member));
                }
                DefinitionKind::Property => {
                    let type_id = dictionary.property(id).and_then(|def| def.type_id);
                    more.extend(type_id.map(|id| (DefinitionKind::Type, id)));
                    more.extend(member.map(|member| (DefinitionKind::Class, member.class)));
                }
                DefinitionKind::Type => {
                    let Some(kind) = dictionary.type_def(id).and_then(spelling) else { continue };
                    more = parts(&kind);
                }
            }
            more.into_iter().for_each(|(kind, id)| self.add(kind, id));
            needed.push(Needed { kind, id, member, is_stated });
        }
        needed.sort_by_key(|needed| (needed.kind as u8, needed.id));
        needed
    }
}
