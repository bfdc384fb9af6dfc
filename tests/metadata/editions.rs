//! SMPTE's editions, dropped into `registers/`.

use std::fs;
use std::path::Path;
use std::process::Command;

use mxf_codegen::Config;
use mxf_model::Dictionary;
use mxf_runtime::MxfFile;
use walkdir::WalkDir;

use crate::codegen::files;
use crate::common::{Run, corpus, project, shared};

fn copy(from: &Path, to: &Path) {
    let entries = WalkDir::new(from).min_depth(1).into_iter();
    let is_wanted = |name: &str| !["target", ".git", ".venv"].contains(&name);
    for entry in entries.filter_entry(|entry| is_wanted(&entry.file_name().to_string_lossy())) {
        let entry = entry.unwrap();
        let target = to.join(entry.path().strip_prefix(from).unwrap());
        if entry.file_type().is_file() {
            fs::create_dir_all(target.parent().unwrap()).unwrap();
            fs::copy(entry.path(), target).unwrap();
        }
    }
}

fn model(registers: &Path) -> Config {
    Config::new().registers(registers).standalone(true)
}

#[test]
#[ignore = "needs ../shared"]
fn an_edition_only_adds_to_the_model_whatever_its_folder_is_called() {
    let with = |editions: &[(&str, &str)]| {
        let folder = tempfile::tempdir().unwrap();
        copy(&project("registers"), folder.path());
        for (edition, name) in editions {
            copy(&shared("registers").join(edition), &folder.path().join(name));
        }
        let generated = model(folder.path()).render().unwrap();
        let changes = generated.check(project("mxf-model/src/generated")).unwrap();
        assert_eq!(changes.breaks, 0, "{changes}");
        assert!(generated.notes().is_empty(), "{:?}", generated.notes());
        generated.files().map(|(_, text)| text).collect::<String>()
    };
    // The newer edition has all that the older has, and holds where they differ.
    let newest = with(&[("2025", "smpte")]);
    assert!(newest.contains("pub struct HevcSubDescriptor"));
    assert!(with(&[("2020", "0"), ("2025", "zzz/new")]) == newest);
}

/// It builds a copy of the checkout with one edition, then builds and tests it with both. Each is a
/// build for tests, so that the second uses the dependencies of the first.
#[test]
#[ignore = "needs ../shared"]
fn the_command_builds_and_works_with_an_edition_as_its_model() {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("editions");
    let checkout = root.join("checkout");
    if checkout.exists() {
        fs::remove_dir_all(&checkout).unwrap();
    }
    copy(&project(""), &checkout);
    let add_and_run = |edition: &str, folder: &str, arguments: &str| {
        let registers = checkout.join("registers");
        copy(&shared("registers").join(edition), &registers.join(folder));
        let generated = model(&registers).render().unwrap();
        assert_eq!(generated.write(checkout.join("mxf-model/src/generated")).unwrap().breaks, 0);
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["test", "--offline", "--no-default-features"]);
        cargo.args(arguments.split(' ')).current_dir(&checkout);
        cargo.env("CARGO_TARGET_DIR", root.join("target"));
        let run =
            Run::of(cargo.env("CARGO_INCREMENTAL", "0").env("CARGO_PROFILE_DEV_DEBUG", "false"));
        assert!(
            run.code == Some(0) && !run.stderr.contains("src/generated"),
            "{}{}",
            run.stdout,
            run.stderr
        );
        run.stdout
    };
    add_and_run("2020", "smpte", "--no-run --bin mxf");
    let tests = add_and_run("2025", "2025", "--test metadata -- commands:: dumps::");
    assert!(tests.contains("lookup_takes_a_label_a_tag_or_a_word ... ok"), "{tests}");
}

#[test]
#[ignore = "needs ../shared"]
fn one_class_of_an_edition_is_little_code() {
    let config = Config::new().registers(shared("registers/2025")).class("HEVCSubDescriptor");
    let files = files(config);
    assert!(files.iter().any(|(path, _)| path == "groups/hevc_sub_descriptor.rs"));
    let lines: usize = files.iter().map(|(_, text)| text.lines().count()).sum();
    assert!(lines < 3000, "{lines}");
}

#[test]
#[ignore = "needs ../shared"]
fn no_file_has_a_dark_set_or_property_that_the_registers_know() {
    let registers = [shared("registers/2025"), shared("registers/development")];
    let published = mxf_runtime::load_registers(&registers).unwrap().0;
    let built_in = Dictionary::default();
    let cases = fs::read_dir(shared("cases/whole")).unwrap().map(|entry| entry.unwrap().path());
    for path in cases.chain(corpus()) {
        let file = MxfFile::open(&path).unwrap();
        for set in file.header().sets() {
            let dark =
                published.class(set.class_id()).filter(|def| built_in.class(def.id).is_none());
            assert_eq!(dark, None, "{}", path.display());
            for id in set.raw().items().filter_map(|item| item.property) {
                let dark = published.property(id).filter(|_| built_in.property(id).is_none());
                assert_eq!(dark, None, "{}", path.display());
            }
        }
    }
}
