//! `mxf rewrap`

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use mxf_runtime::write::Rewrap;
use mxf_runtime::{Error, OutputFile};

use crate::context::{self, GlobalArgs};
use crate::failure::{Failure, Outcome, USAGE_OR_IO};
use crate::input::open_pipe;
use crate::progress;

const STANDARD_INPUT: &str = "standard input";

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The MXF file, a pipe, or - for standard input
    file: PathBuf,

    /// The file to write
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,

    /// Align to a grid of this many bytes [default: as in the input]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=1 << 20))]
    kag: Option<u32>,

    /// Start a partition this often, or never for 0 [default: as in the input]
    #[arg(long, value_name = "N")]
    partition_seconds: Option<u32>,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    if args.output == Path::new("-") {
        return Err(Failure::new(
            USAGE_OR_IO,
            "the output must be a file: closing it takes a seek",
        ));
    }
    let options = global.read_options()?;
    let name =
        if args.file == Path::new("-") { Path::new(STANDARD_INPUT) } else { args.file.as_path() };
    let file = match open_pipe(&args.file)? {
        Some(pipe) => {
            options.read(spool(pipe, &args.output)?).map_err(|error| error.in_file(name))?
        }
        None => options.open(&args.file)?,
    };
    file.warnings().for_each(|warning| context::warn_about(name, warning));

    let bar = progress::bytes(file.size());
    let mut rewrap = Rewrap::new(&file).progress(|offset| bar.set_position(offset));
    if let Some(kag) = args.kag {
        rewrap = rewrap.kag(kag);
    }
    if let Some(seconds) = args.partition_seconds {
        rewrap = rewrap.partition_seconds(seconds);
    }
    let output = OutputFile::create(&args.output, file.path())?;
    let report = rewrap.write_to(output.as_file());
    bar.finish_and_clear();
    let report = report.map_err(|error| match error.io_error() {
        Some(_) => error.in_file(&args.output),
        None => error.in_file(name),
    })?;
    output.commit()?;
    report.warnings.iter().for_each(|warning| context::warn_about(name, warning));
    Ok(())
}

/// Stores a pipe in a nameless file beside the output, since the final metadata and
/// the index may come last. That is where there is room for a file of its size.
fn spool(mut pipe: impl Read, output: &Path) -> Outcome<File> {
    let folder =
        output.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
    let spooled = tempfile::tempfile_in(folder).and_then(|mut file| {
        io::copy(&mut pipe, &mut file)?;
        Ok(file)
    });
    Ok(spooled.map_err(|error| Error::from(error).in_file(output))?)
}
