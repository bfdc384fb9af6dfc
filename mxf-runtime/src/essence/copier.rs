use std::fmt;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::Range;

use crate::klv::Window;
use crate::{Error, MxfFile, Result};

/// From this size on, having the system copy a range is worth the calls that it takes.
const SYSTEM_COPY: u64 = 64 << 10;
const BUFFER_SIZE: usize = 256 << 10;

/// Copies ranges of a file, such as those of [`Element`](super::Element)s, in bounded memory.
///
/// Small ranges that are close together share a read. Large ones go from a [`File`] to a `File` or
/// a `BufWriter<File>` without passing through this process, where the system can do that.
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
            return Err(self.ended(self.file.size()));
        }
        let size = range.end.saturating_sub(range.start);
        if size >= SYSTEM_COPY
            && let Some(source) = self.file.source().as_file()
            // Another thread that is using the file's position need not be waited for.
            && let Ok(_position) = self.file.position_lock().try_lock()
        {
            let copied = system_copy(source, range.start, size, out)?;
            return if copied == size { Ok(()) } else { Err(self.ended(range.start + copied)) };
        }
        while !range.is_empty() {
            let count = (range.end - range.start).min(BUFFER_SIZE as u64);
            let bytes = self.window.get(range.start, count as usize);
            out.write_all(bytes.map_err(|error| self.file.named(error))?)?;
            range.start += count;
        }
        Ok(())
    }

    fn ended(&self, offset: u64) -> Error {
        self.file.named(Error::invalid("the file ends inside the bytes to copy").at(offset))
    }
}

fn system_copy(mut source: &File, start: u64, size: u64, out: &mut impl Write) -> io::Result<u64> {
    source.seek(SeekFrom::Start(start))?;
    io::copy(&mut source.take(size), out)
}

impl fmt::Debug for Copier<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Copier").field("file", self.file).finish_non_exhaustive()
    }
}
