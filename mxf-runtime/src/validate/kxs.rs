//! Extensions (ST 377-2) and plug-ins (ST 377-1 9.7, 9.8.5 to 9.8.7).

use super::{Report, Scope, rules};

rules! {}

/// The "shall"s that are not checked: the clause, and what it asks and why it is left.
pub(super) static UNCHECKED: &[(&str, &str)] = &[];

pub(super) fn check(_scope: Scope, _report: &mut Report) {}
