mod descriptor;
mod screen;
mod summary;

use std::path::PathBuf;

use crate::batch;
use crate::context::{GlobalArgs, write_json_line};
use crate::failure::Outcome;
use summary::Summary;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// MXF files, or folders to search for them
    #[arg(required = true, value_name = "FILE|DIR")]
    paths: Vec<PathBuf>,
    /// Print one JSON object for each file
    #[arg(long)]
    json: bool,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let options = global.read_options()?;
    batch::run(&args.paths, |job| {
        let file = options.open(&job.path)?;
        file.warnings().for_each(|warning| job.warn(warning));
        let summary = Summary::of(&job.path, &file);
        if args.json {
            return write_json_line(&mut job.out, &summary);
        }
        screen::write(&mut job.out, &summary)?;
        job.out.extend((!job.is_alone).then_some(b'\n'));
        Ok(())
    })
}
