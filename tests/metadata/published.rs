//! Our registers against SMPTE's. It reads both with another XML parser than the generator's.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use roxmltree::Node;

use crate::common::{project, shared};

/// Each difference that is meant, as the test words it, and why.
const DIFFERENCES: &[(&[&str], &str)] = &[
    (&["Double: unpublished"], "AAF has it, and files that describe their own types use it"),
    (&["Preface: we add ApplicationSchemes"], "ST 377-1 A.2 has it"),
    (&["MaterialPackage: we add PackageMarkerObject"], "ST 377-1 E.1 has it"),
    (
        &[
            "PackageMarker: we add TimebaseReferenceTrackID",
            "PackageMarker: we add PackageMarkInPosition",
            "PackageMarker: we add PackageMarkOutPosition",
        ],
        "ST 377-1 B.34 has them",
    ),
    (
        &["TextLanguage: we add ExtendedTextLanguageCode"],
        "no published class has the element that gives this one its purpose",
    ),
    (&["IABEssenceDescriptor: we add IABMaxObjectCount"], "the development register has it"),
    (
        &[
            "SystemMetadataPack: unpublished",
            "PackageMetadataSet: unpublished",
            "SystemScheme1Element: unpublished",
        ],
        "the system items of ST 385 and ST 394 are in no register",
    ),
    (
        &[
            "ADMChannelMappingStrongReference: unpublished",
            "ADMChannelMappingStrongReferenceVector: unpublished",
            "ADMSoundfield: unpublished",
            "AudioLabelingFrameworkADMContent: unpublished",
        ],
        "the development registers lack the types and labels of ST 2131, which ADM files use",
    ),
    (&["Dictionary: we add DescriptiveSchemeDefinitions"], "ST 2134 Table 59 adds it"),
    (
        &["TLCDynamicItem: IsConcrete", "TLCIntervalItem: IsConcrete"],
        "ST 2134 Tables 80 and 82 make them abstract",
    ),
    (
        &["TLCEdgeCode: Parent", "TLC_NTP: Parent"],
        "ST 2134 5.4.1 and 5.10.1 derive them from TLCIntervalItem",
    ),
    (
        &[
            "GenericStreamDataElement: unpublished",
            "LittleEndianGenericStreamDataElement: unpublished",
            "UnknownEndianGenericStreamDataElement: unpublished",
        ],
        "the keys of ST 410 are in no register",
    ),
    (
        &[
            "Int48: unpublished",
            "TimeScaleTagType: unpublished",
            "TimeZoneTagType: unpublished",
            "CalendarTagType: unpublished",
            "TimecodeDisplayFormatType: unpublished",
            "BasicTimecode_Count: unpublished",
            "PTP_Count: unpublished",
            "TLC_time64_t: unpublished",
            "DescriptiveFrameworkDefinitionStrongReference: unpublished",
            "DescriptiveFrameworkDefinitionStrongReferenceSet: unpublished",
            "ObjectConstraintDefinitionStrongReference: unpublished",
            "ObjectConstraintDefinitionStrongReferenceSet: unpublished",
            "DescriptiveSchemeDefinitionStrongReference: unpublished",
            "DescriptiveSchemeDefinitionStrongReferenceSet: unpublished",
            "TLCIncrementStrongReference: unpublished",
            "TLCTimeScaleStrongReference: unpublished",
            "TLCTimeZoneStrongReference: unpublished",
            "TLCCalendarStrongReference: unpublished",
            "TLCBasicTimecodeProfile: unpublished",
            "TLCBasicTimecodeAnnotatedProfile: unpublished",
            "TLC_PTPProfile: unpublished",
        ],
        "the development registers lack the types and labels of ST 2134, so they are from its tables",
    ),
];

const FACTS: [&str; 11] = [
    "Register",
    "NamespaceName",
    "Symbol",
    "Parent",
    "IsConcrete",
    "KLVSyntax",
    "Type",
    "TypeKind",
    "TypeSize",
    "BaseType",
    "TypeQualifiers",
];

#[derive(Default)]
struct Entry {
    facts: BTreeMap<&'static str, String>,
    /// The label of each member, and its tag and flags.
    members: Vec<(String, String)>,
    facets: Vec<[Option<String>; 3]>,
}

fn field(node: Node, name: &str) -> Option<String> {
    let child = node.children().find(|child| child.tag_name().name() == name)?;
    Some(child.text()?.trim().to_owned())
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut files: Vec<_> =
        paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect();
    files.retain(|path| path.extension() == Some("xml".as_ref()));
    files.sort();
    files
}

/// The leaves of the registers in a folder, by label. A restated group adds its members.
fn read(folder: &Path) -> BTreeMap<String, Entry> {
    let mut entries = BTreeMap::<_, Entry>::new();
    for path in files(folder) {
        let text = fs::read_to_string(path).unwrap();
        let document = roxmltree::Document::parse(&text).unwrap();
        let leaves = document.descendants().filter(|node| {
            node.tag_name().name() == "Entry" && field(*node, "Kind").unwrap() == "LEAF"
        });
        for node in leaves {
            let entry = entries.entry(field(node, "UL").unwrap()).or_default();
            entry.facts.extend(FACTS.iter().filter_map(|name| Some((*name, field(node, name)?))));
            for part in node.descendants() {
                let is_set = |flag| field(part, flag).is_some_and(|value| value == "true");
                let tag = field(part, "LocalTag").map(|tag| u16::from_str_radix(&tag, 16).unwrap());
                match part.tag_name().name() {
                    "Record" => entry.members.push((
                        field(part, "UL").unwrap(),
                        format!("{tag:?} {} {}", is_set("IsOptional"), is_set("IsUniqueID")),
                    )),
                    "Facet" => {
                        entry.facets.push(["Symbol", "Type", "Value"].map(|name| field(part, name)))
                    }
                    _ => {}
                }
            }
        }
    }
    entries
}

#[test]
#[ignore = "needs ../shared"]
fn our_entries_differ_from_the_published_ones_only_as_listed() {
    let published = read(&shared("registers/2025"));
    let development = read(&shared("registers/development"));
    let ours = read(&project("registers"));
    let mut found = BTreeSet::new();
    for (label, entry) in &ours {
        let mut differs = |what: &str| found.insert(format!("{}: {what}", entry.facts["Symbol"]));
        let Some(theirs) = published.get(label).or(development.get(label)) else {
            differs("unpublished");
            continue;
        };
        for name in FACTS.into_iter().filter(|name| entry.facts.get(name) != theirs.facts.get(name))
        {
            differs(name);
        }
        let (common, added): (Vec<_>, Vec<_>) = entry
            .members
            .iter()
            .cloned()
            .partition(|(label, _)| theirs.members.iter().any(|member| member.0 == *label));
        for (label, _) in added {
            differs(&format!("we add {}", ours[&label].facts["Symbol"]));
        }
        if common != theirs.members {
            differs("members");
        }
        if entry.facets != theirs.facets {
            differs("facets");
        }
    }
    let listed: BTreeSet<_> = DIFFERENCES
        .iter()
        .flat_map(|(differences, _)| differences.iter().map(ToString::to_string))
        .collect();
    assert!(
        found == listed,
        "not listed: {:#?}\nlisted but not found: {:#?}",
        &found - &listed,
        &listed - &found
    );
}

#[test]
#[ignore = "needs ../shared"]
fn every_static_tag_of_annex_h_is_registered() {
    let standard = fs::read_to_string(shared("standards/st377-1-mxf.txt")).unwrap();
    let annex = standard.rsplit("Annex H Static Local Tags").next().unwrap();
    let rows = annex.lines().filter_map(|line| {
        let (tag, label) = line.split_once('\t')?;
        Some((
            u16::from_str_radix(&tag.replace('.', ""), 16).ok()?,
            label.trim().parse::<mxf_model::Auid>().ok()?,
        ))
    });
    let (rows, dictionary): (Vec<_>, _) = (rows.collect(), mxf_model::Dictionary::default());
    let is_registered = |(tag, label): &&(u16, mxf_model::Auid)| {
        dictionary.property_with_tag(*tag).is_some_and(|def| def.id.matches(*label))
    };
    let missing: Vec<_> = rows
        .iter()
        .filter(|row| !is_registered(row))
        .map(|(tag, label)| format!("{tag:04x} {label:#}"))
        .collect();
    assert!(rows.len() > 300);
    // Annex H mistypes this label. F.5 and the published register end it 01010000, as we do.
    assert_eq!(missing, ["3d03 060e2b34.01010105.04020301.01000000"]);
}
