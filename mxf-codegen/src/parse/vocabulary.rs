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

/// Fields that are read as absent if they are empty, which gives other code.
const NEVER_EMPTY: &[&str] = &[
    "NamespaceName",
    "Kind",
    "Parent",
    "IsConcrete",
    "IsOptional",
    "IsUniqueID",
    "LocalTag",
    "Type",
    "TypeSize",
    "Value",
];

const TYPE_QUALIFIERS: &[&str] =
    &["isNumeric", "isSigned", "isIdentified", "isOrdered", "isCountImplicit", "isSizeImplicit"];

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

/// Finds what would be passed over in one row: names that its format lacks, repeats and blanks.
pub(super) struct Proofreader<'a> {
    pub(super) source: &'a Source,
    pub(super) root: &'a str,
    pub(super) symbol: &'a str,
    pub(super) notes: &'a mut Vec<Problem>,
}

impl Proofreader<'_> {
    pub(super) fn check(&mut self, parent: &str, node: Node) {
        self.check_part(parent, node, &mut 0);
    }

    /// `seen` has a bit for each of the allowed names that `parent` has had so far.
    fn check_part(&mut self, parent: &str, node: Node, seen: &mut u32) {
        let name = node.name();
        let names = allowed(self.root, parent);
        let Some(position) = names.clone().position(|known| known == name) else {
            if name != "xmlns" && !name.contains(':') {
                self.note_unknown(node, name, parent, names);
            }
            return;
        };
        if *seen & 1 << position != 0 && !matches!(name, "Record" | "Facet") {
            self.note(node, format!("{name} is repeated in <{parent}>, and only one is read"));
        }
        *seen |= 1 << position;
        if node.text().is_empty() && node.parts().next().is_none() && NEVER_EMPTY.contains(&name) {
            self.note(node, format!("{name} is empty, and is read as absent"));
        }
        if name == "TypeQualifiers" {
            self.check_qualifiers(node);
        }
        let mut seen_within = 0;
        node.parts().for_each(|part| self.check_part(name, part, &mut seen_within));
    }

    fn check_qualifiers(&mut self, node: Node) {
        for word in node.text().split_whitespace() {
            if !TYPE_QUALIFIERS.iter().any(|known| known.eq_ignore_ascii_case(word)) {
                self.note_unknown(node, word, node.name(), TYPE_QUALIFIERS.iter().copied());
            }
        }
    }

    fn note_unknown<'n>(
        &mut self,
        node: Node,
        word: &str,
        within: &str,
        known: impl Iterator<Item = &'n str>,
    ) {
        let hint = nearest(word, known).map(|right| format!("; did you mean {right}?"));
        self.note(node, format!("{word} is unknown in <{within}>{}", hint.unwrap_or_default()));
    }

    fn note(&mut self, node: Node, message: String) {
        let place = Place { file: self.source.name.clone(), line: node.line() };
        self.notes.push(place.problem(self.symbol, message));
    }
}
