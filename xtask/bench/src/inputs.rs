//! The inputs. Each is made once, and kept.

use std::fs::{self, File};
use std::io::BufWriter;
use std::path::{Path, PathBuf};
use std::process::Command;

use mxf_model::Rational;
use mxf_model::classes::WavePcmDescriptor;
use mxf_runtime::timecode::Timecode;
use mxf_runtime::tlc::{Item, Track};
use mxf_runtime::write::{Builder, Mapping, Writer};

use crate::{Bench, Result};

impl Bench {
    pub(crate) fn made(&self, name: &str, make: impl FnOnce(&Path) -> Result) -> Result<PathBuf> {
        let (path, draft) = (self.folder.join(name), self.folder.join("draft.mxf"));
        if !path.exists() {
            eprintln!("making {name}");
            make(&draft)?;
            fs::rename(draft, &path)?;
        }
        Ok(path)
    }

    fn synthetic(
        &self,
        name: &str,
        size: &str,
        seconds: u32,
        picture_codec: &str,
    ) -> Result<PathBuf> {
        let sources =
            format!("-f lavfi -i testsrc2=size={size}:rate=25 -f lavfi -i sine=sample_rate=48000");
        let arguments =
            format!("-v error -y {sources} -t {seconds} {picture_codec} -c:a pcm_s16le -f mxf");
        self.made(name, |path| {
            let status = Command::new("ffmpeg").args(arguments.split(' ')).arg(path).status();
            if status.map_err(|error| format!("ffmpeg: {error}"))?.success() {
                Ok(())
            } else {
                Err("ffmpeg failed".into())
            }
        })
    }

    pub(crate) fn small(&self) -> Result<PathBuf> {
        self.synthetic("small.mxf", "64x64", 1, "-c:v mpeg2video -g 12 -bf 2")
    }

    /// 180,000 frames.
    pub(crate) fn two_hours(&self) -> Result<PathBuf> {
        self.synthetic("two-hours.mxf", "64x64", 7200, "-c:v mpeg2video -g 12 -bf 2")
    }

    /// 1.5 GB.
    pub(crate) fn dnxhd(&self) -> Result<PathBuf> {
        self.synthetic("dnxhd.mxf", "1920x1080", 100, "-c:v dnxhd -b:v 120M -pix_fmt yuv422p")
    }

    /// A file whose header has a TLC track of this many segments, each with a jump in its timecode.
    pub(crate) fn segments(&self, count: i64) -> Result<PathBuf> {
        self.made(&format!("tlc-{count}.mxf"), |path| {
            let rate = Rational::new(25, 1);
            let mut track = Track::new(rate);
            for segment in 0..count {
                let start = Timecode::new(segment * 20, 25, false).ok_or("no timecode")?;
                track = track.segment(segment * 11, 10, [Item::timecode(rate, start)?]);
            }
            let mut builder = Builder::op1a(rate);
            let sound = builder.track(
                &WavePcmDescriptor::new(Rational::new(48_000, 1), 1, 16, 2, 96_000),
                Mapping::WAVE_FRAMES,
            )?;
            let mut header = builder.build()?;
            let package = header.material_package().ok_or("no material package")?.id();
            header.add_tlc_track(package, &track)?;
            let mut writer = Writer::new(BufWriter::new(File::create(path)?), header)?;
            writer.write(&[(sound, &[0; 3840])])?;
            writer.finish()?.into_inner()?;
            Ok(())
        })
    }
}
