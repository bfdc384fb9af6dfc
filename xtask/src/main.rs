//! The project's chores. Run them with `cargo xtask`.

mod codegen;
mod copies;
mod damage;

use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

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
    /// Run info, dump, validate and rewrap on 1,200 damaged copies of each file (Linux)
    Damage {
        /// Valid MXF files of a few megabytes at most
        #[arg(required = true)]
        files: Vec<PathBuf>,
    },
}

fn main() -> ExitCode {
    let cli = Cli::parse();
    let root = cli.root.unwrap_or_else(|| Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(""));
    let outcome = match cli.chore {
        Chore::Codegen { check } => codegen::run(&root, check),
        Chore::Bench { cases } => bench(&root, &cases),
        Chore::Damage { files } => damage::run(&root, &files),
    };
    if let Err(error) = &outcome {
        eprintln!("{error}");
    }
    ExitCode::from(u8::from(outcome.is_err()))
}

/// The benchmark is a crate of its own, because it needs the model and this one must not.
fn bench(root: &Path, cases: &[String]) -> Result {
    cargo(root, "build --release --package mxf-cli --package mxf-bench --features mxf-bench/peer")?;
    let program = std::env::current_exe()?.with_file_name("../release/mxf-bench");
    let status = Command::new(program).args(cases).current_dir(root).status()?;
    if status.success() { Ok(()) } else { Err("the benchmark failed".into()) }
}

fn cargo(root: &Path, arguments: &str) -> Result {
    let status =
        Command::new(env!("CARGO")).args(arguments.split(' ')).current_dir(root).status()?;
    if status.success() { Ok(()) } else { Err(format!("`cargo {arguments}` failed").into()) }
}
