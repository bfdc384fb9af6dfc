//! `mxf rewrap`

use std::io;
use std::path::{Path, PathBuf};

use mxf_runtime::write::{Report, Rewrap};
use mxf_runtime::{Error, Source};
use serde::Serialize;

use crate::context::{self, GlobalArgs};
use crate::failure::{Failure, Outcome, USAGE_OR_IO};
use crate::output::Output;
use crate::{input, progress};

const STANDARD_INPUT: &str = "standard input";

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The MXF file, a pipe, or - for standard input
    file: PathBuf,

    #[command(flatten)]
    output: Output,

    /// Align to a grid of this many bytes [default: as in the input]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=1 << 20))]
    kag: Option<u32>,

    /// Start a partition this often, or never for 0 [default: as in the input]
    #[arg(long, value_name = "N")]
    partition_seconds: Option<u32>,

    /// Start at this timecode, in the metadata, system items and ancillary packets
    #[arg(long, value_name = "TC")]
    timecode: Option<String>,

    /// Take lost header metadata from this good file of the same recorder
    #[arg(long, value_name = "FILE")]
    like: Option<PathBuf>,

    /// Write nothing, and exit with 1, if any byte would be dropped or is missing
    #[arg(long)]
    strict: bool,

    /// Print what was changed and dropped as JSON
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Json<'a> {
    file: &'a str,
    #[serde(flatten)]
    report: &'a Report,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    if args.json && args.output.is_stdout() {
        return Err(Failure::new(USAGE_OR_IO, "--json and -o - both need standard output"));
    }
    let inputs: Vec<_> = [&args.file].into_iter().chain(&args.like).collect();
    args.output.refuse_inputs(&inputs)?;
    let options = global.read_options()?;
    let name = if input::is_stdin(&args.file) { Path::new(STANDARD_INPUT) } else { &args.file };
    let like = args.like.as_ref().map(|good| input::open(&options, good)).transpose()?;

    let mut rewrap = Rewrap::salvage(source(args)?, Some(name), &options)
        .strict(args.strict)
        .progress_or_cancel(progress::on_bytes());
    if let Some(kag) = args.kag {
        rewrap = rewrap.kag(kag);
    }
    if let Some(seconds) = args.partition_seconds {
        rewrap = rewrap.partition_seconds(seconds);
    }
    if let Some(timecode) = &args.timecode {
        rewrap = rewrap.timecode(timecode);
    }
    if let Some(good) = &like {
        rewrap = rewrap.like(good);
    }
    let report = args.output.write(&inputs, |out| rewrap.write_to(out))?;
    report.messages().for_each(|message| context::warn_about(name, message));
    if args.json {
        let json = Json { file: &args.file.to_string_lossy(), report: &report };
        context::with_stdout(|out| context::write_json_line(out, &json))?;
    }
    Ok(())
}

/// A pipe is stored in a nameless file, since the final metadata and the index may come last.
/// Beside the output there is room for a file of its size.
fn source(args: &Args) -> Outcome<Box<dyn Source>> {
    let output = &args.output.path;
    let pipe = if args.output.is_stdout() { None } else { input::open_pipe(&args.file)? };
    let Some(mut pipe) = pipe else { return Ok(input::source(&args.file)?) };
    let folder = output.parent().filter(|folder| *folder != Path::new(""));
    let stored = tempfile::tempfile_in(folder.unwrap_or(Path::new(".")))
        .and_then(|mut file| io::copy(&mut pipe, &mut file).map(|_| file));
    Ok(Box::new(stored.map_err(|error| Error::from(error).in_file(output))?))
}
