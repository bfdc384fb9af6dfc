//! Where an edited file goes: `-o OUT` or `--in-place`.

use std::path::{Path, PathBuf};

use mxf_runtime::edit::Editor;
use mxf_runtime::{MxfFile, ReadOptions};

use crate::failure::Outcome;
use crate::output::{self, Output};
use crate::{context, progress};

#[derive(clap::Args)]
#[command(group(clap::ArgGroup::new("destination").required(true)))]
pub(crate) struct Destination {
    /// Write the edited file here; - is standard output
    #[arg(short, long, value_name = "OUT", group = "destination")]
    output: Option<PathBuf>,

    /// Change the file itself, writing only metadata if there is room
    #[arg(long, group = "destination")]
    in_place: bool,

    /// Refuse to replace a file that exists
    #[arg(long, conflicts_with = "in_place")]
    no_clobber: bool,
}

impl Destination {
    fn output(&self) -> Option<Output> {
        self.output.clone().map(|path| Output { path, no_clobber: self.no_clobber })
    }

    /// Opens the file to edit, and prints its warnings.
    pub(crate) fn open(&self, options: &ReadOptions, path: &Path) -> Outcome<MxfFile> {
        match self.output() {
            Some(output) => output.refuse_inputs(&[path])?,
            None => output::refuse_url(path)?,
        }
        context::open(options, path)
    }

    /// Saves the edit, with a progress bar if a whole file is written.
    pub(crate) fn save(&self, mut editor: Editor) -> Outcome {
        editor.on_progress_or_cancel(progress::on_bytes());
        let saved = match self.output() {
            Some(output) => output.write(&[] as &[&Path], |out| editor.write_to(out)),
            None => {
                output::clean_up_on_signals();
                editor.save_in_place().map_err(Into::into)
            }
        };
        // The bar goes before anything else is printed.
        drop(editor);
        saved?.warnings.iter().for_each(context::warn);
        Ok(())
    }

    /// Prints a line on what was done, unless the file itself goes to standard output.
    pub(crate) fn report(&self, line: impl std::fmt::Display) -> Outcome {
        use std::io::Write;
        if self.output().is_some_and(|output| output.is_stdout()) {
            return Ok(());
        }
        context::with_stdout(|out| Ok(writeln!(out, "{line}")?))
    }
}
