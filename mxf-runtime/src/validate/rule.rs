use std::fmt;

use serde::Serialize;

use crate::printable;

/// How much a finding matters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// The file conforms, and this is worth knowing about it.
    Note,
    /// The file goes against a recommendation, or against a rule in a way that readers are used to.
    Warning,
    /// The file breaks a rule of a standard, in a way that readers may trip over.
    Error,
}

/// `error`, `warning` or `note`.
impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

/// One thing that is checked. [`rules`](super::rules) lists them all.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// Its name, which does not change between releases.
    pub name: &'static str,
    /// The severity of its findings, but for the exceptions in its summary and
    /// [`spares_2004`](Self::spares_2004).
    pub severity: Severity,
    /// Their severity in [strict](super::Options::strict) validation.
    pub strict_severity: Severity,
    /// Where it comes from, such as `ST 377-1 7.1`.
    pub clause: &'static str,
    /// What it asks of a file.
    pub summary: &'static str,
}

impl Rule {
    /// A rule for checks of your own, such as those of a delivery specification.
    pub const fn new(
        name: &'static str,
        severity: Severity,
        clause: &'static str,
        summary: &'static str,
    ) -> Self {
        Self { name, severity, strict_severity: severity, clause, summary }
    }

    /// The rule as it applies to a habit of widely used writers that readers do not depend on.
    pub(super) const fn tolerated_if(&self, is_habit: bool) -> Self {
        Self { severity: if is_habit { Severity::Warning } else { self.severity }, ..*self }
    }

    /// A finding that this rule is broken at a place.
    pub fn finding(&self, offset: Option<u64>, path: Option<String>, message: String) -> Finding {
        let Self { name, severity, clause, .. } = *self;
        Finding { rule: name, severity, clause, offset, path, message }
    }

    /// Whether its errors are warnings in a file that declares the 2004 edition (version 1.2).
    pub fn spares_2004(&self) -> bool {
        super::SPARED_IN_2004.contains(&self.name)
    }
}

/// Declares an area's rules: a static for each, and `RULES`, which lists them for the manual and
/// for the test that each rule has a case. The doc comment is the rule's summary. The severity
/// `Tolerated` is that of a "shall" whose breach is a warning unless validation is strict.
macro_rules! rules {
    (@rule Tolerated, $($rest:tt)*) => {
        $crate::validate::rule::rules!(@rule Error, $($rest)*).tolerated_if(true)
    };
    (@rule $severity:ident, $name:literal, $clause:literal, $summary:expr) => {
        $crate::validate::Rule::new($name, $crate::validate::Severity::$severity, $clause, $summary)
    };
    ($($(#[doc = $line:literal])+ $id:ident: $severity:ident, $name:literal, $clause:literal;)*) => {
        $(
            $(#[doc = $line])+
            static $id: $crate::validate::Rule = $crate::validate::rule::rules!(
                @rule $severity, $name, $clause, concat!($($line),+).trim_ascii()
            );
        )*
        pub(in crate::validate) static RULES: &[&$crate::validate::Rule] = &[$(&$id),*];
    };
}
pub(super) use rules;

/// A place where a file breaks a rule. `Display` gives it on one line, with no control characters.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// The [name](Rule::name) of the rule.
    pub rule: &'static str,
    /// How much it matters.
    pub severity: Severity,
    /// Where the rule comes from, such as `ST 377-1 7.1`.
    pub clause: &'static str,
    /// The byte offset from the start of the file; `None` in a set that was not read from one.
    pub offset: Option<u64>,
    /// The path of the set or property; `None` outside the header metadata.
    pub path: Option<String>,
    /// What was found, and what was expected.
    pub message: String,
}

impl Finding {
    /// Whether its severity is [`Severity::Error`].
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: ", self.severity)?;
        if let Some(offset) = self.offset {
            write!(f, "byte {offset}: ")?;
        }
        if let Some(path) = &self.path {
            write!(f, "{}: ", printable(path))?;
        }
        write!(f, "{} [{}, {}]", printable(&self.message), self.rule, self.clause)
    }
}
