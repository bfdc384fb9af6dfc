use std::io::Write;
use std::ops::ControlFlow;
use std::path::PathBuf;

use mxf_runtime::validate::{Finding, Options, Severity};
use mxf_runtime::{ErrorKind, ReadOptions, printable};
use serde::Serialize;

use crate::batch::{self, Job};
use crate::context::{GlobalArgs, write_json_line};
use crate::failure::{FAULT, Failure, Outcome, USAGE_OR_IO};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// MXF files, or folders to search for them
    #[arg(required = true, value_name = "FILE|DIR")]
    paths: Vec<PathBuf>,

    /// Print one JSON object a line, for each file
    #[arg(long)]
    json: bool,

    /// Make every broken "shall" an error, also those that readers put up with
    #[arg(long)]
    strict: bool,
}

#[derive(Serialize)]
struct JsonFile<'a> {
    file: &'a str,
    findings: &'a [Finding],
}

pub(crate) fn run(args: &Args, global: &GlobalArgs) -> Outcome {
    let options = global.read_options()?;
    batch::run(&args.paths, |job| validate(job, &options, args))
}

fn validate(job: &mut Job, options: &ReadOptions, args: &Args) -> Outcome {
    let strictness = Options::new().strict(args.strict);
    let result = crate::input::refuse_standard_input(&job.path)
        .and_then(|()| options.open(&job.path))
        .and_then(|file| file.validate_with(&strictness, |_| ControlFlow::Continue(())));
    let (findings, failure) = match result {
        Ok(findings) => (findings, None),
        Err(error) => (vec![Finding::from(&error)], Some(error)),
    };
    let file = job.path.to_string_lossy();
    if args.json {
        write_json_line(&mut job.out, &JsonFile { file: &file, findings: &findings })?;
    } else {
        write_text(&mut job.out, &printable(&file), &findings)?;
    }
    match failure {
        Some(error) if error.kind() == ErrorKind::Io => Err(Failure::new(USAGE_OR_IO, error)),
        _ if findings.iter().any(Finding::is_error) => Err(Failure::reported(FAULT)),
        _ => Ok(()),
    }
}

fn write_text(out: &mut impl Write, file: &str, findings: &[Finding]) -> Outcome {
    let counts =
        [Severity::Error, Severity::Warning, Severity::Note].map(|severity| {
            match findings.iter().filter(|finding| finding.severity == severity).count() {
                0 => None,
                1 => Some(format!("1 {severity}")),
                count => Some(format!("{count} {severity}s")),
            }
        });
    let verdict = (!findings.iter().any(Finding::is_error)).then(|| "ok".to_owned());
    let summary: Vec<_> = verdict.into_iter().chain(counts.into_iter().flatten()).collect();
    writeln!(out, "{file}: {}", summary.join(", "))?;
    findings.iter().try_for_each(|finding| Ok(writeln!(out, "  {finding}")?))
}
