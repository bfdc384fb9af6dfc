//! What the meta-definitions say.

use foldhash::{HashMap, HashSet};
use mxf_model::classes::{ApplicationObject, ExtensionScheme, MetaDefinition, Root};
use mxf_model::dictionary::TypeKind;
use mxf_model::{Auid, Group, properties as p};

use super::extensions_header::is_draft;
use super::*;
use crate::header::definitions::{Body, Resolution, Verdict};
use crate::kxs::conflicts;
use crate::{Header, SetView};

pub(super) fn check(header: &Header, report: &mut Report) {
    if !header.may_have(MetaDefinition::ID) {
        return;
    }
    let resolution = Resolution::of(header);
    let is_draft = header.sets_of(Root::ID).any(|root| is_draft(&root));
    let standard = |scheme: Option<SetView<'_>>| {
        scheme.filter(|set| set.is::<ExtensionScheme>() && !is_draft).map(|set| set.id())
    };
    for (index, how) in conflicts(&resolution) {
        let statement = &resolution.statements[index];
        let rule = if standard(statement.scheme).is_some() { &CONFLICT } else { &LEGACY_CONFLICT };
        if !report.is_faulty(statement.set) {
            report.set(rule, statement.set, format_args!("{:?}: {how}", statement.name()));
        }
    }

    let mut spaces = HashMap::default();
    let space_of: HashMap<_, _> = (header.sets_of(ExtensionScheme::ID).zip(0..))
        .map(|(set, new)| (set.id(), *spaces.entry(set.value(p::SYMBOL_SPACE_URI)).or_insert(new)))
        .collect();
    let mut names = HashSet::default();
    for (statement, verdict) in resolution.statements.iter().zip(&resolution.verdicts) {
        let set = statement.set;
        let name = statement.name();
        if report.is_faulty(set) {
            continue;
        }
        if let Body::Type(TypeKind::WeakReference(class, _)) = statement.body
            && standard(statement.scheme).is_some()
            && let Some(fault) = target_set_fault(set, class)
        {
            report.property(
                &TARGET_SET,
                set,
                p::TARGET_SET.id(),
                format_args!("{name:?}: {fault}"),
            );
        }
        const DARK: &str = "so its data stays dark";
        match verdict {
            Verdict::Malformed(why) => {
                report.set(&MALFORMED, set, format_args!("{name:?}: {why}, {DARK}"))
            }
            Verdict::Dangles(kind, id) => {
                let message =
                    format_args!("{name:?} needs the {kind} {id}, which is not defined, {DARK}");
                report.set(&UNRESOLVED, set, message);
            }
            Verdict::Circular => {
                let message =
                    format_args!("{name:?} rests on itself, or on too many others, {DARK}");
                report.set(&CIRCULAR, set, message);
            }
            Verdict::Holds => {
                let Some(scheme) = standard(statement.scheme) else { continue };
                check_type(&resolution, set, &name, &statement.body, report);
                if !names.insert((space_of.get(&scheme), statement.kind, name.clone())) {
                    let kind = statement.kind;
                    let message = format_args!("an earlier {kind} is named {name:?} too");
                    report.property(&NAME, set, p::META_DEFINITION_NAME.id(), message);
                }
            }
            _ => {}
        }
    }
}

/// What is wrong with the path to the sets of `class`. An empty one says that the file has none.
fn target_set_fault(definition: SetView, class: Auid) -> Option<String> {
    let dictionary = definition.header().dictionary();
    let symbol =
        |id| dictionary.class(id).map_or_else(|| id.to_string(), |def| def.symbol.to_string());
    // A reference may hold any subclass, and a plug-in's objects hold any class.
    let may_be = |held: Auid, wanted: Auid| {
        dictionary.is_a(held, wanted)
            || dictionary.is_a(wanted, held)
            || dictionary.is_a(held, ApplicationObject::ID)
    };
    let path = definition.value(p::TARGET_SET).filter(|path| !path.is_empty())?;
    let mut holder = Root::ID;
    for &id in path.iter().take(definition.header().limits().nesting) {
        let Some(property) = dictionary.property(id) else {
            return Some(format!("{id} is not a known property"));
        };
        let kind = |id| dictionary.base_type(id).map(|def| &def.kind);
        let single = match kind(property.type_id?)? {
            TypeKind::Array(item) | TypeKind::Set(item) => kind(*item)?,
            other => other,
        };
        let TypeKind::StrongReference(target) = single else {
            return Some(format!("{} holds no strong references", property.symbol));
        };
        let declares = |class| dictionary.own_members(class).any(|own| own.property.matches(id));
        if !dictionary.classes().any(|class| declares(class.id) && may_be(holder, class.id)) {
            return Some(format!("{} is no property of {}", property.symbol, symbol(holder)));
        }
        holder = *target;
    }
    let is_astray = dictionary.class(class).is_some() && !may_be(holder, class);
    is_astray.then(|| format!("it leads to {}; expected {}", symbol(holder), symbol(class)))
}

fn check_type(resolution: &Resolution, set: SetView, name: &str, body: &Body, report: &mut Report) {
    use TypeKind::{Character, Series, Set, Signed, StrongReference, Unsigned, WeakReference};
    let wider = match body {
        Body::Type(Signed(size) | Unsigned(size)) if ![1, 2, 4, 8].contains(size) => {
            "an integer of other than 1, 2, 4 or 8 bytes"
        }
        Body::Type(Series(item)) => match resolution.base_kind(*item) {
            Some(Character(_) | Signed(_) | Unsigned(_)) => return,
            _ => "a string of other than characters or integers",
        },
        Body::Type(Set(item)) => match resolution.base_kind(*item) {
            Some(StrongReference(_) | WeakReference(..)) => return,
            _ => "a set of other than references",
        },
        Body::Enumeration { base, names, values } => {
            let values = values.as_deref().unwrap_or_default();
            let named = names.iter().filter(|name| !name.is_empty());
            let repeat = (repeated(named).map(|name| format!("name {name:?}")))
                .or_else(|| repeated(values).map(|value| format!("value {value}")));
            if let Some(repeat) = repeat {
                report.set(&ENUMERATION, set, format_args!("{name:?} has the {repeat} twice"));
            }
            match resolution.base_kind(*base) {
                Some(TypeKind::String(_)) => "an enumeration of strings",
                _ if values.iter().any(|&value| value < 0) => {
                    "an enumeration with a negative value"
                }
                _ => return,
            }
        }
        _ => return,
    };
    report.set(&WIDER_TYPE, set, format_args!("{name:?} is {wider}, which is read all the same"));
}

fn repeated<T: Copy + Eq + std::hash::Hash>(items: impl IntoIterator<Item = T>) -> Option<T> {
    let mut seen = HashSet::default();
    items.into_iter().find(|&item| !seen.insert(item))
}
