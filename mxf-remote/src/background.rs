//! The threads on which requests run, so that callers need not be async.

use std::io;
use std::ops::ControlFlow;
use std::sync::mpsc::{Receiver, RecvTimeoutError, sync_channel};
use std::sync::{LazyLock, OnceLock};
use std::time::Duration;

use tokio::runtime::{Builder, Runtime};
use tokio::task::AbortHandle;

static RUNTIME: LazyLock<io::Result<Runtime>> = LazyLock::new(|| {
    let threads = std::thread::available_parallelism().map_or(1, usize::from).min(4);
    Builder::new_multi_thread().worker_threads(threads).enable_all().build()
});

static WHILE_WAITING: OnceLock<fn() -> ControlFlow<()>> = OnceLock::new();

/// Has each thread that waits for an answer call `check` ten times a second. `Break` gives the
/// request up, with an I/O error. Only a program's first call of this counts.
pub fn while_waiting(check: fn() -> ControlFlow<()>) {
    WHILE_WAITING.get_or_init(|| check);
}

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
        let goes_on = || WHILE_WAITING.get().is_none_or(|check| check().is_continue());
        loop {
            match self.result.recv_timeout(Duration::from_millis(100)) {
                Err(RecvTimeoutError::Timeout) if goes_on() => {}
                result => return result.map_err(|_| io::Error::other("the request was given up")),
            }
        }
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.handle.abort();
    }
}
