//! The rules that follow from the dictionary, and so hold for every class that it knows.

pub(super) mod primer;
pub(super) mod references;
pub(super) mod sets;
mod shape;
pub(super) mod values;

use shape::Shapes;

use super::{Report, Scope};

pub(super) fn check(scope: Scope, report: &mut Report) {
    let mut shapes = check_each_set(scope, report);
    references::check(scope.header, &mut shapes, report);
}

/// All that can be said of header metadata that is not all there.
pub(super) fn check_each_set<'a>(scope: Scope<'a>, report: &mut Report) -> Shapes<'a> {
    let mut shapes = Shapes::new(scope.header.dictionary());
    primer::check(scope.header, report);
    sets::check(scope, &mut shapes, report);
    shapes
}
