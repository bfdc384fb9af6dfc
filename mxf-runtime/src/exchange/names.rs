//! From the names in a document to definitions.

use std::borrow::Cow;
use std::cell::{OnceCell, RefCell};
use std::ops::Deref;

use foldhash::HashMap;
use mxf_model::dictionary::{ClassDef, Identity, LabelDef, PropertyDef, TypeDef};
use mxf_model::{Auid, Dictionary};

/// A symbol as an XML name. Registers are trusted no more than files, so it may not be one.
pub(super) fn xml_name(symbol: &str) -> Cow<'_, str> {
    let is_start =
        |c: char| c.is_ascii_alphabetic() || c == '_' || c.is_alphabetic() && c >= '\u{c0}';
    let is_part = |c: char| is_start(c) || c.is_ascii_digit() || matches!(c, '-' | '.');
    if symbol.starts_with(is_start) && symbol.chars().all(is_part) {
        return symbol.into();
    }
    let prefix = if symbol.starts_with(is_start) { "" } else { "_" };
    prefix.chars().chain(symbol.chars().map(|c| if is_part(c) { c } else { '_' })).collect()
}

type Index<'a, T> = OnceCell<HashMap<Cow<'a, str>, Vec<&'a T>>>;

/// Indexes of a dictionary by name, each made when it is first needed.
pub(super) struct Names<'a> {
    pub(super) dictionary: &'a Dictionary,
    classes: Index<'a, ClassDef>,
    properties: Index<'a, PropertyDef>,
    types: Index<'a, TypeDef>,
    labels: Index<'a, LabelDef>,
    /// By class and name, for the names that several properties have.
    members: RefCell<HashMap<(Auid, String), Option<&'a PropertyDef>>>,
}

fn named<'a, 'i, T: Deref<Target = Identity>, I: Iterator<Item = &'a T>>(
    index: &'i Index<'a, T>,
    all: impl FnOnce() -> I,
    name: &str,
) -> &'i [&'a T] {
    let index = index.get_or_init(|| {
        let mut index = HashMap::<_, Vec<_>>::default();
        all().for_each(|def| index.entry(xml_name(&def.symbol)).or_default().push(def));
        index
    });
    index.get(&*xml_name(name)).map_or(&[], Vec::as_slice)
}

/// The only candidate, or the only one in `namespace`.
fn pick<'a, T: Deref<Target = Identity>>(
    candidates: &[&'a T],
    namespace: Option<&str>,
) -> Option<&'a T> {
    let mut in_namespace = candidates.iter().filter(|def| Some(&*def.namespace) == namespace);
    match (candidates, in_namespace.next(), in_namespace.next()) {
        ([only], ..) | (_, Some(only), None) => Some(only),
        _ => None,
    }
}

fn not_found(kind: &str, candidates: usize, name: &str) -> String {
    match candidates {
        0 => {
            format!("no {kind} is called {name}; check its spelling and case, or give its register")
        }
        _ => format!(
            "more than one {kind} is called {name}; give its namespace, or in JSON its label"
        ),
    }
}

impl<'a> Names<'a> {
    pub(super) fn new(dictionary: &'a Dictionary) -> Self {
        Self {
            dictionary,
            classes: OnceCell::new(),
            properties: OnceCell::new(),
            types: OnceCell::new(),
            labels: OnceCell::new(),
            members: RefCell::default(),
        }
    }

    pub(super) fn class(&self, namespace: Option<&str>, name: &str) -> Option<&'a ClassDef> {
        pick(named(&self.classes, || self.dictionary.classes(), name), namespace)
    }

    /// Why [`class`](Self::class) found none.
    pub(super) fn no_class(&self, name: &str) -> String {
        not_found("class", named(&self.classes, || self.dictionary.classes(), name).len(), name)
    }

    /// Why [`property`](Self::property) found none.
    pub(super) fn no_property(&self, name: &str) -> String {
        let count = named(&self.properties, || self.dictionary.properties(), name).len();
        not_found("property", count, name)
    }

    /// Where several properties have the name, the one that `class` has.
    pub(super) fn property(
        &self,
        class: Auid,
        namespace: Option<&str>,
        name: &str,
    ) -> Option<&'a PropertyDef> {
        let candidates = named(&self.properties, || self.dictionary.properties(), name);
        pick(candidates, namespace).or_else(|| {
            *self.members.borrow_mut().entry((class, name.to_owned())).or_insert_with(|| {
                let members = self.dictionary.members(class);
                let mut properties =
                    members.iter().filter_map(|member| self.dictionary.property(member.property));
                properties.find(|def| xml_name(&def.symbol) == xml_name(name))
            })
        })
    }

    /// By its symbol or its identifier.
    pub(super) fn type_def(&self, name: &str) -> Option<&'a TypeDef> {
        let by_id = name.parse().ok().and_then(|id| self.dictionary.type_def(id));
        let name = name.rsplit(':').next().unwrap_or(name);
        by_id.or_else(|| named(&self.types, || self.dictionary.types(), name).first().copied())
    }

    /// The name by which [`type_def`](Self::type_def) finds `def`.
    pub(super) fn type_name<'d>(&self, def: &'d TypeDef) -> Cow<'d, str> {
        let is_found = self.type_def(&def.symbol).is_some_and(|found| found.id == def.id);
        if is_found { xml_name(&def.symbol) } else { def.id.to_string().into() }
    }

    /// The label, or failing that the class, with this symbol.
    pub(super) fn label(&self, name: &str) -> Option<Auid> {
        let label = pick(named(&self.labels, || self.dictionary.labels(), name), None);
        label.map(|label| label.id).or_else(|| self.class(None, name).map(|class| class.id))
    }
}
