//! Runs a command over `FILE|DIR...`: in parallel, in bounded memory, and with the results in the
//! order of the arguments and, within a folder, of the names.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::sync::mpsc::sync_channel;
use std::thread;

use mxf_runtime::{Error, ErrorKind};
use walkdir::{DirEntry, WalkDir};

use crate::failure::{Failure, Outcome};
use crate::{context, progress};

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
    fn new(path: PathBuf, is_alone: bool) -> Self {
        Self { path, out: Vec::new(), is_alone, warnings: Vec::new() }
    }

    /// A warning about its file, for standard error.
    pub(crate) fn warn(&mut self, message: impl Display) {
        self.warnings.push(message.to_string());
    }

    /// Prints all that it has to say, and returns its exit code.
    fn show(self, outcome: Outcome) -> Outcome<u8> {
        self.warnings.iter().for_each(|warning| context::warn_about(&self.path, warning));
        let mut out = io::stdout().lock();
        out.write_all(&self.out).and_then(|()| out.flush())?;
        Ok(outcome.err().map_or(0, Failure::report))
    }
}

/// Calls `work` for each file named, and each `.mxf` file at any depth in each folder named. A
/// failure is printed in its turn and the rest go on; the exit code is the worst of them.
pub(crate) fn run(arguments: &[PathBuf], work: impl Fn(&mut Job) -> Outcome + Sync) -> Outcome {
    let code = match arguments {
        [path] if !path.is_dir() => {
            let mut job = Job::new(path.clone(), true);
            let outcome = work(&mut job);
            job.show(outcome)?
        }
        _ => run_many(arguments, &work)?,
    };
    if code == 0 { Ok(()) } else { Err(Failure::reported(code)) }
}

fn run_many(arguments: &[PathBuf], work: &(impl Fn(&mut Job) -> Outcome + Sync)) -> Outcome<u8> {
    let files = || arguments.iter().flat_map(|argument| expand(argument));
    let bar = progress::files(0);
    if !bar.is_hidden() {
        bar.set_length(files().count() as u64);
    }
    let threads = thread::available_parallelism().map_or(1, usize::from);
    // A thread books its result's turn as it takes a file. The queue of turns is bounded, so one
    // slow file holds the others back and their results do not pile up.
    let (book, turns) = sync_channel(threads * LEAD_PER_THREAD);
    let queue = Mutex::new((files(), Some(book)));
    let take = || {
        let (files, book) = &mut *queue.lock().ok()?;
        let Some(file) = files.next() else {
            *book = None;
            return None;
        };
        let (deliver, turn) = sync_channel(1);
        book.as_ref()?.send(turn).ok()?;
        Some((file, deliver))
    };
    thread::scope(|scope| {
        for _ in 0..threads {
            scope.spawn(|| {
                while let Some((file, deliver)) = take() {
                    let mut job = Job::new(PathBuf::new(), false);
                    let outcome = file.map_err(Failure::from).and_then(|path| {
                        job.path = path;
                        work(&mut job)
                    });
                    // With the output closed, nobody waits for it.
                    let _ = deliver.send((job, outcome));
                }
            });
        }
        let mut worst = 0;
        for (job, outcome) in turns.into_iter().map_while(|turn| turn.recv().ok()) {
            worst = worst.max(bar.suspend(|| job.show(outcome))?);
            bar.inc(1);
        }
        Ok(worst)
    })
}

/// The files that one argument stands for. Links to folders inside a folder are not followed.
fn expand(argument: &Path) -> Box<dyn Iterator<Item = Result<PathBuf, Error>> + Send + '_> {
    if !argument.is_dir() {
        return Box::new([Ok(argument.to_owned())].into_iter());
    }
    let entries = WalkDir::new(argument).sort_by_file_name().into_iter();
    let mut files = entries
        .filter_map(move |entry| match entry {
            Ok(entry) => is_mxf(&entry).then(|| Ok(entry.into_path())),
            Err(error) => {
                let path = error.path().unwrap_or(argument).to_owned();
                let cause = error.into_io_error().unwrap_or(io::ErrorKind::Other.into());
                Some(Err(Error::from(cause).in_file(path)))
            }
        })
        .peekable();
    let none = || Error::new(ErrorKind::NotFound, "the folder has no .mxf files").in_file(argument);
    let complaint = files.peek().is_none().then(|| Err(none()));
    Box::new(files.chain(complaint))
}

/// It leaves out the `._` companions that macOS writes, and pipes, which would never end. A broken
/// link stays, to be reported.
fn is_mxf(entry: &DirEntry) -> bool {
    let path = entry.path();
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("mxf"))
        && !entry.file_name().as_encoded_bytes().starts_with(b"._")
        && (entry.file_type().is_file() || path.metadata().map_or(true, |target| target.is_file()))
}
