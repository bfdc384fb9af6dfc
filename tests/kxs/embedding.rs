//! What `embed` adds, and where.

use std::fs;
use std::path::PathBuf;

use mxf_model::classes::{MetaDefinition, Preface, Root, WavePcmDescriptor};
use mxf_model::dictionary::TypeKind;
use mxf_model::{Dictionary, Group, RawSet, Value, properties};
use mxf_runtime::kxs::{self, Scheme};
use mxf_runtime::{ErrorKind, Header, MxfFile, exchange, plugin};

use crate::common::{mxf, project};
use crate::{sample, wire};

pub(crate) fn registers() -> PathBuf {
    project("tests/kxs/lighting")
}

/// A set whose class and properties are given by symbol.
fn set(header: &Header, class: &str, values: &[(&str, Vec<u8>)]) -> RawSet {
    let dictionary: &Dictionary = header.dictionary();
    let mut set = RawSet::new(dictionary.classes().find(|def| def.symbol == class).unwrap().id);
    for (symbol, bytes) in values {
        set.set_bytes(dictionary.properties().find(|def| def.symbol == *symbol).unwrap().id, bytes);
    }
    set
}

/// A file with a LightingFramework and its one Lamp, and nothing that describes them.
pub(crate) fn lit_file() -> Vec<u8> {
    sample::file(|header| {
        header.set_dictionary(mxf_runtime::load_registers(&[registers()]).unwrap().0);
        let lamp = [
            ("Aim", wire::bytes("ffd3 001e")),
            ("Dimmer", wire::bytes("3f400000")),
            ("Gel", wire::bytes("060e2b34 04010101 0f020101 00000000")),
            ("LocationName", wire::utf16("Left")),
        ];
        let lamp = header.insert_set(set(header, "Lamp", &lamp)).unwrap();
        let lamps =
            wire::batch(&[header.set(lamp).unwrap().instance_id().unwrap().as_bytes().to_vec()]);
        let values = [("Gaffer", wire::utf16("Zoë")), ("Mood", vec![5]), ("Lamps", lamps)];
        let framework = header.insert_set(set(header, "LightingFramework", &values)).unwrap();
        let scheme = wire::id("060e2b34 04010101 0f020000 00000000");
        plugin::add_descriptive(header, sample::material(header), framework, scheme, None).unwrap();
    })
}

fn symbols(header: &Header, namespace: &str) -> Vec<String> {
    let schemes =
        kxs::schemes(header).into_iter().filter(|scheme| scheme.namespace.contains(namespace));
    let mut symbols: Vec<_> =
        schemes.flat_map(|scheme| scheme.definitions).map(|def| def.symbol).collect();
    symbols.sort();
    symbols
}

#[test]
fn the_command_describes_what_is_used_and_a_second_run_changes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let [plain, once, twice] = ["plain", "once", "twice"].map(|name| folder.path().join(name));
    fs::write(&plain, lit_file()).unwrap();
    assert!(mxf(&[&"kxs", &"list", &plain]).ok().starts_with("Plug-ins\n"));
    assert!(mxf(&[&"kxs", &"export", &plain, &"-o", &twice]).fails(1).contains("no extension"));
    assert!(!mxf(&[&"dump", &plain]).ok().contains("Gaffer"));
    assert!(mxf(&[&"kxs", &"embed", &plain, &"-o", &once]).stderr.contains("--registers"));

    mxf(&[&"kxs", &"embed", &plain, &"-o", &once, &"--registers", &registers()]).ok();
    let header = MxfFile::open(&once).unwrap().into_header();
    let own = "Aim AimType Dimmer Gaffer Gel GelType Lamp LampReference LampVector Lamps Level LightingFramework Mood MoodType";
    assert_eq!(symbols(&header, "lighting").join(" "), own);
    // The wave descriptor is not baseline, and a Lamp reuses a property that is.
    let others = symbols(&header, "smpte");
    for (symbol, is_described) in [
        ("WAVEPCMDescriptor", true),
        ("LocationName", true),
        ("SoundDescriptor", false),
        ("UInt8", false),
    ] {
        assert_eq!(others.contains(&symbol.to_owned()), is_described, "{symbol}");
    }
    assert_eq!(wire::shown(&header, "Lamp", "Dimmer"), "0.75");
    let dump = mxf(&[&"dump", &once]).ok();
    assert!(dump.contains("Mood: Dusk") && dump.contains("Gel: Amber"), "{dump}");
    assert!(mxf(&[&"kxs", &"list", &once]).ok().contains("Lamp extends DescriptiveObject"));
    let problems = header
        .validate()
        .into_iter()
        .filter(|finding| finding.severity > mxf_runtime::validate::Severity::Note);
    assert_eq!(problems.collect::<Vec<_>>(), []);

    let run = mxf(&[&"kxs", &"embed", &once, &"-o", &twice, &"--registers", &registers()]);
    assert_eq!(run.ok(), "definitions added: 0\n");
    mxf(&[&"kxs", &"embed", &twice, &"--in-place"]).ok();
    assert!(fs::read(once).unwrap() == fs::read(twice).unwrap());
}

#[test]
fn every_copy_starts_with_the_root_and_has_the_preface_after_the_definitions() {
    let written = sample::file(|header| assert!(kxs::embed(header).unwrap() > 0));
    let (plain, mut edited) = (MxfFile::read(sample::file(|_| {})).unwrap(), Vec::new());
    let mut editor = plain.edit();
    kxs::embed(&mut editor).unwrap();
    editor.write_to(&mut edited).unwrap();

    for bytes in [written, edited] {
        let file = MxfFile::read(bytes).unwrap();
        let copies = file.partitions().unwrap().iter().filter_map(|at| file.header_in(at).unwrap());
        let copies: Vec<_> = copies.collect();
        assert!(!copies.is_empty());
        for header in copies {
            let sets: Vec<_> = header.sets().collect();
            let last = sets.iter().rposition(|set| set.is::<MetaDefinition>()).unwrap();
            assert!(sets[0].is::<Root>() && sets[last + 1].is::<Preface>());
            assert_eq!(sets[0].follow(properties::ROOT_PREFACE).unwrap().id(), sets[last + 1].id());
        }
    }
}

#[test]
fn a_baseline_header_needs_nothing() {
    let bytes = [wire::primer(&[]), wire::Set::new(wire::PREFACE).numbered(1).encode()].concat();
    let mut header = wire::parse(bytes.clone());
    assert_eq!(kxs::embed(&mut header).unwrap(), 0);
    assert_eq!(header.to_bytes().unwrap(), bytes);
}

#[test]
fn a_chosen_scheme_grows_and_refuses_what_is_unknown() {
    use mxf_model::classes::{TlcLabel, TlcSegment};
    let (mut header, scheme) =
        (sample::header(), Scheme::new(mxf_model::Uuid::max(), "urn:example:tlc"));
    kxs::embed_scheme(&mut header, &scheme, &[TlcSegment::ID]).unwrap();
    kxs::embed_scheme(&mut header, &scheme, &[TlcLabel::ID, TlcSegment::ID]).unwrap();
    assert_eq!((kxs::schemes(&header).len(), header.sets_of(Root::ID).count()), (1, 1));
    assert!(symbols(&header, "tlc").contains(&"TLCItems".to_owned()));

    let before = header.to_bytes().unwrap();
    let error = kxs::embed_scheme(&mut header, &scheme, &[mxf_model::Auid::NIL]).unwrap_err();
    assert_eq!((error.kind(), header.to_bytes().unwrap()), (ErrorKind::Usage, before));
}

#[test]
fn described_classes_can_be_edited_through_a_dump_with_no_register() {
    let dictionary = mxf_runtime::load_registers(&[registers()]).unwrap().0;
    let mut header = MxfFile::read(lit_file()).unwrap().into_header();
    header.set_dictionary(dictionary);
    kxs::embed(&mut header).unwrap();
    let (mut header, mut json) = (sample::reread(&header), Vec::new());
    exchange::write_json(&header, &mut json).unwrap();
    let edited = String::from_utf8(json).unwrap().replace("Zoë", "Ann");
    header.import(&exchange::Document::parse(edited.as_bytes()).unwrap()).unwrap();
    assert_eq!(wire::shown(&sample::reread(&header), "LightingFramework", "Gaffer"), "Ann");
}

#[test]
fn the_list_fails_only_if_it_has_nothing_to_show() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, sample::file(|_| {})).unwrap();
    assert!(mxf(&[&"kxs", &"list", &file.path()]).fails(1).contains("no plug-ins"));
}

/// The built-in registers with what a header exports.
fn exported(header: &Header) -> Dictionary {
    let folder = tempfile::tempdir().unwrap();
    for register in kxs::export(header) {
        fs::write(folder.path().join(register.file_name), register.xml).unwrap();
    }
    let (dictionary, warnings) = mxf_runtime::load_registers(&[folder.path()]).unwrap();
    assert_eq!(warnings, []);
    dictionary
}

fn variants(dictionary: &Dictionary, symbol: &str) -> Vec<String> {
    let def = dictionary.types().find(|def| def.symbol == symbol).unwrap();
    let TypeKind::Enumeration(_, variants) = &def.kind else { panic!("{def:?}") };
    variants.iter().map(|own| format!("{}={}", own.symbol, Value::from(&own.value))).collect()
}

#[test]
fn every_value_of_an_enumeration_goes_from_register_to_file_to_export() {
    let source = mxf_runtime::load_registers(&[registers()]).unwrap().0;
    let mut header = MxfFile::read(lit_file()).unwrap().into_header();
    header.set_dictionary(source.clone());
    kxs::embed(&mut header).unwrap();
    let exported = exported(&sample::reread(&header));
    assert_eq!(variants(&exported, "MoodType"), ["Noon=1", "Dusk=5", "Noon_2=2"]);
    assert_eq!(variants(&exported, "GelType"), variants(&source, "GelType"));
}

#[test]
fn aliases_and_elements_outlast_embedding_and_are_exported() {
    let (locator, choice) =
        ("060e2b34 027f0101 0d010101 01013300", "060e2b34 01040101 0f030100 00000000");
    let (first, second) =
        ("060e2b34 01010101 0f030100 00000000", "060e2b34 01010101 0f030200 00000000");
    let label = wire::bytes("060e2b34 04010101 0f030100 00000000");
    let definitions = [
        wire::meta(0x20, choice, "Choice"),
        (wire::Set::new("060e2b34 02530101 0d010101 02280000").with(0x1b01, label.clone()))
            .with(0x1b02, wire::utf16("Picked"))
            .with(0x002a, wire::batch(&[wire::bytes(choice)])),
        wire::property(first, "First", choice, wire::PREFACE, true),
        wire::alias(wire::property(second, "Second", choice, locator, true), first),
    ];
    let data = wire::Set::new(locator).numbered(1).with(0xffff, label);
    let before = wire::parse(wire::described(&definitions, &[(0xffff, second)], &[data]));

    let mut header = before.clone();
    let rate = mxf_model::Rational::new(48_000, 1);
    header.insert(&WavePcmDescriptor::new(rate, 1, 16, 2, 96_000)).unwrap();
    assert!(kxs::embed(&mut header).unwrap() > 0);
    let header = sample::reread(&header);
    for set in before.sets().filter(|set| !set.is::<Root>()) {
        assert_eq!(header.find(set.instance_id().unwrap()).unwrap().raw(), set.raw());
    }
    let exported = exported(&header);
    let gained = exported.members(wire::id(locator)).pop().unwrap();
    let alias = exported.property(gained.property).unwrap();
    assert_eq!((&*alias.symbol, alias.type_id), ("Second", Some(wire::id(choice))));
    assert_eq!(
        variants(&exported, "Choice"),
        ["Picked=urn:smpte:ul:060e2b34.04010101.0f030100.00000000"]
    );
}

/// The header of `lit_file` with its definitions, as a reader with no register gets it.
fn described() -> Header {
    let mut header = MxfFile::read(lit_file()).unwrap().into_header();
    header.set_dictionary(mxf_runtime::load_registers(&[registers()]).unwrap().0);
    kxs::embed(&mut header).unwrap();
    sample::reread(&header)
}

#[test]
fn the_same_definitions_give_the_same_scheme_identifier() {
    use mxf_model::classes::{TlcBasicTimecode, TlcLabel};
    let ids = |header: &Header| Vec::from_iter(kxs::schemes(header).iter().map(|own| own.id));
    assert_eq!(ids(&described()), ids(&described()));

    let mut plain = sample::header();
    kxs::embed(&mut plain).unwrap();
    // The lamp's alias is among the elements, so that scheme alone differs.
    let lit = ids(&described());
    assert_eq!(ids(&plain).iter().filter(|id| !lit.contains(id)).count(), 1);

    let mut used = sample::header();
    used.translate_timecodes().unwrap();
    kxs::embed(&mut used).unwrap();
    let mut chosen = sample::header();
    chosen.embed_tlc_scheme().unwrap();
    let whole = kxs::schemes(&chosen).remove(0);
    let mut schemes = kxs::schemes(&used);
    schemes.retain(|own| own.definitions.iter().any(|def| def.symbol.contains("TLC")));
    assert_eq!(schemes, std::slice::from_ref(&whole));
    for class in [TlcLabel::ID, TlcBasicTimecode::ID] {
        assert!(whole.definitions.iter().any(|def| def.id.matches(class)));
    }
}

#[test]
fn a_reused_property_gets_an_alias_and_a_private_label_a_definition() {
    use mxf_model::classes::{DataDefinition, PropertyAliasDefinition};
    let header = described();
    let [alias] = &header.all::<PropertyAliasDefinition>().collect::<Vec<_>>()[..] else {
        panic!()
    };
    assert_eq!(alias.original_property.auid(), properties::LOCATION_NAME.id());
    assert_ne!(alias.meta_definition_identification, properties::LOCATION_NAME.id());
    let lamp = header.dictionary().class(alias.member_of.unwrap().auid()).unwrap();
    assert_eq!(lamp.symbol, "Lamp");
    let members = exported(&header).members(lamp.id);
    assert!(members.iter().any(|own| own.property.matches(properties::LOCATION_NAME.id())));
    assert_eq!(wire::shown(&header, "Lamp", "LocationName"), "Left");

    let names = header.all::<DataDefinition>().map(|label| label.definition_object_name);
    assert!(names.eq(["Amber"]));
}

#[test]
fn remove_takes_what_embed_added_and_the_list_is_json_too() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let path = file.path();
    fs::write(path, lit_file()).unwrap();
    let before = MxfFile::open(path).unwrap().into_header();
    mxf(&[&"kxs", &"embed", &path, &"--in-place", &"--registers", &registers()]).ok();
    let json = mxf(&[&"kxs", &"list", &path, &"--json"]).ok();
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    let mut schemes = json["schemes"].as_array().unwrap().iter();
    let lighting = schemes.find(|own| own["namespace"] == "urn:example:lighting").unwrap();
    let mut definitions = lighting["definitions"].as_array().unwrap().iter();
    assert_eq!(definitions.find(|def| def["symbol"] == "Mood").unwrap()["type"], "MoodType");
    assert_eq!(json["plugins"][0]["kind"], "descriptive");

    let run = mxf(&[&"kxs", &"remove", &path, &"--in-place"]);
    assert!(run.stderr.contains("no register describes"), "{}", run.stderr);
    let after = MxfFile::open(path).unwrap().into_header();
    assert_eq!(after.len(), before.len() + 2, "each edit adds an Identification");
    assert!(after.sets().next().unwrap().is::<Preface>());
    assert!(before.sets().all(|set| after.find(set.instance_id().unwrap()).is_some()));
}

#[test]
#[ignore = "needs ../shared"]
fn an_open_header_gets_the_definitions_if_they_fit() {
    use mxf_runtime::{HeaderCopy, ReadOptions};
    let first_copy = |bytes: &[u8]| {
        ReadOptions::new().copy(HeaderCopy::Header).read(bytes.to_vec()).unwrap().into_header()
    };
    let edited = |bytes: &[u8], change: fn(&mut Header) -> mxf_runtime::Result<usize>| {
        let file = MxfFile::read(bytes.to_vec()).unwrap();
        let mut editor = file.edit();
        assert!(change(&mut editor).unwrap() > 0);
        let mut out = Vec::new();
        editor.write_to(&mut out).unwrap();
        out
    };
    let open = fs::read(crate::common::shared("cases/whole/footer-metadata.mxf")).unwrap();
    let too_much = edited(&open, Header::embed_tlc_scheme);
    assert_eq!(first_copy(&too_much).to_bytes().unwrap(), first_copy(&open).to_bytes().unwrap());

    let described = edited(&open, kxs::embed);
    let schemes = kxs::schemes(MxfFile::read(described.clone()).unwrap().header());
    assert_eq!(kxs::schemes(&first_copy(&described)), schemes);
    assert_eq!(kxs::schemes(&first_copy(&edited(&described, kxs::remove))), []);
}
