use std::borrow::Cow;

use super::table::{Table, TableText, order};
use super::{ClassDef, LabelDef, Member, PropertyDef, SpecialValues, Str, TypeDef};
use crate::Auid;

/// Definitions in the making, in any order. [`Definitions::from`] indexes them.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Tables {
    /// Classes and packs.
    pub classes: Vec<ClassDef>,
    /// Which class has which property. Those of one class keep their order.
    pub members: Vec<Member>,
    /// Distinguished values and defaults.
    pub special_values: Vec<SpecialValues>,
    /// Properties.
    pub properties: Vec<PropertyDef>,
    /// Types.
    pub types: Vec<TypeDef>,
    /// Labels.
    pub labels: Vec<LabelDef>,
    /// Essence element keys, in which 7Fh stands for any byte.
    pub essence_keys: Vec<LabelDef>,
    /// Pairs of a namespace and the XML prefix that it prefers.
    pub prefixes: Vec<(Str, Str)>,
}

/// One layer of a [`Dictionary`](super::Dictionary): what one run of the generator, some registers
/// or one file defines.
#[derive(Debug, Clone)]
pub struct Definitions {
    pub(super) classes: Table<ClassDef>,
    pub(super) members: Cow<'static, [Member]>,
    pub(super) special_values: Cow<'static, [SpecialValues]>,
    pub(super) properties: Table<PropertyDef>,
    pub(super) types: Table<TypeDef>,
    pub(super) labels: Table<LabelDef>,
    pub(super) essence_keys: Table<LabelDef>,
    pub(super) prefixes: Cow<'static, [(Str, Str)]>,
    tags: Cow<'static, [(u16, Auid)]>,
    /// The members that are unique identifiers, where a file may have made `members` long.
    unique_members: Option<Vec<Member>>,
}

impl Definitions {
    /// For generated code, which has sorted each table by canonical identifier: `members` and
    /// `special_values` by that of the class, and `tags` by tag.
    #[allow(clippy::too_many_arguments)]
    #[doc(hidden)]
    pub const fn from_sorted(
        classes: &'static [ClassDef],
        members: &'static [Member],
        special_values: &'static [SpecialValues],
        properties: &'static [PropertyDef],
        tags: &'static [(u16, Auid)],
        types: &'static [TypeDef],
        labels: &'static [LabelDef],
        essence_keys: &'static [LabelDef],
    ) -> Self {
        Self {
            classes: Table::from_sorted(classes),
            members: Cow::Borrowed(members),
            special_values: Cow::Borrowed(special_values),
            properties: Table::from_sorted(properties),
            types: Table::from_sorted(types),
            labels: Table::from_sorted(labels),
            essence_keys: Table::from_sorted(essence_keys),
            prefixes: Cow::Borrowed(&[]),
            tags: Cow::Borrowed(tags),
            unique_members: None,
        }
    }

    /// For generated code, whose tables have their text apart.
    #[doc(hidden)]
    #[must_use]
    pub const fn with_text(
        mut self,
        classes: &'static TableText<ClassDef>,
        properties: &'static TableText<PropertyDef>,
        types: &'static TableText<TypeDef>,
        labels: &'static TableText<LabelDef>,
        essence_keys: &'static TableText<LabelDef>,
    ) -> Self {
        self.classes.text = Some(classes);
        self.properties.text = Some(properties);
        self.types.text = Some(types);
        self.labels.text = Some(labels);
        self.essence_keys.text = Some(essence_keys);
        self
    }

    pub(crate) fn property(&self, id: Auid) -> Option<&PropertyDef> {
        self.properties.find(id)
    }

    pub(super) fn unique_member(&self, class: Auid) -> Option<&Member> {
        let members = self.unique_members.as_deref().unwrap_or(&self.members);
        rows_of(members, class, |member| member.class).iter().find(|member| member.is_unique_id)
    }

    // These two search by hand, so that the compiler can run them for each property's constant.

    pub(crate) const fn property_with_tag(&self, tag: u16) -> Option<Auid> {
        let mut tags = as_slice(&self.tags);
        while let (below, [middle, above @ ..]) = tags.split_at(tags.len() / 2) {
            if middle.0 == tag {
                return Some(middle.1);
            }
            tags = if tag < middle.0 { below } else { above };
        }
        None
    }

    /// The static tag that stands for this property and no other.
    pub(crate) const fn static_tag(&self, id: Auid) -> Option<u16> {
        let mut properties = as_slice(&self.properties.rows);
        while let (below, [middle, above @ ..]) = properties.split_at(properties.len() / 2) {
            if let (true, Some(tag)) = (middle.identity.id.matches(id), middle.tag) {
                let is_its_own =
                    matches!(self.property_with_tag(tag), Some(owner) if owner.matches(id));
                return if is_its_own { Some(tag) } else { None };
            }
            properties = if order(id) < order(middle.identity.id) { below } else { above };
        }
        None
    }
}

impl From<Tables> for Definitions {
    /// Where two definitions have one identifier, the first is kept.
    fn from(mut tables: Tables) -> Self {
        tables.members.sort_by_key(|member| order(member.class));
        tables.special_values.sort_by_key(|values| order(values.class));
        tables.prefixes.sort_by(|left, right| left.0.cmp(&right.0));
        let tagged = |property: &PropertyDef| Some((property.tag?, property.id));
        let mut tags: Vec<_> = tables.properties.iter().filter_map(tagged).collect();
        tags.sort_by_key(|entry| entry.0);
        tags.dedup_by_key(|entry| entry.0);
        let unique_members =
            tables.members.iter().filter(|member| member.is_unique_id).copied().collect();
        tables.types.iter_mut().for_each(TypeDef::index_variants);
        Self {
            unique_members: Some(unique_members),
            classes: Table::new(tables.classes),
            members: tables.members.into(),
            special_values: tables.special_values.into(),
            properties: Table::new(tables.properties),
            types: Table::new(tables.types),
            labels: Table::new(tables.labels),
            essence_keys: Table::new(tables.essence_keys),
            prefixes: tables.prefixes.into(),
            tags: tags.into(),
        }
    }
}

#[allow(clippy::ptr_arg)]
const fn as_slice<'a, T: Clone>(table: &'a Cow<'static, [T]>) -> &'a [T] {
    match table {
        Cow::Borrowed(table) => table,
        Cow::Owned(table) => table.as_slice(),
    }
}

/// The rows of a table sorted by class that belong to `class`.
pub(super) fn rows_of<T>(table: &[T], class: Auid, class_of: fn(&T) -> Auid) -> &[T] {
    let rows = &table[table.partition_point(|row| order(class_of(row)) < order(class))..];
    &rows[..rows.partition_point(|row| class_of(row).matches(class))]
}
