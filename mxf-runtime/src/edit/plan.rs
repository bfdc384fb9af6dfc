//! An edited file, as the stretches of the old one that are replaced.

use std::io::{self, Read, Write};
use std::ops::{ControlFlow, Range};
use std::rc::Rc;

use super::Saved;
use crate::{Error, MxfFile, Result};

const COPY_CHUNK: u64 = 1 << 20;

/// Takes the bytes written and their total.
pub(super) type Progress<'a> = dyn Fn(u64, u64) -> ControlFlow<()> + Send + Sync + 'a;

/// What takes the place of a stretch of the file: `bytes`, `fill_head`, and zeros up to `size`.
pub(super) struct Splice {
    pub(super) old: Range<u64>,
    pub(super) bytes: Rc<Vec<u8>>,
    pub(super) fill_head: Vec<u8>,
    pub(super) size: u64,
}

impl Splice {
    pub(super) fn new(old: Range<u64>, bytes: Vec<u8>) -> Self {
        Self { old, size: bytes.len() as u64, bytes: Rc::new(bytes), fill_head: Vec::new() }
    }

    pub(super) fn old_size(&self) -> u64 {
        self.old.end - self.old.start
    }

    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        out.write_all(&self.bytes)?;
        out.write_all(&self.fill_head)?;
        let zeros = self.size - (self.bytes.len() + self.fill_head.len()) as u64;
        io::copy(&mut io::repeat(0).take(zeros), out).map(drop)
    }
}

pub(super) struct Plan<'a> {
    pub(super) file: &'a MxfFile,
    /// In the order of the file, and apart.
    pub(super) splices: Vec<Splice>,
    pub(super) saved: Saved,
}

impl<'a> Plan<'a> {
    pub(super) fn unchanged(file: &'a MxfFile) -> Self {
        Self { file, splices: Vec::new(), saved: Saved::default() }
    }

    pub(super) fn new(file: &'a MxfFile, mut splices: Vec<Splice>, saved: Saved) -> Result<Self> {
        splices.sort_by_key(|splice| splice.old.start);
        if let Some(pair) = splices.windows(2).find(|pair| pair[0].old.end > pair[1].old.start) {
            let reason = "a partition or index lies inside another, so the file cannot be edited";
            return Err(Error::invalid(reason).at(pair[1].old.start));
        }
        Ok(Self { file, splices, saved })
    }

    /// The size of the edited file.
    pub(super) fn size(&self) -> u64 {
        let resize = |size, splice: &Splice| size + splice.size - splice.old_size();
        self.splices.iter().fold(self.file.size(), resize)
    }

    /// Writes the edited file.
    pub(super) fn write(&self, out: &mut impl Write, progress: &Progress) -> Result<()> {
        let total = self.size();
        self.write_range(0..self.file.size(), out, &|done| progress(done, total))?;
        Ok(out.flush()?)
    }

    /// Writes what becomes of a range of the old file that cuts no splice.
    pub(super) fn write_range(
        &self,
        range: Range<u64>,
        out: &mut impl Write,
        progress: &dyn Fn(u64) -> ControlFlow<()>,
    ) -> Result<()> {
        let first = self.splices.partition_point(|splice| splice.old.start < range.start);
        let splices = self.splices[first..].iter().take_while(|splice| splice.old.end <= range.end);
        let mut position = range.start;
        let mut done = 0;
        let mut buffer = Vec::new();
        for splice in splices.map(Some).chain([None]) {
            let end = splice.map_or(range.end, |splice| splice.old.start);
            while position < end {
                let count = (end - position).min(COPY_CHUNK);
                buffer.resize(count as usize, 0);
                let read = self.file.source().read_exact_at(position, &mut buffer);
                read.map_err(|error| self.file.named(Error::from(error).at(position)))?;
                out.write_all(&buffer)?;
                position += count;
                done += count;
                Error::cancel_if(progress(done))?;
            }
            if let Some(splice) = splice {
                splice.write(out)?;
                position = splice.old.end;
                done += splice.size;
                Error::cancel_if(progress(done))?;
            }
        }
        Ok(())
    }
}
