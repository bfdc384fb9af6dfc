//! The threads on which requests run, so that callers need not be async.

use std::io;
use std::sync::LazyLock;
use std::sync::mpsc::{Receiver, sync_channel};

use tokio::runtime::{Builder, Runtime};
use tokio::task::AbortHandle;

static RUNTIME: LazyLock<io::Result<Runtime>> = LazyLock::new(|| {
    let threads = std::thread::available_parallelism().map_or(1, usize::from).min(4);
    Builder::new_multi_thread().worker_threads(threads).enable_all().build()
});

/// Work that is under way. Dropping it stops the work.
pub(crate) struct Task<T> {
    result: Receiver<T>,
    handle: AbortHandle,
}

impl<T: Send + 'static> Task<T> {
    pub(crate) fn start(work: impl Future<Output = T> + Send + 'static) -> io::Result<Self> {
        let runtime = RUNTIME.as_ref().map_err(|error| io::Error::other(error.to_string()))?;
        let (deliver, result) = sync_channel(1);
        let task = runtime.spawn(async move { deliver.send(work.await) });
        Ok(Self { result, handle: task.abort_handle() })
    }

    pub(crate) fn wait(self) -> io::Result<T> {
        self.result.recv().map_err(|_| io::Error::other("the request was given up"))
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.handle.abort();
    }
}
