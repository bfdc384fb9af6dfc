//! FFmpeg decodes from the result the pictures and samples that it decodes from that range of the
//! input, and bmx reads it.

use std::path::Path;
use std::process::Command;

use mxf_runtime::MxfFile;

use crate::common::{Run, project, shared};
use crate::library::trim;

fn ffmpeg(input: &Path, arguments: &str) -> Run {
    let mut command = Command::new("ffmpeg");
    Run::of(
        command.args(["-nostdin", "-y", "-v", "error", "-i"]).arg(input).args(arguments.split(' ')),
    )
}

/// A digest of each decoded picture, in the order in which they are shown.
pub(crate) fn pictures(path: &Path) -> Vec<String> {
    let run = ffmpeg(path, "-map 0:v -fps_mode passthrough -f framemd5 -");
    assert!(!run.stderr.contains("[mxf"), "{}", run.stderr);
    let lines = run.ok();
    let lines = lines.lines().filter(|line| !line.starts_with('#'));
    lines.map(|line| line.rsplit(' ').next().unwrap().to_owned()).collect()
}

fn check(input: &Path, folder: &Path, seed: &mut u64) {
    let output = folder.join("trimmed.mxf");
    let file = MxfFile::open(input).unwrap();
    let all = pictures(input);
    let mut below = |limit: u64| {
        *seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (*seed >> 33) % limit
    };
    for _ in 0..3 {
        let start = below(all.len() as u64);
        let range = start..start + 1 + below(all.len() as u64 - start);
        let (bytes, report) = trim(&file, &range).unwrap();
        std::fs::write(&output, bytes).unwrap();

        // FFmpeg knows no precharge, and leaves out those of its pictures that it cannot decode.
        let found = pictures(&output);
        let played = &found[..found.len() - report.rollout as usize];
        assert!(
            played.ends_with(&all[range.start as usize..range.end as usize]),
            "{input:?} {range:?}"
        );
        let mut bmx = Command::new("python3");
        let read = Run::of(bmx.arg(project("tests/write/bmx.py")).arg(&output).arg("0")).ok();
        assert!(read.starts_with(&format!("{} ", range.end - range.start)), "{input:?}: {read}");
    }
}

#[test]
#[ignore = "needs ../shared, FFmpeg and mxfuse"]
fn seeded_ranges_decode_to_the_same_pictures() {
    let folder = tempfile::tempdir().unwrap();
    let mut seed = 1;
    for name in ["avc-b-pyramid", "ffmpeg-avc-50", "timecode-break", "avid-long-gop"] {
        check(&shared(&format!("cases/whole/{name}.mxf")), folder.path(), &mut seed);
    }
}

#[test]
#[ignore = "needs ../shared and FFmpeg"]
fn sound_at_59_94_is_cut_at_the_sample_where_its_frame_starts() {
    let folder = tempfile::tempdir().unwrap();
    let samples = |path: &Path| {
        let raw = folder.path().join("raw");
        ffmpeg(path, &format!("-map 0:a:0 -f s16le {}", raw.display())).ok();
        std::fs::read(raw).unwrap()
    };
    let input = shared("cases/whole/rdd9-5994.mxf");
    let output = folder.path().join("trimmed.mxf");
    let (bytes, report) = trim(&MxfFile::open(&input).unwrap(), &(17..23)).unwrap();
    std::fs::write(&output, bytes).unwrap();
    let byte_at = |frame: u64| 2 * ((frame * 8008 + 5) / 10) as usize;
    let stored = byte_at(17 - report.precharge)..byte_at(23 + report.rollout);
    assert!(samples(&output) == samples(&input)[stored]);
}
