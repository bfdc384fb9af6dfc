//! Makes an MXF file of raw streams, which are told apart by their content.
//!
//! ```no_run
//! use mxf_media::wrap::{Layout, Wrap};
//!
//! let wrap = Wrap::new(["take.m2v", "take.wav"]).layout(Layout::Rdd9).timecode("10:00:00:00");
//! for warning in wrap.write_to(std::fs::File::create("take.mxf")?)?.warnings {
//!     eprintln!("{warning}");
//! }
//! # Ok::<(), mxf_runtime::Error>(())
//! ```

mod d10;
mod inputs;
mod job;
mod layout;
mod metadata;
mod pictures;
mod sound;
mod system_item;

use std::io::{Seek, Write};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use job::Job;
pub use layout::Layout;
use mxf_model::Rational;
use mxf_runtime::{Error, ErrorKind, Result, Warning};

/// The wrapping of one stream of pictures, any number of WAV files, or both.
#[must_use]
pub struct Wrap<'a> {
    inputs: Vec<PathBuf>,
    layout: Layout,
    rate: Option<Rational>,
    timecode: Option<String>,
    name: Option<String>,
    reel: Option<String>,
    channels: Option<String>,
    language: Option<String>,
    progress: Box<dyn FnMut(u64, u64) -> ControlFlow<()> + 'a>,
}

/// What wrapping did.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Report {
    /// How long the file is: in frames, or in samples for a clip of sound.
    pub edit_units: u64,
    /// What was cut, padded or assumed, and what the layout's profile forbids.
    pub warnings: Vec<Warning>,
}

impl<'a> Wrap<'a> {
    /// Each input is a file, a pipe, `-` for standard input, or a folder of JPEG 2000 frames.
    pub fn new(inputs: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        Self {
            inputs: inputs.into_iter().map(Into::into).collect(),
            layout: Layout::default(),
            rate: None,
            timecode: None,
            name: None,
            reel: None,
            channels: None,
            language: None,
            progress: Box::new(|_, _| ControlFlow::Continue(())),
        }
    }

    /// Chooses the kind of file.
    pub fn layout(self, layout: Layout) -> Self {
        Self { layout, ..self }
    }

    /// Gives the frame rate. It is needed only if the pictures do not give it.
    pub fn rate(self, rate: Rational) -> Self {
        Self { rate: Some(rate), ..self }
    }

    /// Gives the first frame's timecode, such as `10:00:00:00`, or `10:00:00;00` for drop frame.
    /// Without it, that is a BWF file's time reference, or zero.
    pub fn timecode(self, timecode: impl Into<String>) -> Self {
        Self { timecode: Some(timecode.into()), ..self }
    }

    /// Names the clip.
    pub fn name(self, name: impl Into<String>) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    /// Names the tape or card that the clip is from.
    pub fn reel(self, reel: impl Into<String>) -> Self {
        Self { reel: Some(reel.into()), ..self }
    }

    /// Labels every sound channel, in the order of the inputs: `L,R,C,LFE,Ls,Rs`.
    pub fn channels(self, channels: impl Into<String>) -> Self {
        Self { channels: Some(channels.into()), ..self }
    }

    /// Gives the channel labels a spoken language, as a tag of RFC 5646 such as `en` or `fr-CA`.
    /// Without it, those of IMF have `und`.
    pub fn language(self, language: impl Into<String>) -> Self {
        Self { language: Some(language.into()), ..self }
    }

    /// Has `report` called with the bytes read and their total, in which a pipe counts as none.
    /// `Break` stops the work with [`ErrorKind::Cancelled`].
    pub fn progress(self, report: impl FnMut(u64, u64) -> ControlFlow<()> + 'a) -> Self {
        Self { progress: Box::new(report), ..self }
    }

    /// Writes a closed, complete and indexed file.
    pub fn write_to(self, out: impl Write + Seek) -> Result<Report> {
        Job::plan(self)?.run(|options, header| options.writer(out, header))
    }

    /// Writes without seeking, so that the final metadata is in the footer. It refuses a layout
    /// whose essence is one clip.
    pub fn stream_to(self, out: impl Write) -> Result<Report> {
        let job = Job::plan(self)?;
        if job.is_clip() {
            return Err(usage("the essence is one clip, so the output must be a file"));
        }
        job.run(|options, header| options.streaming(out, header))
    }
}

impl std::fmt::Debug for Wrap<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Wrap").field("inputs", &self.inputs).finish_non_exhaustive()
    }
}

impl Report {
    fn warn(&mut self, message: impl Into<String>) {
        self.warnings.push(Warning::new(None, message));
    }

    fn warn_about(&mut self, path: &Path, message: impl std::fmt::Display) {
        self.warn(format!("{}: {message}", path.display()));
    }
}

/// Reads a frame rate as a person types it: `25`, `30000/1001`, or `29.97` for the same.
pub fn parse_rate(text: &str) -> Result<Rational> {
    let decimal =
        || crate::codec::usual_rate((text.parse::<f64>().ok()? * 1e3).round() as u64, 1000);
    let exact = text.parse().ok().filter(|rate: &Rational| rate.is_positive());
    let exact =
        exact.and_then(|it| crate::codec::ratio(it.numerator as u64, it.denominator as u64));
    exact.or_else(decimal).ok_or_else(|| usage("expected a frame rate such as 25 or 30000/1001"))
}

fn usage(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Usage, message)
}
