//! The command's flags and exit codes.

use std::fs::{self, File};
use std::process::Command;

use mxf_runtime::write::WriteOptions;
use serde_json::{Value, json};

use crate::common::{Run, mxf, shared};
use crate::fixtures::long_gop;
use crate::wire;

#[test]
fn each_repair_and_loss_is_a_warning_and_an_entry_and_strict_refuses_a_loss() {
    let folder = tempfile::tempdir().unwrap();
    let [input, output] = ["in.mxf", "out.mxf"].map(|name| folder.path().join(name));
    let file = long_gop(WriteOptions::new(), 10);
    let elements: Vec<_> =
        wire::triplets(&file).into_iter().filter(wire::Klv::is_element).collect();
    fs::write(&input, &file[..elements[8].offset + 30]).unwrap();

    assert!(mxf(&[&"rewrap", &input, &"-o", &output, &"--strict"]).fails(1).contains("30 bytes"));
    assert!(!output.exists());
    let run = mxf(&[&"rewrap", &input, &"-o", &output, &"--json"]);
    let report: Value = serde_json::from_str(&run.stdout).unwrap();
    let dropped = json!([{"offset": elements[8].offset, "length": 30, "reason": "the file is cut short here"}]);
    assert_eq!((&report["edit_units"], &report["dropped"]), (&json!(4), &dropped));
    let changed = report["changed"].as_array().unwrap();
    assert!(changed.iter().any(|change| change["repair"] == "durations"));
    assert!(changed.iter().all(|change| run.stderr.contains(change["reason"].as_str().unwrap())));
    assert_eq!(run.stderr.lines().count(), changed.len() + 1);
    mxf(&[&"rewrap", &output, &"-o", &input, &"--strict"]).ok();

    fs::remove_file(&output).unwrap();
    fs::write(&input, &file[..elements[1].offset]).unwrap();
    assert!(mxf(&[&"rewrap", &input, &"-o", &output]).fails(1).contains("nothing to save"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn it_writes_to_a_pipe_and_never_over_its_input() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("same.mxf");
    let file = long_gop(WriteOptions::new(), 4);
    fs::write(&path, &file).unwrap();
    let rewrap = |output: &str| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_mxf"));
        command
            .current_dir(&folder)
            .args(["rewrap", "-", "-o", output])
            .stdin(File::open(&path).unwrap());
        command
    };
    assert!(rewrap("-").output().unwrap().stdout == file);
    assert!(Run::of(&mut rewrap("same.mxf")).fails(2).contains("replace the input"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
#[ignore = "needs ../shared and FFmpeg"]
fn a_new_timecode_reaches_system_items_and_ancillary_packets() {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("out.mxf");
    for (name, source) in [("timecode-break", "system_item"), ("anc-timecode-camera", "atc")] {
        let input = shared(&format!("cases/whole/{name}.mxf"));
        mxf(&[&"rewrap", &input, &"-o", &output, &"--timecode", &"1:02:03:04"]).ok();
        let frames = mxf(&[&"frames", &output, &"--format", &"json"]).ok();
        for line in frames.lines() {
            let timecodes = &serde_json::from_str::<Value>(line).unwrap()["timecodes"];
            assert_eq!(timecodes[source], timecodes["material"], "{name}");
        }
        let probed =
            Run::of(Command::new("ffprobe").args(["-v", "error", "-show_format"]).arg(&output));
        assert!(frames.contains("01:02:03:05") && probed.ok().contains("timecode=01:02:03:04"));
    }
}
