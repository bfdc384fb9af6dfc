use std::ops::Range;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};
use std::{fmt, io};

use bytes::Bytes;
use mxf_runtime::{Error, Result, Source};

use crate::background::Task;
use crate::cache::{Cache, END_SIZE};
use crate::public_name;
use crate::request::{self, Version};
use crate::store::Location;

/// The bytes of a block. Whoever looks first waits for them.
type Content = Arc<LazyLock<io::Result<Bytes>, Box<dyn FnOnce() -> io::Result<Bytes> + Send>>>;

fn content(wait: impl FnOnce() -> io::Result<Bytes> + Send + 'static) -> Content {
    Arc::new(LazyLock::new(Box::new(wait)))
}

/// The bytes at a URL, as a [`Source`]. They are those of the object as it was when it was opened:
/// once it changes, a read that needs a request fails.
pub struct Object {
    location: Arc<Location>,
    version: Version,
    cache: Mutex<Cache<Content>>,
}

impl Object {
    /// Asks for the start of the object, which also tells its size.
    pub fn open(url: &str) -> Result<Self> {
        let open = || -> io::Result<Self> {
            let location = Arc::new(Location::of(url)?);
            let asked = location.clone();
            let task = Task::start(async move { request::get_start(&asked, END_SIZE).await })?;
            let (version, start) = task.wait()??;
            let cache = Cache::new(version.size, start.len() as u64, content(|| Ok(start)));
            Ok(Self { location, version, cache: Mutex::new(cache) })
        };
        open().map_err(|error| Error::from(error).in_file(public_name(url)))
    }

    /// Its ETag, or else when it was written.
    pub fn version(&self) -> &str {
        &self.version.mark
    }

    fn cache(&self) -> MutexGuard<'_, Cache<Content>> {
        self.cache.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn ask(&self, range: Range<u64>) -> Content {
        let location = self.location.clone();
        let version = self.version.clone();
        let task = Task::start(async move { request::get_range(&location, range, &version).await });
        content(|| task?.wait()?)
    }
}

impl Source for Object {
    fn size(&self) -> io::Result<u64> {
        Ok(self.version.size)
    }

    fn is_remote(&self) -> bool {
        true
    }

    fn read_exact_at(&self, mut offset: u64, mut buffer: &mut [u8]) -> io::Result<()> {
        if buffer.len() as u64 > self.version.size.saturating_sub(offset) {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        while !buffer.is_empty() {
            let (start, content) = self.cache().get(offset, |range| self.ask(range));
            let bytes = content.as_ref().as_ref().map_err(|error| {
                self.cache().forget(start);
                io::Error::new(error.kind(), error.to_string())
            })?;
            offset += io::Write::write(&mut buffer, &bytes[(offset - start) as usize..])? as u64;
        }
        Ok(())
    }
}

impl fmt::Debug for Object {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Object").field("version", &self.version).finish_non_exhaustive()
    }
}
