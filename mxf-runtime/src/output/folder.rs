use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use super::drafts::{Draft, defer_abandoning};
use super::replace::Target;
use crate::{Error, ErrorKind, Result, Warning};

/// Files that appear in a folder together, once all are whole, or not at all. Each replaces an old
/// one as an [`OutputFile`](super::OutputFile) does. The folder is made with the first of them.
#[derive(Debug)]
pub struct OutputFolder {
    path: PathBuf,
    input: Option<PathBuf>,
    no_clobber: bool,
    staging: Option<Draft>,
    drafts_made: usize,
    files: Vec<Member>,
    warnings: Vec<Warning>,
}

#[derive(Debug)]
struct Member {
    draft: PathBuf,
    target: Target,
}

impl OutputFolder {
    /// Starts files that will be in the folder at `path`. None of them may lead to `input`.
    pub fn new(path: impl Into<PathBuf>, input: Option<&Path>) -> Self {
        Self {
            path: path.into(),
            input: input.map(Path::to_owned),
            no_clobber: false,
            staging: None,
            drafts_made: 0,
            files: Vec::new(),
            warnings: Vec::new(),
        }
    }

    /// Whether to refuse a name that something has already.
    #[must_use]
    pub fn no_clobber(mut self, no_clobber: bool) -> Self {
        self.no_clobber = no_clobber;
        self
    }

    /// Where the files will be.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The path at which to create the file that will have `name`, such as `a.wav` or `left/1.j2c`.
    pub fn draft(&mut self, name: impl AsRef<Path>) -> Result<PathBuf> {
        let name = name.as_ref();
        let path = self.path.join(name);
        if !name.components().all(|part| matches!(part, std::path::Component::Normal(_))) {
            let reason = "the name leads out of the output folder";
            return Err(Error::new(ErrorKind::Usage, reason).in_file(path));
        }
        let mut target = Target::new(&path, self.input.as_deref(), self.no_clobber)?;
        // A link may lead to another file system, so here it is the link that is replaced.
        target.path = path;
        let draft = self.scratch().map_err(|error| Error::from(error).in_file(&self.path))?;
        self.files.push(Member { draft: draft.clone(), target });
        Ok(draft)
    }

    /// A path for a file that will not be kept, unless it is renamed to that of a draft.
    pub(crate) fn scratch(&mut self) -> io::Result<PathBuf> {
        let staging = match &mut self.staging {
            Some(staging) => staging,
            none => {
                fs::create_dir_all(&self.path)?;
                none.insert(Draft::new(&self.path, |path| fs::create_dir(path))?.1)
            }
        };
        self.drafts_made += 1;
        Ok(staging.path().join(self.drafts_made.to_string()))
    }

    /// Gives the files their names, and returns their paths in the order in which they were begun.
    pub fn commit(&mut self) -> Result<Vec<PathBuf>> {
        let _whole = defer_abandoning();
        let mut paths = Vec::new();
        for Member { draft, target } in self.files.drain(..) {
            let named = |error| Error::from(error).in_file(&target.path);
            target.path.parent().map_or(Ok(()), fs::create_dir_all).map_err(named)?;
            let file = File::options().write(true).open(&draft).map_err(named)?;
            self.warnings.extend(target.pass_attributes_to(&file));
            target.rename(&file, &draft)?;
            paths.push(target.path);
        }
        self.staging = None;
        Ok(paths)
    }

    /// What the committed files could not take over from those that they replaced.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}
