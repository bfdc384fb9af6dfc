//! A stream that is read once through, with the current frame in one piece in memory.

use std::io::{self, BufReader, Cursor, Read};
use std::sync::LazyLock;

use memchr::memmem::Finder;
use mxf_runtime::{Error, ErrorKind, Result};

/// The most that a frame, or the sound of one, may take.
pub(crate) const MAX_FRAME_SIZE: usize = 256 << 20;
const LEAST_READ: usize = 64 << 10;
/// What is read at a time while searching. It fits the processor's cache.
const SEARCH_READ: usize = 256 << 10;

static START_CODE: LazyLock<Finder> = LazyLock::new(|| Finder::new(&[0, 0, 1]));

pub(crate) struct Input<'a> {
    reader: Box<dyn Read + 'a>,
    buffer: Vec<u8>,
    /// The part of the buffer that has been read and not yet skipped.
    start: usize,
    end: usize,
    offset: u64,
}

impl<'a> Input<'a> {
    pub(crate) fn new(reader: impl Read + 'a) -> Self {
        Self { reader: Box::new(reader), buffer: Vec::new(), start: 0, end: 0, offset: 0 }
    }

    /// Goes on with another stream, in the same buffer.
    pub(crate) fn restart(&mut self, reader: impl Read + 'a) {
        *self = Self { buffer: std::mem::take(&mut self.buffer), ..Self::new(reader) };
    }

    /// Where the buffered bytes start in the stream.
    pub(crate) fn offset(&self) -> u64 {
        self.offset
    }

    pub(crate) fn buffered(&self) -> &[u8] {
        &self.buffer[self.start..self.end]
    }

    /// The buffered bytes, which are at least `count` unless the stream ends first.
    pub(crate) fn peek(&mut self, count: usize) -> Result<&[u8]> {
        if self.end - self.start < count {
            self.fill(count)?;
        }
        Ok(self.buffered())
    }

    fn fill(&mut self, count: usize) -> Result<()> {
        if count > MAX_FRAME_SIZE {
            let message = format!("a frame is larger than {} MiB", MAX_FRAME_SIZE >> 20);
            return Err(Error::new(ErrorKind::Limit, message));
        }
        if self.start > 0 {
            self.buffer.copy_within(self.start..self.end, 0);
            self.end -= std::mem::take(&mut self.start);
        }
        // Reading no further than a large frame leaves nothing to be moved before the next.
        let limit = count.max(self.end + LEAST_READ);
        while self.end < count {
            // It grows with what arrives, not with what a header claims.
            let room = limit.min(self.buffer.len().max(2 * self.end + LEAST_READ));
            self.buffer.resize(room.max(self.buffer.len()), 0);
            match self.reader.read(&mut self.buffer[self.end..room]) {
                Ok(0) => break,
                Ok(size) => self.end += size,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error.into()),
            }
        }
        Ok(())
    }

    /// Whether there are `count` more bytes, which are then buffered.
    pub(crate) fn has(&mut self, count: usize) -> Result<bool> {
        Ok(self.peek(count)?.len() >= count)
    }

    /// Passes over `count` bytes, or as many as there are.
    pub(crate) fn skip(&mut self, count: u64) -> Result<()> {
        let buffered = count.min(self.buffered().len() as u64);
        self.start += buffered as usize;
        self.offset += buffered;
        if count > buffered {
            self.offset +=
                io::copy(&mut (&mut self.reader).take(count - buffered), &mut io::sink())?;
        }
        Ok(())
    }

    /// Where a pattern first is in the buffer from `from` on. It reads on until it is found.
    pub(crate) fn find(&mut self, pattern: &Finder, mut from: usize) -> Result<Option<usize>> {
        loop {
            let size = self.buffered().len();
            if let Some(found) = self.buffered().get(from..).and_then(|rest| pattern.find(rest)) {
                return Ok(Some(from + found));
            }
            from = from.max(size.saturating_sub(pattern.needle().len()));
            if self.peek(size + SEARCH_READ)?.len() == size {
                return Ok(None);
            }
        }
    }

    /// The next start code prefix of MPEG-2 or AVC, with `count` bytes after it in the buffer
    /// unless the stream ends first.
    pub(crate) fn start_code(&mut self, from: usize, count: usize) -> Result<Option<usize>> {
        let found = self.find(&START_CODE, from)?;
        self.peek(found.map_or(0, |at| at + 3 + count))?;
        Ok(found)
    }

    /// Whether all that is left is a few zeros.
    pub(crate) fn is_padding(&mut self) -> Result<bool> {
        let rest = self.peek(LEAST_READ)?;
        Ok(rest.len() < LEAST_READ && rest.iter().all(|&byte| byte == 0))
    }

    /// The rest of the stream.
    pub(crate) fn into_reader(self) -> Box<dyn Read + 'a> {
        let rest = Cursor::new(self.buffered().to_vec()).chain(self.reader);
        Box::new(BufReader::with_capacity(LEAST_READ, rest))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_start_code_is_found_across_the_end_of_a_read() {
        for at in SEARCH_READ - 4..SEARCH_READ + 2 {
            let bytes = [vec![9; at], vec![0, 0, 1, 7]].concat();
            let mut input = Input::new(Cursor::new(bytes));
            assert_eq!(input.start_code(0, 1).unwrap(), Some(at));
            input.skip(at as u64).unwrap();
            assert_eq!(input.buffered(), [0, 0, 1, 7]);
            assert_eq!(input.start_code(1, 1).unwrap(), None);
        }
    }
}
