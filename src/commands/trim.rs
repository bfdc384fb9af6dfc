//! `mxf trim`

use std::path::PathBuf;

use mxf_media::trim::{Point, Trim};

use crate::context::{self, GlobalArgs};
use crate::failure::Outcome;
use crate::{output, progress};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The MXF file
    file: PathBuf,

    #[command(flatten)]
    output: output::Output,

    /// The first frame to keep, counted from 0 or by its timecode [default: the start]
    #[arg(long, value_name = "POSITION|TC")]
    from: Option<Point>,

    /// The first frame to leave out [default: the end]
    #[arg(long, value_name = "POSITION|TC")]
    to: Option<Point>,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let file = context::open(&global.read_options()?, &args.file)?;
    let mut trim = Trim::new(&file).progress(progress::on_bytes());
    trim = args.from.iter().cloned().fold(trim, Trim::from);
    trim = args.to.iter().cloned().fold(trim, Trim::to);
    let out = args.output.create(&[&args.file])?;
    let report = trim.write_to(out.as_file()).map_err(|error| match error.io_error() {
        Some(_) => error.in_file(&args.output.path),
        None => error.in_file(&args.file),
    })?;
    out.commit()?;
    report.warnings.iter().for_each(|warning| context::warn_about(&args.file, warning));
    Ok(())
}
