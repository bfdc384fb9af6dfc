//! `mxf extract`: one file for each track and each generic stream.

mod from_file;
mod from_pipe;
mod outputs;

use std::ops::Range;
use std::path::PathBuf;

use mxf_runtime::essence::{Loss, Track};
use mxf_runtime::{Header, PackageKind};

use self::outputs::Outputs;
use crate::context::{self, GlobalArgs};
use crate::failure::{FAULT, Failure, Outcome};
use crate::input::open_pipe;

/// Of the ranges that were left out, this many are named.
const SHOWN_LOSSES: usize = 20;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The MXF file, a pipe, or - for standard input
    file: PathBuf,

    /// The folder to write to, which is made if it is missing
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,

    /// Only the track with this TrackID in its file package (repeatable)
    #[arg(long, value_name = "ID")]
    track: Vec<u32>,

    /// Start at this edit unit, in stored order, from 0
    #[arg(long, value_name = "N")]
    start: Option<u64>,

    /// Write at most this many edit units
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
}

struct Extracted {
    outputs: Outputs,
    /// Whether there are none although the file is whole: it has a footer, and no damage.
    has_no_essence: bool,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let options = global.read_options()?;
    let Extracted { outputs, has_no_essence } = match open_pipe(&args.file)? {
        Some(pipe) => from_pipe::extract(args, &options, pipe)?,
        None => from_file::extract(args, &options)?,
    };
    if has_no_essence && args.track.is_empty() && args.start.is_none() {
        context::warn_about(&args.file, "the file holds no essence, so nothing was written");
    } else if outputs.is_empty() {
        return Err(args.fault(match args.start {
            Some(start) => format!("there is no edit unit {start} to extract"),
            _ => "there is no whole essence element or edit unit to extract".to_owned(),
        }));
    }
    outputs.commit()
}

impl Args {
    fn positions(&self) -> Range<u64> {
        let start = self.start.unwrap_or(0);
        start..start.saturating_add(self.count.unwrap_or(u64::MAX))
    }

    /// Generic streams have neither tracks nor edit units, so asking for those leaves them out.
    fn wants_generic_streams(&self) -> bool {
        self.track.is_empty() && self.start.is_none() && self.count.is_none()
    }

    fn wants(&self, track: &Track) -> bool {
        self.track.is_empty() || track.id.is_some_and(|id| self.track.contains(&id))
    }

    fn fault(&self, message: impl AsRef<str>) -> Failure {
        let line = format!("{}: {}", self.file.display(), message.as_ref());
        Failure::new(FAULT, mxf_runtime::printable(&line))
    }

    fn check_tracks<'a>(&self, tracks: impl Iterator<Item = &'a Track>) -> Outcome {
        let known: Vec<_> = tracks.filter_map(|track| Some((track.id?, track.kind))).collect();
        let is_unknown = |wanted: &&u32| known.iter().all(|(id, _)| id != *wanted);
        let Some(unknown) = self.track.iter().find(is_unknown) else { return Ok(()) };
        let known: Vec<_> = known.iter().map(|(id, kind)| format!("{id} ({kind})")).collect();
        let choice = if known.is_empty() {
            "it has none".into()
        } else {
            format!("it has {}", known.join(", "))
        };
        Err(self.fault(format!("the file has no stored track {unknown}; {choice}")))
    }

    fn report(&self, losses: &[Loss]) {
        losses.iter().take(SHOWN_LOSSES).for_each(|loss| context::warn_about(&self.file, loss));
        if let Some(rest @ [_, ..]) = losses.get(SHOWN_LOSSES..) {
            let size: u64 = rest.iter().map(|loss| loss.range.end - loss.range.start).sum();
            context::warn_about(
                &self.file,
                format!("left out {size} more bytes in {} places", rest.len()),
            );
        }
    }

    /// Says where the essence is said to be, when the file has none of its own.
    fn report_external(&self, header: &Header) {
        let packages = header.packages().into_iter();
        let locators = packages
            .filter(|package| package.package_kind() == PackageKind::File)
            .flat_map(|package| package.locators());
        for locator in locators.take(SHOWN_LOSSES) {
            context::warn_about(&self.file, format!("external essence is not opened: {locator}"));
        }
    }
}
