//! Other writers' definitions, and other readers on ours.

use std::path::Path;
use std::process::Command;

use mxf_model::Value;
use mxf_runtime::validate::Severity;
use mxf_runtime::{MxfFile, kxs, plugin};

use crate::common::{Run, corpus, expected, mxf, shared};
use crate::wire::{shown, value};

#[test]
#[ignore = "needs ../shared"]
fn the_draft_form_of_mxflib_is_read() {
    let path = shared("corpus/mxflib-kxs-draft.mxf");
    let xml = mxf(&[&"dump", &path, &"--format", &"regxml"]).ok();
    let document = roxmltree::Document::parse(&xml).unwrap();
    let namespace = "urn:uuid:57d378a0-31ef-4c3c-9c8e-eb505d5a6fdc";
    let element = |name| document.descendants().find(|node| node.has_tag_name((namespace, name)));
    let values = ["SlateScene", "SlateTake", "SlateVerdict", "Across", "Down"];
    assert_eq!(
        values.map(|name| element(name).unwrap().text().unwrap()),
        ["12A", "4", "Circled", "-12", "70000"]
    );

    let header = MxfFile::open(path).unwrap().into_header();
    let note = header.sets().find(|set| set.class_name() == "SlateNote").unwrap();
    assert!(note.path().ends_with("DescriptiveFrameworkObject/SlateNoteObject"));
    assert_eq!(note.properties().filter(|view| view.definition().is_none()).count(), 1);
}

#[test]
#[ignore = "needs ../shared"]
fn the_private_properties_of_avid_have_names_and_types() {
    for name in ["media-composer", "toolkit-truncated", "toolkit-offset-truncated"] {
        let header =
            MxfFile::open(shared(&format!("corpus/avid-{name}.mxf"))).unwrap().into_header();
        for property in header.sets().flat_map(|set| set.properties()) {
            assert!(property.definition().is_some(), "{name}: {} is dark", property.name());
        }
        assert!(matches!(value(&header, "Preface", "ProjectEditRate"), Some(Value::Rational(_))));
        if name == "media-composer" {
            assert_eq!(shown(&header, "Preface", "ProjectName"), "UHD 25p");
            assert!(header.sets().any(|set| set.path().contains("/MobAttributeList[")));
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_corpus_file_with_definitions_exports_registers_that_generate() {
    let mut exported = 0;
    for path in corpus() {
        let registers = kxs::export(MxfFile::open(&path).unwrap().header());
        if registers.iter().any(|register| register.entries > 0) {
            let config =
                registers.into_iter().fold(mxf_codegen::Config::new(), |config, register| {
                    config.register_bytes(register.file_name, register.xml)
                });
            config.render().unwrap_or_else(|error| panic!("{}: {error}", path.display()));
            exported += 1;
        }
    }
    assert_eq!(exported, 4);
}

#[test]
#[ignore = "needs ../shared"]
fn embedding_and_removing_plug_ins_bring_no_corpus_header_a_new_finding() {
    for path in corpus() {
        let original = MxfFile::open(&path).unwrap().into_header();
        let problems = |header: &mxf_runtime::Header| -> Vec<_> {
            header
                .validate()
                .into_iter()
                .filter(|finding| finding.severity > Severity::Note)
                .collect()
        };
        let (before, mut embedded, mut stripped) =
            (problems(&original), original.clone(), original);
        kxs::embed(&mut embedded).unwrap();
        plugin::remove(&mut stripped, |_| true).unwrap();
        assert_eq!(plugin::list(&stripped), []);
        let mut embedded = crate::sample::reread(&embedded);
        assert_eq!(kxs::embed(&mut embedded).unwrap(), 0);
        for finding in problems(&embedded).into_iter().chain(problems(&stripped)) {
            assert!(
                before.iter().any(|old| old.rule == finding.rule),
                "{}: {finding}",
                path.display()
            );
        }
    }
}

fn packets(path: &Path) -> Run {
    let mut ffmpeg = Command::new("ffmpeg");
    ffmpeg.args(["-v", "error", "-i"]).arg(path);
    Run::of(ffmpeg.args(["-map", "0", "-c", "copy", "-f", "framemd5", "-"]))
}

#[test]
#[ignore = "needs ../shared and FFmpeg"]
fn ffmpeg_reads_the_same_packets_after_embedding() {
    assert_read_alike(packets, 10);
}

#[test]
#[ignore = "needs ../shared and Python's mxfuse"]
fn bmx_reads_the_same_frames_after_embedding() {
    const SCRIPT: &str = "
import hashlib, sys, mxfuse
clip = mxfuse.open_mxf(open(sys.argv[1], 'rb'))
frames = [frame.data for package in clip.read(min(clip.duration, 50)) for frame in package.frames]
print(clip.duration, len(frames), hashlib.md5(b''.join(frames)).hexdigest())";
    assert_read_alike(|path| Run::of(Command::new("python3").args(["-c", SCRIPT]).arg(path)), 8);
}

/// Compares what a reader makes of each file that it can read and that `embed` changes.
fn assert_read_alike(read: fn(&Path) -> Run, at_least: usize) {
    let folder = tempfile::tempdir().unwrap();
    let (out, mut compared) = (folder.path().join("out.mxf"), 0);
    for path in corpus().into_iter().filter(|path| expected(path)["truncated"] != true) {
        let added = mxf(&[&"kxs", &"embed", &path, &"-o", &out]).ok();
        if added == "definitions added: 0\n" {
            continue;
        }
        let before = read(&path);
        if before.code == Some(0) {
            assert_eq!(read(&out).ok(), before.stdout, "{}", path.display());
            compared += 1;
        }
    }
    assert!(compared >= at_least, "only {compared} files were compared");
    println!("{compared} files were compared");
}
