//! Settles the coding of groups, and the tags and requirements of their members.

use foldhash::HashMap;

use super::Resolver;
use crate::parse::{File, RequirementRow};
use crate::schema::{Member, Schema};

/// Registered tags from here up are not static (ST 377-1 9.2.2).
const FIRST_DYNAMIC_TAG: u16 = 0x8000;

/// The pack coding that a KLVSyntax asks for, or `None` for a local set (ST 336 byte 6).
pub(super) fn coding(syntax: &[u8]) -> Result<Option<u8>, String> {
    let is_set = |coding: &u8| matches!(coding, 0x13 | 0x33 | 0x53 | 0x73);
    let is_pack = |coding: &&u8| matches!(coding, 0x05 | 0x04 | 0x24 | 0x44 | 0x64);
    let is_unspecified = |coding: &u8| matches!(coding, 0x06 | 0x7f);
    if syntax.iter().any(is_set) || syntax.iter().all(is_unspecified) {
        return Ok(None);
    }
    let unsupported = || {
        format!(
            "not generated: KLVSyntax {syntax:02x?} is neither a pack nor a set with 2-byte tags"
        )
    };
    syntax.iter().find(is_pack).map(|&coding| Some(coding)).ok_or_else(unsupported)
}

impl Resolver {
    pub(super) fn settle_codings(&mut self) {
        for position in 0..self.schema.groups.len() {
            let group = &self.schema.groups[position];
            let has_fixed_tags = self.schema.lineage(group).any(|group| group.has_fixed_tags);
            let stated = self.schema.lineage(group).find(|group| !group.syntax.is_empty());
            match coding(stated.map_or(&[], |group| &group.syntax)) {
                Ok(coding) => {
                    self.schema.groups[position].pack_coding = coding;
                    self.schema.groups[position].has_fixed_tags = has_fixed_tags;
                }
                Err(message) => {
                    self.dropped.insert(group.entry.id.canonical());
                    self.schema.notes.push(group.entry.problem(message));
                }
            }
        }
    }

    pub(super) fn settle_tags(&mut self) {
        let Schema { groups, elements, positions, notes, .. } = &mut self.schema;
        for group in groups.iter() {
            for member in &group.members {
                let element = &mut elements[positions[&member.element.canonical()]];
                if group.pack_coding.is_none() && !group.has_fixed_tags {
                    element.tag = element
                        .tag
                        .or(member.tag.filter(|tag| (1..FIRST_DYNAMIC_TAG).contains(tag)));
                }
                if element.type_id.is_none() {
                    notes.push(element.entry.problem("has no type, so its value is bare bytes"));
                }
            }
        }
    }

    pub(super) fn apply_requirements(&mut self, files: &[File]) {
        let mut by_symbol = HashMap::<_, Vec<_>>::default();
        for (position, group) in self.schema.groups.iter().enumerate() {
            by_symbol.entry(group.entry.symbol.clone()).or_default().push(position);
        }
        for row in files.iter().flat_map(|file| &file.requirements) {
            let mut candidates = by_symbol.get(&row.class).into_iter().flatten();
            if !candidates.any(|&position| apply(&mut self.schema, position, row)) {
                self.problems.push(
                    row.place.problem(
                        &row.symbol,
                        format!("is not a property of a class {}", row.class),
                    ),
                );
            }
        }
    }
}

/// Returns whether the group has the row's property. An inherited one is restated in the group.
fn apply(schema: &mut Schema, position: usize, row: &RequirementRow) -> bool {
    let has_symbol = |member: &&Member| {
        schema.element(member.element).is_some_and(|element| element.entry.symbol == row.symbol)
    };
    let mut members = schema.lineage(&schema.groups[position]).flat_map(|group| &group.members);
    let Some(found) = members.find(has_symbol).cloned() else { return false };
    drop(members);

    let members = &mut schema.groups[position].members;
    let place =
        members.iter().position(|member| member.element == found.element).unwrap_or_else(|| {
            members.push(Member { layer: row.layer, ..found });
            members.len() - 1
        });
    let member = &mut members[place];
    member.requirement = row.requirement;
    member.distinguished.clone_from(&row.distinguished);
    member.default.clone_from(&row.default);
    true
}
