//! Runs a command over `FILE|DIR...`: in parallel, in bounded memory, and with the results in the
//! order of the arguments and, within a folder, of the names.

use std::collections::VecDeque;
use std::fmt::Display;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::sync_channel;

use indicatif::ProgressBar;
use mxf_runtime::{Error, ErrorKind};
use walkdir::{DirEntry, WalkDir};

use crate::failure::{Failure, Outcome};
use crate::{context, progress, url};

/// How many results each thread may be ahead of the one that is shown next.
const LEAD_PER_THREAD: usize = 16;

/// One file's turn. What it prints is held back until the files before it have been shown.
pub(crate) struct Job {
    pub(crate) path: PathBuf,
    /// Its standard output.
    pub(crate) out: Vec<u8>,
    /// Whether the command line named this file and nothing else.
    pub(crate) is_alone: bool,
    warnings: Vec<String>,
}

impl Job {
    fn run(
        file: Result<PathBuf, Error>,
        is_alone: bool,
        work: impl Fn(&mut Job) -> Outcome,
    ) -> (Self, Outcome) {
        let mut job =
            Self { path: PathBuf::new(), out: Vec::new(), is_alone, warnings: Vec::new() };
        let outcome = file.map_err(Failure::from).and_then(|path| {
            job.path = path;
            work(&mut job)
        });
        (job, outcome)
    }

    /// A warning about its file, for standard error.
    pub(crate) fn warn(&mut self, message: impl Display) {
        self.warnings.push(message.to_string());
    }

    /// Prints all that it has to say, after it has raised `worst` to its exit code.
    fn show(self, outcome: Outcome, worst: &mut u8) -> io::Result<()> {
        self.warnings.iter().for_each(|warning| context::warn_about(&self.path, warning));
        let mut out = io::stdout().lock();
        let written = out.write_all(&self.out).and_then(|()| out.flush());
        *worst = outcome.err().map_or(0, Failure::report).max(*worst);
        written
    }
}

/// Calls `work` for each file named, and each `.mxf` file at any depth in each folder named. A
/// failure is printed in its turn and the rest go on; the exit code is the worst of them.
pub(crate) fn run(arguments: &[PathBuf], work: impl Fn(&mut Job) -> Outcome + Sync) -> Outcome {
    let mut worst = 0;
    let mut files = arguments.iter().flat_map(|argument| expand(argument)).peekable();
    let is_alone = |first: &Result<PathBuf, Error>| match (arguments, first) {
        ([argument], Ok(first)) => argument.as_os_str() == first.as_os_str(),
        _ => false,
    };
    let shown = match files.next_if(is_alone) {
        Some(file) => {
            let (job, outcome) = Job::run(file, true, &work);
            job.show(outcome, &mut worst)
        }
        None => run_many(files, &progress_over(arguments), &work, &mut worst),
    };
    // A closed pipe is no failure, but what was found before it still counts.
    worst = shown.err().map_or(0, |error| Failure::from(error).report()).max(worst);
    if worst == 0 { Ok(()) } else { Err(Failure::reported(worst)) }
}

/// A prefix is not listed twice for the bar's sake, so its files count as they come.
fn progress_over(arguments: &[PathBuf]) -> ProgressBar {
    let bar = progress::files(0);
    if !bar.is_hidden() {
        let local = arguments.iter().filter(|argument| !url::is_remote(argument));
        bar.set_length(local.flat_map(|argument| expand(argument)).count() as u64);
    }
    bar
}

fn run_many(
    files: impl Iterator<Item = Result<PathBuf, Error>>,
    bar: &ProgressBar,
    work: &(impl Fn(&mut Job) -> Outcome + Sync),
    worst: &mut u8,
) -> io::Result<()> {
    let is_over = &AtomicBool::new(false);
    rayon::in_place_scope_fifo(|scope| {
        let mut started = files.map(|file| {
            if file.as_deref().is_ok_and(url::is_remote) {
                bar.inc_length(1);
            }
            let (deliver, result) = sync_channel(1);
            scope.spawn_fifo(move |_| {
                if !is_over.load(Relaxed) {
                    // With the output closed, nobody waits for it.
                    let _ = deliver.send(Job::run(file, false, work));
                }
            });
            result
        });
        // A file is started for each that is shown, so results do not pile up behind a slow one.
        let lead = rayon::current_num_threads() * LEAD_PER_THREAD;
        let mut results: VecDeque<_> = started.by_ref().take(lead).collect();
        while let Some(Ok((job, outcome))) = results.pop_front().map(|result| result.recv()) {
            results.extend(started.next());
            bar.suspend(|| job.show(outcome, worst))
                .inspect_err(|_| is_over.store(true, Relaxed))?;
            bar.inc(1);
        }
        Ok(())
    })
}

type Files<'a> = Box<dyn Iterator<Item = Result<PathBuf, Error>> + 'a>;

/// The files that one argument stands for.
fn expand(argument: &Path) -> Files<'_> {
    let files: Files = match url::list(argument) {
        Some(objects) => Box::new(objects.filter(|it| it.as_deref().map_or(true, has_mxf_name))),
        None if argument.is_dir() => Box::new(files_below(argument)),
        None => return Box::new([Ok(argument.to_owned())].into_iter()),
    };
    let mut files = files.peekable();
    let none = || Error::new(ErrorKind::NotFound, "the folder has no .mxf files").in_file(argument);
    let complaint = files.peek().is_none().then(|| Err(none()));
    Box::new(files.chain(complaint))
}

/// Links to folders are not followed. Pipes are left out, since they might never end. A broken
/// link stays, to be reported.
fn files_below(folder: &Path) -> impl Iterator<Item = Result<PathBuf, Error>> {
    let is_file = |entry: &DirEntry| {
        entry.file_type().is_file() || entry.path().metadata().map_or(true, |it| it.is_file())
    };
    WalkDir::new(folder).sort_by_file_name().into_iter().filter_map(move |entry| match entry {
        Ok(entry) => (has_mxf_name(entry.path()) && is_file(&entry)).then(|| Ok(entry.into_path())),
        Err(error) => {
            let path = error.path().unwrap_or(folder).to_owned();
            let cause = error.into_io_error().unwrap_or(io::ErrorKind::Other.into());
            Some(Err(Error::from(cause).in_file(path)))
        }
    })
}

/// It leaves out the `._` companions that macOS writes.
pub(crate) fn has_mxf_name(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("mxf"))
        && path.file_name().is_some_and(|name| !name.as_encoded_bytes().starts_with(b"._"))
}
