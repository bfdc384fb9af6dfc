//! Checks a file, or header metadata alone, against ST 377-1, ST 377-2 and ST 2134.
//!
//! ```no_run
//! let findings = mxf_runtime::MxfFile::open("clip.mxf")?.validate()?;
//! for finding in findings.iter().filter(|finding| finding.is_error()) {
//!     println!("{finding}");
//! }
//! # Ok::<(), mxf_runtime::Error>(())
//! ```

// Each area's file declares its rules, checks them, and is named in `AREAS`:
//
//     rules! {
//         /// A track's edit rate is above zero.
//         EDIT_RATE: Error, "track-edit-rate", "ST 377-1 B.12";
//     }
//
// Its `check` reports through `Report`. One cause gives one finding: the dictionary's rules have
// already reported what is missing, malformed or dangling, and `Report::value` and its like withhold
// it, so a later rule says nothing. Every rule needs a case in tests/validate/, whose cases.rs says
// how.

mod file;
mod header;
mod kxs;
mod meaning;
mod report;
mod rule;
mod tlc;
mod unchecked;

use std::ops::ControlFlow;

use meaning::Outline;
use mxf_model::properties;
use report::{Report, a};
use rule::rules;
pub use rule::{Finding, Rule, Severity};

use crate::{Header, MxfFile, Result};

/// The manual's headings, each with its rules.
static AREAS: &[(&str, &[&Rule])] = &[
    ("Opening the file", file::RULES),
    ("KLV and the order within a partition", file::survey::RULES),
    ("Partition packs", file::partitions::RULES),
    ("Random index pack", file::random_index::RULES),
    ("Streams", file::streams::RULES),
    ("Copies of the header metadata", file::copies::RULES),
    ("Index tables", file::index::RULES),
    ("Index table segments", file::segments::RULES),
    ("Hints on the index", file::hints::RULES),
    ("Index entries against the essence", file::entries::RULES),
    ("Reordered pictures", file::reordering::RULES),
    ("Sound elements", file::sound::RULES),
    ("Timecode in the essence", file::timecode::RULES),
    ("Primer", header::primer::RULES),
    ("Sets", header::sets::RULES),
    ("Values", header::values::RULES),
    ("References", header::references::RULES),
    ("Preface and generations", meaning::preface::RULES),
    ("Packages", meaning::packages::RULES),
    ("Tracks", meaning::tracks::RULES),
    ("Sequences and components", meaning::sequences::RULES),
    ("Source clips", meaning::clips::RULES),
    ("Operational pattern", meaning::pattern::RULES),
    ("Descriptors", meaning::descriptors::RULES),
    ("Picture descriptors", meaning::picture::RULES),
    ("Extensions and plug-ins", kxs::RULES),
    ("Time labels", tlc::RULES),
];

/// Rules that a writer of SMPTE 377M-2004 cannot be assumed to have been bound by.
const SPARED_IN_2004: &[&str] = &[
    "batch-duplicate",
    "byte-count-fill",
    "clip-chain-end",
    "component-untimed",
    "descriptor-locators",
    "descriptor-unlinked",
    "file-track-duration",
    "file-track-origin",
    "file-track-rate",
    "identification-generation",
    "index-constant",
    "index-rate",
    "material-origin",
    "material-timecode",
    "partition-unused-sid",
    "pattern-simplest",
    "reference-array-empty",
    "value-boolean",
];

/// Every rule, in the order of the manual.
pub fn rules() -> impl Iterator<Item = &'static Rule> {
    AREAS.iter().flat_map(|(_, rules)| rules.iter().copied())
}

/// The manual's list of the rules, and of what is not checked, in Markdown.
#[doc(hidden)]
pub fn manual() -> String {
    let mut page = String::new();
    for (heading, rules) in AREAS {
        page += &format!("\n## {heading}\n\n| Rule | Severity | Clause | What it asks |\n");
        page += "|---|---|---|---|\n";
        for rule @ Rule { name, severity, strict_severity, clause, summary } in *rules {
            let strict_mark = if severity == strict_severity { "" } else { " ‡" };
            let mark = if rule.spares_2004() { " †" } else { "" };
            page +=
                &format!("| `{name}` | {severity}{strict_mark}{mark} | {clause} | {summary} |\n");
        }
    }
    page += "\n## Not checked\n\n| Clause | What it asks, and why it is left |\n|---|---|\n";
    for (clause, text) in [unchecked::UNCHECKED, kxs::UNCHECKED, tlc::UNCHECKED].concat() {
        page += &format!("| {clause} | {text} |\n");
    }
    page
}

/// A copy of the header metadata, and what its partition promises of it.
#[derive(Clone, Copy)]
struct Scope<'a> {
    header: &'a Header,
    /// Whether its values are final. In an open partition they may be wrong.
    is_closed: bool,
    /// Whether every best-effort property is known.
    is_complete: bool,
}

impl<'a> Scope<'a> {
    /// Applies every rule on header metadata. The outline is there if its values can be relied on.
    fn check(self, report: &mut Report) -> Option<Outline<'a>> {
        header::check(self, report);
        let outline = meaning::check(self, report);
        kxs::check(self, report);
        tlc::check(self, report);
        outline
    }
}

fn is_2004(header: &Header) -> bool {
    let version = header.preface_set().ok().and_then(|set| set.value(properties::FORMAT_VERSION));
    version.is_some_and(|version| version.major == 1 && version.minor <= 2)
}

fn conclude(report: Report, header: &Header) -> Vec<Finding> {
    let mut findings = report.finish();
    if is_2004(header) {
        let spared = findings.iter_mut().filter(|finding| SPARED_IN_2004.contains(&finding.rule));
        spared.for_each(|finding| finding.severity = Severity::Warning);
    }
    findings
}

impl Header {
    /// Checks this metadata as that of a closed, complete partition, by every rule that needs no
    /// file around it.
    pub fn validate(&self) -> Vec<Finding> {
        let mut report = Report::default();
        Scope { header: self, is_closed: true, is_complete: true }.check(&mut report);
        conclude(report, self)
    }
}

/// How to validate a file.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Options {
    is_strict: bool,
}

impl Options {
    /// A "shall" that widely used writers break, and readers do not depend on, is a warning.
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes every broken "shall" an error. The findings are the same otherwise.
    pub fn strict(self, is_strict: bool) -> Self {
        Self { is_strict }
    }
}

impl MxfFile {
    /// Checks the whole file, and gives the findings in its order. It reads every key and length,
    /// and decodes no essence. It fails only if reading does.
    pub fn validate(&self) -> Result<Vec<Finding>> {
        self.validate_with(&Options::new(), |_| ControlFlow::Continue(()))
    }

    /// As [`validate`](Self::validate). `progress` is told how many bytes have been walked, and can
    /// cancel.
    pub fn validate_with(
        &self,
        options: &Options,
        mut progress: impl FnMut(u64) -> ControlFlow<()>,
    ) -> Result<Vec<Finding>> {
        let mut report = Report::new(options.is_strict);
        file::check(self, &mut progress, &mut report).map_err(|error| self.named(error))?;
        Ok(conclude(report, self.header()))
    }
}
