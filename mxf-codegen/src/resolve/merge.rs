//! Adds each file's entries to those before it. An entry may be restated, and the first statement
//! holds; a restated group or enumeration may gain members.

use foldhash::{HashMap, HashSet};

use super::Resolver;
use crate::Problem;
use crate::layer::Standing;
use crate::parse::File;
use crate::schema::{Element, Entry, Group, Id, Requirement, Schema, Type, TypeKind};

trait Mergeable {
    fn entry(&self) -> &Entry;

    fn entry_mut(&mut self) -> &mut Entry;

    /// Takes what `later` adds, or names the field in which it disagrees.
    fn absorb(&mut self, later: &mut Self) -> Option<&'static str>;
}

fn disagree(first: Option<Id>, later: Option<Id>) -> bool {
    first.zip(later).is_some_and(|(first, later)| first.canonical() != later.canonical())
}

impl Mergeable for Entry {
    fn entry(&self) -> &Entry {
        self
    }

    fn entry_mut(&mut self) -> &mut Entry {
        self
    }

    fn absorb(&mut self, _: &mut Self) -> Option<&'static str> {
        None
    }
}

impl Mergeable for Element {
    fn entry(&self) -> &Entry {
        &self.entry
    }

    fn entry_mut(&mut self) -> &mut Entry {
        &mut self.entry
    }

    fn absorb(&mut self, later: &mut Self) -> Option<&'static str> {
        // Bare bytes that gained a type would change a field of mxf-model.
        if !self.entry.is_built_in() && self.entry.layer.standing != Standing::First {
            self.type_id = self.type_id.or(later.type_id);
        }
        disagree(self.type_id, later.type_id).then_some("type")
    }
}

impl Mergeable for Type {
    fn entry(&self) -> &Entry {
        &self.entry
    }

    fn entry_mut(&mut self) -> &mut Entry {
        &mut self.entry
    }

    fn absorb(&mut self, later: &mut Self) -> Option<&'static str> {
        let is_same = match (&mut self.kind, &mut later.kind) {
            (TypeKind::Enumeration(base, values), TypeKind::Enumeration(later_base, more))
                if !disagree(Some(*base), Some(*later_base)) =>
            {
                // Repeats go once the values are parsed.
                values.append(more);
                true
            }
            (TypeKind::Record(first), TypeKind::Record(later)) => {
                let [first, later] = [first, later].map(|fields| {
                    fields.iter().map(|field| (&field.symbol, field.value.canonical()))
                });
                first.eq(later)
            }
            (first, later) => first == later,
        };
        (!is_same).then_some("layout")
    }
}

impl Mergeable for Group {
    fn entry(&self) -> &Entry {
        &self.entry
    }

    fn entry_mut(&mut self) -> &mut Entry {
        &mut self.entry
    }

    fn absorb(&mut self, later: &mut Self) -> Option<&'static str> {
        // In one layer the order of files is chance, so the fuller statement is the definition.
        let is_bare = |group: &Group| group.parent.is_none() && group.syntax.is_empty();
        if self.entry.layer.number == later.entry.layer.number && is_bare(self) && !is_bare(later) {
            std::mem::swap(self, later);
        }
        let known: HashSet<_> =
            self.members.iter().map(|member| member.element.canonical()).collect();
        for mut member in later.members.drain(..) {
            if !known.contains(&member.element.canonical()) {
                // ST 377-1 Annex A lets a class gain only optional properties, and a required one
                // would change its constructor.
                member.is_optional = true;
                member.requirement = Requirement::Optional;
                self.members.push(member);
            }
        }
        disagree(self.parent, later.parent).then_some("parent")
    }
}

struct Merger<'a> {
    positions: &'a mut HashMap<Id, usize>,
    problems: &'a mut Vec<Problem>,
    notes: &'a mut Vec<Problem>,
    left_out: &'a mut usize,
}

impl Merger<'_> {
    fn merge<T: Mergeable>(&mut self, table: &mut Vec<T>, entries: &mut Vec<T>) {
        for mut later in entries.drain(..) {
            let id = later.entry().id;
            let Some(&position) = self.positions.get(&id.canonical()) else {
                self.positions.insert(id.canonical(), table.len());
                table.push(later);
                continue;
            };
            match table
                .get_mut(position)
                .filter(|first| first.entry().id.canonical() == id.canonical())
            {
                Some(first) => self.restate(first, &mut later),
                None => self.refuse(
                    later.entry(),
                    format!("{id} already has a meaning in another register"),
                ),
            }
        }
    }

    fn refuse(&mut self, entry: &Entry, message: String) {
        *self.left_out += 1;
        // Nobody can mend an edition, and the rest of it is still of use.
        let list = if entry.layer.is_edition() { &mut self.notes } else { &mut self.problems };
        list.push(entry.problem(message));
    }

    fn restate<T: Mergeable>(&mut self, first: &mut T, later: &mut T) {
        let Entry { id, symbol, place, layer, .. } = first.entry().clone();
        let restatement = later.entry().clone();
        let is_renamed = symbol != restatement.symbol;
        // SMPTE may yet publish, under a name of its own, what we had to name ourselves.
        if is_renamed && (layer == restatement.layer || !restatement.layer.is_edition()) {
            return self.refuse(&restatement, format!("{id} already means {symbol} ({place})"));
        }
        if let Some(field) = first.absorb(later).or(is_renamed.then_some("symbol")) {
            let message = format!("{id} has another {field} at {place}");
            // Editions of a register correct each other, and must still layer.
            if layer == restatement.layer {
                self.problems.push(restatement.problem(message));
            } else {
                self.notes.push(restatement.problem(message + ", which holds"));
            }
        }
        if layer.is_built_in() && !restatement.is_built_in() {
            first.entry_mut().restated_in = Some(restatement.document);
        }
    }
}

impl Resolver {
    pub(super) fn merge(&mut self, file: &mut File) {
        let Schema {
            groups,
            elements,
            types,
            labels,
            essence_keys,
            private_keys,
            notes,
            left_out,
            positions,
        } = &mut self.schema;
        *left_out += file.problems.len();
        self.problems.append(&mut file.problems);
        notes.append(&mut file.notes);

        // The built-in table of exceptions is always loaded, so a given copy of it takes its place.
        for key in file.private_keys.drain(..) {
            private_keys.retain(|known| known.id != key.id);
            private_keys.push(key);
        }
        let mut merger = Merger { positions, problems: &mut self.problems, notes, left_out };
        merger.merge(groups, &mut file.groups);
        merger.merge(elements, &mut file.elements);
        merger.merge(types, &mut file.types);
        merger.merge(labels, &mut file.labels);
        merger.merge(essence_keys, &mut file.essence_keys);
    }
}
