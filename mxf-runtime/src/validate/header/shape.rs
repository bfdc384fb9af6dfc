//! What the dictionary says of each class and property, looked up once and not once for each set.

use foldhash::{HashMap, HashSet};
use mxf_model::dictionary::{PropertyDef, Requirement, TypeDef, TypeKind};
use mxf_model::{Auid, Dictionary};

/// The type of a property that is not dark.
#[derive(Clone, Copy)]
pub(super) struct Shape<'a> {
    pub(super) base: &'a TypeDef,
    pub(super) type_id: Auid,
    pub(super) size: Option<usize>,
    /// The class that it owns, if it is a strong reference or an array of them.
    pub(super) owns: Option<Auid>,
}

/// A property that every set of a class has.
pub(super) struct Needed<'a> {
    pub(super) property: &'a PropertyDef,
    pub(super) is_best_effort: bool,
    /// What it holds while its value is not known.
    pub(super) distinguished: Option<&'a [u8]>,
}

pub(in crate::validate) struct Shapes<'a> {
    dictionary: &'a Dictionary,
    properties: HashMap<Auid, Option<Shape<'a>>>,
    classes: HashMap<Auid, Vec<Needed<'a>>>,
    members: HashMap<Auid, Option<HashSet<Auid>>>,
}

impl<'a> Shapes<'a> {
    pub(super) fn new(dictionary: &'a Dictionary) -> Self {
        Self {
            dictionary,
            properties: HashMap::default(),
            classes: HashMap::default(),
            members: HashMap::default(),
        }
    }

    pub(super) fn of(&mut self, property: Auid) -> Option<Shape<'a>> {
        let dictionary = self.dictionary;
        *self.properties.entry(property).or_insert_with(|| {
            let type_id = dictionary.property(property)?.type_id?;
            let base = dictionary.base_type(type_id)?;
            let items = std::iter::successors(Some(base), |def| match def.kind {
                TypeKind::Array(item) | TypeKind::Set(item) => dictionary.base_type(item),
                _ => None,
            });
            let owns = items.take(2).find_map(|def| match def.kind {
                TypeKind::StrongReference(class) => Some(class),
                _ => None,
            });
            Some(Shape { base, type_id, size: dictionary.size_of(type_id), owns })
        })
    }

    /// Whether a class is known not to have a property. One with a dark ancestor may have any.
    pub(super) fn excludes(&mut self, class: Auid, property: Auid) -> bool {
        let dictionary = self.dictionary;
        let members = self.members.entry(class).or_insert_with(|| {
            dictionary.lineage(class).last().filter(|eldest| eldest.parent.is_none())?;
            Some(
                dictionary
                    .members(class)
                    .iter()
                    .map(|member| member.property.canonical())
                    .collect(),
            )
        });
        members.as_ref().is_some_and(|members| !members.contains(&property.canonical()))
    }

    pub(super) fn needed_by(&mut self, class: Auid) -> &[Needed<'a>] {
        let dictionary = self.dictionary;
        self.classes.entry(class).or_insert_with(|| {
            let members = dictionary.members(class).into_iter();
            let needed = members.filter(|member| member.requirement.is_always_written());
            needed
                .filter_map(|member| {
                    let is_best_effort = member.requirement == Requirement::BestEffort;
                    let special = is_best_effort
                        .then(|| dictionary.special_values(class, member.property))
                        .flatten();
                    Some(Needed {
                        property: dictionary.property(member.property)?,
                        is_best_effort,
                        distinguished: special.and_then(|special| special.distinguished.as_deref()),
                    })
                })
                .collect()
        })
    }
}
