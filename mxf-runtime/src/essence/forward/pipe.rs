//! Triplets from a `Read`, with just enough held to step over damage as a walk through a file does.

use std::io::{self, Read, Write};
use std::ops::Range;

use crate::layout::{Piece, Walk};
use crate::wire::{MAX_HEAD_SIZE, Triplet, Window, is_in_step};
use crate::{Error, Result, Source};

/// A triplet up to this size is known to be whole before it is handed out.
const LOOKAHEAD: u64 = 8 << 20;
/// Reads grow from the one size to the other, so that a small input stays cheap.
const MIN_READ: u64 = 4 << 10;
const MAX_READ: u64 = 256 << 10;

/// The bytes that are held, at their offsets in the file. Those before them read as zeros.
#[derive(Default)]
pub(super) struct Buffer {
    start: u64,
    /// Longer than `filled`, so that it need not be cleared for each read.
    bytes: Vec<u8>,
    filled: usize,
}

impl Buffer {
    pub(super) fn end(&self) -> u64 {
        self.start + self.filled as u64
    }

    pub(super) fn from(&self, offset: u64) -> &[u8] {
        &self.bytes[(offset.clamp(self.start, self.end()) - self.start) as usize..self.filled]
    }

    pub(super) fn window(&self) -> Window<'_> {
        Window::new(self, self.end()).with_reads(0, 0)
    }
}

impl Source for Buffer {
    fn size(&self) -> io::Result<u64> {
        Ok(self.end())
    }

    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        let gone = self.start.saturating_sub(offset).min(buffer.len() as u64);
        let (gone, rest) = buffer.split_at_mut(gone as usize);
        gone.fill(0);
        self.from(offset).read_exact(rest)
    }
}

pub(super) struct Pipe<R> {
    input: R,
    pub(super) buffer: Buffer,
    /// Bytes before this are no longer needed.
    released: u64,
    pub(super) has_ended: bool,
}

impl<R: Read> Pipe<R> {
    pub(super) fn new(input: R) -> Self {
        Self { input, buffer: Buffer::default(), released: 0, has_ended: false }
    }

    pub(super) fn release(&mut self, offset: u64) {
        self.released = self.released.max(offset);
    }

    /// Reads up to `end`, and returns whether the input reaches it. Memory grows with the bytes
    /// that arrive and are not released, never with `end`.
    pub(super) fn reach(&mut self, end: u64) -> Result<bool> {
        while self.buffer.end() < end && !self.has_ended {
            let buffer = &mut self.buffer;
            let read_size = buffer.end().clamp(MIN_READ, MAX_READ) as usize;
            let unneeded =
                (self.released.clamp(buffer.start, buffer.end()) - buffer.start) as usize;
            if buffer.bytes.len() - buffer.filled < read_size && unneeded >= buffer.filled / 2 {
                buffer.bytes.copy_within(unneeded..buffer.filled, 0);
                buffer.start += unneeded as u64;
                buffer.filled -= unneeded;
            }
            buffer.bytes.resize(buffer.bytes.len().max(buffer.filled + read_size), 0);
            match self.input.read(&mut buffer.bytes[buffer.filled..][..read_size]) {
                Ok(0) => self.has_ended = true,
                Ok(count) => buffer.filled += count,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(Error::from(error).at(buffer.end())),
            }
        }
        Ok(self.buffer.end() >= end)
    }

    /// The triplet at `offset`, if a key and a length are there. It waits for no more than those.
    pub(super) fn triplet(&mut self, offset: u64) -> Result<Option<Triplet>> {
        for size in [17, 20, 25, MAX_HEAD_SIZE as u64] {
            self.reach(offset.saturating_add(size))?;
            if let Ok(triplet) = Triplet::parse(self.buffer.from(offset), offset) {
                return Ok(Some(triplet));
            }
        }
        Ok(None)
    }

    /// What is at `offset`, or `None` at the end. A triplet too large to hold is taken on trust.
    pub(super) fn piece(&mut self, offset: u64) -> Result<Option<Piece>> {
        self.release(offset);
        if !self.reach(offset.saturating_add(1))? {
            return Ok(None);
        }
        if let Some(triplet) = self.triplet(offset)?.filter(|triplet| is_in_step(triplet.key))
            && triplet.length <= LOOKAHEAD
            && self.triplet(triplet.end())?.is_some_and(|next| is_in_step(next.key))
        {
            return Ok(Some(Piece::Triplet(triplet)));
        }
        self.reach(offset + LOOKAHEAD)?;
        let end = self.buffer.end();
        let piece = Walk::new(Window::new(&self.buffer, end), offset..end).next().transpose()?;
        Ok(match piece {
            Some(Piece::Truncated(triplet)) if !self.has_ended => Some(Piece::Triplet(triplet)),
            // The search goes on from far enough back to meet a triplet that is not yet whole.
            Some(Piece::Skipped(range)) if range.end == end && !self.has_ended => {
                Some(Piece::Skipped(offset..offset + LOOKAHEAD / 2))
            }
            piece => piece,
        })
    }

    /// Writes as much of `range` as the input has, and returns how much that is.
    pub(super) fn copy(&mut self, range: Range<u64>, out: &mut impl Write) -> Result<u64> {
        let mut offset = range.start;
        while offset < range.end {
            self.release(offset);
            if !self.reach(offset + 1)? {
                break;
            }
            let held = self.buffer.from(offset);
            let count = (held.len() as u64).min(range.end - offset);
            out.write_all(&held[..count as usize])?;
            offset += count;
        }
        self.release(offset);
        Ok(offset - range.start)
    }

    pub(super) fn still_has(&self, offset: u64) -> bool {
        offset >= self.released
    }
}
