use std::io::Write;

use clap::CommandFactory;
use clap_complete::Shell;

use crate::context::with_stdout;
use crate::failure::Outcome;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The shell
    shell: Shell,
}

pub(crate) fn run(args: &Args) -> Outcome {
    // clap_complete panics when a write fails, so it is not given a pipe.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut crate::Cli::command(), "mxf", &mut script);
    with_stdout(|out| Ok(out.write_all(&script)?))
}
