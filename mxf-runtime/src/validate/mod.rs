//! Checks a file, or header metadata alone, against ST 377-1, ST 377-2 and ST 2134.

// Each area's file declares its rules, checks them, and is named in `AREAS`:
//
//     rules! {
//         /// A track's edit rate is above zero.
//         EDIT_RATE: Error, "track-edit-rate", "ST 377-1 B.12";
//     }
//
// Its `check` reports through `Report`. One cause gives one finding: the dictionary's rules have
// already reported what is missing, malformed or dangling, so a later rule that cannot read a value
// says nothing. Every rule needs a case in tests/validate/, whose cases.rs says how.

mod kxs;
mod report;
mod rule;
mod tlc;

use report::Report;
use rule::rules;
pub use rule::{Finding, Rule, Severity};

use crate::Header;

/// The manual's headings, each with its rules.
static AREAS: &[(&str, &[&Rule])] =
    &[("Extensions and plug-ins", kxs::RULES), ("Time labels", tlc::RULES)];

/// Every rule, in the order of the manual.
pub fn rules() -> impl Iterator<Item = &'static Rule> {
    AREAS.iter().flat_map(|(_, rules)| rules.iter().copied())
}

/// A copy of the header metadata, and what its partition promises of it.
#[derive(Clone, Copy)]
struct Scope<'a> {
    header: &'a Header,
    /// Whether its values are final. In an open partition they may be missing or wrong.
    is_closed: bool,
    /// Whether every best-effort property is known.
    is_complete: bool,
}

impl Scope<'_> {
    fn check(self, report: &mut Report) {
        kxs::check(self, report);
        tlc::check(self, report);
    }
}

impl Header {
    /// Checks this metadata as that of a closed, complete partition, by every rule that needs no
    /// file around it.
    pub fn validate(&self) -> Vec<Finding> {
        let mut report = Report::default();
        Scope { header: self, is_closed: true, is_complete: true }.check(&mut report);
        report.finish()
    }
}
