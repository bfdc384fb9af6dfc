//! Removes plug-ins (9.7.5, 9.7.6, 9.8.6, 9.8.7).

use foldhash::HashSet;
use mxf_model::{Auid, Uuid, properties as p};

use super::unlink::{emptied_tracks, unlink};
use super::{Plugin, PluginKind, framework_key, list};
use crate::header::targets;
use crate::{Error, Header, Result, SetId, SetView};

/// Removes the plug-ins that `is_chosen` picks, with their content, and returns all that went:
/// a plug-in inside a chosen one goes too.
///
/// A segment on a timeline track leaves filler, so that nothing moves. A track goes with its last
/// segment, and a scheme leaves the Preface with its last plug-in.
pub fn remove(
    header: &mut Header,
    mut is_chosen: impl FnMut(&Plugin) -> bool,
) -> Result<Vec<Plugin>> {
    let plugins = list(header);
    let chosen: Vec<_> = plugins.iter().filter(|plugin| is_chosen(plugin)).collect();
    if chosen.is_empty() {
        return Ok(Vec::new());
    }
    let mut heads: HashSet<_> = chosen.iter().map(|plugin| plugin.set).collect();
    heads.extend(emptied_tracks(header, &heads));
    let doomed = doomed(header, &heads, &chosen);
    let (removed, kept): (Vec<_>, Vec<_>) =
        plugins.into_iter().partition(|plugin| doomed.contains(&plugin.set));

    // A copy takes the changes, so that a failure leaves the header as it was.
    let mut draft = header.clone();
    unlink(header, &mut draft, &heads, &doomed)?;
    doomed.iter().try_for_each(|&set| draft.remove_set(set))?;
    for kind in [PluginKind::Application, PluginKind::Descriptive] {
        drop_schemes(&mut draft, kind, &unused_schemes(header, kind, &removed, &kept))?;
    }
    *header = draft;
    Ok(removed)
}

/// Removes the plug-ins that `name` stands for: a plug-in identifier, the InstanceID of a plug-in's
/// set, a scheme's label or symbol, or the URI of an application environment. It is an error if
/// there are none.
pub fn remove_named(header: &mut Header, name: &str) -> Result<Vec<Plugin>> {
    let name = name.trim();
    let id = name.parse::<Auid>().ok();
    // A UUID's text gives its halves swapped, and bare hexadecimal gives them as they are.
    let is_id =
        |own: Uuid| id.is_some_and(|id| Auid::from(own) == id || own.as_bytes() == id.as_bytes());
    let dictionary = header.dictionary().clone();
    let is_scheme = |scheme: Auid| {
        id.is_some_and(|id| id.matches(scheme))
            || dictionary.label(scheme).is_some_and(|label| label.symbol == name)
    };
    let by_instance = header.sets().find(|set| set.instance_id().is_some_and(is_id));
    let by_instance = by_instance.map(|set| set.id());
    let removed = remove(header, |plugin| {
        plugin.id.is_some_and(is_id)
            || plugin.scheme.is_some_and(is_scheme)
            || plugin.environment.as_deref() == Some(name)
            || by_instance == Some(plugin.set)
    })?;
    if removed.is_empty() {
        let message = format!("no plug-in has the identifier, scheme or environment {name:?}");
        return Err(Error::not_found(message));
    }
    Ok(removed)
}

/// The heads, the sets that link to a chosen plug-in, and all that those own, except what a set
/// that stays refers to as well. What a dark property seems to refer to stays unless it is linked.
fn doomed(header: &Header, heads: &HashSet<SetId>, chosen: &[&Plugin]) -> HashSet<SetId> {
    let ids: HashSet<_> =
        chosen.iter().filter_map(|plugin| plugin.id).filter(|id| !id.is_nil()).collect();
    let is_linked = |set: &SetView| {
        let links = [
            p::LINKED_APPLICATION_PLUGIN_INSTANCE_ID.id(),
            p::LINKED_DESCRIPTIVE_FRAMEWORK_PLUGIN_ID.id(),
            p::LINKED_DESCRIPTIVE_OBJECT_PLUGIN_ID.id(),
        ];
        let mut values = links.into_iter().filter_map(|link| set.raw().bytes_of(link));
        values.any(|value| Uuid::from_slice(value).is_ok_and(|id| ids.contains(&id)))
    };
    let linked: HashSet<_> = header.sets().filter(is_linked).map(|set| set.id()).collect();
    let preface = header.preface_set().ok().map(|set| set.id());
    let mut pending: Vec<_> = header
        .sets()
        .filter(|set| heads.contains(&set.id()) || linked.contains(&set.id()))
        .collect();
    let mut doomed = HashSet::default();
    while let Some(set) = pending.pop() {
        if Some(set.id()) != preface && doomed.insert(set.id()) {
            pending.extend(set.children());
        }
    }

    pending.extend(header.sets().filter(|set| !doomed.contains(&set.id())));
    while let Some(set) = pending.pop() {
        for property in set.properties() {
            let is_certain = property.type_id().is_some();
            for target in targets(&property).into_iter().filter_map(|id| header.find(id)) {
                let id = target.id();
                if doomed.contains(&id)
                    && !heads.contains(&id)
                    && (is_certain || !linked.contains(&id))
                {
                    doomed.remove(&id);
                    pending.push(target);
                }
            }
        }
    }
    doomed
}

/// The schemes of removed plug-ins that no other has. A framework with the same key as a removed
/// one keeps the scheme too, if its own segment names none (9.8.7).
fn unused_schemes(
    header: &Header,
    kind: PluginKind,
    removed: &[Plugin],
    kept: &[Plugin],
) -> HashSet<Auid> {
    let key = |plugin: &Plugin| framework_key(header.set(plugin.set).ok()?);
    let unnamed: HashSet<_> =
        kept.iter().filter(|plugin| plugin.scheme.is_none()).filter_map(key).collect();
    let (shared, gone): (Vec<_>, Vec<_>) =
        removed.iter().partition(|plugin| key(plugin).is_some_and(|key| unnamed.contains(&key)));
    let scheme =
        |plugin: &Plugin| plugin.scheme.filter(|_| plugin.kind == kind).map(Auid::canonical);
    let used: HashSet<_> = kept.iter().chain(shared).filter_map(scheme).collect();
    gone.into_iter().filter_map(scheme).filter(|scheme| !used.contains(scheme)).collect()
}

fn drop_schemes(header: &mut Header, kind: PluginKind, unused: &HashSet<Auid>) -> Result<()> {
    let Ok(preface) = header.preface_set() else { return Ok(()) };
    let Some(mut schemes) = preface.value(kind.schemes()).filter(|_| !unused.is_empty()) else {
        return Ok(());
    };
    schemes.retain(|scheme| !unused.contains(&scheme.canonical()));
    let mut raw = preface.raw().clone();
    if schemes.is_empty() && kind == PluginKind::Application {
        raw.remove(kind.schemes());
    } else {
        raw.set(kind.schemes(), &schemes)?;
    }
    header.replace_set(preface.id(), raw)
}
