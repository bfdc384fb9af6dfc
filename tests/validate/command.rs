//! `mxf validate`, and runs over many files.

use std::fs;
use std::path::Path;

use mxf_model::properties::APPLICATION_NAME;
use serde_json::{Value, json};

use crate::common::mxf;
use crate::fixture::{Change, IDENTIFICATION};
use crate::layout::{Layout, laid_out};

fn write(folder: &Path, name: &str, bytes: &[u8]) -> std::path::PathBuf {
    let path = folder.join(name);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(&path, bytes).unwrap();
    path
}

fn lines(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn an_error_exits_with_1_and_a_warning_with_0() {
    let folder = tempfile::tempdir().unwrap();
    let sound = write(folder.path(), "sound.mxf", &laid_out(|_| {}));
    assert_eq!(mxf(&[&"validate", &sound]).ok(), format!("{}: ok\n", sound.display()));

    let odd =
        write(folder.path(), "odd.mxf", &laid_out(|file| file.parts[0].pack.kag_size = 1 << 20));
    assert!(mxf(&[&"validate", &odd]).ok().contains(": ok, 1 warning\n  warning: byte "));

    let bytes = laid_out(|file| file.metadata(|h| h.unset(IDENTIFICATION, APPLICATION_NAME)));
    let run = mxf(&[&"validate", &write(folder.path(), "bad.mxf", &bytes)]);
    assert_eq!((run.code, run.stderr.as_str()), (Some(1), ""));
    let line = "Preface/IdentificationList[0]/ApplicationName: it is absent; every Identification \
                has it [property-missing, ST 377-1 4.4]\n";
    assert!(
        run.stdout.contains("bad.mxf: 1 error\n") && run.stdout.ends_with(line),
        "{}",
        run.stdout
    );
}

#[test]
fn json_has_the_promised_fields() {
    let folder = tempfile::tempdir().unwrap();
    let bytes = laid_out(|file| file.parts[1].patch = |pack| pack.this_partition = 5);
    let (path, offset) = (write(folder.path(), "a.mxf", &bytes), Layout::new().offsets()[1]);
    let finding = json!({
        "rule": "partition-this", "severity": "error", "clause": "ST 377-1 7.1", "offset": offset,
        "path": null, "message": format!("ThisPartition is 5; expected {offset}"),
    });
    let run = mxf(&[&"validate", &"--json", &path]);
    assert_eq!(
        (run.code, lines(&run.stdout)),
        (Some(1), vec![json!({"file": path, "findings": [finding]})])
    );
}

#[test]
fn a_file_that_cannot_be_opened_is_answered_too() {
    let folder = tempfile::tempdir().unwrap();
    let (text, gone) = (write(folder.path(), "text.mxf", b"hello"), folder.path().join("gone.mxf"));
    let sound = write(folder.path(), "sound.mxf", &laid_out(|_| {}));
    assert_eq!(mxf(&[&"validate", &text]).code, Some(1));

    let run = mxf(&[&"validate", &"--json", &gone, &text, &sound]);
    let rules: Vec<_> =
        lines(&run.stdout).iter().map(|line| line["findings"][0]["rule"].clone()).collect();
    assert_eq!(rules, [json!("unreadable"), json!("not-mxf"), Value::Null]);
    assert!(run.fails(2).contains("gone.mxf"));

    let run = mxf(&[&"validate", &"--json", &"--limit", &"sets=3", &sound]);
    assert_eq!(lines(&run.stdout)[0]["findings"][0]["rule"], "past-limit");
}

#[test]
fn a_folder_is_walked_in_the_order_of_its_names() {
    let folder = tempfile::tempdir().unwrap();
    let sound = laid_out(|_| {});
    // Slow and quick files alternate, so that results are ready out of order.
    let mut expected = Vec::new();
    for number in 0..120 {
        let name = format!("{}/{number:03}.{}", number / 50, ["mxf", "MXF"][number % 2]);
        expected.push(json!(write(
            folder.path(),
            &name,
            if number % 9 == 0 { &sound } else { b"" }
        )));
    }
    write(folder.path(), "0/notes.txt", b"");
    write(folder.path(), "0/._000.mxf", b"");
    let run = mxf(&[&"validate", &"--json", &folder.path()]);
    let found = lines(&run.stdout);
    assert_eq!(found.iter().map(|line| line["file"].clone()).collect::<Vec<_>>(), expected);
    assert_eq!(found.iter().filter(|line| line["findings"] == json!([])).count(), 14);
    assert_eq!(run.code, Some(1));
}

#[test]
fn an_empty_folder_is_nothing_found() {
    let folder = tempfile::tempdir().unwrap();
    assert!(mxf(&[&"validate", &folder.path()]).fails(1).contains("has no .mxf files"));
}

#[cfg(unix)]
#[test]
fn links_do_not_loop_and_names_do_not_steer_the_terminal() {
    let folder = tempfile::tempdir().unwrap();
    let sound = write(folder.path(), "a\x1b[2J.mxf", &laid_out(|_| {}));
    std::os::unix::fs::symlink(folder.path(), folder.path().join("loop.mxf")).unwrap();
    std::os::unix::fs::symlink(sound, folder.path().join("link.mxf")).unwrap();
    let text = mxf(&[&"validate", &folder.path()]).ok();
    assert_eq!((text.lines().count(), text.contains('\x1b')), (2, false));
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let folder = tempfile::tempdir().unwrap();
    (0..200).for_each(|number| drop(write(folder.path(), &format!("{number}.mxf"), b"")));
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_mxf"));
    let run = crate::common::Run::of(command.arg("validate").arg(folder.path()).stdout(writer));
    assert_eq!((run.code, run.stderr.as_str()), (Some(1), ""));
}

#[test]
fn standard_input_is_read_and_strictness_decides_the_exit_code() {
    let folder = tempfile::tempdir().unwrap();
    let bytes = laid_out(|file| file.parts[1].pack.minor_version = 2);
    let path = write(folder.path(), "a.mxf", &bytes);
    let run = |arguments: &[&str]| {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_mxf"));
        command.arg("validate").args(arguments).stdin(fs::File::open(&path).unwrap());
        crate::common::Run::of(&mut command)
    };
    assert!(run(&["-"]).ok().starts_with("-: ok, 1 warning\n"));
    let strict = run(&["--strict", "-"]);
    assert_eq!((strict.code, strict.stdout.lines().next()), (Some(1), Some("-: 1 error")));
    assert!(run(&["--profile", "dcp", "-"]).stdout.contains("expected OP-Atom [delivery-pattern"));
    assert!(run(&["--profile", "vhs", "-"]).fails(2).contains("the profiles are imf"));
}
