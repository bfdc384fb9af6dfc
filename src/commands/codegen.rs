use std::io::Write;
use std::path::PathBuf;

use mxf_codegen::{Config, Error};

use crate::context::{GlobalArgs, warn, with_stdout};
use crate::failure::{FAULT, Failure, Outcome, USAGE_OR_IO};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The folder for the module, whose root is mod.rs
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// Generate everything given, not only what mxf-model lacks
    #[arg(long)]
    standalone: bool,
    /// Leave out broken entries and what needs them, and generate the rest
    #[arg(long)]
    skip_unresolved: bool,
    /// More folders of registers, as in `--registers A B`
    #[arg(hide = true)]
    more: Vec<PathBuf>,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    if global.registers.is_empty() {
        return Err(Failure::new(USAGE_OR_IO, "codegen needs --registers DIR"));
    }
    let config = global.registers.iter().chain(&args.more).fold(Config::new(), Config::registers);
    let generated = config
        .standalone(args.standalone)
        .skip_unresolved(args.skip_unresolved)
        .render()
        .map_err(failure)?;
    generated.notes().iter().for_each(warn);
    let changes = generated.write(&args.output).map_err(failure)?;
    with_stdout(|out| {
        changes.items.iter().try_for_each(|item| writeln!(out, "{item}"))?;
        let (total, changed) =
            (generated.files().count(), changes.stale.len() + changes.missing.len());
        Ok(writeln!(out, "{}: {total} files, {changed} written", args.output.display())?)
    })
}

fn failure(error: Error) -> Failure {
    match &error {
        Error::Registers(problems) => Failure::new(
            FAULT,
            format!("{error}\nnothing was written (problems: {})", problems.len()),
        ),
        _ => Failure::new(USAGE_OR_IO, error),
    }
}
