use foldhash::{HashMap, HashSet};

use super::Editor;
use crate::validate::{Finding, Severity};

impl Editor<'_> {
    /// The errors and warnings that the changes so far bring in. Saving does not look at them.
    pub fn new_findings(&self) -> Vec<Finding> {
        let mut faults = self.header.validate();
        faults.retain(|finding| finding.severity != Severity::Note);
        if faults.is_empty() {
            return faults;
        }
        let before = self.file.header().validate();
        // Paths shift when sets come and go, so a rule counts only if it is broken more often.
        let mut growth = HashMap::<_, isize>::default();
        faults.iter().for_each(|finding| *growth.entry(finding.rule).or_default() += 1);
        before.iter().for_each(|finding| *growth.entry(finding.rule).or_default() -= 1);
        let known: HashSet<_> = before.into_iter().map(|it| (it.rule, it.path)).collect();
        faults.retain(|it| growth[it.rule] > 0 && !known.contains(&(it.rule, it.path.clone())));
        faults
    }
}
