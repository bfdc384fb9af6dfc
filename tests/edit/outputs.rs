//! What every command that writes promises about its output.
#![cfg(unix)]

use std::fs::{self, File};
use std::io::Write;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};

use mxf_runtime::write::WriteOptions;
use mxf_runtime::{ErrorKind, MxfFile, OutputFile};

use crate::common::Run;
use crate::fixture::*;
use crate::wire;

/// Commands that write one file, given its name.
const WRITERS: [&str; 4] = [
    "edit in.mxf --set MaterialPackage.PackageName=New -o",
    "rewrap in.mxf -o",
    "kxs embed in.mxf -o",
    "tlc add in.mxf --from-timecode -o",
];

fn command(folder: &Folder, line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_mxf"));
    command.args(line.split(' ')).current_dir(folder.0.path());
    command
}

fn run(folder: &Folder, line: &str) -> Run {
    Run::of(&mut command(folder, line))
}

fn folder_with_input() -> Folder {
    let folder = Folder::new();
    folder.with("in.mxf", clip());
    folder
}

fn rename_in_place(folder: &Folder, file: &str, name: &str) -> Run {
    let mut edit = command(folder, &format!("edit {file} --in-place --set"));
    Run::of(edit.arg(format!("MaterialPackage.PackageName={name}")))
}

#[test]
fn no_clobber_and_read_only_files_keep_what_is_there() {
    let folder = folder_with_input();
    let track = run(&folder, "extract in.mxf -o .").ok();
    let extract = ("extract in.mxf -o .".to_owned(), track.trim());
    for (line, name) in WRITERS.map(|it| (format!("{it} out"), "out")).into_iter().chain([extract])
    {
        let out = folder.with(name, "old");
        assert!(
            run(&folder, &format!("{line} --no-clobber")).fails(2).contains("exists"),
            "{line}"
        );
        fs::set_permissions(&out, PermissionsExt::from_mode(0o444)).unwrap();
        assert!(run(&folder, &line).fails(2).contains("read-only"), "{line}");
        assert_eq!(fs::read(&out).unwrap(), b"old");
        fs::remove_file(&out).unwrap();
        run(&folder, &format!("{line} --no-clobber")).ok();
        fs::remove_file(&out).unwrap();
    }
    fs::set_permissions(folder.path("in.mxf"), PermissionsExt::from_mode(0o444)).unwrap();
    assert!(rename_in_place(&folder, "in.mxf", "New").fails(2).contains("read-only"));
    assert_eq!(folder.count(), 1);
}

#[test]
fn no_clobber_also_keeps_a_file_that_appears_meanwhile() {
    let folder = Folder::new();
    let output = OutputFile::create_new(folder.path("out")).unwrap();
    let other = folder.with("out", "other");
    assert_eq!(output.commit().unwrap_err().kind(), ErrorKind::Usage);
    assert_eq!((fs::read_to_string(other).unwrap().as_str(), folder.count()), ("other", 1));
}

#[test]
fn a_dash_is_standard_output_or_refused_and_never_a_file() {
    let folder = folder_with_input();
    for line in WRITERS {
        let output = command(&folder, &format!("{line} -")).output().unwrap();
        assert!(output.status.success(), "{line}");
        let findings = read(&output.stdout).validate().unwrap();
        assert!(!findings.iter().any(|finding| finding.is_error()), "{line}: {findings:?}");
    }
    for line in ["extract in.mxf -o -", "kxs export in.mxf -o -", "codegen --registers . -o -"] {
        assert_ne!(run(&folder, line).code, Some(0), "{line}");
    }
    assert_eq!(folder.count(), 1);
}

#[test]
fn a_redirected_input_or_output_is_seen_to_be_the_same_file() {
    let folder = folder_with_input();
    let input = folder.path("in.mxf");
    let old = fs::read(&input).unwrap();
    let mut from = command(&folder, "rewrap - -o in.mxf");
    assert!(Run::of(from.stdin(File::open(&input).unwrap())).fails(2).contains("the input"));
    let mut to = command(&folder, "edit in.mxf -o -");
    to.stdout(File::options().append(true).open(&input).unwrap());
    assert!(Run::of(&mut to).fails(2).contains("the input"));
    assert!(fs::read(input).unwrap() == old);
}

#[test]
fn names_of_250_bytes_work() {
    let folder = folder_with_input();
    let name = "é".repeat(123) + ".mxf";
    for line in WRITERS {
        run(&folder, &format!("{line} {name}")).ok();
    }
    for package in ["Short".to_owned(), long_name()] {
        rename_in_place(&folder, &name, &package).ok();
        let file = MxfFile::open(folder.path(&name)).unwrap();
        assert_eq!(package_of(&file), package);
    }
    assert_eq!(folder.count(), 2);
}

fn package_of(file: &MxfFile) -> String {
    package(file.header()).package_name.unwrap()
}

#[test]
fn a_file_with_no_footer_is_never_replaced() {
    let folder = Folder::new();
    let mut growing = written(WriteOptions::new(), false);
    growing.truncate(wire::partitions(&growing).last().unwrap().offset);
    let path = folder.with("growing.mxf", &growing);
    let refusal = rename_in_place(&folder, "growing.mxf", &long_name()).fails(1);
    assert!(refusal.contains("no footer") && refusal.contains("-o"), "{refusal}");
    assert!(fs::read(&path).unwrap() == growing && folder.count() == 1);
    rename_in_place(&folder, "growing.mxf", "Fits").ok();
    assert_eq!(package_of(&MxfFile::open(path).unwrap()), "Fits");
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs a file system with extended attributes and access lists"]
fn a_replaced_file_keeps_its_extended_attributes_and_access_list() {
    // Version 2; then owner, user 4321, group, mask and others, each with its rights.
    let access_list = "02000000 01000600ffffffff 02000400e1100000 04000000ffffffff 10000400ffffffff 20000000ffffffff";
    let access_list = hex::decode(access_list.replace(' ', "")).unwrap();
    let attributes = [("user.tape", &b"T1"[..]), ("system.posix_acl_access", &access_list)];
    let folder = folder_with_input();
    let track = run(&folder, "extract in.mxf -o .").ok();
    let paths = [folder.path("in.mxf"), folder.with("out", "old"), folder.path(track.trim())];
    for (path, (name, value)) in paths.iter().flat_map(|path| attributes.map(|it| (path, it))) {
        xattr::set(path, name, value).unwrap();
    }
    rename_in_place(&folder, "in.mxf", &long_name()).ok();
    run(&folder, "rewrap in.mxf -o out").ok();
    run(&folder, "extract in.mxf -o .").ok();
    for (path, (name, value)) in paths.iter().flat_map(|path| attributes.map(|it| (path, it))) {
        assert_eq!(xattr::get(path, name).unwrap().as_deref(), Some(value), "{path:?}");
    }
}

#[test]
fn a_signal_leaves_no_partial_file() {
    for (name, number) in [("INT", 2), ("TERM", 15)] {
        let folder = Folder::new();
        let mut extract = command(&folder, "extract - -o .").stdin(Stdio::piped()).spawn().unwrap();
        let mut pipe = extract.stdin.take().unwrap();
        let clip = clip();
        pipe.write_all(&clip[..clip.len() / 2]).unwrap();
        while folder.count() == 0 {
            assert!(extract.try_wait().unwrap().is_none());
            std::thread::sleep(std::time::Duration::from_millis(5));
        }
        Run::of(Command::new("sh").arg("-c").arg(format!("kill -{name} {}", extract.id()))).ok();
        assert_eq!((extract.wait().unwrap().signal(), folder.count()), (Some(number), 0));
    }
}
