//! Turns sets that the caller has inserted into a plug-in.

use mxf_model::classes::{
    ApplicationObject, ApplicationPlugInObject, ApplicationReferencedObject, DescriptiveFramework,
    DescriptiveMarker, DescriptiveObject, Package, Sequence, StaticTrack,
};
use mxf_model::{
    Auid, Class, Group, RawSet, SetBuilder, StrongRef, Uuid, WeakRef, labels, properties as p,
};

use super::PluginKind;
use crate::{Error, ErrorKind, Handle, Header, Result, SetId, SetView};

/// Makes `object` and the sets that it owns an application plug-in of `host` (9.7.4), and returns
/// the plug-in's identifier.
///
/// `object` is a set of any class that nothing owns yet. It is given the key of a plug-in object,
/// and the sets below it that of a referenced object, each with its class in ObjectClass, so that
/// a reader which knows none of them can still remove them.
pub fn add_application(
    header: &mut Header,
    host: impl Handle,
    object: impl Handle,
    scheme: Auid,
    environment: Option<&str>,
) -> Result<Uuid> {
    let host = header.set(host)?;
    let object = header.set(object)?;
    let tree = unowned_tree(object)?;
    if host.is::<ApplicationObject>() || tree.iter().any(|set| set.id() == host.id()) {
        return Err(misuse(host, "is part of a plug-in, so it cannot have one"));
    }
    let given = object.value(p::APPLICATION_PLUGIN_INSTANCE_ID).filter(|id| !id.is_nil());
    let id = given.unwrap_or_else(Uuid::new_v4);

    let mut head = wrapped(object, ApplicationPlugInObject::ID)?;
    head.set(p::APPLICATION_PLUGIN_INSTANCE_ID, &id)?;
    head.set(p::APPLICATION_SCHEME, &scheme)?;
    if let Some(environment) = environment {
        head.set(p::APPLICATION_ENVIRONMENT_ID, &environment.to_owned())?;
    }
    let mut changes = vec![(object.id(), head)];
    for &set in &tree[1..] {
        let mut raw = wrapped(set, ApplicationReferencedObject::ID)?;
        raw.set(p::OBJECT_CLASS, &content_class(set).into())?;
        raw.set(p::LINKED_APPLICATION_PLUGIN_INSTANCE_ID, &WeakRef::from_uuid(id))?;
        changes.push((set.id(), raw));
    }
    let mut plugins = host.get(p::APPLICATION_PLUG_IN_OBJECTS)?.unwrap_or_default();
    plugins.push(StrongRef::new(instance_id(object)?));
    let mut raw = host.raw().clone();
    raw.set(p::APPLICATION_PLUG_IN_OBJECTS, &plugins)?;
    changes.push((host.id(), raw));
    apply(header, changes, PluginKind::Application, scheme)?;
    Ok(id)
}

/// Puts `framework` on a new static track of `package` (9.8.5), and returns the plug-in's
/// identifier. For a framework with a position, make the track and call [`link_descriptive`].
pub fn add_descriptive(
    header: &mut Header,
    package: impl Handle,
    framework: impl Handle,
    scheme: Auid,
    environment: Option<&str>,
) -> Result<Uuid> {
    let package = header.set(package)?;
    let framework = header.set(framework)?;
    unowned_tree(framework)?;
    if framework.class().is_some() && !framework.is::<DescriptiveFramework>() {
        return Err(misuse(framework, "is not a descriptive framework"));
    }
    package.decode::<Package>()?;
    let mut tracks = package.get(p::PACKAGE_TRACKS)?.unwrap_or_default();
    let mut taken: Vec<_> =
        package.tracks().iter().filter_map(|set| set.value(p::TRACK_ID)).collect();
    taken.sort_unstable();
    let after_last = taken.last().map_or(Some(1), |last| last.checked_add(1));
    let track_id = after_last.or_else(|| (1..).find(|id| taken.binary_search(id).is_err()));
    header.preface_set()?.get(p::DESCRIPTIVE_SCHEMES)?;

    let kind = labels::DESCRIPTIVE_METADATA_TRACK.into();
    let mut segment = DescriptiveMarker::new(kind);
    segment.descriptive_framework_object = Some(StrongRef::new(instance_id(framework)?));
    segment.descriptive_metadata_application_environment_id = environment.map(str::to_owned);
    let package = package.id();
    let segment = header.insert(&segment)?;
    let sequence = header.insert(&Sequence::new(kind, vec![segment.upcast()]))?;
    let mut track = StaticTrack::new(track_id.unwrap_or(1), sequence.upcast()).to_set()?;
    track.set(p::ESSENCE_TRACK_NUMBER, &0)?;
    let track = header.insert_set(track)?;
    tracks.push(StrongRef::new(instance_id(header.set(track)?)?));
    header.set_property(package, p::PACKAGE_TRACKS, &tracks)?;
    link_descriptive(header, segment, scheme)
}

/// Makes a descriptive segment removable (9.8.6): gives it a plug-in identifier, which is returned,
/// and its scheme, and links its framework and every object below that to it.
pub fn link_descriptive(header: &mut Header, segment: impl Handle, scheme: Auid) -> Result<Uuid> {
    let segment = header.set(segment)?;
    let given = segment.decode::<DescriptiveMarker>()?.descriptive_metadata_plug_in_id;
    let id = given.filter(|id| !id.is_nil()).unwrap_or_else(Uuid::new_v4);
    let mut raw = segment.raw().clone();
    raw.set(p::DESCRIPTIVE_METADATA_PLUG_IN_ID, &id)?;
    raw.set(p::DESCRIPTIVE_METADATA_SCHEME, &scheme)?;
    let mut changes = vec![(segment.id(), raw)];

    let framework = segment.follow(p::DESCRIPTIVE_FRAMEWORK_OBJECT);
    for (place, set) in framework.iter().flat_map(SetView::tree).enumerate() {
        let link = if place == 0 || set.is::<DescriptiveFramework>() {
            p::LINKED_DESCRIPTIVE_FRAMEWORK_PLUGIN_ID
        } else if set.is::<DescriptiveObject>() || set.class().is_none() {
            p::LINKED_DESCRIPTIVE_OBJECT_PLUGIN_ID
        } else {
            continue;
        };
        let mut raw = set.raw().clone();
        raw.set(link, &WeakRef::from_uuid(id))?;
        changes.push((set.id(), raw));
    }
    apply(header, changes, PluginKind::Descriptive, scheme)?;
    Ok(id)
}

fn misuse(set: SetView, message: &str) -> Error {
    Error::new(ErrorKind::Usage, message).at(set.offset()).at_path(set.path())
}

fn instance_id(set: SetView) -> Result<Uuid> {
    set.instance_id().ok_or_else(|| set.error("has no InstanceID, so nothing can refer to it"))
}

fn unowned_tree(set: SetView) -> Result<Vec<SetView>> {
    if set.parent().is_some() || set.header().preface_set()?.id() == set.id() {
        return Err(misuse(set, "is in use already, so it cannot become a plug-in"));
    }
    Ok(set.tree())
}

/// The class of what a set holds, also if it has been wrapped before.
fn content_class(set: SetView) -> Auid {
    let of_key = || set.class().map_or(set.class_id().with_coding(0x7f), |class| class.id);
    set.value(p::OBJECT_CLASS).map_or_else(of_key, WeakRef::auid)
}

/// The set under the key of `wrapper`, naming its own class if that is another.
fn wrapped(set: SetView, wrapper: Auid) -> Result<RawSet> {
    let mut builder = SetBuilder::new(wrapper);
    set.raw().items().for_each(|item| builder.push(item));
    let mut raw = builder.build();
    if !content_class(set).matches(wrapper) {
        raw.set(p::OBJECT_CLASS, &content_class(set).into())?;
    }
    Ok(raw)
}

/// Makes the changes, and lists the scheme in the Preface.
fn apply(
    header: &mut Header,
    changes: Vec<(SetId, RawSet)>,
    kind: PluginKind,
    scheme: Auid,
) -> Result<()> {
    let preface = header.preface_set()?;
    let mut schemes = preface.get(kind.schemes())?.unwrap_or_default();
    let preface = preface.id();
    if !schemes.iter().any(|listed| listed.matches(scheme)) {
        schemes.push(scheme);
    }
    changes.into_iter().try_for_each(|(set, raw)| header.replace_set(set, raw))?;
    header.set_property(preface, kind.schemes(), &schemes)
}
