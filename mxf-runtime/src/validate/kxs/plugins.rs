//! Application and descriptive plug-ins.

use foldhash::{HashMap, HashSet};
use mxf_model::classes::{
    ApplicationObject, ApplicationReferencedObject, DescriptiveFramework, DescriptiveObject,
};
use mxf_model::dictionary::Requirement;
use mxf_model::{Auid, Uuid, properties as p};

use super::*;
use crate::plugin::{self, Plugin, PluginKind};
use crate::{SetId, SetView};

pub(super) fn check(scope: Scope, report: &mut Report) {
    let header = scope.header;
    header.sets().for_each(|set| check_batch(set, report));
    let plugins = plugin::list(header);
    let heads: HashSet<_> = plugins.iter().map(|plugin| plugin.set).collect();
    let mut ids = HashSet::default();
    let mut required = HashMap::default();
    for plugin in &plugins {
        let Ok(set) = header.set(plugin.set) else { continue };
        if let Some(id) = plugin.id.filter(|&id| !ids.insert((plugin.kind, id))) {
            let message = format!("an earlier plug-in is {} too; expected its own", id.urn());
            report.set(&PLUGIN_ID, set, message);
        }
        if let Some(text) = plugin.environment.as_ref().filter(|text| !is_uri(text)) {
            report.set(
                &ENVIRONMENT,
                set,
                format_args!("its environment is {text:?}; expected a URI"),
            );
        }
        match plugin.kind {
            PluginKind::Application => {
                check_application(plugin, set, &heads, report);
                check_host(set, &mut required, report);
            }
            PluginKind::Descriptive => check_descriptive(plugin, set, &heads, report),
        }
    }
    if let (Ok(preface), true) = (header.preface_set(), scope.is_closed) {
        check_listed(preface, PluginKind::Application, &plugins, report);
        check_listed(preface, PluginKind::Descriptive, &plugins, report);
    }
}

fn check_batch(set: SetView, report: &mut Report) {
    let property = p::APPLICATION_PLUG_IN_OBJECTS;
    let Some(batch) = set.value(property) else { return };
    if batch.is_empty() {
        report.property(&EMPTY_BATCH, set, property.id(), "is empty; expected it to be left out");
    } else if set.is::<ApplicationObject>() {
        report.property(&NESTED, set, property.id(), "is in an object of a plug-in; expected none");
    }
}

fn check_listed(preface: SetView, kind: PluginKind, plugins: &[Plugin], report: &mut Report) {
    let listed = match (preface.get(kind.schemes()), kind) {
        (Ok(Some(listed)), _) => listed,
        (Ok(None), PluginKind::Application) => Vec::new(),
        _ => return,
    };
    let mut known: HashSet<_> = listed.into_iter().map(Auid::canonical).collect();
    let used =
        plugins.iter().filter(|plugin| plugin.kind == kind).filter_map(|plugin| plugin.scheme);
    for scheme in used.filter(|scheme| known.insert(scheme.canonical())) {
        let message = format_args!("lacks {scheme}; expected the scheme of every {kind} plug-in");
        report.property(&PLUGIN_SCHEME, preface, kind.schemes().id(), message);
    }
}

/// What a plug-in owns, short of other plug-ins, which are checked on their own.
fn content<'a>(head: SetView<'a>, heads: &HashSet<SetId>) -> Vec<SetView<'a>> {
    let mut sets = Vec::new();
    let mut pending = head.children();
    while let Some(set) = pending.pop() {
        if !heads.contains(&set.id()) {
            sets.push(set);
            pending.extend(set.children());
        }
    }
    sets
}

fn check_application(plugin: &Plugin, head: SetView, heads: &HashSet<SetId>, report: &mut Report) {
    for set in content(head, heads) {
        if !set.is::<ApplicationReferencedObject>() {
            let found = set.class_name();
            let message = format_args!("is a {found}; expected an ApplicationReferencedObject");
            report.set(&REFERENCED_OBJECT, set, message);
            continue;
        }
        if set.raw().bytes_of(p::OBJECT_CLASS).is_none() {
            let message = "is absent; expected the class that the object contains";
            report.property(&REFERENCED_OBJECT, set, p::OBJECT_CLASS.id(), message);
        }
        // That the link is present is a rule of the dictionary.
        let link = p::LINKED_APPLICATION_PLUGIN_INSTANCE_ID.id();
        if let Some(id) = plugin.id.filter(|_| set.raw().bytes_of(link).is_some()) {
            check_link(set, link, id, report);
        }
    }
}

/// `required` remembers what each class of host requires.
fn check_host(head: SetView, required: &mut HashMap<Auid, HashSet<Auid>>, report: &mut Report) {
    let Some(host) = head.parent().filter(|host| !host.is::<ApplicationObject>()) else { return };
    let required = required.entry(host.class_id()).or_insert_with_key(|&class| {
        (head.header().dictionary().members(class).into_iter())
            .filter(|member| member.requirement != Requirement::Optional)
            .map(|member| member.property.canonical())
            .filter(|property| !property.matches(p::INSTANCE_ID.id()))
            .collect()
    });
    let mut present = head.raw().items().filter_map(|item| item.property);
    if let Some(property) = present.find(|property| required.contains(&property.canonical())) {
        let message = format!(
            "is required of the {} that it extends; expected it there only",
            host.class_name()
        );
        report.property(&HOST_PROPERTY, head, property, message);
    }
}

fn check_descriptive(plugin: &Plugin, head: SetView, heads: &HashSet<SetId>, report: &mut Report) {
    let Some(id) = plugin.id else { return };
    let scheme = p::DESCRIPTIVE_METADATA_SCHEME.id();
    if head.raw().bytes_of(scheme).is_none() {
        let message = "is absent; expected it, since the segment has a plug-in identifier";
        report.property(&SEGMENT_SCHEME, head, scheme, message);
    }
    let framework = head.follow(p::DESCRIPTIVE_FRAMEWORK_OBJECT).map(|set| set.id());
    for set in content(head, heads) {
        let object_link = p::LINKED_DESCRIPTIVE_OBJECT_PLUGIN_ID.id();
        if Some(set.id()) == framework || set.is::<DescriptiveFramework>() {
            check_link(set, p::LINKED_DESCRIPTIVE_FRAMEWORK_PLUGIN_ID.id(), id, report);
        } else if set.is::<DescriptiveObject>() || set.raw().bytes_of(object_link).is_some() {
            check_link(set, object_link, id, report);
        }
    }
}

fn check_link(set: SetView, link: Auid, plugin: Uuid, report: &mut Report) {
    let found = match set.raw().bytes_of(link).map(Uuid::from_slice) {
        _ if report.is_faulty(set) => return,
        None => "absent".to_owned(),
        Some(Ok(found)) if found != plugin => found.urn().to_string(),
        Some(_) => return,
    };
    let message = format_args!("is {found}; expected its plug-in, {}", plugin.urn());
    report.property(&PLUGIN_LINK, set, link, message);
}

/// A scheme, a colon, and only characters that RFC 3986 has.
fn is_uri(text: &str) -> bool {
    let Some((scheme, rest)) = text.split_once(':') else { return false };
    scheme.starts_with(|c: char| c.is_ascii_alphabetic())
        && scheme.chars().all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c))
        && rest.chars().all(|c| c.is_ascii_graphic() && !"\"<>\\^`{|}".contains(c))
}
