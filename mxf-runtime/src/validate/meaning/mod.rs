//! The rules of ST 377-1 on what header metadata says, as against how it is coded.

pub(super) mod clips;
pub(super) mod descriptors;
mod outline;
pub(super) mod packages;
pub(super) mod pattern;
pub(super) mod picture;
pub(super) mod preface;
pub(super) mod sequences;
pub(super) mod tracks;

pub(super) use outline::{Outline, Package, Track};

use super::{Report, Scope};

/// The order matters: a rule is silent about a value in which an earlier one found an error.
pub(super) fn check<'a>(scope: Scope<'a>, report: &mut Report) -> Option<Outline<'a>> {
    let preface = preface::find(scope.header, report)?;
    // The values of an open partition are allowed to be wrong (ST 377-1 6.2.3).
    if !scope.is_closed {
        return None;
    }
    preface::check(preface, report);
    let mut outline = Outline::new(preface, report);
    packages::check(&mut outline, report);
    for package in &mut outline.packages {
        tracks::identify(package, report);
        package.tracks.iter().for_each(|track| sequences::check(scope, track, report));
    }
    for package in &outline.packages {
        tracks::check(package, report);
        descriptors::check(package, report);
    }
    clips::check(&outline, report);
    preface::check_labels(&outline, report);
    pattern::check(&outline, report);
    Some(outline)
}
