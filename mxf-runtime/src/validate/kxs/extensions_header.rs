//! The Root, the schemes, and where they stand.

use foldhash::HashSet;
use mxf_model::classes::{
    ApplicationObject, Dictionary, ExtensionScheme, MetaDictionary, Preface, Root,
};
use mxf_model::{Group, keys, properties as p};

use super::*;
use crate::header::definitions::is_extension;
use crate::kxs::FORMAT_VERSION;
use crate::{Header, SetView};

pub(super) fn check(header: &Header, report: &mut Report) {
    for (class, name, rule) in
        [(Root::ID, "Root", &ROOT_COUNT), (Dictionary::ID, "Dictionary", &DICTIONARY_COUNT)]
    {
        for extra in header.sets_of(class).skip(1) {
            report.set(rule, extra, format_args!("another {name} comes before it; expected one"));
        }
    }
    header.sets().for_each(|set| check_object_class(set, report));

    let root = header.sets_of(Root::ID).next();
    let dictionary = header.sets_of(MetaDictionary::ID).next();
    if let Some(set) = root.filter(is_draft) {
        report.set(&LEGACY, set, "the extensions are in a draft form, which is read all the same");
    } else if let Some(set) = dictionary {
        report.set(&LEGACY, set, "a MetaDictionary is the deprecated form of an ExtensionScheme");
    } else {
        root.into_iter().for_each(|root| check_root(root, report));
        check_placement(header, root, report);
    }

    let mut seen = HashSet::default();
    for scheme in header.sets_of(ExtensionScheme::ID) {
        if let Some(id) = scheme.value(p::EXTENSION_SCHEME_ID).filter(|&id| !seen.insert(id)) {
            let message =
                format_args!("an earlier scheme is {id} too; expected its own identifier");
            report.property(&SCHEME_ID, scheme, p::EXTENSION_SCHEME_ID.id(), message);
        }
    }
}

pub(super) fn is_draft(root: &SetView) -> bool {
    root.raw().bytes_of(keys::DRAFT_ROOT_EXTENSIONS).is_some()
}

fn check_root(root: SetView, report: &mut Report) {
    if root.raw().bytes_of(p::ROOT_EXTENSIONS).is_none() {
        let message = "is absent; expected the list of the file's extension schemes";
        report.property(&ROOT_EXTENSIONS, root, p::ROOT_EXTENSIONS.id(), message);
    }
    if let Some(found) = root.value(p::ROOT_FORMAT_VERSION).filter(|&found| found < FORMAT_VERSION)
    {
        let message = format_args!("is {found:X}h; expected {FORMAT_VERSION:X}h or greater");
        report.property(&ROOT_VERSION, root, p::ROOT_FORMAT_VERSION.id(), message);
    }
}

fn check_placement(header: &Header, root: Option<SetView>, report: &mut Report) {
    let Some(definition) = header.sets().find(is_extension).or(root) else { return };
    let Some((root, first)) = root.zip(header.sets().next()) else {
        return report.set(&PLACEMENT, definition, "there is no Root; expected one before it");
    };
    let mut after_preface = header.sets().skip_while(|set| !set.is::<Preface>());
    if first.id() != root.id() {
        let message = format!("the first set is a {}; expected the Root", first.class_name());
        report.set(&PLACEMENT, root, message);
    } else if let Some(late) = after_preface.find(is_extension) {
        report.set(&PLACEMENT, late, "comes after the Preface; expected it before");
    }
}

/// A plug-in's objects name the class of their content, which is no subclass of their own.
fn check_object_class(set: SetView, report: &mut Report) {
    let dictionary = set.header().dictionary();
    let named = set.value(p::OBJECT_CLASS).and_then(|class| dictionary.class(class.auid()));
    if let Some(named) = named.filter(|named| !set.is_a(named.id) && !set.is::<ApplicationObject>())
    {
        let found = &named.symbol;
        let own = set.class_name();
        let message = format_args!("is {found}; expected {own} or a subclass of it");
        report.property(&OBJECT_CLASS, set, p::OBJECT_CLASS.id(), message);
    }
}
