//! The project's chores. Run them with `cargo xtask`.

mod bench;
mod codegen;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
struct Cli {
    /// The checkout to work on, if not the one that this was built in
    #[arg(long, global = true, value_name = "DIR")]
    root: Option<PathBuf>,
    #[command(subcommand)]
    chore: Chore,
}

#[derive(Subcommand)]
enum Chore {
    /// Regenerate mxf-model from registers/, and list what changed
    Codegen {
        /// Change nothing, and fail if a file is stale, missing or left over
        #[arg(long)]
        check: bool,
    },
    /// Measure the command and the model against their peers
    Bench {
        /// The cases to run; all of them if none is named
        cases: Vec<String>,
    },
}

fn main() -> ExitCode {
    let cli = Cli::parse();
    let root = cli.root.unwrap_or_else(|| Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(""));
    let outcome = match cli.chore {
        Chore::Codegen { check } => codegen::run(&root, check),
        Chore::Bench { cases } => bench::run(&root, &cases),
    };
    if let Err(error) = &outcome {
        eprintln!("{error}");
    }
    ExitCode::from(u8::from(outcome.is_err()))
}
