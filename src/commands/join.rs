use std::ops::ControlFlow;
use std::path::PathBuf;

use mxf_media::join::Join;
use mxf_runtime::MxfFile;

use crate::context::{GlobalArgs, warn};
use crate::failure::Outcome;
use crate::output::Output;
use crate::{input, progress};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The OP-Atom files of one clip, in any order
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,

    #[command(flatten)]
    output: Output,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let options = global.read_options()?;
    let files = args.files.iter().map(|path| input::open(&options, path));
    let files = files.collect::<Result<Vec<_>, _>>()?;
    let out = args.output.create(&args.files)?;
    let bar = progress::bytes(files.iter().map(MxfFile::size).sum());
    let mut join = Join::new(&files).progress(|done| {
        bar.set_position(done);
        ControlFlow::Continue(())
    });
    let written = join.write(out);
    bar.finish_and_clear();
    join.warnings().iter().for_each(warn);
    Ok(written.map_err(|error| error.in_file(&args.output.path))?.commit()?)
}
