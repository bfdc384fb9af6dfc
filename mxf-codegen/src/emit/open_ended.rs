//! Finds layouts that can be written but not read back: a value that runs to the end of its bytes,
//! with another after it.

use super::Emitter;
use super::groups::DEFINED_LENGTH_PACK;
use crate::Problem;
use crate::schema::{CoreType, Entry, Id, TypeKind};

impl Emitter<'_> {
    pub(super) fn open_ended_members(&self) -> Vec<Problem> {
        let note = |entry: &Entry, member: &str| {
            entry.problem(format!(
                "nothing marks the end of {member}, so what follows cannot be read"
            ))
        };
        let mut notes = Vec::new();
        for def in self.schema.types.iter().filter(|def| !def.entry.is_built_in()) {
            let member = match &def.kind {
                TypeKind::Record(fields) => (fields.iter().rev().skip(1))
                    .rfind(|field| self.is_open_ended(Some(field.value)))
                    .map(|field| &*field.symbol),
                TypeKind::FixedArray(item, 2..) | TypeKind::Series(item) => {
                    self.is_open_ended(Some(*item)).then_some("its first item")
                }
                _ => None,
            };
            notes.extend(member.map(|member| note(&def.entry, member)));
        }
        for (group, _) in &self.groups {
            if group.pack_coding == Some(DEFINED_LENGTH_PACK) {
                let fields = self.fields(group);
                let is_counted =
                    |at: usize| at > 0 && self.gives_size(&fields[at - 1], &fields[at]);
                let open = (0..fields.len().saturating_sub(1))
                    .find(|&at| self.is_open_ended(fields[at].element.type_id) && !is_counted(at));
                notes.extend(open.map(|at| note(&group.entry, &fields[at].element.entry.symbol)));
            }
        }
        notes
    }

    /// An element with no type is bare bytes.
    fn is_open_ended(&self, type_id: Option<Id>) -> bool {
        match type_id.and_then(|id| self.schema.base_type(id)).map(|def| &def.kind) {
            None
            | Some(TypeKind::Series(_) | TypeKind::StringArray(_))
            | Some(TypeKind::Core(
                CoreType::Bytes | CoreType::Stream | CoreType::Opaque | CoreType::Indirect,
            )) => true,
            Some(TypeKind::Record(fields)) => {
                fields.last().is_some_and(|field| self.is_open_ended(Some(field.value)))
            }
            Some(TypeKind::FixedArray(item, _)) => self.is_open_ended(Some(*item)),
            Some(_) => false,
        }
    }
}
