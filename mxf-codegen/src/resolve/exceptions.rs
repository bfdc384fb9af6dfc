//! Applies the table of wire exceptions. A row for an entry that is not there does nothing.

use super::Resolver;
use crate::parse::{File, Form, TypeException};
use crate::schema::{Type, TypeKind, WeakKey};

impl Resolver {
    pub(super) fn apply_exceptions(&mut self, files: &[File]) {
        let schema = &mut self.schema;
        for row in files.iter().flat_map(|file| &file.type_exceptions) {
            if schema.type_of(row.id).is_some() {
                let has_base = row.base.is_some_and(|base| schema.type_of(base).is_some());
                apply(&mut schema.types[schema.positions[&row.id.canonical()]], row, has_base);
            }
        }
        for row in files.iter().flat_map(|file| &file.element_exceptions) {
            if schema.element(row.id).is_some() {
                let type_id = row.type_id.filter(|&id| schema.type_of(id).is_some());
                let element = &mut schema.elements[schema.positions[&row.id.canonical()]];
                element.type_id = type_id.or(element.type_id);
                element.block_size = row.block_size;
            }
        }
        for &id in files.iter().flat_map(|file| &file.groups_with_fixed_tags) {
            if schema.group(id).is_some() {
                schema.groups[schema.positions[&id.canonical()]].has_fixed_tags = true;
            }
        }
    }
}

fn apply(def: &mut Type, row: &TypeException, has_base: bool) {
    def.short_size = row.short_size;
    match (row.form, &mut def.kind) {
        (Some(Form::Core(core)), kind) => *kind = TypeKind::Core(core),
        (Some(Form::Character(encoding)), kind) => *kind = TypeKind::Character(encoding),
        (
            Some(Form::Float),
            &mut (TypeKind::Signed(size @ (2 | 4 | 8)) | TypeKind::Unsigned(size @ (2 | 4 | 8))),
        ) => def.kind = TypeKind::Float(size),
        (Some(Form::InstanceReference), TypeKind::WeakReference(_, key)) => {
            *key = WeakKey::Instance
        }
        (None, TypeKind::Enumeration(base, _)) if has_base => *base = row.base.unwrap_or(*base),
        _ => {}
    }
}
