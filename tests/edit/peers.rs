//! Other readers must make the same of a file after an edit as before.
//!
//! Starting them costs more than their reading, so each run takes as many files as it can.

use std::fs;
use std::process::Command;

use mxf_runtime::write::{Repeat, WriteOptions};

use crate::common::Run;
use crate::corpus::CORPUS;
use crate::fixture::*;

fn command(program: &str, folder: &Folder) -> Command {
    let mut command = Command::new(program);
    command.current_dir(folder.0.path());
    command
}

/// FFmpeg's options for an input and for its output, in which `N` is the input's number.
type Mode = (&'static str, &'static str);
const DECODED: Mode = ("", "-map N:v? -map N:a?");
const STORED_AFTER_SEEK: Mode = ("-ss 0.5", "-map N -c copy");

/// The checksums of each job's frames, and all complaints; `None` if any job fails.
fn frames(folder: &Folder, jobs: &[(&str, Mode)]) -> Option<(Vec<String>, Vec<String>)> {
    let mut ffmpeg = command("ffmpeg", folder);
    ffmpeg.args(["-nostdin", "-y", "-v", "repeat+warning"]);
    for (name, (input, _)) in jobs {
        ffmpeg.args(input.split_whitespace()).args(["-threads", "1", "-i", name]);
    }
    let outputs = || (0..jobs.len()).map(|number| number.to_string());
    for ((_, (_, output)), number) in jobs.iter().zip(outputs()) {
        ffmpeg.args(output.replace('N', &number).split(' '));
        ffmpeg.args(["-threads", "1", "-f", "framemd5", &number]);
    }
    let run = Run::of(&mut ffmpeg);
    // A line has the address of what logged it, and may have the number of an input.
    let complaint = |line: &str| {
        let mut parts = line.rsplit("] ").next().unwrap().split('#');
        let first = parts.next().unwrap().to_owned();
        parts.fold(first, |all, part| all + part.trim_start_matches(char::is_numeric))
    };
    let sums = outputs().map(|output| fs::read_to_string(folder.path(&output)).unwrap());
    (run.code == Some(0)).then(|| (sums.collect(), run.stderr.lines().map(complaint).collect()))
}

/// Each of the readers returns how many of the files it can read at all.
fn ffmpeg(versions: &Versions) -> usize {
    let [old, short, long] = versions.folders();
    let (mut jobs, mut sums, mut complaints, mut count) = (Vec::new(), Vec::new(), Vec::new(), 0);
    for name in &versions.names {
        let both = [(&**name, DECODED), (&**name, STORED_AFTER_SEEK)];
        let read = |jobs| Some((jobs, frames(&old, jobs)?));
        if let Some((possible, found)) = read(&both[..]).or_else(|| read(&both[1..])) {
            jobs.extend_from_slice(possible);
            sums.extend(found.0);
            complaints.extend(found.1);
            count += 1;
        }
    }
    for edited in [short, long] {
        let (found, said) = frames(&edited, &jobs).expect("an edited file is not read");
        for ((job, before), after) in jobs.iter().zip(&sums).zip(&found) {
            assert_eq!(before, after, "{job:?}");
        }
        // Some things are said once in a run, however many files they are true of.
        let times = |lines: &[String], line| lines.iter().filter(|&other| other == line).count();
        for line in &said {
            assert!(times(&said, line) <= times(&complaints, line), "a new complaint: {line}");
        }
    }
    count
}

/// For a reader that prints `FILE` before its report on a file, and `Format=MXF` if it can read it.
fn reports(versions: &Versions, reader: impl Fn(&Folder) -> Command) -> usize {
    let read = |folder: &Folder, names: &[&String]| -> Vec<_> {
        let output = Run::of(reader(folder).args(names)).ok();
        output.split("FILE ").skip(1).map(str::to_owned).collect()
    };
    let ([old, short, long], names) = (versions.folders(), Vec::from_iter(&versions.names));
    let before = read(&old, &names);
    assert_eq!(before.len(), names.len());
    let (names, before): (Vec<_>, Vec<_>) =
        names.into_iter().zip(before).filter(|(_, report)| report.contains("Format=MXF")).unzip();
    for edited in [short, long] {
        assert_eq!(read(&edited, &names), before);
    }
    names.len()
}

fn mediainfo(versions: &Versions) -> usize {
    const FIELDS: &str = "\
        General;FILE %FileName% Format=%Format% %Format_Profile% %Duration% %IsTruncated% %ConformanceErrors%\\n\n\
        Video;%Format% %Width% %Height% %FrameCount%\\n\n\
        Audio;%Format% %Channels% %SamplingCount%\\n\n\
        Other;%TimeCode_FirstFrame%\\n";
    reports(versions, |folder| {
        let mut mediainfo = command("mediainfo", folder);
        mediainfo.arg(format!("--Inform=file://{}", folder.with("fields", FIELDS).display()));
        mediainfo
    })
}

/// Every frame in order, and one after a seek.
fn bmx(versions: &Versions) -> usize {
    const SCRIPT: &str = "
import hashlib, os, sys, mxfuse
os.dup2(1, 2)
for name in sys.argv[1:]:
    print('FILE', name, flush=True)
    try:
        clip = mxfuse.open_mxf(open(name, 'rb'))
        report = [clip.duration, clip.edit_rate]
        for start, count in (0, clip.duration), (clip.duration // 2, 1):
            clip.seek(start)
            frames = [frame.data for package in clip.read(count) for frame in package.frames]
            report += [len(frames), hashlib.md5(b''.join(frames)).hexdigest()]
        print('Format=MXF', *report, flush=True)
    except Exception:
        pass";
    reports(versions, |folder| {
        let mut python = command("python3", folder);
        python.args(["-c", SCRIPT]);
        python
    })
}

/// Long-GOP pictures and sound, from FFmpeg.
fn long_gop() -> Vec<u8> {
    let folder = Folder::new();
    let arguments = "-v error -f lavfi -i testsrc=s=64x64:d=2 -f lavfi -i sine=r=48000:d=2 \
        -c:v mpeg2video -g 12 -bf 2 -c:a pcm_s16le gop.mxf";
    Run::of(command("ffmpeg", &folder).args(arguments.split_whitespace())).ok();
    fs::read(folder.path("gop.mxf")).unwrap()
}

#[test]
#[ignore = "needs FFmpeg, MediaInfo and Python's mxfuse"]
fn edited_files_are_read_as_before() {
    let files = [
        ("gop.mxf", long_gop()),
        ("repeated.mxf", written(WriteOptions::new().kag(512).repeat(Repeat::Everywhere), true)),
        ("streamed.mxf", written(WriteOptions::new(), false)),
    ];
    let versions = Versions::of(files.map(|(name, bytes)| (name.into(), bytes)), |old, name| {
        rename(old, name).0
    });
    assert_eq!([ffmpeg, mediainfo, bmx].map(|reader| reader(&versions)), [3; 3]);

    let [.., long] = versions.folders();
    let arguments =
        "-v error -of default=nw=1:nk=1 -show_entries format_tags=material_package_name";
    for file in &versions.names {
        let name = Run::of(command("ffprobe", &long).args(arguments.split(' ')).arg(file)).ok();
        assert!(name.trim_end_matches('\n') == long_name());
    }
}

fn corpus_is_read_alike(reader: fn(&Versions) -> usize, least: usize) {
    let count = reader(&CORPUS);
    println!("{count} files were read");
    assert!(count >= least);
}

#[test]
#[ignore = "needs ../shared and FFmpeg"]
fn ffmpeg_reads_the_edited_corpus() {
    corpus_is_read_alike(ffmpeg, 15);
}

#[test]
#[ignore = "needs ../shared and MediaInfo"]
fn mediainfo_reads_the_edited_corpus() {
    corpus_is_read_alike(mediainfo, 25);
}

#[test]
#[ignore = "needs ../shared and Python's mxfuse"]
fn bmx_reads_the_edited_corpus() {
    corpus_is_read_alike(bmx, 10);
}
