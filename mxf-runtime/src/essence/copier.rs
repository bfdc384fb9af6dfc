use std::fmt;
use std::io::Write;
use std::ops::Range;

use crate::wire::Window;
use crate::{Error, MxfFile, Result};

/// It fits the processor's cache. `copy_file_range` is slower, since essence is not aligned to pages.
const BUFFER_SIZE: usize = 256 << 10;

/// Copies ranges of a file, such as those of [`Element`](super::Element)s, in bounded memory.
///
/// Small ranges that are close together share a read.
pub struct Copier<'a> {
    file: &'a MxfFile,
    window: Window<'a>,
}

impl MxfFile {
    /// A copier of this file's bytes.
    pub fn copier(&self) -> Copier<'_> {
        Copier { file: self, window: self.window().with_reads(BUFFER_SIZE, 0) }
    }
}

impl Copier<'_> {
    /// Writes the bytes in `range` to `out`.
    pub fn copy(&mut self, mut range: Range<u64>, out: &mut impl Write) -> Result<()> {
        if range.end > self.file.size() {
            let error = Error::invalid("the file ends inside the bytes to copy");
            return Err(self.file.named(error.at(self.file.size())));
        }
        while !range.is_empty() {
            let count = (range.end - range.start).min(BUFFER_SIZE as u64);
            let bytes = self.window.get_some(range.start, count as usize);
            let bytes = bytes.map_err(|error| self.file.named(error))?;
            out.write_all(bytes)?;
            range.start += bytes.len() as u64;
        }
        Ok(())
    }
}

impl fmt::Debug for Copier<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Copier").field("file", self.file).finish_non_exhaustive()
    }
}
