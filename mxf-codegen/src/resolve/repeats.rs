//! Notes what a record that was pasted and not edited leaves in a class: a property or a tag twice.

use foldhash::{HashMap, HashSet};

use super::Resolver;
use crate::Problem;
use crate::schema::{Group, Member, Schema};

impl Resolver {
    pub(super) fn note_repeats(&mut self) {
        let schema = &self.schema;
        // A pack finds its members by position, so it may list one twice, and has no tags.
        let classes = schema.groups.iter().filter(|group| group.pack_coding.is_none());
        let notes: Vec<_> = classes.flat_map(|class| repeats(schema, class)).collect();
        self.schema.notes.extend(notes);
    }
}

fn repeats(schema: &Schema, class: &Group) -> Vec<Problem> {
    let tagged = |owner: &Group, member: &Member| {
        let element = schema.element(member.element)?;
        let tag = if owner.has_fixed_tags { member.tag } else { element.tag };
        Some((tag?, &element.entry))
    };
    let mut holders = HashMap::default();
    for ancestor in schema.lineage(class).skip(1) {
        holders.extend(ancestor.members.iter().filter_map(|member| tagged(ancestor, member)));
    }

    let mut listed = HashSet::default();
    let mut notes = Vec::new();
    for member in &class.members {
        let mut note = |message| notes.push(member.place.problem(&class.entry.symbol, message));
        if !listed.insert(member.element.canonical())
            && let Some(element) = schema.element(member.element)
        {
            note(format!("lists {} twice", element.entry.symbol));
        } else if let Some((tag, property)) = tagged(class, member) {
            let holder = *holders.entry(tag).or_insert(property);
            if holder.id != property.id {
                note(format!(
                    "{} has the tag {tag:04x}, as {} does",
                    property.symbol, holder.symbol
                ));
            }
        }
    }
    notes
}
