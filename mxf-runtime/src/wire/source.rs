use std::fs::File;
use std::io::{self, Seek, SeekFrom};
use std::sync::Arc;

/// Bytes that can be read at any position: a file, memory, or your own range reader.
pub trait Source: Send + Sync {
    /// How many bytes there are now.
    fn size(&self) -> io::Result<u64>;

    /// Fills `buffer` with the bytes at `offset`. It is never asked for bytes past a size that it
    /// has given.
    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()>;

    /// Whether each read at a new place is slow or costs money, as over a network.
    fn is_remote(&self) -> bool {
        false
    }
}

impl Source for File {
    fn size(&self) -> io::Result<u64> {
        let metadata = self.metadata()?;
        if metadata.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        // A device tells its size only by seeking, and a pipe must fail rather than seem empty.
        if metadata.is_file() {
            return Ok(metadata.len());
        }
        Seek::seek(&mut &*self, SeekFrom::End(0)).map_err(|error| match error.kind() {
            kind @ io::ErrorKind::NotSeekable => io::Error::new(
                kind,
                "this is a pipe, and a file that can be read at any position is needed",
            ),
            _ => error,
        })
    }

    #[cfg(unix)]
    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        std::os::unix::fs::FileExt::read_exact_at(self, buffer, offset)
    }

    #[cfg(windows)]
    fn read_exact_at(&self, mut offset: u64, mut buffer: &mut [u8]) -> io::Result<()> {
        while !buffer.is_empty() {
            let count = std::os::windows::fs::FileExt::seek_read(self, buffer, offset)?;
            if count == 0 {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
            buffer = &mut buffer[count..];
            offset += count as u64;
        }
        Ok(())
    }

    #[cfg(not(any(unix, windows)))]
    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        Seek::seek(&mut &*self, SeekFrom::Start(offset))?;
        io::Read::read_exact(&mut &*self, buffer)
    }
}

impl Source for [u8] {
    fn size(&self) -> io::Result<u64> {
        Ok(self.len() as u64)
    }

    fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
        let rest = usize::try_from(offset).ok().and_then(|offset| self.get(offset..));
        io::Read::read_exact(&mut rest.unwrap_or_default(), buffer)
    }
}

macro_rules! forward {
    ($([$($generics:tt)*] $name:ty),+) => {$(
        impl<$($generics)*> Source for $name {
            fn size(&self) -> io::Result<u64> {
                (**self).size()
            }

            fn read_exact_at(&self, offset: u64, buffer: &mut [u8]) -> io::Result<()> {
                (**self).read_exact_at(offset, buffer)
            }

            fn is_remote(&self) -> bool {
                (**self).is_remote()
            }
        }
    )+};
}
forward!([] Vec<u8>, [T: Source + ?Sized] &T, [T: Source + ?Sized] Box<T>, [T: Source + ?Sized] Arc<T>);
