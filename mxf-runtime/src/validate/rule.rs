use std::fmt;

use crate::printable;

/// How much a finding matters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// The file conforms, and this is worth knowing about it.
    Note,
    /// The file goes against a recommendation, or against a rule in a way that readers are used to.
    Warning,
    /// The file breaks a rule of a standard.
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
    /// The severity of its findings, but see [`spares_2004`](Self::spares_2004).
    pub severity: Severity,
    /// Where it comes from, such as `ST 377-1 7.1`.
    pub clause: &'static str,
    /// What it asks of a file.
    pub summary: &'static str,
}

impl Rule {
    /// Whether its errors are warnings in a file that declares the 2004 edition (version 1.2).
    pub fn spares_2004(&self) -> bool {
        super::SPARED_IN_2004.contains(&self.name)
    }
}

/// Declares an area's rules: a static for each, and `RULES`, which lists them for the manual and
/// for the test that each rule has a case. The doc comment is the rule's summary.
macro_rules! rules {
    ($($(#[doc = $line:literal])+ $id:ident: $severity:ident, $name:literal, $clause:literal;)*) => {
        $(
            $(#[doc = $line])+
            static $id: $crate::validate::Rule = $crate::validate::Rule {
                name: $name,
                severity: $crate::validate::Severity::$severity,
                clause: $clause,
                summary: concat!($($line),+).trim_ascii(),
            };
        )*
        pub(in crate::validate) static RULES: &[&$crate::validate::Rule] = &[$(&$id),*];
    };
}
pub(super) use rules;

/// A place where a file breaks a rule. `Display` gives it on one line, with no control characters.
#[derive(Debug, Clone, PartialEq, Eq)]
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
