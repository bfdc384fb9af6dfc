//! `info`, `dump`, `klv` and `lookup`, on the sample and on what is not MXF.

use std::fs;
use std::process::{Command, Stdio};

use serde_json::Value;

use crate::common::{Run, mxf, project, shared};

#[test]
fn a_file_that_is_not_mxf_gets_one_clear_line() {
    let folder = tempfile::tempdir().unwrap();
    for (content, reason) in
        [(&b""[..], "it is empty"), (b"RIFF....WAVE", "it has no partition pack")]
    {
        let path = folder.path().join("x.mxf");
        fs::write(&path, content).unwrap();
        for command in ["info", "dump", "klv"] {
            let run = mxf(&[&command, &path]);
            assert_eq!(run.stdout, "");
            let message = run.fails(1);
            assert!(
                message.contains(&format!("x.mxf: not an MXF file: {reason}"))
                    && message.lines().count() == 1,
                "{message}"
            );
        }
    }
    assert!(mxf(&[&"info", &folder.path().join("absent.mxf")]).fails(2).contains("absent.mxf"));
}

#[test]
fn klv_accounts_for_every_byte() {
    let sample = project("samples/tone.mxf");
    let mut position = 0;
    for line in mxf(&[&"klv", &sample, &"--json"]).ok().lines() {
        let row: Value = serde_json::from_str(line).unwrap();
        assert_eq!(row["offset"], position);
        position += 16 + row["length_size"].as_u64().unwrap() + row["length"].as_u64().unwrap();
    }
    assert_eq!(position, fs::metadata(sample).unwrap().len());
}

#[test]
fn info_and_dump_name_the_labels() {
    let sample = project("samples/tone.mxf");
    let screen = mxf(&[&"info", &sample]).ok();
    assert!(
        screen.contains("OP1a") && screen.contains("WAVEPCMDescriptor: 48000 Hz, 16-bit"),
        "{screen}"
    );
    assert!(
        mxf(&[&"dump", &sample])
            .ok()
            .contains("ComponentDataDefinition: SoundEssenceTrack (urn:smpte:ul:")
    );
}

#[test]
fn lookup_takes_a_label_a_tag_or_a_word() {
    for query in [
        "06.0E.2B.34.01.01.01.7F.04.01.05.02.02.00.00.00",
        "urn:smpte:ul:060e2b34.01010101.04010502.02000000",
        "0x3203",
        "stored width",
    ] {
        let found = mxf(&[&"lookup", &query]).ok();
        assert!(
            found.contains("property  StoredWidth")
                && found.contains("member of PictureDescriptor"),
            "{query}: {found}"
        );
    }
    assert!(
        mxf(&[&"lookup", &"060e2b34.01020101.0d010301.16020103"])
            .ok()
            .contains("WaveFrameWrappedSoundElement")
    );

    mxf(&[&"lookup", &"SlateTake"]).fails(1);
    assert!(
        mxf(&[
            &"lookup",
            &"SlateTake",
            &"--registers",
            &project("examples/private-class/registers")
        ])
        .ok()
        .contains("member of SlateFramework")
    );
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    for command in ["info", "dump", "klv"] {
        let mut mxf = Command::new(env!("CARGO_BIN_EXE_mxf"));
        let output = mxf
            .arg(command)
            .arg(project("samples/tone.mxf"))
            .stdout(Stdio::from(writer.try_clone().unwrap()))
            .output()
            .unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
    }
}

#[test]
#[ignore = "needs ../shared"]
fn no_control_character_reaches_the_terminal() {
    let file = shared("corpus/control-characters.mxf");
    for format in ["text", "regxml", "json"] {
        let dump = mxf(&[&"dump", &file, &"--format", &format]).ok();
        assert!(
            dump.contains("MCAAudioElementKind")
                && !dump.contains(|c: char| c.is_control() && c != '\n'),
            "{format}"
        );
    }
}

#[test]
fn a_dash_is_standard_input() {
    let sample = project("samples/tone.mxf");
    for command in ["dump", "klv"] {
        let mut piped = Command::new(env!("CARGO_BIN_EXE_mxf"));
        piped.args([command, "-"]).stdin(fs::File::open(&sample).unwrap());
        assert_eq!(Run::of(&mut piped).ok(), mxf(&[&command, &sample]).ok());
    }
}

#[test]
#[ignore = "needs FFmpeg"]
fn info_gives_the_picture_and_timecode_that_ffmpeg_was_asked_for() {
    let folder = tempfile::tempdir().unwrap();
    let (made, edited) = (folder.path().join("made.mxf"), folder.path().join("edited.mxf"));
    for (source, options, [timecode, picture]) in [
        (
            "1280x720:r=60000/1001",
            "",
            ["01:01:00;04  material package, track 1, base 60", "1280x720, progressive, 16:9"],
        ),
        (
            "720x480:r=30000/1001",
            "-flags +ildct -vf setfield=bff",
            [
                "00:10:00;02  material package, track 1, base 30",
                "720x480, interlaced, bottom field first",
            ],
        ),
        (
            "1920x1080:r=25",
            "-flags +ildct -vf setfield=tff",
            [
                "23:59:59:24  material package, track 1, base 25",
                "1920x1080, interlaced, top field first",
            ],
        ),
    ] {
        let arguments = format!(
            "-y -f lavfi -i color=s={source} -frames:v 1 -timecode {} {options}",
            &timecode[..11]
        );
        Run::of(Command::new("ffmpeg").args(arguments.split_whitespace()).arg(&made)).ok();
        let screen = mxf(&[&"info", &made]).ok();
        assert!(screen.contains(timecode) && screen.contains(picture), "{screen}");
    }

    // Writers give the height of a segmented frame either way.
    for height in [540, 1080] {
        let height = format!("PictureDescriptor.DisplayHeight={height}");
        let layout = "PictureDescriptor.FrameLayout=SegmentedFrame";
        mxf(&[&"edit", &made, &"-o", &edited, &"--set", &layout, &"--set", &height]).ok();
        let screen = mxf(&[&"info", &edited]).ok();
        assert!(screen.contains("1920x1080, segmented frame, 16:9"), "{screen}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn info_lists_packages_from_the_material_down() {
    let screen = mxf(&[&"info", &shared("corpus/avid-toolkit-truncated.mxf")]).ok();
    let kinds: Vec<_> =
        screen.split("\n\n").skip(1).filter_map(|part| part.split(' ').next()).collect();
    assert_eq!(kinds, ["Material", "File", "Physical", "Physical"]);
}

#[test]
fn completions_know_the_commands() {
    assert!(mxf(&[&"completions", &"bash"]).ok().contains("--partition-seconds"));
}

#[test]
fn the_help_of_each_command_opens_with_what_the_list_says_of_it() {
    for parent in [None, Some("kxs"), Some("tlc")] {
        let help = |name: Option<&str>| {
            let words = parent.into_iter().chain(name).chain(["-h"]);
            Run::of(Command::new(env!("CARGO_BIN_EXE_mxf")).args(words)).ok()
        };
        let overview = help(None);
        let list = overview.split("\n\n").find_map(|part| part.strip_prefix("Commands:\n"));
        for line in list.unwrap().lines() {
            let (name, purpose) = line.trim().split_once(' ').unwrap();
            if name != "help" {
                assert_eq!(help(Some(name)).lines().next(), Some(purpose.trim()));
            }
        }
    }
}
