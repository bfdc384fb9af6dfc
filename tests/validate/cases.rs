//! Every rule has a case: an input that breaks it and one that does not. Each area's file adds its
//! own in a `cases` function that `AREAS` names:
//!
//!     cases.header("track-edit-rate", &valid, |header| { /* one change that breaks it */ });

use std::collections::{BTreeMap, BTreeSet};

use mxf_runtime::Header;
use mxf_runtime::validate::{Finding, Severity, rules};

const AREAS: &[fn(&mut Cases)] = &[
    crate::header_cases::cases,
    crate::meaning_cases::cases,
    crate::file_cases::cases,
    crate::kxs::cases,
    crate::timecode::cases,
    crate::tlc::cases,
];

#[derive(Default)]
pub(crate) struct Cases {
    covered: BTreeSet<&'static str>,
    failures: Vec<String>,
    /// The findings on the valid headers so far, by their bytes.
    valid: BTreeMap<Vec<u8>, Vec<Finding>>,
}

impl Cases {
    /// `valid` keeps the rule, and after `damage` it gives one new finding, of that rule.
    #[track_caller]
    pub(crate) fn header(
        &mut self,
        rule: &'static str,
        valid: &Header,
        damage: impl FnOnce(&mut Header),
    ) {
        let mut broken = valid.clone();
        let bytes = valid.to_bytes().unwrap();
        damage(&mut broken);
        let before = self.valid.entry(bytes).or_insert_with(|| valid.validate()).clone();
        self.findings(rule, &before, &broken.validate());
    }

    /// The same, given the findings for both inputs. Notes of other rules may come and go.
    #[track_caller]
    pub(crate) fn findings(&mut self, rule: &'static str, valid: &[Finding], broken: &[Finding]) {
        let mut new: Vec<_> = broken
            .iter()
            .filter(|finding| finding.rule == rule || finding.severity > Severity::Note)
            .collect();
        for old in valid {
            new.iter().position(|finding| finding.rule == old.rule).map(|at| new.remove(at));
        }
        let place = std::panic::Location::caller();
        if let Some(finding) = valid.iter().find(|finding| finding.rule == rule) {
            self.failures.push(format!("{place}: the valid input gives {finding}"));
        } else if !matches!(new[..], [finding] if finding.rule == rule) {
            let found: String = new.iter().map(|finding| format!("\n    {finding}")).collect();
            self.failures.push(format!("{place}: expected one {rule}, found {}{found}", new.len()));
        }
        self.covered.insert(rule);
    }
}

#[test]
fn every_rule_has_a_case_and_every_case_gives_its_one_finding() {
    let mut cases = Cases::default();
    AREAS.iter().for_each(|area| area(&mut cases));
    let untested = rules().filter(|rule| !cases.covered.contains(rule.name));
    cases.failures.extend(untested.map(|rule| format!("{} has no case", rule.name)));
    assert!(cases.failures.is_empty(), "\n{}", cases.failures.join("\n"));
}
