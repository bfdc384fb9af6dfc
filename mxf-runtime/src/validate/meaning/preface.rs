use foldhash::{HashMap, HashSet};
use mxf_model::classes::{DescriptiveMarker, Identification, InterchangeObject};
use mxf_model::{Auid, Version, labels, properties};

use super::Outline;
use crate::validate::{Report, a, rules};
use crate::{Header, SetView};

rules! {
    /// Header metadata has a Preface.
    MISSING: Error, "preface-missing", "ST 377-1 9.5.1";
    /// The Preface is the first set, but for definitions and dark data.
    FIRST: Error, "preface-first", "ST 377-1 9.5.1";
    /// The Preface's version is 1.3, or 1.2 for the 2004 edition, and its object model's is 1.
    /// Avid's 1.1, and any object model, are warnings ‡.
    VERSION: Error, "preface-version", "ST 377-1 A.2";
    /// The Preface lists the container label of every descriptor of a top-level file package.
    /// Avid's identifier of an AAF container is a warning ‡.
CONTAINERS: Error, "preface-containers", "ST 377-1 A.2";
    /// The Preface lists a descriptive scheme if the file has a descriptive framework.
    SCHEMES: Tolerated, "preface-schemes", "ST 377-1 A.2";
    /// There is at least one Identification.
    NO_IDENTIFICATION: Error, "identification-missing", "ST 377-1 7.5.2";
    /// An Identification has no LinkedGenerationID.
    LINKED_IDENTIFICATION: Error, "identification-generation", "ST 377-1 A.3";
    /// Each Identification has a GenerationID of its own.
    GENERATION_DUPLICATE: Warning, "generation-duplicate", "ST 377-1 7.5.2";
    /// A LinkedGenerationID is the GenerationID of an Identification.
    GENERATION_UNKNOWN: Error, "generation-unknown", "ST 377-1 A.1";
}

pub(super) fn find<'a>(header: &'a Header, report: &mut Report) -> Option<SetView<'a>> {
    let Ok(preface) = header.preface_set() else {
        let message = format!("none of the {} sets is a Preface", header.len());
        report.at(&MISSING, header.sets().next().and_then(|set| set.offset()), message);
        return None;
    };
    // What a Root, a MetaDictionary or a dark set before the Preface owns may stand with it.
    let is_below_preface = |set: &SetView| {
        let owners = std::iter::successors(Some(*set), SetView::parent);
        owners.take(header.limits().nesting).any(|owner| owner.id() == preface.id())
    };
    let mut earlier = header.sets().take_while(|set| set.id() != preface.id());
    // A writer puts the sets of a header that was built in memory in order.
    if preface.offset().is_some()
        && let Some(first) =
            earlier.find(|set| set.is::<InterchangeObject>() && is_below_preface(set))
    {
        let message = format!("{} comes before it; expected it first", a(first.class_name()));
        report.set(&FIRST, preface, message);
    }
    Some(preface)
}

pub(super) fn check(preface: SetView, report: &mut Report) {
    let is_defined = |version: &Version| version.major == 1 && matches!(version.minor, 2 | 3);
    if let Some(found) =
        report.value(preface, properties::FORMAT_VERSION).filter(|v| !is_defined(v))
    {
        let message = format_args!("it is {found}; expected 1.3, or 1.2 for the 2004 edition");
        let rule = VERSION.tolerated_if(found == Version::new(1, 1));
        report.property(&rule, preface, properties::FORMAT_VERSION, message);
    }
    if let Some(found @ (0 | 2..)) = report.value(preface, properties::OBJECT_MODEL_VERSION) {
        let message = format_args!("it is {found}; expected 1");
        report.property(
            &VERSION.tolerated_if(true),
            preface,
            properties::OBJECT_MODEL_VERSION,
            message,
        );
    }
    check_generations(preface, report);
}

fn check_generations(preface: SetView, report: &mut Report) {
    let (list, mut has_all) = report.children(preface, properties::IDENTIFICATION_LIST);
    if has_all && list.is_empty() {
        let message = "it is empty; expected an Identification of the program that made the file";
        return report.property(
            &NO_IDENTIFICATION,
            preface,
            properties::IDENTIFICATION_LIST,
            message,
        );
    }
    let mut generations = HashSet::default();
    for set in list {
        match report.value(set, properties::GENERATION_ID) {
            Some(id) if !generations.insert(id) => {
                let message = format!("an earlier Identification has {} too", id.urn());
                report.property(&GENERATION_DUPLICATE, set, properties::GENERATION_ID, message);
            }
            id => has_all &= id.is_some(),
        }
    }
    // All the sets of one lost generation are one fault.
    let mut unknown = Vec::new();
    let mut counts = HashMap::default();
    for set in preface.header().sets() {
        let Some(id) = report.value(set, properties::LINKED_GENERATION_ID) else { continue };
        if set.is::<Identification>() {
            let message = "it is present; an Identification has only its own GenerationID";
            report.property(&LINKED_IDENTIFICATION, set, properties::LINKED_GENERATION_ID, message);
        } else if has_all && !generations.contains(&id) {
            *counts.entry(id).or_insert_with(|| {
                unknown.push((set, id));
                0
            }) += 1;
        }
    }
    for (set, id) in unknown {
        let urn = id.urn();
        let count = counts[&id];
        let message =
            format_args!("no Identification has the GenerationID {urn} (sets with it: {count})");
        report.property(&GENERATION_UNKNOWN, set, properties::LINKED_GENERATION_ID, message);
    }
}

pub(super) fn check_labels(outline: &Outline, report: &mut Report) {
    let preface = outline.preface;
    if let Some(listed) = report.value(preface, properties::ESSENCE_CONTAINERS) {
        let mut listed: HashSet<_> = listed.into_iter().map(Auid::canonical).collect();
        // Encrypted essence is listed by the label of its encryption alone (ST 429-6).
        let is_encrypted =
            [labels::MXFGC_FRAME_WRAPPED_ENCRYPTED_DATA, labels::MXFGC_CLIP_WRAPPED_ENCRYPTED_DATA]
                .iter()
                .any(|label| listed.contains(&label.canonical()));
        let top_level = outline.packages.iter().filter(|package| package.is_top_level);
        let mut lacking: Vec<_> =
            top_level.flat_map(|package| package.containers(report)).collect();
        lacking.retain(|(_, label)| listed.insert(label.canonical()));
        if let Some((descriptor, label)) = lacking.first().filter(|_| !is_encrypted) {
            let message =
                format_args!("it lacks {label}, the container of {}", a(descriptor.class_name()));
            // Byte 5 of a real container label says that it is from the register of labels.
            let are_aaf = lacking.iter().all(|(_, label)| label.as_bytes()[4] != 4);
            report.property(
                &CONTAINERS.tolerated_if(are_aaf),
                preface,
                properties::ESSENCE_CONTAINERS,
                message,
            );
        }
    }
    if report.value(preface, properties::DESCRIPTIVE_SCHEMES).is_some_and(|list| list.is_empty()) {
        let tracks = outline.packages.iter().flat_map(|package| &package.tracks);
        // A marker that names its scheme is held to it by the rules for plug-ins.
        let framework = (tracks.flat_map(|track| &track.components))
            .filter(|set| set.is::<DescriptiveMarker>())
            .filter(|set| set.value(properties::DESCRIPTIVE_METADATA_SCHEME).is_none())
            .find_map(|set| report.child(*set, properties::DESCRIPTIVE_FRAMEWORK_OBJECT));
        if let Some(framework) = framework {
            let class = framework.class_name();
            let message = format_args!("it is empty; expected the scheme of the framework {class}");
            report.property(&SCHEMES, preface, properties::DESCRIPTIVE_SCHEMES, message);
        }
    }
}
