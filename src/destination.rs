//! Where an edited file goes: `-o OUT` or `--in-place`.

use std::path::{Path, PathBuf};

use mxf_runtime::edit::Editor;
use mxf_runtime::{MxfFile, ReadOptions};

use crate::failure::Outcome;
use crate::{context, progress};

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
pub(crate) struct Destination {
    /// Write the edited file here
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,

    /// Change the file itself, writing only metadata if there is room
    #[arg(long)]
    in_place: bool,
}

impl Destination {
    /// Opens the file to edit, and prints its warnings.
    pub(crate) fn open(&self, options: &ReadOptions, path: &Path) -> Outcome<MxfFile> {
        context::open(options, path)
    }

    /// Saves the edit, with a progress bar if a whole file is written.
    pub(crate) fn save(&self, mut editor: Editor) -> Outcome {
        let bar = std::sync::OnceLock::new();
        editor.on_progress(move |done, total| {
            bar.get_or_init(|| progress::bytes(total)).set_position(done);
        });
        let saved = match &self.output {
            Some(path) => editor.save_as(path),
            None => editor.save_in_place(),
        };
        // The bar goes before anything else is printed.
        drop(editor);
        saved?.warnings.iter().for_each(context::warn);
        Ok(())
    }
}
