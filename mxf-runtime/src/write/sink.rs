//! Buffered output that knows its position, and can go back if its stream can.

use std::io::{self, Seek, SeekFrom, Write};
use std::ops::Range;

use mxf_model::Auid;

use crate::Result;
use crate::essence::Copier;
use crate::wire::{LENGTH_SIZE, encode_head, fill};

const BUFFER_SIZE: usize = 256 << 10;

type SeekFn<W> = fn(&mut W, SeekFrom) -> io::Result<u64>;

pub(super) struct Sink<W> {
    out: W,
    /// How to seek, and where in the stream the header partition is.
    seek: Option<(SeekFn<W>, u64)>,
    buffer: Vec<u8>,
    position: u64,
    /// After a failed write the position is unknown, so nothing more may be written.
    has_failed: bool,
}

impl<W: Write> Sink<W> {
    pub(super) fn forward(out: W) -> Self {
        Self { out, seek: None, buffer: Vec::new(), position: 0, has_failed: false }
    }

    /// A `File` may be a pipe, and is then written forward only.
    pub(super) fn seekable(mut out: W) -> Self
    where
        W: Seek,
    {
        let seek = out.stream_position().ok().map(|origin| (W::seek as SeekFn<W>, origin));
        Self { seek, ..Self::forward(out) }
    }

    pub(super) fn can_seek(&self) -> bool {
        self.seek.is_some()
    }

    /// The offset of the next byte from the header partition.
    pub(super) fn position(&self) -> u64 {
        self.position
    }

    /// Runs `write` on the stream, with nothing left in the buffer.
    fn direct(&mut self, write: impl FnOnce(&mut W) -> io::Result<()>) -> Result<()> {
        if std::mem::replace(&mut self.has_failed, true) {
            return Err(io::Error::other("an earlier write failed").into());
        }
        self.out.write_all(&self.buffer)?;
        self.buffer.clear();
        write(&mut self.out)?;
        self.has_failed = false;
        Ok(())
    }

    pub(super) fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.position += bytes.len() as u64;
        if self.has_failed || bytes.len() >= BUFFER_SIZE / 4 {
            return self.direct(|out| out.write_all(bytes));
        }
        self.buffer.extend_from_slice(bytes);
        if self.buffer.len() >= BUFFER_SIZE { self.direct(|_| Ok(())) } else { Ok(()) }
    }

    pub(super) fn triplet(&mut self, key: Auid, value: &[u8]) -> Result<()> {
        self.write(&encode_head(key, value.len() as u64, LENGTH_SIZE))?;
        self.write(value)
    }

    /// Writes a fill triplet of `size` bytes in all, or nothing for zero.
    pub(super) fn fill(&mut self, size: u64) -> Result<()> {
        static ZEROS: [u8; 4096] = [0; 4096];
        let head = fill::head(fill::KEY, size);
        self.write(&head)?;
        let mut left = size - head.len() as u64;
        while left > 0 {
            let count = left.min(ZEROS.len() as u64);
            self.write(&ZEROS[..count as usize])?;
            left -= count;
        }
        Ok(())
    }

    /// Writes a range of another file. A long one goes past the buffer.
    pub(super) fn copy(&mut self, copier: &mut Copier, range: Range<u64>) -> Result<()> {
        let size = range.end - range.start;
        self.position += size;
        if size < BUFFER_SIZE as u64 / 4 && self.buffer.len() < BUFFER_SIZE {
            return copier.copy(range, &mut self.buffer);
        }
        self.direct(|_| Ok(()))?;
        copier.copy(range, &mut self.out)
    }

    /// Replaces bytes that were written.
    pub(super) fn patch(&mut self, position: u64, bytes: &[u8]) -> Result<()> {
        let (seek, origin) = self.seek.ok_or(io::Error::from(io::ErrorKind::NotSeekable))?;
        let end = origin + self.position;
        self.direct(|out| {
            seek(out, SeekFrom::Start(origin + position))?;
            out.write_all(bytes)?;
            // A file that was opened to append seeks without complaint, and writes at its end.
            if seek(out, SeekFrom::Current(0))? != origin + position + bytes.len() as u64 {
                return Err(io::Error::other("the output does not write where it was told to"));
            }
            seek(out, SeekFrom::Start(end)).map(drop)
        })
    }

    pub(super) fn flush(&mut self) -> Result<()> {
        self.direct(W::flush)
    }

    pub(super) fn finish(mut self) -> Result<W> {
        self.flush()?;
        Ok(self.out)
    }
}
