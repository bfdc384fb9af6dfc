//! Measures the `mxf` command and the model against their peers, in one run. `cargo xtask bench`
//! builds and starts it, and docs/performance.md has the method.

mod checksum;
mod commands;
mod frames;
mod inputs;
mod measure;
mod python;
mod remote;
mod sets;
mod trim;
mod wrap;

use std::path::PathBuf;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// What every case needs.
struct Bench {
    /// The command, built for release.
    mxf: PathBuf,
    /// Where inputs are kept between runs, and outputs are written.
    folder: PathBuf,
}

type Case = fn(&Bench) -> Result;

const CASES: &[(&str, Case)] = &[
    ("info", commands::info),
    ("seek", commands::seek),
    ("extract", commands::extract),
    ("rewrap", commands::rewrap),
    ("wrap", wrap::run),
    ("edit", commands::edit),
    ("frames", frames::run),
    ("checksum", checksum::run),
    ("trim", trim::run),
    ("sets", sets::run),
    ("segments", commands::segments),
    ("folder", commands::folder),
    ("remote", remote::run),
    ("python", python::summary),
    ("survey", python::survey),
    ("registers", commands::registers),
    ("build", commands::build),
];

fn main() -> Result {
    let wanted: Vec<_> = std::env::args().skip(1).collect();
    if let Some(unknown) = wanted.iter().find(|name| CASES.iter().all(|case| case.0 != *name)) {
        return Err(format!(
            "no case is called {unknown}; there are {:?}",
            Vec::from_iter(CASES.iter().map(|case| case.0))
        )
        .into());
    }
    let mxf = std::env::current_exe()?.with_file_name("mxf");
    let bench = Bench { folder: mxf.with_file_name("bench"), mxf };
    std::fs::create_dir_all(&bench.folder)?;
    CASES
        .iter()
        .filter(|case| wanted.is_empty() || wanted.iter().any(|name| name == case.0))
        .try_for_each(|case| case.1(&bench))
}
