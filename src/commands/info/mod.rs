mod screen;

use std::path::PathBuf;

use mxf_runtime::summary::Summary;

use crate::context::{GlobalArgs, write_json_line};
use crate::failure::Outcome;
use crate::{batch, input};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// MXF files, or folders to search for them; - is standard input
    #[arg(required = true, value_name = "FILE|DIR")]
    paths: Vec<PathBuf>,
    /// Print one JSON object for each file
    #[arg(long)]
    json: bool,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let options = global.read_options()?;
    batch::run(&args.paths, |job| {
        let mut summary = match input::open_pipe(&job.path)? {
            Some(pipe) => Summary::of_pipe(options.reader(pipe)?)?,
            None => Summary::read(&input::open(&options, &job.path)?)?,
        };
        summary.file = job.path.to_string_lossy().into();
        summary.warnings.iter().for_each(|warning| job.warn(warning));
        if args.json {
            return write_json_line(&mut job.out, &summary);
        }
        screen::write(&mut job.out, &summary)?;
        job.out.extend((!job.is_alone).then_some(b'\n'));
        Ok(())
    })
}
