//! The examples of ST 377-2 clause 9. Their identifiers and flags are those of its tables.

use mxf_model::dictionary::{Definitions, Requirement, Tables};
use mxf_model::{Auid, Dictionary};
use mxf_runtime::kxs::{self, Scheme, Status};
use mxf_runtime::{Header, ReadOptions};

use crate::wire::*;

const DESCRIPTOR: &str = "060e2b34 027f0101 0d010101 01012400";
const MATERIAL: &str = "060e2b34 027f0101 0d010101 01013600";
const PLUGIN: &str = "060e2b34 027f0101 0d010101 01016100";
const AFD: &str = "060e2b34 01010105 04010302 09000000";
const EXAMPLE_1: &str = "060e2b34 01010101 0f010100 00000000";
const EXAMPLE_2: &str = "060e2b34 01010101 0f010200 00000000";

fn defined_id(set: &Set) -> Auid {
    Auid::from_bytes(set.item(0x0005).unwrap().try_into().unwrap())
}

fn unique(set: Set, is_unique: bool) -> Set {
    set.with(0x000e, [is_unique.into()])
}

/// Reads with the built-in registers less what the example defines, so that it alone can be the
/// source.
fn read_alone(definitions: &[Set], tags: &[(u16, &str)], data: &[Set]) -> Header {
    let is_kept = |id: Auid| !definitions.iter().any(|set| defined_id(set).matches(id));
    let (all, mut tables) = (Dictionary::default(), Tables::default());
    tables.classes.extend(all.classes().filter(|def| is_kept(def.id)).cloned());
    tables.properties.extend(all.properties().filter(|def| is_kept(def.id)).cloned());
    tables.types.extend(all.types().filter(|def| is_kept(def.id)).cloned());
    let members = all.classes().flat_map(|class| all.own_members(class.id));
    tables.members.extend(members.filter(|member| is_kept(member.property)));
    let options = ReadOptions::new().dictionary(Definitions::from(tables).into());
    let header = parse_with(described(definitions, tags, data), &options);
    let statuses: Vec<_> =
        kxs::schemes(&header)[0].definitions.iter().map(|def| def.status).collect();
    assert_eq!(statuses, vec![Status::New; definitions.len()]);
    header
}

/// The same, for an example that must also agree with the whole registers.
fn read(definitions: &[Set], tags: &[(u16, &str)], data: &[Set]) -> Header {
    let mut findings = parse(described(definitions, tags, data)).validate();
    findings.retain(|finding| finding.rule.starts_with("kxs-"));
    assert_eq!(findings, []);
    read_alone(definitions, tags, data)
}

/// Embeds what `header` learnt in an empty header, and compares the items with the table's.
#[track_caller]
fn assert_written(header: &Header, expected: &[Set]) {
    let options = ReadOptions::new().dictionary(header.dictionary().clone());
    let empty = [primer(&[]), Set::new(PREFACE).numbered(1).encode()].concat();
    let mut written = parse_with(empty, &options);
    let ids: Vec<_> = expected.iter().map(defined_id).collect();
    kxs::embed_scheme(&mut written, &Scheme::new(id(EXAMPLE_1), NAMESPACE), &ids).unwrap();

    let written = parse(written.to_bytes().unwrap());
    for table in expected {
        let id = mxf_model::properties::META_DEFINITION_IDENTIFICATION;
        let set = written.sets().find(|set| set.value(id) == Some(defined_id(table))).unwrap();
        // A set's items come in any order, and IsUniqueIdentifier may be spelt out when false.
        let order: Vec<_> = set.raw().items().map(|item| item.tag.unwrap()).collect();
        let mut table = table.clone().with(0x3c0a, *set.instance_id().unwrap().as_bytes());
        if order.contains(&0x000e) && table.item(0x000e).is_none() {
            table = unique(table, false);
        }
        table.items.sort_by_key(|item| order.iter().position(|&tag| tag == item.0));
        assert_eq!(hex::encode(set.raw().wire_bytes().unwrap()), hex::encode(table.encode()));
    }
}

fn requirement(header: &Header, class: &str, property: &str) -> Option<Requirement> {
    let members = header.dictionary().members(id(class));
    members.iter().find(|member| member.property == id(property)).map(|member| member.requirement)
}

#[test]
fn example_9_1_adds_an_optional_property() {
    let (label, vector) =
        ("060e2b34 01010109 06010104 06100000", "060e2b34 01040101 05060e00 00000000");
    let table_51 = unique(property(label, "Sub Descriptors", vector, DESCRIPTOR, true), false);
    let descriptor =
        Set::new("060e2b34 027f0101 0d010101 01012800").with(0xffff, batch(&[instance(1)]));
    let child = Set::new("060e2b34 027f0101 0d010101 01015a00").numbered(1);
    let header = read(&[table_51], &[(0xffff, label)], &[descriptor, child]);
    let path = header.sets().last().unwrap().path();
    assert_eq!(path, "CDCIDescriptor/SubDescriptors[0]");
    assert_eq!(requirement(&header, DESCRIPTOR, label), Some(Requirement::Optional));
}

#[test]
fn example_9_2_reuses_a_property() {
    // Table 52 names the wrong class. The parent of PictureFormat leaves out DMS1Object.
    let picture = "060e2b34 027f0101 0d010101 01012700";
    let format = "060e2b34 027f0101 0d010401 011d0100";
    let definitions = [
        unique(property(AFD, "Active Format Descriptor", UINT8, picture, true), false),
        alias(
            unique(property(EXAMPLE_1, "Active Format Descriptor", UINT8, format, true), false),
            AFD,
        ),
        class(format, "PictureFormat", "060e2b34 027f0101 0d010400 00000000", true),
    ];
    let data = [Set::new(picture).with(0x3218, [0x44]), Set::new(format).with(0xffff, [0x4c])];
    let bytes = described(&definitions, &[(0x3218, AFD), (0xffff, EXAMPLE_1)], &data);
    let header = parse(bytes);
    assert_eq!(shown(&header, "PictureDescriptor", "ActiveFormatDescriptor"), "68");
    assert_eq!(shown(&header, "PictureFormat", "ActiveFormatDescriptor"), "76");
    assert_eq!(header.dictionary().property(id(EXAMPLE_1)).unwrap().namespace, NAMESPACE);
    assert_eq!(kxs_findings(&header), [""; 0]);
}

#[test]
fn examples_9_3_and_9_4_describe_a_class_in_a_scheme() {
    let (marker, reference) =
        ("060e2b34 027f0101 0d010101 01016000", "060e2b34 01040101 05022e00 00000000");
    let position = "060e2b34 01040101 01012001 00000000";
    let tags = [
        (0xfff0, "060e2b34 0101010c 06010104 020f0000"),
        (0xfff1, "060e2b34 0101010c 06010103 0e000000"),
        (0xfff2, "060e2b34 0101010a 07020103 010e0000"),
        (0xfff3, "060e2b34 0101010a 07020103 02040000"),
    ];
    let definitions = [
        unique(property(tags[0].1, "PackageMarker", reference, MATERIAL, true), false),
        meta(0x05, reference, "StrongRefPackageMarkerObject").with(0x0011, bytes(marker)),
        class(marker, "PackageMarkerObject", INTERCHANGE_OBJECT, true),
        unique(property(tags[1].1, "TimebaseReferenceTrackID", UINT32, marker, false), false),
        unique(property(tags[2].1, "PackageMarkInPosition", position, marker, true), false),
        unique(property(tags[3].1, "PackageMarkOutPosition", position, marker, true), false),
    ];
    let object = (Set::new(marker).numbered(1).with(0xfff1, bytes("00000102")))
        .with(0xfff2, bytes("ffffffff fffffffe"))
        .with(0xfff3, bytes("00000001 00000000"));
    let header = read(&definitions, &tags, &[Set::new(MATERIAL).with(0xfff0, instance(1)), object]);
    assert_eq!(header.sets().last().unwrap().path(), "MaterialPackage/PackageMarker");
    assert_eq!(shown(&header, "PackageMarkerObject", "TimebaseReferenceTrackID"), "258");
    assert_eq!(shown(&header, "PackageMarkerObject", "PackageMarkInPosition"), "-2");
    assert_eq!(shown(&header, "PackageMarkerObject", "PackageMarkOutPosition"), "4294967296");
    assert_eq!(requirement(&header, marker, tags[1].1), Some(Requirement::Required));

    let scheme = &kxs::schemes(&header)[0];
    assert_eq!(scheme.id, Some(id("060e2b34 01010101 0f020100 00000000")));
    assert_eq!((&*scheme.namespace, scheme.prefix.as_deref()), (NAMESPACE, Some("kxs-example")));
    assert_eq!(header.dictionary().prefix(NAMESPACE), Some("kxs-example"));
}

#[test]
fn example_9_4_is_the_scheme_that_we_write() {
    let mut header = parse([primer(&[]), Set::new(PREFACE).numbered(1).encode()].concat());
    let mut scheme = Scheme::new(id("060e2b34 01010101 0f020100 00000000"), NAMESPACE);
    (scheme.prefix, scheme.description) = (Some("kxs-example".into()), Some("Examples".into()));
    let int48 = id("060e2b34 01040101 01010a00 00000000");
    assert_eq!(kxs::embed_scheme(&mut header, &scheme, &[int48]).unwrap(), 1);

    let header = parse(header.to_bytes().unwrap());
    let sets: Vec<_> = header.sets().collect();
    let own = |at: usize| sets[at].instance_id().unwrap().as_bytes().to_vec();
    let root = (Set::new("060e2b34 02530101 0d010101 03000000").with(0x3c0a, own(0)))
        .with(0x0002, instance(1))
        .with(0x0022, bytes("00000012"))
        .with(0x0023, batch(&[own(1)]));
    let table_60 = (Set::new("060e2b34 02530101 0d010101 02260000").with(0x3c0a, own(1)))
        .with(0x0024, bytes("060e2b34 01010101 0f020100 00000000"))
        .with(0x0025, utf16(NAMESPACE))
        .with(0x0026, utf16("kxs-example"))
        .with(0x0027, utf16("Examples"))
        .with(0x0028, batch(&[own(2)]));
    assert_eq!(sets[0].raw().wire_bytes().unwrap(), root.encode());
    assert_eq!(sets[1].raw().wire_bytes().unwrap(), table_60.encode());
}

#[test]
fn example_9_5_3_describes_the_plug_in_mechanism() {
    let (object, referenced) =
        ("060e2b34 027f0101 0d010101 01016600", "060e2b34 027f0101 0d010101 01016200");
    let (set_type, reference) =
        ("060e2b34 01040101 05051100 00000000", "060e2b34 01040101 05022f00 00000000");
    let (auid, uuid) =
        ("060e2b34 01040101 01030100 00000000", "060e2b34 01040101 01030300 00000000");
    let (class_reference, weak) =
        ("060e2b34 01040101 05010100 00000000", "060e2b34 01040101 05090400 00000000");
    let tags = [
        (0x0101, "060e2b34 01010102 06010104 01010000"),
        (0xfff1, "060e2b34 0101010c 06010104 020e0000"),
        (0xfff2, "060e2b34 0101010c 06010104 010b0000"),
        (0xfff3, "060e2b34 0101010c 05200701 0d000000"),
        (0xfff4, "060e2b34 0101010c 04060803 00000000"),
        (0xfff5, "060e2b34 0101010c 05200701 0f000000"),
        (0xfff6, "060e2b34 0101010c 05200701 0b000000"),
    ];
    let definitions = [
        unique(
            property(tags[0].1, "ObjectClass", class_reference, INTERCHANGE_OBJECT, true),
            false,
        ),
        unique(
            property(tags[1].1, "ApplicationPluginBatch", set_type, INTERCHANGE_OBJECT, true),
            false,
        ),
        meta(0x0a, set_type, "StrongRefBatch ApplicationPluginObject")
            .with(0x001a, bytes(reference)),
        meta(0x05, reference, "StrongRef ApplicationPluginObject").with(0x0011, bytes(PLUGIN)),
        class(object, "ApplicationObject", INTERCHANGE_OBJECT, false),
        unique(property(tags[2].1, "BaseClass", auid, object, true), false),
        class(PLUGIN, "ApplicationPluginObject", object, true),
        unique(property(tags[3].1, "ApplicationPluginInstanceID", uuid, PLUGIN, false), true),
        unique(property(tags[4].1, "ApplicationScheme", auid, PLUGIN, false), false),
        unique(property(tags[5].1, "ApplicationEnvironmentID", UTF16, PLUGIN, true), false),
        class(referenced, "ApplicationReferencedObject", object, true),
        unique(
            property(tags[6].1, "LinkedApplicationPlugin InstanceID", weak, referenced, false),
            false,
        ),
        // Table 72 refers to this type, which no table defines.
        meta(0x06, weak, "PluginReference").with(0x0012, bytes(PLUGIN)).with(0x0013, batch(&[])),
    ];
    let data = [
        Set::new(MATERIAL).with(0xfff1, batch(&[instance(1)])),
        Set::new(referenced).with(0xfff6, instance(7)).with(0xfff2, bytes(MATERIAL)),
        Set::new(PLUGIN).numbered(1).with(0xfff3, instance(7)).with(0xfff5, utf16("urn:playout")),
    ];
    let header = read(&definitions, &tags, &data);
    assert_eq!(header.sets().last().unwrap().path(), "MaterialPackage/ApplicationPluginBatch[0]");
    assert_eq!(
        shown(&header, "ApplicationPluginObject", "ApplicationEnvironmentID"),
        "urn:playout"
    );
    let link = shown(&header, "ApplicationReferencedObject", "LinkedApplicationPluginInstanceID");
    assert_eq!(link, "urn:uuid:a1000000-0000-0000-8000-000000000007");
    let link = mxf_model::WeakRef::<mxf_model::classes::ApplicationPlugInObject>::from_uuid(
        link.parse().unwrap(),
    );
    assert_eq!(header.set(link).unwrap().id(), header.sets().last().unwrap().id());
    let dictionary = header.dictionary();
    assert_eq!(
        dictionary.type_def(id(set_type)).unwrap().symbol,
        "StrongRefBatchApplicationPluginObject"
    );
    assert!(!dictionary.class(id(object)).unwrap().is_concrete);
}

#[test]
fn example_9_5_4_adds_an_alias_to_a_plug_in() {
    let table_73 = alias(unique(property(EXAMPLE_1, "TargetAFD", UINT8, PLUGIN, true), false), AFD);
    let header =
        read(&[table_73], &[(0xffff, EXAMPLE_1)], &[Set::new(PLUGIN).with(0xffff, [0x24])]);
    assert_eq!(shown(&header, "ApplicationPlugInObject", "TargetAFD"), "36");
}

#[test]
fn example_9_5_5_adds_a_class_of_plug_in() {
    let (sound, int8) =
        ("060e2b34 027f0101 0f010100 00000000", "060e2b34 01040101 01010500 00000000");
    let dial_norm = unique(property(EXAMPLE_2, "TargetDialNorm", int8, sound, false), false);
    let definitions = [
        class(sound, "TargetSoundParameters", PLUGIN, true).about("Sound at playout"),
        unique(property(EXAMPLE_1, "ContentType", UTF16, sound, true), false).about("Any text"),
        alias(dial_norm, "060e2b34 01010105 04020701 00000000"),
    ];
    // The class is given by the key, and by ObjectClass (5.4).
    for object in [Set::new(sound), Set::new(PLUGIN).with(0x0101, bytes(sound))] {
        let object = object.with(0xffff, utf16("News")).with(0xfffe, [0xe9]);
        let header = read(&definitions, &[(0xffff, EXAMPLE_1), (0xfffe, EXAMPLE_2)], &[object]);
        assert_eq!(shown(&header, "TargetSoundParameters", "ContentType"), "News");
        assert_eq!(shown(&header, "TargetSoundParameters", "TargetDialNorm"), "-23");
        assert_eq!(mxf_runtime::plugin::list(&header).len(), 1);
        assert_written(&header, &definitions[..2]);
    }
}

#[test]
fn example_9_6_describes_and_extends_a_descriptive_scheme() {
    let (framework, project) =
        ("060e2b34 027f0101 0d010401 017f0200", "060e2b34 027f0101 0d010401 01200200");
    let (dms_framework, dms_object) =
        ("060e2b34 027f0101 0d010401 017f0100", "060e2b34 027f0101 0d010401 017f1000");
    let tags = [
        (0xfff0, "060e2b34 01010105 06010104 02402100"),
        (0xfff1, "060e2b34 01010105 01030108 01000000"),
        (0xfff2, EXAMPLE_2),
    ];
    let definitions = [
        class(framework, "ProductionClipFramework", dms_framework, false),
        property(tags[0].1, "ProjectSet", "060e2b34 01040101 05022200 00000000", framework, true),
        class(project, "Project", dms_object, true),
        property(tags[1].1, "ProjectName", UTF16, project, true),
        property(tags[2].1, "UserDefinedProjectVersion", UINT32, project, true),
        // The tables leave these two to the register of DMS-1.
        class(dms_framework, "DMS1Framework", "060e2b34 027f0101 0d010401 00000000", false),
        class(dms_object, "DMS1Object", "060e2b34 027f0101 0d010400 00000000", false),
    ];
    let data = [
        Set::new(framework).with(0xfff0, instance(1)),
        Set::new(project).numbered(1).with(0xfff1, utf16("Pilot")).with(0xfff2, bytes("00010000")),
    ];
    let header = read(&definitions, &tags, &data);
    assert_eq!(header.sets().last().unwrap().path(), "ProductionClipFramework/ProjectSet");
    assert_eq!(shown(&header, "Project", "ProjectName"), "Pilot");
    assert_eq!(shown(&header, "Project", "UserDefinedProjectVersion"), "65536");
    assert_written(&header, &definitions);
}

#[test]
fn example_9_7_describes_a_structural_class() {
    let physical = "060e2b34 027f0101 0d010101 01015000";
    let tags = [
        (0xfff0, "060e2b34 01010105 04020502 01010000"),
        (0xfff1, "060e2b34 01010105 04020302 05000000"),
    ];
    let definitions = [
        class(physical, "WaveAudioPhysicalDescriptor", DESCRIPTOR, true),
        property(tags[0].1, "BextCodingHistory", UTF16, physical, true),
        property(tags[1].1, "QltyFileSecurityReport", UINT32, physical, true),
    ];
    let data = [Set::new(physical).with(0xfff0, utf16("A=PCM")).with(0xfff1, bytes("deadbeef"))];
    // The register gives this class another parent than Table 82 does.
    assert_eq!(kxs_findings(&parse(described(&definitions, &tags, &data))), ["kxs-conflict"]);
    let header = read_alone(&definitions, &tags, &data);
    assert_eq!(shown(&header, "WaveAudioPhysicalDescriptor", "BextCodingHistory"), "A=PCM");
    assert_eq!(
        shown(&header, "WaveAudioPhysicalDescriptor", "QltyFileSecurityReport"),
        "3735928559"
    );
    assert_written(&header, &definitions);
}

#[test]
fn example_9_8_describes_an_essence_mapping() {
    let (j2k, rsiz) =
        ("060e2b34 027f0101 0d010101 01015a00", "060e2b34 0101010a 04010603 01000000");
    let definitions = [
        class(j2k, "JPEG2000PictureSubDescriptor", "060e2b34 027f0101 0d010101 01015900", true),
        property(rsiz, "Rsiz", UINT16, j2k, false),
    ];
    let (container, name) =
        ("060e2b34 04010107 0d010301 020c0100", "MXF-GC Frame-wrapped JPEG-2000 Pictures");
    let table_87 = Set::new("060e2b34 027f0101 0d010101 01012000")
        .with(0x3c0a, bytes("a5bea0fb 2c410f43 000253f9 c96d4c2a"))
        .with(0x1b01, bytes(container))
        .with(0x1b02, utf16(name));
    let header =
        read(&definitions, &[(0xffff, rsiz)], &[Set::new(j2k).with(0xffff, [1, 3]), table_87]);
    assert_eq!(shown(&header, "JPEG2000PictureSubDescriptor", "Rsiz"), "259");
    assert_eq!(header.dictionary().label(id(container)).unwrap().name, name);
    assert_written(&header, &definitions);
}
