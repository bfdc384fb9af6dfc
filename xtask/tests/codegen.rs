//! `cargo xtask codegen`, on a copy of the registers.

use std::fs;
use std::path::Path;
use std::process::Command;

fn copy(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let target = to.join(entry.file_name());
        if entry.path().is_dir() {
            copy(&entry.path(), &target)
        } else {
            fs::copy(entry.path(), target).unwrap();
        }
    }
}

fn codegen(root: &Path, flags: &[&str]) -> (bool, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_xtask"))
        .arg("codegen")
        .args(flags)
        .arg("--root")
        .arg(root)
        .output()
        .unwrap();
    (output.status.success(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn it_finds_and_mends_stale_missing_and_left_over_files() {
    let folder = tempfile::tempdir().unwrap();
    let (root, model) = (folder.path(), folder.path().join("mxf-model/src/generated"));
    copy(Path::new("../registers"), &root.join("registers"));
    copy(Path::new("../mxf-model/src/generated"), &model);
    assert_eq!(codegen(root, &["--check"]), (true, "mxf-model is up to date\n".into()));

    copy(Path::new("../examples/private-class/registers"), &root.join("registers/slate"));
    fs::copy(model.join("groups/preface.rs"), model.join("groups/gone.rs")).unwrap();
    let (passed, report) = codegen(root, &["--check"]);
    assert!(!passed && !model.join("groups/example_slate_slate_framework.rs").exists());
    for line in [
        "stale: classes.rs",
        "missing: groups/example_slate_slate_framework.rs",
        "left over: groups/gone.rs",
        "run `cargo xtask codegen`",
    ] {
        assert!(report.contains(line), "{report}");
    }

    let (passed, report) = codegen(root, &[]);
    assert!(
        passed
            && report
                .contains("+ class example_slate::SlateFramework extends DescriptiveFramework"),
        "{report}"
    );
    assert!(report.contains("+   example_slate::SlateFramework.slate_take: u16"), "{report}");
    assert!(report.contains("(addition)") && !report.contains("break"), "{report}");
    assert!(codegen(root, &["--check"]).0);
}
