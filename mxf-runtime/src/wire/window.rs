use super::{MAX_HEAD_SIZE, Triplet};
use crate::{Error, Result, Source};

/// Enough for the header metadata of most files, and still cheap for a small one.
const NEAR_READ: usize = 32 << 10;
/// After a long jump the next one is likely to be long too, and only a key or a pack is wanted.
const FAR_READ: usize = 2 << 10;

/// The last bytes read from a source, so that looking at neighbouring ones takes no further read.
pub(crate) struct Window<'a> {
    source: &'a dyn Source,
    size: u64,
    start: u64,
    bytes: Vec<u8>,
    near_read: usize,
    far_read: usize,
}

/// The bytes of a window, kept apart from their source.
#[derive(Default)]
pub(crate) struct Held {
    start: u64,
    bytes: Vec<u8>,
}

impl<'a> Window<'a> {
    /// A window on the first `size` bytes of `source`.
    pub(crate) fn new(source: &'a dyn Source, size: u64) -> Self {
        Self { source, size, start: 0, bytes: Vec::new(), near_read: NEAR_READ, far_read: FAR_READ }
    }

    /// Reads at least `near` bytes close to the last read, and `far` bytes anywhere else.
    pub(crate) fn with_reads(self, near: usize, far: usize) -> Self {
        Self { near_read: near, far_read: far, ..self }
    }

    pub(crate) fn swap_held(&mut self, held: &mut Held) {
        std::mem::swap(&mut self.start, &mut held.start);
        std::mem::swap(&mut self.bytes, &mut held.bytes);
    }

    pub(crate) fn size(&self) -> u64 {
        self.size
    }

    fn available(&self, offset: u64, count: usize) -> usize {
        self.size.saturating_sub(offset).min(count as u64) as usize
    }

    /// The bytes at `offset` that need no read, if any.
    pub(crate) fn held(&self, offset: u64) -> &[u8] {
        let skip = offset.checked_sub(self.start).and_then(|skip| usize::try_from(skip).ok());
        skip.and_then(|skip| self.bytes.get(skip..)).unwrap_or_default()
    }

    /// The `count` bytes at `offset`, or as many as there are.
    #[inline]
    pub(crate) fn get(&mut self, offset: u64, count: usize) -> Result<&[u8]> {
        let count = self.available(offset, count);
        if self.held(offset).len() < count {
            let near = self.start..self.start + (self.bytes.len() + self.near_read / 4) as u64;
            self.load(
                offset,
                count.max(if near.contains(&offset) { self.near_read } else { self.far_read }),
            )?;
        }
        Ok(&self.held(offset)[..count])
    }

    /// At least one and at most `count` of the bytes at `offset`, so that none is read twice.
    pub(crate) fn get_some(&mut self, offset: u64, count: usize) -> Result<&[u8]> {
        match self.held(offset).len() {
            0 => self.get(offset, count),
            held => self.get(offset, held.min(count)),
        }
    }

    /// Has the `count` bytes at `offset` at hand, and reads only those that it lacks.
    pub(crate) fn hold(&mut self, offset: u64, count: usize) -> Result<()> {
        match self.held(offset).len() {
            0 => self.get(offset, count).map(drop),
            held if held >= self.available(offset, count) => Ok(()),
            _ => {
                let mut bytes = Vec::new();
                self.append(offset, count, &mut bytes)?;
                self.swap_held(&mut Held { start: offset, bytes });
                Ok(())
            }
        }
    }

    fn load(&mut self, offset: u64, count: usize) -> Result<()> {
        self.bytes.resize(self.available(offset, count), 0);
        self.start = offset;
        self.source.read_exact_at(offset, &mut self.bytes).map_err(|error| {
            self.bytes.clear();
            Error::from(error).at(offset)
        })
    }

    /// Appends the `count` bytes at `offset`, or as many as there are, in at most one read.
    pub(crate) fn append(&self, offset: u64, count: usize, out: &mut Vec<u8>) -> Result<()> {
        let count = self.available(offset, count);
        let held = self.held(offset);
        let held = &held[..held.len().min(count)];
        out.reserve_exact(count);
        out.extend_from_slice(held);
        if held.len() < count {
            let start = out.len();
            let offset = offset + held.len() as u64;
            out.resize(start + count - held.len(), 0);
            self.source
                .read_exact_at(offset, &mut out[start..])
                .map_err(|error| Error::from(error).at(offset))?;
        }
        Ok(())
    }

    /// The triplet at `offset`, if a key and a length are there. Its value may not be.
    #[inline]
    pub(crate) fn triplet(&mut self, offset: u64) -> Result<Option<Triplet>> {
        Ok(Triplet::parse(self.get(offset, MAX_HEAD_SIZE)?, offset).ok())
    }
}
