//! Application and descriptive metadata plug-ins (SMPTE ST 377-1 9.7 and 9.8).
//!
//! Everything here works on plug-ins whose content is dark, and keeps the Preface's batches of
//! schemes right.

mod add;
mod attach;
mod remove;
mod unlink;

use std::fmt;

pub use add::{add_application, add_descriptive, link_descriptive};
pub use attach::attach;
use foldhash::HashMap;
use mxf_model::classes::{ApplicationPlugInObject, DescriptiveMarker};
use mxf_model::codec::Batch;
use mxf_model::{Auid, Property, Uuid, properties as p};
pub use remove::{remove, remove_named};

use crate::{Header, SetId, SetView};

/// Which of the two mechanisms a plug-in uses.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PluginKind {
    /// An application plug-in object, which extends the set that owns it (9.7).
    Application,
    /// A descriptive segment and its framework (9.8).
    Descriptive,
}

impl fmt::Display for PluginKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Application => "application",
            Self::Descriptive => "descriptive",
        })
    }
}

impl PluginKind {
    /// The Preface's batch of the schemes in use.
    pub(crate) fn schemes(self) -> Property<Batch<Auid>> {
        match self {
            Self::Application => p::APPLICATION_SCHEMES,
            Self::Descriptive => p::DESCRIPTIVE_SCHEMES,
        }
    }

    /// The kind of plug-in that `set` is the head of. A dark set shows it by its properties.
    fn of(set: SetView) -> Option<Self> {
        let has = |property: Auid| set.raw().bytes_of(property).is_some();
        let is_dark = || set.class().is_none();
        if set.is::<DescriptiveMarker>() {
            let is_plugin = has(p::DESCRIPTIVE_FRAMEWORK_OBJECT.id())
                || has(p::DESCRIPTIVE_METADATA_PLUG_IN_ID.id());
            is_plugin.then_some(Self::Descriptive)
        } else if set.is::<ApplicationPlugInObject>()
            || has(p::APPLICATION_PLUGIN_INSTANCE_ID.id()) && is_dark()
        {
            Some(Self::Application)
        } else {
            (has(p::DESCRIPTIVE_METADATA_PLUG_IN_ID.id()) && is_dark()).then_some(Self::Descriptive)
        }
    }
}

/// One instance of a plug-in.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Plugin {
    /// Its mechanism.
    pub kind: PluginKind,
    /// Its plug-in object or descriptive segment.
    pub set: SetId,
    /// Its plug-in identifier, which descriptive ones may lack.
    pub id: Option<Uuid>,
    /// Its scheme. For a segment that does not say, the one label of the Preface that is closest to
    /// the framework's key, and shares at least its scheme kind (9.8.2, 9.8.3).
    pub scheme: Option<Auid>,
    /// The URI of the application environment that it is meant for.
    pub environment: Option<String>,
}

/// Every plug-in, in wire order.
pub fn list(header: &Header) -> Vec<Plugin> {
    let labels = header.preface_set().ok().and_then(|set| set.value(p::DESCRIPTIVE_SCHEMES));
    let mut by_node = HashMap::default();
    for label in labels.into_iter().flatten().filter(|label| label.is_label()) {
        for node in nodes(label) {
            let only = by_node.entry(node).or_insert(Some(label));
            *only = only.filter(|only| only.matches(label));
        }
    }
    let implied = |set: SetView| *nodes(framework_key(set)?).find_map(|node| by_node.get(&node))?;
    let plugin = |set: SetView| {
        let kind = PluginKind::of(set)?;
        let (id, scheme, environment) = match kind {
            PluginKind::Application => (
                set.value(p::APPLICATION_PLUGIN_INSTANCE_ID),
                set.value(p::APPLICATION_SCHEME),
                set.value(p::APPLICATION_ENVIRONMENT_ID),
            ),
            PluginKind::Descriptive => (
                set.value(p::DESCRIPTIVE_METADATA_PLUG_IN_ID),
                set.value(p::DESCRIPTIVE_METADATA_SCHEME).or_else(|| implied(set)),
                set.value(p::DESCRIPTIVE_METADATA_APPLICATION_ENVIRONMENT_ID),
            ),
        };
        Some(Plugin { kind, set: set.id(), id, scheme, environment })
    };
    header.sets().filter_map(plugin).collect()
}

/// Bytes 9 to 16, then 9 to 15, down to 9 to 13, which a scheme's label and the keys of its sets
/// have in common. Some schemes, such as those of AS-11, differ only after that.
fn nodes(id: Auid) -> impl Iterator<Item = (u32, u64)> {
    [0, 8, 16, 24].into_iter().map(move |cut| (cut, id.as_u128() as u64 >> cut))
}

fn framework_key(segment: SetView) -> Option<Auid> {
    Some(segment.follow(p::DESCRIPTIVE_FRAMEWORK_OBJECT)?.class_id().canonical())
}
