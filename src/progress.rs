//! Progress bars. They show on standard error, and only when that is a terminal.

use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::sync::OnceLock;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// A bar over `total` bytes.
pub(crate) fn bytes(total: u64) -> ProgressBar {
    bar(total, "{wide_bar} {bytes}/{total_bytes} {bytes_per_sec} {eta}")
}

/// A callback for the bytes done and their total. Its bar shows from the first call until it is
/// dropped.
pub(crate) fn on_bytes() -> impl Fn(u64, u64) -> ControlFlow<()> + Send + Sync {
    let bar = OnceLock::new();
    move |done, total| {
        bar.get_or_init(|| bytes(total)).set_position(done);
        ControlFlow::Continue(())
    }
}

/// The same for edit units.
pub(crate) fn on_edit_units() -> impl Fn(u64, u64) -> ControlFlow<()> {
    let shown = OnceLock::new();
    move |done, total| {
        shown
            .get_or_init(|| bar(total, "{wide_bar} {pos}/{len} edit units {eta}"))
            .set_position(done);
        ControlFlow::Continue(())
    }
}

/// A bar over `total` files.
pub(crate) fn files(total: u64) -> ProgressBar {
    bar(total, "{wide_bar} {pos}/{len} files {eta}")
}

fn bar(total: u64, template: &str) -> ProgressBar {
    if !io::stderr().is_terminal() {
        return ProgressBar::hidden();
    }
    let style =
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(total).with_style(style).with_finish(ProgressFinish::AndClear)
}
