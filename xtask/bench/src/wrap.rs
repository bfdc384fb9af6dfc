//! Wrapping 1.5 GB, against a plain copy and raw2bmx.

use std::fs::File;
use std::io::Write;
use std::path::PathBuf;
use std::process::Command;

use crate::commands::dd;
use crate::measure::{Program, compare};
use crate::{Bench, Result};

const SIZE: usize = 1_500_000_000;

/// Each stream's name, how FFmpeg makes it, and what raw2bmx calls it.
const STREAMS: [(&str, &str, &str); 3] = [
    ("VC-3", "-c:v dnxhd -b:v 120M -f dnxhd", "--vc3"),
    ("MPEG-2", "-c:v mpeg2video -g 12 -bf 2 -b:v 50M -f mpeg2video", "--mpeg2lg_422p_hl_1080p"),
    ("AVC", "-c:v libx264 -preset veryfast -g 12 -b:v 50M -f h264", "--avc_high_422"),
];

/// Two seconds of pictures, over and over.
fn stream(bench: &Bench, name: &str, coding: &str) -> Result<PathBuf> {
    bench.made(&format!("{name}.raw"), |path| {
        let source = "-v error -f lavfi -i testsrc2=s=1920x1080:r=25:d=2,noise=alls=8:allf=t";
        let arguments = format!("{source} -pix_fmt yuv422p {coding} -");
        let encoded = Command::new("ffmpeg").args(arguments.split(' ')).output()?;
        if !encoded.status.success() {
            return Err("ffmpeg failed".into());
        }
        let mut file = File::create(path)?;
        (0..SIZE / encoded.stdout.len()).try_for_each(|_| Ok(file.write_all(&encoded.stdout)?))
    })
}

pub(crate) fn run(bench: &Bench) -> Result {
    let (out, empty) = bench.output();
    let wrapped = out.join("wrapped.mxf");
    for (name, coding, flag) in STREAMS {
        let input = stream(bench, name, coding)?;
        let ours = bench.ours("mxf wrap", "wrap {} -o {} --rate 25", &[&input, &wrapped]);
        let line = format!("raw2bmx -t op1a -f 25 -o {{}} {flag} {{}}");
        let bmx = Program::new("raw2bmx", &line, &[&wrapped, &input]).if_installed();
        let programs = [ours, dd(&input, &wrapped)].into_iter().chain(bmx);
        compare(&format!("wrap, 1.5 GB of {name}"), 7, &empty, programs)?;
    }
    Ok(())
}
