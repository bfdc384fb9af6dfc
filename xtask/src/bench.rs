use std::path::Path;
use std::process::Command;

use crate::Result;

/// The benchmark is a crate of its own, because it needs the model and this one must not.
pub(crate) fn run(root: &Path, cases: &[String]) -> Result {
    let cargo = |arguments: &str, more: &[String]| -> Result {
        let status = Command::new(env!("CARGO"))
            .args(arguments.split(' '))
            .args(more)
            .current_dir(root)
            .status()?;
        if status.success() { Ok(()) } else { Err(format!("`cargo {arguments}` failed").into()) }
    };
    cargo("build --release --package mxf-cli", &[])?;
    cargo("run --release --package mxf-bench --features peer --", cases)
}
