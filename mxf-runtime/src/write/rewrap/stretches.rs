//! Output as a list of what to copy and what to write, in which neighbouring copies are one.

use std::io::{self, BufWriter, Read, Write};
use std::ops::Range;
use std::rc::Rc;

use mxf_model::Auid;

use super::Progress;
use crate::wire::{Window, fill};
use crate::{Error, Result};

/// It fits the processor's cache.
pub(super) const BUFFER_SIZE: usize = 256 << 10;
/// The most that is written between two calls of the progress function.
const STRIDE: u64 = 16 << 20;

enum Stretch {
    Input(Range<u64>),
    /// Shared, since thousands of copies of the metadata may be alike.
    New(Rc<[u8]>),
    Fill(Auid, u64),
}

#[derive(Default)]
pub(super) struct Stretches {
    all: Vec<Stretch>,
    size: u64,
}

impl Stretches {
    pub(super) fn size(&self) -> u64 {
        self.size
    }

    pub(super) fn copy(&mut self, range: Range<u64>) {
        self.size += range.end - range.start;
        match self.all.last_mut() {
            _ if range.is_empty() => {}
            Some(Stretch::Input(last)) if last.end == range.start => last.end = range.end,
            _ => self.all.push(Stretch::Input(range)),
        }
    }

    pub(super) fn write(&mut self, bytes: impl Into<Rc<[u8]>>) {
        let bytes = bytes.into();
        self.size += bytes.len() as u64;
        self.all.push(Stretch::New(bytes));
    }

    /// Adds a fill item of `size` bytes in all, unless that is zero.
    pub(super) fn fill(&mut self, key: Auid, size: u64) {
        self.size += size;
        self.all.extend((size > 0).then_some(Stretch::Fill(key, size)));
    }

    /// Fills up to a gridline. `lead` is how far from the start of their partition these are.
    pub(super) fn align(&mut self, lead: u64, grid: u64) {
        self.fill(fill::KEY, fill::to_grid(lead + self.size, grid));
    }

    pub(super) fn append(&mut self, other: Self) {
        for stretch in other.all {
            match stretch {
                Stretch::Input(range) => self.copy(range),
                Stretch::New(bytes) => self.write(bytes),
                Stretch::Fill(key, size) => self.fill(key, size),
            }
        }
    }

    /// `named` gives an error in reading the name of the input.
    pub(super) fn write_to(
        &self,
        input: &mut Window,
        out: impl Write,
        progress: &mut Progress,
        named: &dyn Fn(Error) -> Error,
    ) -> Result<()> {
        let mut out = BufWriter::with_capacity(BUFFER_SIZE / 2, out);
        let mut done = 0;
        let mut reported = 0;
        let mut count = |size: u64| {
            done += size;
            if done - reported < STRIDE && done < self.size {
                return Ok(());
            }
            reported = done;
            Error::cancel_if(progress(done, self.size))
        };
        for stretch in &self.all {
            match *stretch {
                Stretch::Input(Range { mut start, end }) => {
                    while start < end {
                        let wanted = (end - start).min(BUFFER_SIZE as u64) as usize;
                        let bytes = input.get_some(start, wanted).map_err(named)?;
                        if bytes.is_empty() {
                            return Err(named(Error::invalid("the file ends here").at(start)));
                        }
                        out.write_all(bytes)?;
                        start += bytes.len() as u64;
                        count(bytes.len() as u64)?;
                    }
                }
                Stretch::New(ref bytes) => {
                    out.write_all(bytes)?;
                    count(bytes.len() as u64)?;
                }
                Stretch::Fill(key, size) => {
                    let head = fill::head(key, size);
                    out.write_all(&head)?;
                    io::copy(&mut io::repeat(0).take(size - head.len() as u64), &mut out)?;
                    count(size)?;
                }
            }
        }
        Ok(out.flush()?)
    }
}
