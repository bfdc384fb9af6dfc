//! The spellings of the examples in ST 2134 clause 8, turned into register symbols.

use mxf_model::classes::{
    DescriptiveSchemeDefinition, TlcDerivedComponent, TlcSchemeDefinition, TlcSegment, TlcSequence,
    TlcSt20592, TlcTrack,
};
use mxf_model::{Auid, Dictionary, Group, properties};

use crate::Result;
use crate::exchange::{self, Node};

/// The classes in which [`PROPERTIES`] hold. Elsewhere those names may mean something else.
const CLASSES: [&str; 6] = [
    TlcTrack::SYMBOL,
    TlcSequence::SYMBOL,
    TlcSegment::SYMBOL,
    TlcDerivedComponent::SYMBOL,
    TlcSchemeDefinition::SYMBOL,
    DescriptiveSchemeDefinition::SYMBOL,
];

/// The names in the examples, and those in the standard's prose.
const PROPERTIES: [(&str, &str); 9] = [
    ("EventEditRate", properties::EVENT_TRACK_EDIT_RATE.symbol()),
    ("EventOrigin", properties::EVENT_TRACK_ORIGIN.symbol()),
    ("TrackNumber", properties::ESSENCE_TRACK_NUMBER.symbol()),
    ("StructuralComponents", properties::COMPONENT_OBJECTS.symbol()),
    ("DataDefinition", properties::COMPONENT_DATA_DEFINITION.symbol()),
    ("Duration", properties::COMPONENT_LENGTH.symbol()),
    ("EventStartPosition", properties::EVENT_POSITION.symbol()),
    ("DMFramework", properties::DESCRIPTIVE_FRAMEWORK_OBJECT.symbol()),
    ("DMApplicationURI", properties::DESCRIPTIVE_APPLICATION_URI.symbol()),
];

/// Rewrites a document, and returns the schemes that it listed at its top.
pub(super) fn normalize(
    document: &mut exchange::Document,
    dictionary: &Dictionary,
) -> Result<Vec<Auid>> {
    let mut tops = Vec::new();
    let mut schemes = Vec::new();
    let unwrap = |node: Node| match &*node.name {
        "DMS" | "Fragments" | "" => node.children,
        _ => vec![node],
    };
    for node in std::mem::take(&mut document.root.children).into_iter().flat_map(unwrap) {
        let is_list = node.children.first().is_some_and(|child| child.name.is_empty());
        match &*node.name {
            "DMScheme" => schemes.push(scheme(&node, dictionary)?),
            name if name == properties::DESCRIPTIVE_SCHEMES.symbol() => {
                for item in &node.children {
                    schemes.push(scheme(item, dictionary)?);
                }
            }
            // JSON cannot repeat a member, so several tracks stand in an array.
            TlcTrack::SYMBOL if is_list => {
                let named = |item| Node { name: TlcTrack::SYMBOL.into(), ..item };
                tops.extend(node.children.into_iter().map(named));
            }
            _ => tops.push(node),
        }
    }
    document.root.children = tops;

    let mut pending = vec![&mut document.root];
    while let Some(node) = pending.pop() {
        if node.name == "TLC_IEEE1588_2" {
            node.name = TlcSt20592::SYMBOL.into();
        }
        if CLASSES.contains(&&*node.name) {
            for child in &mut node.children {
                if let Some((_, symbol)) = PROPERTIES.iter().find(|(name, _)| *name == child.name) {
                    child.name = (*symbol).into();
                }
            }
        }
        pending.extend(&mut node.children);
    }
    Ok(schemes)
}

fn scheme(node: &Node, dictionary: &Dictionary) -> Result<Auid> {
    let name = node.text.trim();
    let named = || dictionary.labels().find(|label| label.symbol == name).map(|label| label.id);
    name.parse()
        .ok()
        .or_else(named)
        .ok_or_else(|| node.error(format!("no scheme is called {name}")))
}
