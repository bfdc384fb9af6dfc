//! Which of two statements of one entry holds.

use std::cmp::Reverse;

/// Where a statement comes from. The lesser one holds; the names of files only break ties.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Layer {
    /// 0 for the registers that mxf-model is generated from, then each that is given, in turn.
    pub(crate) number: usize,
    pub(crate) standing: Standing,
}

/// The rank of a file among those that are given together.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Standing {
    /// It says `<?mxf-precedence first?>`, as the project's own do.
    First,
    /// A published register with this many entries. Registers only grow, so the newest comes first.
    Edition(Reverse<usize>),
    #[default]
    Other,
}

impl Layer {
    pub(crate) const BUILT_IN: usize = 0;

    pub(crate) fn is_built_in(self) -> bool {
        self.number == Self::BUILT_IN
    }

    pub(crate) fn is_edition(self) -> bool {
        matches!(self.standing, Standing::Edition(_))
    }
}
