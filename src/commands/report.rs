use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::mpsc;

use mxf_report::{Report, Row, write_table};

use crate::context::GlobalArgs;
use crate::failure::Outcome;
use crate::output::Output;
use crate::{batch, input, progress};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// One MXF file for a page about it, or several files or folders for a table
    #[arg(required = true, value_name = "FILE|DIR")]
    paths: Vec<PathBuf>,

    #[command(flatten)]
    output: Output,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let options = global.read_options()?;
    let (deliver, delivered) = mpsc::channel();
    let outcome = batch::run(&args.paths, |job| {
        let name = job.path.to_string_lossy();
        let file = input::open(&options, &job.path);
        if job.is_alone {
            let file = file?;
            let bar = progress::bytes(file.size());
            let report = Report::of(&file, |done| {
                bar.set_position(done);
                ControlFlow::Continue(())
            });
            let report = report?.named(name);
            return args.output.write(&args.paths, |out| report.write(out));
        }
        let row = match &file {
            Ok(file) => Row::of(&name, file, |_| ControlFlow::Continue(()))?,
            Err(error) => Row::unreadable(&name, error),
        };
        // The receiver outlives the batch.
        let _ = deliver.send((job.path.clone(), row));
        match file {
            Err(error) if error.io_error().is_some() => Err(error.into()),
            _ => Ok(()),
        }
    });
    let (inputs, rows): (Vec<_>, Vec<_>) = delivered.try_iter().unzip();
    if !rows.is_empty() {
        args.output.write(&inputs, |out| write_table(&rows, out))?;
    }
    outcome
}
