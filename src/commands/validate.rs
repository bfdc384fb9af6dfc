use std::io::Write;
use std::ops::ControlFlow;
use std::path::PathBuf;

use mxf_media::profile::Profile;
use mxf_runtime::validate::{Finding, Options, Severity};
use mxf_runtime::{ErrorKind, ReadOptions, printable};
use serde::Serialize;

use crate::batch::{self, Job};
use crate::context::{GlobalArgs, write_json_line};
use crate::failure::{FAULT, Failure, Outcome, USAGE_OR_IO};
use crate::input;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// MXF files, or folders to search for them; - is standard input
    #[arg(required = true, value_name = "FILE|DIR")]
    paths: Vec<PathBuf>,

    /// Print one JSON object a line, for each file
    #[arg(long)]
    json: bool,

    /// Make every broken "shall" an error, also those that readers put up with
    #[arg(long)]
    strict: bool,

    /// Add the checks of a delivery specification: imf, dcp, rdd9, d10 or as11
    #[arg(long, value_name = "NAME")]
    profile: Option<Profile>,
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
    let go_on = |_| ControlFlow::Continue(());
    let result = input::open(options, &job.path).and_then(|file| {
        let mut findings = file.validate_with(&Options::new().strict(args.strict), go_on)?;
        if let Some(profile) = args.profile {
            findings.extend(profile.check(&file, go_on)?);
            findings.sort_by_key(|finding| finding.offset);
        }
        Ok(findings)
    });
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
        Some(error) if matches!(error.kind(), ErrorKind::Io | ErrorKind::Usage) => {
            Err(Failure::new(USAGE_OR_IO, error))
        }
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
