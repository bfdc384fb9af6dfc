//! What `embed` adds, and where.

use std::fs;
use std::path::PathBuf;

use mxf_model::classes::{MetaDefinition, Preface, Root};
use mxf_model::{Dictionary, Group, RawSet, properties};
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
    assert!(mxf(&[&"kxs", &"list", &plain]).fails(1).contains("no extension schemes"));
    assert!(!mxf(&[&"dump", &plain]).ok().contains("Gaffer"));
    assert!(mxf(&[&"kxs", &"embed", &plain, &"-o", &once]).stderr.contains("--registers"));

    mxf(&[&"kxs", &"embed", &plain, &"-o", &once, &"--registers", &registers()]).ok();
    let header = MxfFile::open(&once).unwrap().into_header();
    let own = "Aim AimType Dimmer Gaffer Lamp LampReference LampVector Lamps Level LightingFramework Mood MoodType";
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
    assert!(mxf(&[&"dump", &once]).ok().contains("Dusk"));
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
