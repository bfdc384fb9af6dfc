//! Time labels and profiles (ST 2134).

use super::{Report, Scope, rules};

rules! {}

/// The "shall"s that are not checked: the clause, and what it asks and why it is left.
pub(super) static UNCHECKED: &[(&str, &str)] = &[];

pub(super) fn check(_scope: Scope, _report: &mut Report) {}
