//! A reference that goes astray leaves its real target without an owner, and a set that loses its
//! InstanceID leaves a reference dangling. Each such pair is one fault.

use foldhash::{HashMap, HashSet};
use mxf_model::classes::{ExtendibleEnumerationElement, MetaDictionary, Preface, Root};
use mxf_model::codec::{Batch, Codec};
use mxf_model::dictionary::{ClassDef, TypeKind, WeakKey};
use mxf_model::{Auid, Uuid, keys, properties};

use super::Shapes;
use super::shape::Shape;
use crate::header::Part;
use crate::validate::{Report, a, rules};
use crate::wire::KeyKind;
use crate::{Header, SetId, SetView};

rules! {
    /// A strong reference, or a weak one by InstanceID, leads to a set of this header. Zero for a
    /// marker's framework, as in DCP subtitles, is a warning ‡.
    DANGLING: Error, "reference-dangling", "ST 377-1 4.1, 9.3.2";
    /// A reference leads to a set of the class that its type names.
    CLASS: Error, "reference-class", "ST 377-1 4.1";
    /// One strong reference at most leads to a set.
    SHARED: Error, "reference-shared", "ST 377-1 4.1";
    /// No set owns itself, directly or through others.
    CYCLE: Error, "reference-cycle", "ST 377-1 9.5.1";
    /// SubDescriptors is left out when it would be empty.
    EMPTY: Error, "reference-array-empty", "ST 377-1 10.5.4";
    /// The Preface owns every set. One that is dark, or that dark data may own, is let be.
    ORPHAN: Error, "set-orphan", "ST 377-1 9.5.1";
}

/// Telling a cycle from sharing costs the depth of the tree, so it is done this often at most.
const MAX_CLIMBS: usize = 128;

struct Checker<'a, 'r> {
    header: &'a Header,
    report: &'r mut Report,
    claimed: HashSet<SetId>,
    /// For each class, how many references that should lead to one do not.
    astray: HashMap<Auid, usize>,
    /// The classes of the references that dangle.
    dangling: HashSet<Auid>,
    /// For each class that they can be read as, how many sets no reference can reach.
    nameless: HashMap<Auid, usize>,
    /// References to a set that another owns: the claimant, its property, the class and the set.
    rivals: Vec<(SetView<'a>, Auid, Option<Auid>, SetView<'a>)>,
}

pub(super) fn check<'a>(header: &'a Header, shapes: &mut Shapes<'a>, report: &mut Report) {
    let mut checker = Checker {
        header,
        report,
        claimed: HashSet::default(),
        astray: HashMap::default(),
        dangling: HashSet::default(),
        nameless: HashMap::default(),
        rivals: Vec::new(),
    };
    for set in header.sets().filter(|set| !checker.report.trusts(*set, properties::INSTANCE_ID)) {
        for class in header.dictionary().lineage(set.class_id()) {
            *checker.nameless.entry(class.id.canonical()).or_default() += 1;
        }
    }
    for set in header.sets() {
        for item in set.raw().items() {
            if let Some((id, shape)) = item.property.and_then(|id| Some((id, shapes.of(id)?))) {
                checker.property(set, id, shape, item.value);
            }
        }
        if checker.report.is_faulty(set) {
            checker.unreadable_references(set, shapes);
        }
    }
    checker.rivals();
    checker.orphans(shapes);
}

/// Takes one from the count of a class, if there is one to take.
fn take(counts: &mut HashMap<Auid, usize>, class: Auid) -> bool {
    counts
        .get_mut(&class.canonical())
        .filter(|count| **count > 0)
        .map(|count| *count -= 1)
        .is_some()
}

impl<'a> Checker<'a, '_> {
    fn property(&mut self, set: SetView<'a>, id: Auid, shape: Shape, bytes: &[u8]) {
        use TypeKind::{Array, FixedArray, Indirect, Record, Series, Set};
        match shape.base.kind {
            TypeKind::StrongReference(class) => match Uuid::decode(bytes) {
                Ok(target) => self.strong(set, id, Some(class), target),
                Err(_) => self.stray(Some(class), 1),
            },
            TypeKind::WeakReference(class, WeakKey::Instance) => self.weak(set, id, class, bytes),
            _ if shape.owns.is_some() => {
                let targets = Batch::<Uuid>::decode(bytes).unwrap_or_default();
                if !self.report.trusts(set, id) {
                    self.stray(shape.owns, bytes.len() / size_of::<Uuid>());
                } else if targets.is_empty() && id.matches(properties::SUB_DESCRIPTORS.id()) {
                    self.report.property(
                        &EMPTY,
                        set,
                        id,
                        "it is empty; expected it to be left out",
                    );
                }
                targets.into_iter().for_each(|target| self.strong(set, id, shape.owns, target));
            }
            Array(_) | Set(_) | FixedArray(..) | Series(_) | Record(_) | Indirect => {
                let value = self.header.dictionary().decode(shape.type_id, bytes);
                for target in value.map(|value| value.strong_refs()).unwrap_or_default() {
                    self.strong(set, id, None, target);
                }
            }
            _ => {}
        }
    }

    /// What a missing property should have owned is no orphan by its own fault.
    fn unreadable_references(&mut self, set: SetView<'a>, shapes: &mut Shapes<'a>) {
        let needed = shapes.needed_by(set.class_id()).iter().map(|needed| needed.property.id);
        let absent = needed.filter(|&id| set.raw().bytes_of(id).is_none());
        for id in absent.take(super::sets::MAX_ABSENT + 1).collect::<Vec<_>>() {
            self.stray(shapes.of(id).and_then(|shape| shape.owns), usize::MAX);
        }
    }

    fn stray(&mut self, class: Option<Auid>, references: usize) {
        if let Some(class) = class {
            let count = self.astray.entry(class.canonical()).or_default();
            *count = count.saturating_add(references);
        }
    }

    fn name_of(&self, class: Auid) -> String {
        a(self.header.dictionary().class(class).map_or("set", |class| &class.symbol))
    }

    fn strong(&mut self, set: SetView<'a>, id: Auid, class: Option<Auid>, target: Uuid) {
        let Some(child) = self.header.find(target) else {
            if class.is_some_and(|class| take(&mut self.nameless, class)) {
                return self.report.distrust(set, id);
            }
            let is_left_blank =
                target.is_nil() && id.matches(properties::DESCRIPTIVE_FRAMEWORK_OBJECT.id());
            let name = self.name_of(class.unwrap_or_default());
            let target = target.urn();
            let message = format_args!("no set has the InstanceID {target}; expected {name}");
            if is_left_blank {
                return self.report.property(&DANGLING.tolerated_if(true), set, id, message);
            }
            self.report.property(&DANGLING, set, id, message);
            self.dangling.extend(class.map(Auid::canonical));
            return self.stray(class, 1);
        };
        if !self.report.trusts(child, properties::INSTANCE_ID) {
            self.report.distrust(set, id);
        } else if class.is_some_and(|class| !self.is_of_class(set, id, class, child)) {
            self.report.dispute(child);
            self.stray(class, 1);
        } else if set.is::<Root>() && child.is::<Preface>() {
        } else if child.parent().is_none_or(|parent| parent.id() != set.id())
            || self.is_claimed_twice(child)
        {
            self.rivals.push((set, id, class, child));
        }
    }

    fn is_claimed_twice(&mut self, child: SetView) -> bool {
        !self.claimed.insert(child.id())
    }

    fn weak(&mut self, set: SetView<'a>, id: Auid, class: Auid, bytes: &[u8]) {
        let Ok(target) = Uuid::decode(bytes) else { return };
        match self.header.find(target) {
            Some(found) if self.report.trusts(found, properties::INSTANCE_ID) => {
                self.is_of_class(set, id, class, found);
            }
            None if !self.nameless.contains_key(&class.canonical()) => {
                let target = target.urn();
                let name = self.name_of(class);
                let message = format_args!("no set has the InstanceID {target}; expected {name}");
                self.report.property(&DANGLING, set, id, message);
            }
            _ => {}
        }
    }

    /// Reports a target that is not. A class with a dark ancestor may be of any.
    fn is_of_class(&mut self, set: SetView, id: Auid, class: Auid, target: SetView) -> bool {
        let dictionary = self.header.dictionary();
        let eldest = || dictionary.lineage(target.class_id()).last();
        // An element of an extendible enumeration has no owner but a scheme (ST 377-2 Table 10).
        let is_element = target.is::<ExtendibleEnumerationElement>()
            && id.matches(properties::META_DEFINITIONS.id());
        let fits = target.is_a(class)
            || is_element
            || eldest().is_none_or(|eldest| eldest.parent.is_some());
        if !fits {
            let found = a(target.class_name());
            let expected = self.name_of(class);
            let message = format_args!("it leads to {found}; expected {expected}");
            self.report.property(&CLASS, set, id, message);
        }
        fits
    }

    fn rivals(&mut self) {
        let mut rivals = std::mem::take(&mut self.rivals);
        // Where a reference of the wrong class came first, the rival is the rightful owner.
        rivals.retain(|(.., child)| !self.report.is_disputed(*child));
        for (count, (set, id, class, child)) in rivals.into_iter().enumerate() {
            let name = child.class_name();
            let mut owners = std::iter::successors(Some(set), SetView::parent);
            if count < MAX_CLIMBS && owners.any(|owner| owner.id() == child.id()) {
                let message = format_args!("it leads back to the {name} that owns this set");
                self.report.property(&CYCLE, set, id, message);
            } else {
                let message = Lazy(|| {
                    format!("it leads to the {name} at {}, which has an owner", child.path())
                });
                self.report.property(&SHARED, set, id, message);
            }
            self.report.dispute(child);
            self.stray(class, 1);
        }
    }

    fn orphans(&mut self, shapes: &mut Shapes<'a>) {
        let Ok(preface) = self.header.preface_set() else { return };
        let is_top = |set: &SetView| {
            set.id() == preface.id() || set.is::<Root>() || set.is::<MetaDictionary>()
        };
        let unowned = self.header.sets().filter(|set| set.parent().is_none() && !is_top(set));
        let mut orphans: Vec<_> = unowned
            .filter(|set| set.class().is_some() && !self.report.is_disputed(*set))
            .filter(|set| self.report.trusts(*set, properties::INSTANCE_ID))
            .collect();
        let mut unmentioned: HashSet<_> = orphans.iter().filter_map(SetView::instance_id).collect();
        if !unmentioned.is_empty() {
            self.strike_mentioned(shapes, &mut unmentioned);
        }
        let dictionary = self.header.dictionary();
        orphans.retain(|set| {
            set.instance_id().is_some_and(|id| unmentioned.contains(&id))
                && !dictionary.lineage(set.class_id()).any(|class| take(&mut self.astray, class.id))
        });
        let bereft = if orphans.is_empty() {
            HashSet::default()
        } else {
            self.owned_by_the_lost(&orphans, shapes)
        };
        for set in orphans {
            if !dictionary
                .lineage(set.class_id())
                .any(|class| bereft.contains(&class.id.canonical()))
            {
                self.report.set(&ORPHAN, set, "no strong reference leads to it; expected one");
            }
        }
    }

    /// The classes that a set could own, if a reference dangles and no orphan is its likely target:
    /// there are too few of its class, or too many, as a lost multiple descriptor leaves behind.
    fn owned_by_the_lost(&self, left: &[SetView], shapes: &mut Shapes<'a>) -> HashSet<Auid> {
        let dictionary = self.header.dictionary();
        let classes: HashSet<_> = left.iter().map(SetView::class_id).collect();
        let lineages = classes.into_iter().flat_map(|class| dictionary.lineage(class));
        let spare: HashSet<_> = lineages.map(|class| class.id.canonical()).collect();
        let is_lost = |class: &ClassDef| {
            let class = class.id.canonical();
            self.dangling.contains(&class)
                && (self.astray.get(&class) > Some(&0) || spare.contains(&class))
        };
        let lost = dictionary.classes().filter(|class| dictionary.lineage(class.id).any(is_lost));
        let owners: HashSet<_> =
            lost.flat_map(|class| dictionary.lineage(class.id)).map(|class| class.id).collect();
        let members = owners.into_iter().flat_map(|class| dictionary.own_members(class));
        members.filter_map(|member| Some(shapes.of(member.property)?.owns?.canonical())).collect()
    }

    /// Strikes out the InstanceIDs that occur anywhere in dark data.
    fn strike_mentioned(&self, shapes: &mut Shapes<'a>, ids: &mut HashSet<Uuid>) {
        let mut strike = |bytes: &[u8]| {
            for id in bytes.windows(size_of::<Uuid>()).filter_map(|id| Uuid::from_slice(id).ok()) {
                ids.remove(&id);
            }
        };
        for part in self.header.parts() {
            match part {
                Part::Set(set) => {
                    let items = set.raw().items();
                    let dark =
                        items.filter(|item| item.property.and_then(|id| shapes.of(id)).is_none());
                    dark.for_each(|item| strike(item.value));
                    strike(set.raw().trailing());
                }
                Part::Other(mut bytes) => {
                    // Avid's directory lists every set, and owns none.
                    let key = Auid::read(&mut bytes).unwrap_or_default();
                    if KeyKind::of(key) != KeyKind::Fill && key != keys::AVID_OBJECT_DIRECTORY {
                        strike(bytes);
                    }
                }
                Part::Primer(_) => {}
            }
        }
    }
}

/// A message that costs nothing unless it is shown.
struct Lazy<F>(F);

impl<F: Fn() -> String> std::fmt::Display for Lazy<F> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0())
    }
}
