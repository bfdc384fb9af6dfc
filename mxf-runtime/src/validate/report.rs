use std::fmt::Display;

use foldhash::{HashMap, HashSet};
use mxf_model::Auid;

use super::{Finding, Rule, Severity};
use crate::{SetId, SetView};

/// One rule lists this many findings at most. The last of them says how many more there are.
const MAX_PER_RULE: usize = 100;

/// Collects findings. Pass messages as `format_args!`: those past the limit are never written.
#[derive(Default)]
pub(super) struct Report {
    findings: Vec<Finding>,
    counts: HashMap<&'static str, usize>,
    faulty: HashSet<SetId>,
}

impl Report {
    /// A finding outside the header metadata.
    pub(super) fn at(
        &mut self,
        rule: &Rule,
        offset: impl Into<Option<u64>>,
        message: impl Display,
    ) {
        self.add(rule, || (offset.into(), None), message);
    }

    /// A finding about a set as a whole.
    pub(super) fn set(&mut self, rule: &Rule, set: SetView, message: impl Display) {
        self.blame(rule, set);
        self.add(rule, || (set.offset(), Some(set.path())), message);
    }

    /// A finding about a property of a set, which the set may lack.
    pub(super) fn property(
        &mut self,
        rule: &Rule,
        set: SetView,
        property: Auid,
        message: impl Display,
    ) {
        let place = || {
            let view = set
                .properties()
                .find(|view| view.item().property.is_some_and(|id| id.matches(property)));
            let offset = view.and_then(|view| view.offset()).or(set.offset());
            let path = match set.header().dictionary().property(property) {
                Some(definition) => format!("{}/{}", set.path(), definition.symbol),
                None => format!("{}/{property}", set.path()),
            };
            (offset, Some(path))
        };
        self.blame(rule, set);
        self.add(rule, place, message);
    }

    /// Whether the set has an error already, so that what follows from it can be left unsaid.
    pub(super) fn is_faulty(&self, set: SetView) -> bool {
        self.faulty.contains(&set.id())
    }

    fn blame(&mut self, rule: &Rule, set: SetView) {
        if rule.severity == Severity::Error {
            self.faulty.insert(set.id());
        }
    }

    fn add(
        &mut self,
        rule: &Rule,
        place: impl FnOnce() -> (Option<u64>, Option<String>),
        message: impl Display,
    ) {
        let count = self.counts.entry(rule.name).or_default();
        *count += 1;
        if *count <= MAX_PER_RULE {
            let (offset, path) = place();
            let Rule { name, severity, clause, .. } = *rule;
            let message = message.to_string();
            self.findings.push(Finding { rule: name, severity, clause, offset, path, message });
        }
    }

    /// The findings, in the order of the file.
    pub(super) fn finish(mut self) -> Vec<Finding> {
        self.findings.sort_by_key(|finding| finding.offset);
        for finding in self.findings.iter_mut().rev() {
            if let Some(count) = self.counts.remove(finding.rule)
                && count > MAX_PER_RULE
            {
                finding.message += &format!(" (and {} more of this rule)", count - MAX_PER_RULE);
            }
        }
        self.findings
    }
}
