//! `mxf edit`

use std::ffi::OsStr;
use std::fs;
use std::path::Path;

use mxf_model::classes::{ApplicationPlugInObject, Package, TextLocator, WavePcmDescriptor};
use mxf_model::{Auid, Group, Rational, RawSet, properties};
use mxf_runtime::{MxfFile, plugin};

use crate::common::{Run, mxf};
use crate::fixture::*;

fn in_place(path: &Path, arguments: &[&str]) -> Run {
    let mut all: Vec<&dyn AsRef<OsStr>> = vec![&"edit", &path, &"--in-place"];
    all.extend(arguments.iter().map(|argument| argument as &dyn AsRef<OsStr>));
    mxf(&all)
}

fn package_names(path: &Path) -> Vec<Option<String>> {
    MxfFile::open(path).unwrap().header().all::<Package>().map(|it| it.package_name).collect()
}

#[test]
fn a_name_is_set_in_a_copy_or_in_place() {
    let (folder, old) = (Folder::new(), clip());
    for name in ["a=b.c[1]".into(), long_name()] {
        let (path, out) = (folder.with("in.mxf", &old), folder.path("out.mxf"));
        let set = format!("MaterialPackage.PackageName={name}");
        assert_eq!(mxf(&[&"edit", &path, &"-o", &out, &"--set", &set]).ok(), "");
        assert!(fs::read(&path).unwrap() == old);
        assert_renamed(&old, &fs::read(out).unwrap(), &name);
        in_place(&path, &["--set", &set]).ok();
        assert_renamed(&old, &fs::read(path).unwrap(), &name);
        assert_eq!(folder.count(), 2);
    }
}

#[test]
fn a_class_matches_its_subclasses_and_values_are_typed() {
    let folder = Folder::new();
    let path = folder.with("clip.mxf", clip());
    in_place(
        &path,
        &[
            "--set",
            "SoundDescriptor.AudioSampleRate=16000/2",
            "--set",
            "filedescriptor.locked=true",
        ],
    )
    .ok();
    let sound: WavePcmDescriptor = MxfFile::open(&path).unwrap().header().all().next().unwrap();
    assert_eq!((sound.audio_sample_rate, sound.locked), (Rational::new(16_000, 2), Some(true)));
}

#[test]
fn several_matches_are_refused_with_ways_to_pick_that_work() {
    let (folder, old) = (Folder::new(), clip());
    let path = folder.with("clip.mxf", &old);
    let refusal = in_place(&path, &["--set", "Package.PackageName=New"]).fails(2);
    assert!(fs::read(&path).unwrap() == old);
    assert!(
        refusal.contains("2 sets match") && refusal.contains("Package[*].PackageName"),
        "{refusal}"
    );

    let line = refusal.lines().find(|line| line.contains("SourcePackage \"Old\"")).unwrap();
    let words: Vec<_> = line.split_whitespace().collect();
    in_place(&path, &["--set", &format!("{}=By place", words[1])]).ok();
    assert_eq!(package_names(&path), [Some("Old".into()), Some("By place".into())]);
    in_place(&path, &["--set", &format!("Package[{}].PackageName=By ID", words.last().unwrap())])
        .ok();
    assert_eq!(package_names(&path), [Some("Old".into()), Some("By ID".into())]);
    in_place(&path, &["--unset", "Package[*].PackageName"]).ok();
    assert_eq!(package_names(&path), [None, None]);
}

#[test]
fn unsetting_a_reference_removes_what_it_owned() {
    let (folder, file) = (Folder::new(), read(&clip()));
    let mut edit = file.edit();
    let [kept, dropped] = ["A", "B"].map(|it| edit.insert(&TextLocator::new(it.into())).unwrap());
    let sound: WavePcmDescriptor = edit.all().next().unwrap();
    edit.set_property(&sound, properties::LOCATORS, &vec![kept.upcast(), dropped.upcast()])
        .unwrap();
    let path = folder.path("clip.mxf");
    edit.save_as(&path).unwrap();

    let locators = || -> Vec<_> {
        MxfFile::open(&path)
            .unwrap()
            .header()
            .all::<TextLocator>()
            .map(|it| it.location_name)
            .collect()
    };
    in_place(&path, &["--set", &format!("SoundDescriptor.Locators={}", kept.instance_id().urn())])
        .ok();
    assert_eq!(locators(), ["A"]);
    in_place(&path, &["--unset", "SoundDescriptor.Locators"]).ok();
    assert_eq!(locators(), [""; 0]);
}

#[test]
fn a_refusal_says_why_and_changes_nothing() {
    let (folder, old) = (Folder::new(), clip());
    let path = folder.with("clip.mxf", &old);
    let id = "urn:uuid:00000000-0000-4000-8000-000000000001";
    for (flag, argument, code, reason) in [
        ("--set", "PackageName=x", 2, "expected CLASS.PROPERTY"),
        ("--set", "Package[x].PackageName=x", 2, "in the brackets"),
        ("--set", "Material.PackageName=x", 1, "did you mean MaterialPackage"),
        ("--set", "MaterialPackage.Name=x", 1, "did you mean PackageName"),
        ("--set", "MaterialPackage.ChannelCount=2", 1, "has no property"),
        ("--set", "CDCIDescriptor.StoredWidth=2", 1, "the file has no CDCIDescriptor"),
        ("--set", "Package[2].PackageName=x", 1, "no such set"),
        ("--set", "SoundDescriptor.ChannelCount=many", 1, "many"),
        ("--set", "SoundDescriptor.ChannelCount=-1", 1, "ChannelCount"),
        ("--set", &format!("Preface.InstanceID={id}"), 1, "is kept"),
        ("--set", &format!("Preface.ContentStorageObject={id}"), 1, "owns no set"),
        ("--unset", "MaterialPackage.PackageID", 1, "requires"),
    ] {
        let run = in_place(&path, &["--set", "MaterialPackage.PackageName=New", flag, argument]);
        let message = run.fails(code);
        assert!(message.contains(reason), "{argument}: {message}");
    }
    assert!(mxf(&[&"edit", &path, &"-o", &path]).fails(2).contains("replace the input"));
    mxf(&[&"edit", &path]).fails(2);
    mxf(&[&"edit", &path, &"--in-place", &"-o", &folder.path("out.mxf")]).fails(2);
    in_place(&path, &["--set", "MaterialPackage.PackageName=Old", "--unset", "Track[*].TrackName"])
        .ok();
    assert!(fs::read(&path).unwrap() == old);
    assert_eq!(folder.count(), 1);
}

#[test]
fn an_edit_that_breaks_a_rule_is_saved_with_a_warning() {
    let folder = Folder::new();
    let path = folder.with("clip.mxf", clip());
    let run = in_place(&path, &["--set", "Track[*].TrackID=1"]);
    assert!(run.code == Some(0) && run.stderr.contains("the edit breaks the rule"), "{run:?}");
    assert_eq!(in_place(&path, &["--set", "MaterialPackage.PackageName=New"]).stderr, "");
}

#[test]
fn plug_ins_are_removed_by_identifier_or_scheme() {
    let (folder, file) = (Folder::new(), read(&clip()));
    let (mut edit, path) = (file.edit(), folder.path("clip.mxf"));
    let scheme = Auid::from_u128(0x060e2b34_04010101_0e7f0000_00000001);
    let [first, _, _] = [(); 3].map(|()| {
        let object = edit.insert_set(RawSet::new(ApplicationPlugInObject::ID)).unwrap();
        plugin::add_application(&mut edit, &package(file.header()), object, scheme, None).unwrap()
    });
    edit.save_as(&path).unwrap();

    for (name, left) in [(first.urn().to_string(), 2), (scheme.to_string(), 0)] {
        in_place(&path, &["--remove-plugin", &name]).ok();
        let edited = MxfFile::open(&path).unwrap();
        assert_eq!(plugin::list(edited.header()).len(), left);
        assert_no_new_findings(&file, &edited);
        assert!(in_place(&path, &["--remove-plugin", &name]).fails(1).contains("no plug-in"));
    }
}

#[test]
fn an_edited_dump_is_read_back_in() {
    let (folder, old) = (Folder::new(), clip());
    for format in ["regxml", "json"] {
        let path = folder.with("clip.mxf", &old);
        let dump = mxf(&[&"dump", &path, &"--format", &format]).ok();
        in_place(&path, &["--header", folder.with("dump", &dump).to_str().unwrap()]).ok();
        assert!(fs::read(&path).unwrap() == old, "{format}");

        let edited = folder.with("dump", dump.replacen("Old", &long_name(), 1));
        in_place(&path, &["--header", edited.to_str().unwrap()]).ok();
        assert_renamed(&old, &fs::read(&path).unwrap(), &long_name());
    }
}

#[test]
fn a_bad_dump_gets_file_line_and_cause_and_the_output_is_untouched() {
    let (folder, old) = (Folder::new(), clip());
    let (path, out) = (folder.with("clip.mxf", &old), folder.with("out.mxf", "earlier"));
    for (format, sound, bad, cause) in [
        ("regxml", "ChannelCount>1<", "ChannelCount>one<", "one"),
        ("regxml", "ChannelCount>1</", "ChannelCount>1</x", "ChannelCount"),
        ("json", "\"ChannelCount\": 1", "\"ChannelCount\": \"one\"", "one"),
        ("json", "\"ChannelCount\": 1", "\"ChannelCount\" 1", ":"),
    ] {
        let dump = mxf(&[&"dump", &path, &"--format", &format]).ok();
        let line = dump.lines().position(|line| line.contains(sound)).expect(sound) + 1;
        let edited = folder.with("edited.txt", dump.replace(sound, bad));
        let copied = mxf(&[&"edit", &path, &"-o", &out, &"--header", &edited]);
        for run in [copied, in_place(&path, &["--header", edited.to_str().unwrap()])] {
            let message = run.fails(1);
            let (_, rest) = message.split_once(&format!("edited.txt:{line}:")).expect(&message);
            assert!(rest.contains(cause), "{message}");
        }
        assert_eq!(fs::read_to_string(&out).unwrap(), "earlier");
        assert!(fs::read(&path).unwrap() == old);
        assert_eq!(folder.count(), 3);
    }
}

#[cfg(unix)]
#[test]
fn in_place_keeps_permissions_and_goes_through_a_link() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
    let folder = Folder::new();
    let (path, link) = (folder.with("clip.mxf", clip()), folder.path("link.mxf"));
    fs::set_permissions(&path, PermissionsExt::from_mode(0o640)).unwrap();
    symlink(&path, &link).unwrap();
    for (name, is_same_file) in [("New".into(), true), (long_name(), false)] {
        let before = fs::metadata(&path).unwrap();
        in_place(&link, &["--set", &format!("MaterialPackage.PackageName={name}")]).ok();
        let after = fs::metadata(&path).unwrap();
        assert_eq!((after.ino() == before.ino(), after.mode()), (is_same_file, before.mode()));
        assert!(link.is_symlink() && package_names(&path)[0] == Some(name));
    }
}

/// The system itself stops the writing here, at one size after another.
#[cfg(unix)]
#[test]
#[ignore = "needs bash"]
fn a_limit_on_file_size_leaves_the_old_file_or_the_new() {
    let (folder, old) =
        (Folder::new(), written(mxf_runtime::write::WriteOptions::new().padding(0), false));
    let (mut failures, mut successes) = (0, 0);
    // The signal kills the program, and ignoring it makes the write fail.
    for trap in ["", "trap '' XFSZ;"] {
        // What is written lies at the two ends of the file.
        let end = old.len() / 1024;
        for limit in [0, 2, 4, 8, end / 2].into_iter().chain((end - 4..end + 12).step_by(2)) {
            let path = folder.with("clip.mxf", &old);
            let script = format!(
                "{trap} ulimit -c 0 -f {limit}; exec \"$0\" edit \"$1\" --in-place --set MaterialPackage.PackageName=New"
            );
            let mut bash = std::process::Command::new("bash");
            let run = Run::of(bash.args(["-c", &script, env!("CARGO_BIN_EXE_mxf")]).arg(&path));
            let name = package_names(&path).remove(0).unwrap();
            in_place(&path, &[]).ok();
            if run.code == Some(0) {
                assert_renamed(&old, &fs::read(&path).unwrap(), &name);
                successes += 1;
            } else {
                assert!(name == "Old" && fs::read(&path).unwrap() == old, "{script}");
                failures += 1;
            }
            assert_eq!(folder.count(), 1);
        }
    }
    assert!(failures > 0 && successes > 0);
}
