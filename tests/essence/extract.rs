//! `mxf extract`, from a file and from standard input alike.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::Path;
use std::process::Command;

use mxf_model::{Auid, keys, labels};

use crate::common::{Run, mxf};
use crate::fixture::*;
use crate::metadata::{self, Metadata, PICTURE, RATE, SOUND};
use crate::{clips, frames};

pub(crate) type Files = BTreeMap<String, Vec<u8>>;

fn run(path: &Path, is_piped: bool, options: &[&str]) -> (Run, Files) {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("made/here");
    let mut command = Command::new(env!("CARGO_BIN_EXE_mxf"));
    command.arg("extract").arg(if is_piped { Path::new("-") } else { path }).arg("-o").arg(&output);
    let run = Run::of(command.args(options).stdin(File::open(path).unwrap()));
    let entries = fs::read_dir(output).into_iter().flatten().map(Result::unwrap);
    (
        run,
        entries
            .map(|entry| {
                (entry.file_name().into_string().unwrap(), fs::read(entry.path()).unwrap())
            })
            .collect(),
    )
}

/// Runs it on the file and on standard input, which must end alike and give the same files.
#[track_caller]
pub(crate) fn extract_file(path: &Path, options: &[&str]) -> (Run, Files) {
    let [(from_file, files), (from_pipe, piped)] =
        [false, true].map(|is_piped| run(path, is_piped, options));
    assert_eq!(
        from_pipe.code,
        from_file.code,
        "{} {options:?}: {}{}",
        path.display(),
        from_file.stderr,
        from_pipe.stderr
    );
    assert!(piped == files, "{} {options:?}: standard input gives other files", path.display());
    assert_eq!(from_file.stdout.lines().count(), files.len());
    (from_file, files)
}

#[track_caller]
fn extract(bytes: &[u8], options: &[&str]) -> (Run, Files) {
    let input = tempfile::NamedTempFile::new().unwrap();
    fs::write(&input, bytes).unwrap();
    extract_file(input.path(), options)
}

fn files<const N: usize>(files: [(&str, Vec<u8>); N]) -> Files {
    files.map(|(name, bytes)| (name.to_owned(), bytes)).into()
}

fn joined(value: fn(usize) -> Vec<u8>, positions: impl Iterator<Item = usize>) -> Vec<u8> {
    positions.flat_map(value).collect()
}

const PICTURES: &str = "body1-track2-picture.bin";
const SOUNDS: &str = "body1-track3-sound.bin";

#[test]
fn tracks_undescribed_elements_and_generic_streams_each_get_a_file() {
    let data = |value: &[u8]| klv(keys::GENERIC_STREAM_DATA_ELEMENT, value);
    let layout = Layout::new(&metadata::interleaved(3)).partition(
        GENERIC,
        &[],
        &[],
        9,
        &[data(b"one "), fill(5)].concat(),
    );
    let layout = layout
        .body(1, &[Recording::new(3).units.concat(), element(0x1701_0101, b"extra")].concat());
    let layout = layout.partition(GENERIC, &[], &[], 9, &data(b"two")).partition(
        GENERIC,
        &[],
        &[],
        10,
        &frames::encrypted(1, b"font"),
    );
    let (run, found) = extract(&layout.finish(&[], &[]).bytes, &[]);
    let expected = files([
        (PICTURES, joined(picture, 0..3)),
        (SOUNDS, joined(sound, 0..3)),
        ("body1-element17010101.bin", b"extra".into()),
        ("generic9.bin", b"one two".into()),
        ("generic10.klv", frames::encrypted(1, b"font")),
    ]);
    assert_eq!((found, run.stderr.as_str(), run.code), (expected, "", Some(0)));
}

#[test]
fn track_start_and_count_select() {
    let bytes = Recording::new(250).indexed_file().bytes;
    let found = |options: &str| extract(&bytes, &options.split(' ').collect::<Vec<_>>()).1;
    assert_eq!(found("--track 3"), files([(SOUNDS, joined(sound, 0..250))]));
    assert_eq!(
        found("--track 2 --start 95 --count 10"),
        files([(PICTURES, joined(picture, 95..105))])
    );
    assert_eq!(found("--count 1"), files([(PICTURES, picture(0)), (SOUNDS, sound(0))]));
    assert_eq!(
        found("--start 249 --count 18446744073709551615"),
        files([(PICTURES, picture(249)), (SOUNDS, sound(249))])
    );

    let clip = clips::picture_clip(&[clips::pictures().segment(0..20)]).bytes;
    assert_eq!(
        extract(&clip, &["--start", "7", "--count", "3"]).1,
        files([(PICTURES, joined(picture, 7..10))])
    );
}

#[test]
fn what_is_not_there_is_named_and_nothing_is_written() {
    let frames = Recording::new(5).indexed_file().bytes;
    let mut external = Metadata::default();
    let (track, descriptor) =
        (external.track((2, 0), RATE, 0, 1, &[]), external.external("media/a.m2v", "\x1b[2J"));
    external.file_package(1, 0, &[track], &[descriptor]);
    let layout = Layout::new(&external.bytes());
    let (unfinished, whole) = (layout.bytes.clone(), layout.finish(&[], &[]).bytes);
    let (run, found) = extract(&whole, &[]);
    assert_eq!((run.code, found), (Some(0), Files::new()));
    assert!(run.stderr.contains("not opened: media/a.m2v") && run.stderr.contains("no essence"));
    assert!(!run.stderr.contains('\x1b'));

    let cases: [(&[u8], &[&str], &str); 6] = [
        (&frames, &["--track", "9"], "no stored track 9; it has 2 (picture), 3 (sound)"),
        (&frames, &["--start", "5"], "no edit unit 5"),
        (
            &clips::picture_clip(&[]).bytes,
            &["--start", "5"],
            "no index says where its edit unit 5 starts",
        ),
        (&whole, &["--start", "0"], "no edit unit 0"),
        (&unfinished, &[], "no whole essence element"),
        (b"text", &[], "not an MXF file"),
    ];
    for (bytes, options, message) in cases {
        let (run, found) = extract(bytes, options);
        let stderr = run.fails(1);
        assert!(
            stderr.contains(message) && !stderr.contains('\x1b') && found.is_empty(),
            "{stderr}"
        );
    }
}

#[test]
fn damage_and_truncation_are_reported_and_the_rest_is_saved() {
    let mut layout = Recording::new(9).indexed_file();
    let [damaged, next, last] =
        [picture(2), sound(2), picture(7)].map(|value| layout.find(&value) - 20);
    layout.bytes[damaged..next].fill(0);
    let (run, found) = extract(&layout.bytes[..last + 30], &[]);
    assert_eq!(
        found,
        files([
            (PICTURES, joined(picture, (0..7).filter(|&at| at != 2))),
            (SOUNDS, joined(sound, 0..7))
        ])
    );
    assert!(run.stderr.contains(&format!(
        "byte {damaged}: skipped {} damaged bytes, up to byte {next}",
        next - damaged
    )));
    assert!(run.stderr.contains(&format!("byte {last}: the file is cut short")));
    run.ok();

    let header =
        metadata::single(SOUND, labels::MXFGC_CLIP_WRAPPED_BROADCAST_WAVE_AUDIO_DATA, RATE, 9);
    let clip = Layout::new(&header).body(1, &element(SOUND, &[5; 9 * 3840])).bytes;
    assert_eq!(
        extract(&clip[..clip.len() - 4000], &[]).1,
        files([("body1-track2-sound.bin", vec![5; 7 * 3840])])
    );
}

#[test]
fn large_and_small_elements_keep_their_order_and_a_cut_one_is_dropped() {
    let values = [(1, 10), (2, 300_000), (3, 20), (4, 9 << 20), (5, 10 << 20)]
        .map(|(byte, size)| vec![byte; size]);
    let essence: Vec<_> = values.iter().map(|value| element(PICTURE, value)).collect();
    let bytes = Layout::new(&metadata::interleaved(5)).body(1, &essence.concat()).bytes;
    assert!(extract(&bytes[..bytes.len() - 1], &[]).1 == files([(PICTURES, values[..4].concat())]));
}

#[test]
fn more_streams_than_may_be_open_at_once() {
    let key = |number: u32| -> Auid { element_key(0x1701_0000 + number) };
    let unit = |at: u8| {
        (0..300).flat_map(|number| klv(key(number), &[at, number as u8])).collect::<Vec<_>>()
    };
    let layout = Layout::new(&metadata::interleaved(2))
        .body(1, &[unit(1), unit(2)].concat())
        .finish(&[], &[]);
    let (_, found) = extract(&layout.bytes, &[]);
    assert_eq!((found.len(), &found["body1-element17010005.bin"][..]), (300, &[1, 5, 2, 5][..]));
}

#[test]
#[cfg(unix)]
fn a_pipe_may_be_given_by_name() {
    use std::io::Write;
    use std::process::Stdio;

    let (folder, bytes) = (tempfile::tempdir().unwrap(), Recording::new(3).indexed_file().bytes);
    let piped = |arguments: &str| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_mxf"));
        command.args(arguments.split(' ')).current_dir(&folder);
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::null()).spawn().unwrap();
        child.stdin.take().unwrap().write_all(&bytes).unwrap();
        assert!(child.wait().unwrap().success(), "{arguments}");
    };
    piped("extract /dev/stdin -o .");
    assert_eq!(fs::read(folder.path().join(SOUNDS)).unwrap(), joined(sound, 0..3));
    piped("rewrap /dev/stdin -o copy.mxf");
    assert_eq!(extract_file(&folder.path().join("copy.mxf"), &[]).1, extract(&bytes, &[]).1);
}

#[test]
fn the_input_is_never_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let (input, bytes) = (folder.path().join(SOUNDS), Recording::new(2).indexed_file().bytes);
    fs::write(&input, &bytes).unwrap();
    assert!(
        mxf(&[&"extract", &input, &"-o", &folder.path()])
            .fails(2)
            .contains("would replace the input")
    );
    assert_eq!((fs::read(&input).unwrap(), fs::read_dir(&folder).unwrap().count()), (bytes, 1));
    mxf(&[&"extract", &input, &"-o", &input]).fails(2);
}
