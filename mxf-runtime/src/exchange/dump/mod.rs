//! Writing sets as text, Reg-XML and JSON.

mod form;
mod json;
mod json_header;
mod regxml;
mod text;

use foldhash::HashSet;
pub use json::write_json_tree;
pub use json_header::write_json;
pub use regxml::write_regxml;
pub use text::write_text;

use super::{max_depth, too_deep};
use crate::{Result, SetId, SetView};

/// Keeps a nested dump finite, whatever the references are.
struct Nesting {
    depth: usize,
    shown: HashSet<SetId>,
    open: Vec<SetId>,
    /// Bytes of sets that may still be shown a second time, because two owners share them.
    repeat_budget: usize,
}

impl Nesting {
    fn new(repeat_budget: usize) -> Self {
        Self { depth: 0, shown: HashSet::default(), open: Vec::new(), repeat_budget }
    }

    /// Whether to show the set's content. If so, call [`leave`](Self::leave) after it.
    fn enter(&mut self, set: SetView) -> Result<bool> {
        if !self.shown.insert(set.id()) {
            if self.repeat_budget == 0 || self.open.contains(&set.id()) {
                return Ok(false);
            }
            let size = set.raw().items().map(|item| item.value.len() + 4).sum::<usize>() + 20;
            self.repeat_budget = self.repeat_budget.saturating_sub(size);
            if self.repeat_budget == 0 {
                return Ok(false);
            }
        }
        let limits = set.header().limits();
        if self.depth.max(3 * self.open.len() + 6) > max_depth(limits) {
            return Err(too_deep(limits).at(set.offset()).at_path(set.path()));
        }
        self.open.push(set.id());
        Ok(true)
    }

    fn leave(&mut self) {
        self.open.pop();
    }
}

/// A new line, indented for `depth`.
fn new_line(out: &mut impl std::io::Write, depth: usize) -> std::io::Result<()> {
    const SPACES: [u8; 64] = [b' '; 64];
    out.write_all(b"\n")?;
    (0..2 * depth)
        .step_by(SPACES.len())
        .try_for_each(|done| out.write_all(&SPACES[..SPACES.len().min(2 * depth - done)]))
}
