//! FFmpeg, MediaInfo and bmx read what we write.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use mxf_model::classes::CdciDescriptor;
use mxf_model::types::LayoutType;
use mxf_model::{Rational, labels};
use mxf_runtime::timecode::Timecode;
use mxf_runtime::write::{Builder, Mapping, PictureType, WriteOptions, Writer};
use serde_json::Value;
use tempfile::TempDir;

use crate::common::{Run, corpus, expected, mxf, project};
use crate::fixtures::*;
use crate::wire;

const PICTURES: &str = "-f lavfi -i testsrc2=s=64x64:r=25:d=4";
const SOUND: &str = "-f lavfi -i sine=r=48000:d=4";
const MPEG2: &str = "-c:v mpeg2video -g 12 -bf 2";

/// Runs a program on a line of words, in which `@` stands for each path in turn.
fn run(line: &str, paths: &[&Path]) -> Run {
    let (mut words, mut paths) = (line.split_whitespace(), paths.iter());
    let mut command = Command::new(words.next().unwrap());
    for word in words {
        command.arg(if word == "@" { paths.next().unwrap().as_os_str() } else { word.as_ref() });
    }
    Run::of(&mut command)
}

fn encode(folder: &TempDir, name: &str, arguments: &str) -> PathBuf {
    let path = folder.path().join(name);
    run(&format!("ffmpeg -v error -y {arguments} @"), &[&path]).ok();
    path
}

/// The digests of all decoded pictures and of all sound, and FFmpeg's complaints.
#[derive(Debug, PartialEq)]
struct Decoded {
    pictures: Option<String>,
    sound: Option<String>,
    warnings: BTreeSet<String>,
}

fn decode(path: &Path, seek: &str) -> Decoded {
    let output = "-fps_mode passthrough -c:a pcm_s32le -f streamhash -hash md5 -";
    let run = run(&format!("ffmpeg -v warning -guess_layout_max 0 {seek} -i @ {output}"), &[path]);
    let digest =
        |kind| run.stdout.lines().find_map(|line| Some(line.split_once(kind)?.1.to_owned()));
    // Messages start with an address, and may name the file.
    let warnings = (run.stderr.lines())
        .map(|line| line.rsplit("] ").next().unwrap().replace(path.to_str().unwrap(), ""));
    Decoded {
        pictures: digest(",v,"),
        sound: digest(",a,"),
        warnings: warnings.filter(|line| !line.contains("does not contain any stream")).collect(),
    }
}

/// The digest of each picture from each of these frames on. Starting FFmpeg costs more than
/// decoding does, so one run opens the file once for each.
#[track_caller]
fn pictures_from(path: &Path, starts: &[usize]) -> Vec<Vec<String>> {
    let (mut inputs, mut maps) = (String::new(), String::new());
    for (input, start) in starts.iter().enumerate() {
        let seek = if starts == [0] { String::new() } else { format!("-ss {}ms", start * 40) };
        inputs += &format!(" -guess_layout_max 0 {seek} -i @");
        maps += &format!(" -map {input}:v");
    }
    let line = format!("ffmpeg -v warning {inputs} {maps} -fps_mode passthrough -f framemd5 -");
    let run = run(&line, &vec![path; starts.len()]);
    assert!(starts == [0] || run.stderr.is_empty(), "{}", run.stderr);
    let mut pictures = vec![Vec::new(); starts.len()];
    for line in run.ok().lines().filter(|line| !line.starts_with('#')) {
        let input: usize = line.split(',').next().unwrap().parse().unwrap();
        pictures[input].push(line.rsplit(' ').next().unwrap().to_owned());
    }
    pictures
}

fn all_pictures(path: &Path) -> Vec<String> {
    pictures_from(path, &[0]).remove(0)
}

/// Decoding gives these pictures with no complaint, from the start and after each seek.
#[track_caller]
fn ffmpeg_plays(path: &Path, pictures: &[String]) {
    let starts: Vec<_> = [0, 10, 37, 85].into_iter().filter(|&at| at < pictures.len()).collect();
    assert!(starts.len() > 1);
    for (found, &start) in pictures_from(path, &starts).iter().zip(&starts) {
        assert!(found[..] == pictures[start..], "{} from frame {start}", path.display());
    }
}

/// A line for each of `starts`, which is a list of positions.
fn bmx(path: &Path, starts: &str) -> Run {
    run(&format!("python3 @ @ {starts}"), &[&project("tests/write/bmx.py"), path])
}

/// bmx reads these elements of each track, from the start and after a seek.
#[track_caller]
fn bmx_reads(path: &Path, tracks: &[&[&[u8]]]) {
    let count = tracks[0].len();
    let lines = [0, count / 3].map(|start| {
        let digests =
            tracks.iter().map(|all| format!(" {:x}", md5::compute(all[start..].concat())));
        format!("{count}{}", digests.collect::<String>())
    });
    let run = bmx(path, &format!("0 {}", count / 3));
    assert_eq!(run.stderr, "");
    assert_eq!(run.ok().lines().collect::<Vec<_>>(), lines);
}

fn mediainfo(path: &Path) -> Vec<Value> {
    let report: Value =
        serde_json::from_str(&run("mediainfo --Output=JSON @", &[path]).ok()).unwrap();
    report["media"]["track"].as_array().unwrap().clone()
}

#[track_caller]
fn mediainfo_finds_it_whole(path: &Path, profile: &str) -> Vec<Value> {
    let tracks = mediainfo(path);
    let general = &tracks[0];
    assert_eq!([&general["Format"], &general["Format_Profile"]], ["MXF", profile]);
    assert_eq!(general["Format_Settings"], "Closed / Complete");
    assert_eq!(general["extra"]["IsTruncated"], Value::Null);
    tracks
}

/// The pictures of an elementary stream as they are stored, each with its type and display position.
fn pictures<'a>(path: &Path, bytes: &'a [u8]) -> Vec<(&'a [u8], PictureType, i64)> {
    let probe =
        run("ffprobe -v error -of json -show_entries frame=pkt_pos,pkt_size,pict_type @", &[path]);
    let probe: Value = serde_json::from_str(&probe.ok()).unwrap();
    let mut frames: Vec<_> = (probe["frames"].as_array().unwrap().iter().zip(0..))
        .map(|(frame, display)| {
            let number = |name| frame[name].as_str().unwrap().parse::<usize>().unwrap();
            let picture = match frame["pict_type"].as_str().unwrap() {
                "I" if display == 0 => PictureType::ClosedKey,
                "I" => PictureType::OpenKey,
                "P" => PictureType::Predicted,
                _ => PictureType::Bidirectional,
            };
            (&bytes[number("pkt_pos")..][..number("pkt_size")], picture, display)
        })
        .collect();
    frames.sort_by_key(|frame| frame.0.as_ptr());
    frames
}

#[test]
#[ignore = "needs FFmpeg, MediaInfo and mxfuse"]
fn long_gop_with_sound_made_from_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let video = encode(&folder, "in.m2v", &format!("{PICTURES} {MPEG2}"));
    let wav = encode(&folder, "in.wav", SOUND);
    let (stream, samples) = (fs::read(&video).unwrap(), fs::read(&wav).unwrap());
    let frames = pictures(&video, &stream);
    let sound: Vec<_> = samples[samples.len() - 384_000..].chunks(3840).collect();
    let (decoded, heard) = (all_pictures(&video), decode(&wav, "").sound);
    assert_eq!((decoded.len(), heard.is_some()), (100, true));

    let path = folder.path().join("out.mxf");
    let split = WriteOptions::new().kag(512).partition_seconds(1);
    for (options, can_seek) in [(WriteOptions::new(), true), (split.clone(), true), (split, false)]
    {
        let start = Timecode::new(90_001, 25, false).unwrap();
        let mut builder = Builder::op1a(RATE).name("Take 2").start_timecode(start);
        let mut descriptor = mpeg(64, 64);
        descriptor.picture_compression = Some(labels::MPEG2MPML_LONG_GOP);
        let picture_track = builder.track(&descriptor, Mapping::MPEG_FRAMES).unwrap();
        let sound_track = builder.track(&pcm(), Mapping::WAVE_FRAMES).unwrap();
        let (out, header) = (File::create(&path).unwrap(), builder.build().unwrap());
        let writer =
            if can_seek { options.writer(out, header) } else { options.streaming(out, header) };
        let mut writer = writer.unwrap();
        for (&(bytes, picture, display), samples) in frames.iter().zip(&sound) {
            let elements = [(picture_track, bytes), (sound_track, *samples)];
            writer.write_long_gop(picture, display, &elements).unwrap();
        }
        writer.finish().unwrap();

        ffmpeg_plays(&path, &decoded);
        assert_eq!(decode(&path, "").sound, heard);
        let tags = run("ffprobe -v error -show_entries format_tags @", &[&path]).ok();
        assert!(
            tags.contains("timecode=01:00:00:01") && tags.contains("package_name=Take 2"),
            "{tags}"
        );
        bmx_reads(&path, &[&frames.iter().map(|frame| frame.0).collect::<Vec<_>>(), &sound]);
        let tracks =
            if can_seek { mediainfo_finds_it_whole(&path, "OP-1a") } else { mediainfo(&path) };
        assert_eq!([&tracks[1]["FrameCount"], &tracks[2]["SamplingCount"]], ["100", "192000"]);
    }
}

#[test]
#[ignore = "needs FFmpeg, MediaInfo and mxfuse"]
fn clips_and_constant_frames_made_from_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.mxf");
    let wav = encode(&folder, "in.wav", "-f lavfi -i sine=r=48000:d=0.2");
    let samples = fs::read(&wav).unwrap();
    let samples = &samples[samples.len() - 19_200..];
    fs::write(&path, pcm_clip(samples)).unwrap();
    assert_eq!(decode(&path, ""), decode(&wav, ""));
    bmx_reads(&path, &[&samples.chunks(2).collect::<Vec<_>>()]);
    assert_eq!(mediainfo_finds_it_whole(&path, "OP-Atom")[1]["SamplingCount"], "9600");

    let source = "-f lavfi -i testsrc2=s=1920x1080:r=25:d=0.44 -pix_fmt yuv422p -b:v 36M -f dnxhd";
    let video = encode(&folder, "in.dnxhd", source);
    let (stream, decoded) = (fs::read(&video).unwrap(), all_pictures(&video));
    let frames: Vec<_> = stream.chunks(stream.len() / 11).collect();
    let aspect = Rational::new(16, 9);
    let mut descriptor =
        CdciDescriptor::new(1080, 1920, LayoutType::FULL_FRAME, vec![42, 0], aspect, 8, 2);
    descriptor.picture_compression = Some(labels::SMPTEVC3ID1253);
    for (mut builder, mapping, profile) in [
        (Builder::op1a(RATE), Mapping::VC3_FRAMES, "OP-1a"),
        (Builder::op_atom(RATE), Mapping::VC3_CLIP, "OP-Atom"),
    ] {
        let track = builder.track(&descriptor, mapping).unwrap();
        let mut writer =
            Writer::new(File::create(&path).unwrap(), builder.build().unwrap()).unwrap();
        frames.iter().for_each(|frame| writer.write(&[(track, frame)]).unwrap());
        writer.finish().unwrap();
        ffmpeg_plays(&path, &decoded);
        bmx_reads(&path, &[&frames]);
        assert_eq!(mediainfo_finds_it_whole(&path, profile)[1]["FrameCount"], "11");
    }
}

#[test]
#[ignore = "needs FFmpeg, MediaInfo and mxfuse"]
fn long_gop_rewrapped_whole_and_without_its_index() {
    let folder = tempfile::tempdir().unwrap();
    let [cut, output] = ["cut.mxf", "out.mxf"].map(|name| folder.path().join(name));
    for codec in [MPEG2, "-c:v libx264 -g 12 -bf 3 -x264-params b-adapt=0:scenecut=0"] {
        let input = encode(&folder, "in.mxf", &format!("{PICTURES} {SOUND} {codec}"));
        let (file, decoded) = (fs::read(&input).unwrap(), decode(&input, ""));
        let (pictures, by_bmx) = (all_pictures(&input), bmx(&input, "40").ok());
        assert!(decoded.pictures.is_some() && decoded.sound.is_some());
        fs::write(&cut, &file[..wire::partitions(&file).pop().unwrap().pack.offset]).unwrap();
        for source in [&input, &cut] {
            mxf(&[&"rewrap", source, &"-o", &output, &"--kag=1", &"--partition-seconds=1"]).ok();
            // FFmpeg's own index of AVC is wrong, and FFmpeg complains of it in the input.
            ffmpeg_plays(&output, &pictures);
            assert_eq!(decode(&output, "").sound, decoded.sound);
            assert_eq!(bmx(&output, "40").ok(), by_bmx);
            assert_eq!(mediainfo_finds_it_whole(&output, "OP-1a")[1]["FrameCount"], "100");
        }

        // The index that was worked out from the pictures shows them in the order that FFmpeg does.
        let copy = fs::read(&output).unwrap();
        let shown = run(
            "ffprobe -v error -select_streams v -of csv=p=0 -show_entries frame=pkt_pos @",
            &[&output],
        )
        .ok();
        let shown = shown.lines().filter_map(|line| line.split(',').next()?.parse::<usize>().ok());
        let stored =
            wire::triplets(&copy).into_iter().filter(|klv| klv.is_element() && klv.key[12] == 0x15);
        let stored: Vec<_> = stored.map(|klv| klv.offset).collect();
        let indexed = wire::codings(&copy).into_iter().enumerate();
        assert!(
            indexed.map(|(at, coding)| stored[at.wrapping_add_signed(coding.0.into())]).eq(shown)
        );
    }
}

#[test]
#[ignore = "needs FFmpeg"]
fn ffmpegs_wav_files_sound_the_same_when_wrapped() {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("out.mxf");
    for format in ["-ar 44100 -metadata title=odd", "-ar 96000 -ac 6 -c:a pcm_s24le -rf64 always"] {
        let wav = encode(&folder, "in.wav", &format!("-f lavfi -i sine=d=0.1 {format}"));
        crate::wav::example::wrap(&wav, &output).unwrap();
        let heard = decode(&wav, "");
        assert!(heard.sound.is_some());
        assert_eq!(decode(&output, ""), heard);
    }
}

#[test]
#[ignore = "needs ../shared, FFmpeg, MediaInfo and mxfuse"]
fn the_corpus_reads_the_same_after_rewrapping() {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("out.mxf");
    let (mut by_ffmpeg, mut by_bmx) = (0, 0);
    for input in corpus().into_iter().filter(|path| expected(path)["truncated"] == false) {
        println!("{}", input.display());
        mxf(&[&"rewrap", &input, &"-o", &output]).ok();
        let (old, new) = (decode(&input, ""), decode(&output, ""));
        if old.pictures.is_some() || old.sound.is_some() {
            assert_eq!((old.pictures, old.sound), (new.pictures, new.sound));
            by_ffmpeg += 1;
        }
        let was_refused = old.warnings.iter().any(|line| line.contains("Invalid data found"));
        assert!(was_refused || new.warnings.is_subset(&old.warnings), "{:?}", new.warnings);
        let old = bmx(&input, "0");
        if old.code == Some(0) && !old.stdout.contains("Warning") {
            assert_eq!(bmx(&output, "0").ok(), old.stdout);
            by_bmx += 1;
        }
        let outline = |path| {
            let fields =
                |track: &Value| ["@type", "Format", "Duration"].map(|name| track[name].clone());
            mediainfo(path).iter().map(fields).collect::<Vec<_>>()
        };
        assert_eq!(outline(&output), outline(&input));
    }
    println!("FFmpeg decodes {by_ffmpeg} files, and bmx reads {by_bmx}");
    assert!(by_ffmpeg >= 15 && by_bmx >= 10);
}

#[test]
#[ignore = "needs FFmpeg"]
fn ffmpegs_atom_without_its_footer_keeps_its_pictures() {
    let folder = tempfile::tempdir().unwrap();
    let source = encode(&folder, "atom.mxf", &format!("{PICTURES} {MPEG2} -f mxf_opatom"));
    let file = fs::read(&source).unwrap();
    let clip = wire::triplets(&file).into_iter().find(wire::Klv::is_element);
    let clip = clip.unwrap();
    let sizes = run("ffprobe -v error -of csv=p=0 -show_entries packet=size @", &[&source]).ok();
    let sizes = sizes.lines().filter_map(|line| line.trim_end_matches(',').parse::<usize>().ok());
    let ends: Vec<_> =
        sizes.scan(0, |end, size| Some(*end + size).inspect(|it| *end = *it)).collect();
    for lost in [0, 5000] {
        let (copy, _) = rewrapped(&file[..clip.end - lost], |rewrap| rewrap);
        let count = ends.partition_point(|&end| end <= clip.value.len() - lost);
        let kept = &clip.value[..ends[count - 1]];
        assert!(wire::triplets(&copy).iter().any(|it| it.value == kept));
        assert_eq!(lengths(read(&copy).header()), [count as i64]);
    }
}
