//! Where a command writes: `-o` and `--no-clobber`. Ctrl-C leaves nothing behind there.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use mxf_runtime::{Error, ErrorKind, OutputFile, OutputFolder, printable};
use same_file::Handle;

use crate::context::{warn, with_stdout};
use crate::failure::{Failure, Outcome};
use crate::{input, url};

// `-o OUT`, for a command that writes one file. A doc comment would replace that command's help.
#[derive(clap::Args)]
pub(crate) struct Output {
    /// The file to write
    #[arg(short = 'o', long = "output", id = "output", value_name = "OUT")]
    pub(crate) path: PathBuf,

    /// Refuse to replace a file that exists
    #[arg(long)]
    pub(crate) no_clobber: bool,
}

// `-o DIR`, for a command that writes several.
#[derive(clap::Args)]
pub(crate) struct Folder {
    /// The folder to write to, which is made if it is missing
    #[arg(short = 'o', long = "output", id = "output", value_name = "DIR")]
    path: PathBuf,

    /// Refuse to replace a file that exists
    #[arg(long)]
    no_clobber: bool,
}

impl Output {
    /// Whether it is `-`. The command must then print nothing else there.
    pub(crate) fn is_stdout(&self) -> bool {
        self.path == Path::new("-")
    }

    /// Starts the file, for a writer that seeks. `inputs` are as the command line gave them.
    pub(crate) fn create(&self, inputs: &[impl AsRef<Path>]) -> Outcome<OutputFile> {
        if self.is_stdout() {
            return Err(usage("the output must be a file: closing it takes a seek", &self.path));
        }
        refuse_url(&self.path)?;
        self.refuse_inputs(inputs)?;
        clean_up_on_signals();
        let file = match self.no_clobber {
            true => OutputFile::create_new(&self.path)?,
            false => OutputFile::create(&self.path, None)?,
        };
        file.warnings().iter().for_each(warn);
        Ok(file)
    }

    /// Has `write` write the file from start to end, or standard output for `-`.
    pub(crate) fn write<T>(
        &self,
        inputs: &[impl AsRef<Path>],
        write: impl FnOnce(&mut dyn Write) -> mxf_runtime::Result<T>,
    ) -> Outcome<T> {
        if self.is_stdout() {
            self.refuse_inputs(inputs)?;
            if io::stdout().is_terminal() {
                return Err(usage("standard output is a terminal; redirect it", &self.path));
            }
            return with_stdout(|out| Ok(write(out)?));
        }
        let mut file = self.create(inputs)?;
        let value = write(&mut file).map_err(|error| error.in_file(&self.path))?;
        file.commit()?;
        Ok(value)
    }

    /// Also finds an input or output that the shell has redirected.
    pub(crate) fn refuse_inputs(&self, inputs: &[impl AsRef<Path>]) -> Outcome {
        let Some(output) = regular_file(&self.path, Handle::stdout) else { return Ok(()) };
        let mut inputs = inputs.iter().filter_map(|it| regular_file(it.as_ref(), Handle::stdin));
        if inputs.any(|input| input == output) {
            return Err(usage("the output would replace the input", &self.path));
        }
        Ok(())
    }
}

impl Folder {
    /// Starts the files. [`commit`] ends them.
    pub(crate) fn create(&self, input: &Path) -> Outcome<OutputFolder> {
        if self.path == Path::new("-") {
            return Err(usage("the output must be a folder, not standard output", &self.path));
        }
        refuse_url(&self.path)?;
        clean_up_on_signals();
        let input = if input::is_stdin(input) { Path::new("/dev/stdin") } else { input };
        Ok(OutputFolder::new(&self.path, Some(input)).no_clobber(self.no_clobber))
    }
}

/// Gives the files their names, and lists them.
pub(crate) fn commit(mut folder: OutputFolder) -> Outcome {
    let paths = folder.commit()?;
    folder.warnings().iter().for_each(warn);
    with_stdout(|out| {
        paths
            .iter()
            .try_for_each(|path| Ok(writeln!(out, "{}", printable(&path.to_string_lossy()))?))
    })
}

pub(crate) fn refuse_url(path: &Path) -> Outcome {
    if url::is_remote(path) {
        return Err(usage("a URL can only be read; write to a file with -o", path));
    }
    Ok(())
}

fn usage(reason: &str, path: &Path) -> Failure {
    Error::new(ErrorKind::Usage, reason).in_file(path).into()
}

/// The identity of the file at `path`, or for `-` of the one that `stream` is.
fn regular_file(path: &Path, stream: fn() -> io::Result<Handle>) -> Option<Handle> {
    let handle = match path {
        _ if path == Path::new("-") => stream(),
        // Opening a pipe would wait for its other end.
        _ if !path.is_file() => return None,
        _ => Handle::from_path(path),
    };
    handle.ok().filter(|handle| handle.as_file().metadata().is_ok_and(|it| it.is_file()))
}

/// From now on, a signal that ends the program removes its unfinished files first.
pub(crate) fn clean_up_on_signals() {
    #[cfg(unix)]
    {
        use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
        static ONCE: std::sync::Once = std::sync::Once::new();
        ONCE.call_once(|| {
            // Under nohup, which leaves no terminal here, a hang-up must stay ignored.
            let hang_up = io::stderr().is_terminal().then_some(SIGHUP);
            let signals = [SIGINT, SIGTERM].into_iter().chain(hang_up);
            let Ok(mut signals) = signal_hook::iterator::Signals::new(signals) else { return };
            std::thread::spawn(move || {
                if let Some(signal) = signals.forever().next() {
                    mxf_runtime::abandon_outputs();
                    let _ = signal_hook::low_level::emulate_default_handler(signal);
                }
            });
        });
    }
}
