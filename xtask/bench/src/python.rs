//! The Python package, installed for release in an environment of its own.

use std::fs;
use std::hint::black_box;
use std::path::PathBuf;
use std::process::Command;
use std::time::Instant;

use mxf_runtime::MxfFile;
use mxf_runtime::summary::Summary;

use crate::measure::{Program, compare, median};
use crate::{Bench, Result};

const SUMMARIES: u32 = 2000;

fn output_of(command: &mut Command) -> Result<String> {
    let output = command.output()?;
    match output.status.success() {
        true => Ok(String::from_utf8(output.stdout)?),
        false => Err(format!("{command:?}: {}", String::from_utf8_lossy(&output.stderr)).into()),
    }
}

/// The interpreter that has the package.
fn install(bench: &Bench) -> Result<PathBuf> {
    let environment = bench.folder.join("python");
    output_of(Command::new("python3").args(["-m", "venv"]).arg(&environment))?;
    let python = environment.join("bin/python");
    output_of(Command::new(&python).args(["-m", "pip", "install", "./python[survey]"]))?;
    Ok(python)
}

pub(crate) fn summary(bench: &Bench) -> Result {
    let python = install(bench)?;
    let file = bench.small()?;
    let mut in_rust = Vec::new();
    let mut in_python = Vec::new();
    for _ in 0..11 {
        let start = Instant::now();
        for _ in 0..SUMMARIES {
            black_box(Summary::of(&MxfFile::open(&file)?));
        }
        in_rust.push((start.elapsed() / SUMMARIES).as_secs_f64());
        // Isolated, so that it takes the installed package and not the source beside the script.
        let mut timer = Command::new(&python);
        timer.args(["-I", "python/bench.py"]).arg(&file).arg(SUMMARIES.to_string());
        in_python.push(output_of(&mut timer)?.trim().parse::<f64>()?);
    }
    let ratio =
        median(in_python.iter().zip(&in_rust).map(|(python, rust)| python / rust).collect());
    let [rust, python] = [in_rust, in_python].map(|seconds| median(seconds) * 1e6);
    println!("\nopening a small file and its summary");
    println!("  Rust {rust:.1} µs, Python {python:.1} µs: {ratio:.2} times");
    Ok(())
}

pub(crate) fn survey(bench: &Bench) -> Result {
    let python = install(bench)?;
    let file = bench.small()?;
    let archive = bench.folder.join("archive");
    let (out, empty) = bench.output();
    // A copy for each folder, since a file can have only so many links.
    for folder in (0..10).map(|number| archive.join(number.to_string())).filter(|it| !it.exists()) {
        fs::create_dir_all(&folder)?;
        let first = folder.join("0.mxf");
        fs::copy(&file, &first)?;
        (1..10_000).try_for_each(|it| fs::hard_link(&first, folder.join(format!("{it}.mxf"))))?;
    }
    let program = |name, source: &PathBuf| {
        Program::new(name, "{} -m mxf_toolkit survey {} -o {}", &[&python, source, &out])
    };
    let programs = [program("100,000 files", &archive), program("10,000", &archive.join("0"))];
    compare("the survey, from start to end", 3, empty, programs)?;
    Ok(fs::remove_dir_all(archive)?)
}
