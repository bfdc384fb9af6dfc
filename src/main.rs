//! The `mxf` command.

mod batch;
mod commands;
mod context;
mod destination;
mod failure;
mod input;
mod output;
mod progress;
#[cfg_attr(not(feature = "remote"), path = "no_url.rs")]
mod url;

use std::process::ExitCode;

use clap::Parser;

use crate::commands::Command;
use crate::context::GlobalArgs;

/// The registers that `MXF_REGISTERS` named when this was built.
#[cfg(extra_registers)]
mod extra {
    mxf_model::include_generated!();
}

/// Reads, checks, edits and rewraps MXF files, and loses nothing.
#[derive(Parser)]
#[command(name = "mxf", version)]
struct Cli {
    #[command(flatten)]
    global: GlobalArgs,
    #[command(subcommand)]
    command: Command,
}

fn main() -> ExitCode {
    let cli = Cli::parse_from(url::arguments());
    match cli.command.run(&cli.global) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => ExitCode::from(failure.report()),
    }
}
