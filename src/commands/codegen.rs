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
    /// Fail if a file of the module is there already
    #[arg(long)]
    no_clobber: bool,
    /// Generate everything given, not only what mxf-model lacks
    #[arg(long)]
    standalone: bool,
    /// Leave out broken entries and what needs them, and generate the rest
    #[arg(long)]
    skip_unresolved: bool,
    /// Generate only this class and what it needs; may be repeated
    #[arg(long = "class", value_name = "SYMBOL")]
    classes: Vec<String>,
    /// Generate only what this document defines, such as "ST 381-5"; may be repeated
    #[arg(long = "document", value_name = "NAME")]
    documents: Vec<String>,
    /// More folders of registers, as in `--registers A B`
    #[arg(hide = true)]
    more: Vec<PathBuf>,
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    if global.registers.is_empty() {
        return Err(Failure::new(USAGE_OR_IO, "codegen needs --registers DIR"));
    }
    if args.output.as_os_str() == "-" {
        return Err(Failure::new(USAGE_OR_IO, "codegen writes a folder, not standard output"));
    }
    let config = global.registers.iter().chain(&args.more).fold(Config::new(), Config::registers);
    let config = args.classes.iter().fold(config, Config::class);
    let config = args.documents.iter().fold(config, Config::document);
    let generated = config
        .standalone(args.standalone)
        .skip_unresolved(args.skip_unresolved)
        .render()
        .map_err(failure)?;
    generated.notes().iter().for_each(warn);
    let mut paths = generated.files().map(|(path, _)| args.output.join(path));
    if let Some(path) = paths.find(|path| args.no_clobber && path.symlink_metadata().is_ok()) {
        let message = format!("{} exists, and --no-clobber was given", path.display());
        return Err(Failure::new(USAGE_OR_IO, message));
    }
    let changes = generated.write(&args.output).map_err(failure)?;
    with_stdout(|out| {
        changes.items.iter().try_for_each(|item| writeln!(out, "{item}"))?;
        let total = generated.files().count();
        let changed = changes.stale.len() + changes.missing.len();
        Ok(writeln!(out, "{}: {total} files, {changed} written", args.output.display())?)
    })?;
    generated.left_out().into_iter().for_each(warn);
    Ok(())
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
