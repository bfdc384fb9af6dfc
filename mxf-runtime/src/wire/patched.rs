//! A source that is read with some of its bytes replaced.

use std::io;

use super::Source;

/// Bytes that take the place of as many others.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Patch {
    pub(crate) offset: u64,
    pub(crate) bytes: Vec<u8>,
}

impl Patch {
    fn end(&self) -> u64 {
        self.offset + self.bytes.len() as u64
    }
}

/// The first `size` bytes of a source, with patches over them. The source stays as it is.
pub(crate) struct Patched<S> {
    pub(crate) source: S,
    pub(crate) size: u64,
    /// In order, and apart.
    pub(crate) patches: Vec<Patch>,
}

impl<S: Source> Source for Patched<S> {
    fn size(&self) -> io::Result<u64> {
        Ok(self.size)
    }

    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        self.source.read_exact_at(offset, buffer)?;
        let end = offset + buffer.len() as u64;
        let first = self.patches.partition_point(|patch| patch.end() <= offset);
        for patch in self.patches[first..].iter().take_while(|patch| patch.offset < end) {
            let start = patch.offset.max(offset);
            let count = (patch.end().min(end) - start) as usize;
            let bytes = &patch.bytes[(start - patch.offset) as usize..][..count];
            buffer[(start - offset) as usize..][..count].copy_from_slice(bytes);
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_read_may_start_and_end_inside_patches() {
        let patch = |offset, bytes: &[u8]| Patch { offset, bytes: bytes.to_vec() };
        let patches = vec![patch(0, b"AB"), patch(4, b"EFG")];
        let mut read = [0; 4];
        Patched { source: &b"abcdefgh"[..], size: 8, patches }.read_exact_at(1, &mut read).unwrap();
        assert_eq!(&read, b"BcdE");
    }
}
