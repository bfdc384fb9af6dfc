//! The names that each format has, so that a misspelt one does not pass for an absent one.

use super::xml::Node;
use crate::Problem;
use crate::error::{Place, nearest};
use crate::source::Source;

const OF_EVERY_ENTRY: &[&str] = &[
    "Register",
    "NamespaceName",
    "Symbol",
    "UL",
    "Kind",
    "Name",
    "Definition",
    "Applications",
    "Notes",
    "DefiningDocument",
    "IsDeprecated",
];

/// The children and attributes that `element` may have below `root`.
fn allowed(root: &str, element: &str) -> impl Iterator<Item = &'static str> + Clone + use<> {
    let own: &[&str] = match (root, element) {
        ("RequirementsTable", "RequirementsTable") => &["Property"],
        ("RequirementsTable", "Property") => {
            &["class", "symbol", "requirement", "distinguished", "default"]
        }
        ("WireExceptions", "WireExceptions") => &["Type", "Element", "FixedTags", "Key"],
        ("WireExceptions", "Type") => &["symbol", "ul", "reason", "form", "base", "short-size"],
        ("WireExceptions", "Element") => &["symbol", "ul", "reason", "type", "block-size"],
        ("WireExceptions", "FixedTags") => &["symbol", "ul", "reason"],
        ("WireExceptions", "Key") => &["symbol", "value", "reason"],
        _ if element == root => &["Entries"],
        (_, "Entries") => &["Entry"],
        ("GroupsRegister", "Entry") => &["Parent", "IsConcrete", "KLVSyntax", "Contents"],
        ("ElementsRegister", "Entry") => {
            &["ContextScope", "Type", "ValueLength", "ValueRange", "UnitOfMeasure"]
        }
        ("TypesRegister", "Entry") => {
            &["ContextScope", "TypeKind", "TypeSize", "BaseType", "TypeQualifiers", "Facets"]
        }
        (_, "Contents") => &["Record"],
        (_, "Record") => &[
            "UL",
            "LocalTag",
            "IsOptional",
            "IsUniqueID",
            "IsIgnorable",
            "IsDistinguished",
            "LimitLength",
            "Value",
        ],
        (_, "Facets") => &["Facet"],
        (_, "Facet") => &[
            "Symbol",
            "Name",
            "Type",
            "Value",
            "UL",
            "Definition",
            "Applications",
            "Notes",
            "IsDeprecated",
        ],
        _ => &[],
    };
    let common = if element == "Entry" { OF_EVERY_ENTRY } else { &[] };
    common.iter().chain(own).copied()
}

/// Finds the names in one row that its format lacks.
pub(super) struct Proofreader<'a> {
    pub(super) source: &'a Source,
    pub(super) root: &'a str,
    pub(super) symbol: &'a str,
    pub(super) notes: &'a mut Vec<Problem>,
}

impl Proofreader<'_> {
    pub(super) fn check(&mut self, parent: &str, node: Node) {
        let name = node.name();
        let names = allowed(self.root, parent);
        if names.clone().any(|known| known == name) {
            node.parts().for_each(|part| self.check(name, part));
        } else if name != "xmlns" && !name.contains(':') {
            let hint = nearest(name, names).map(|right| format!("; did you mean {right}?"));
            let message = format!("{name} is unknown in <{parent}>{}", hint.unwrap_or_default());
            let place = Place { file: self.source.name.clone(), line: node.line() };
            self.notes.push(place.problem(self.symbol, message));
        }
    }
}
