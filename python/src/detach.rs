//! Work without the GIL, which Python can still stop.
//!
//! An exception cannot travel through the library, which may even read on past an error. So one that
//! is raised meanwhile, by Ctrl-C, a file object or a callback, is kept until the work has ended.

use std::cell::{Cell, RefCell};
use std::io;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use mxf_runtime::{Error, ErrorKind, Result};
use pyo3::prelude::*;

/// Taking the GIL means waiting for other threads, so signals are looked for only this often.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);

thread_local! {
    static RAISED: RefCell<Option<PyErr>> = const { RefCell::new(None) };
    static LAST_CHECK: Cell<Instant> = Cell::new(Instant::now());
}

/// Runs `work` while other Python threads go on.
pub(crate) fn detached<T: Send>(
    py: Python,
    work: impl FnOnce() -> Result<T> + Send,
) -> PyResult<T> {
    LAST_CHECK.set(Instant::now());
    let result = py.detach(work);
    match RAISED.take() {
        Some(raised) => Err(raised),
        None => result.map_err(exception),
    }
}

/// Runs Python code from within [`detached`]. If it raises, all else that the work asks for fails.
pub(crate) fn attached<T>(code: impl FnOnce(Python) -> PyResult<T>) -> io::Result<T> {
    let stopped = || io::Error::other("stopped by an exception");
    if RAISED.with_borrow(Option::is_some) {
        return Err(stopped());
    }
    Python::attach(code).map_err(|raised| {
        RAISED.set(Some(raised));
        stopped()
    })
}

/// Runs the handlers of any signals, and says whether the work is to stop.
pub(crate) fn check_signals() -> ControlFlow<()> {
    if LAST_CHECK.get().elapsed() > SIGNAL_INTERVAL {
        let _ = attached(|py| py.check_signals());
        LAST_CHECK.set(Instant::now());
    }
    if RAISED.with_borrow(Option::is_some) {
        ControlFlow::Break(())
    } else {
        ControlFlow::Continue(())
    }
}

/// A progress callback for the library, which calls that of the user, if there is one.
pub(crate) fn reporting(callback: Option<Py<PyAny>>) -> impl Fn(u64, u64) -> ControlFlow<()> {
    move |done, total| {
        if let Some(callback) = &callback {
            let _ = attached(|py| callback.call1(py, (done, total)).map(drop));
        }
        check_signals()
    }
}

pub(crate) fn usage(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Usage, message)
}

/// The exception of `mxf_toolkit.errors` for an error.
pub(crate) fn exception(error: Error) -> PyErr {
    let lines = [error.to_string()].into_iter().chain(error.choices().iter().cloned());
    let details = (
        lines.collect::<Vec<_>>().join("\n  "),
        format!("{:?}", error.kind()),
        error.io_error().map(|cause| format!("{:?}", cause.kind())),
        error.file().map(|file| file.as_os_str()),
        error.offset(),
        error.path(),
    );
    Python::attach(|py| {
        let made = py.import("mxf_toolkit.errors").and_then(|it| it.call_method1("_make", details));
        made.map_or_else(|failure| failure, PyErr::from_value)
    })
}
