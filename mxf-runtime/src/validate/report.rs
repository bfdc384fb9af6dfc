use std::fmt::Display;

use foldhash::{HashMap, HashSet};
use mxf_model::codec::{Batch, Codec};
use mxf_model::{Auid, Property, StrongRef};

use super::{Finding, Rule, Severity};
use crate::{SetId, SetView};

/// One rule lists this many findings at most. The last of them says how many more there are.
const MAX_PER_RULE: usize = 100;

/// A name with its article: `a Sequence`, `an Identification`.
pub(super) fn a(name: impl Display) -> String {
    let name = name.to_string();
    let is_vowel = name.starts_with(['A', 'E', 'I', 'O', 'a', 'e', 'i', 'o']);
    format!("{} {name}", if is_vowel { "an" } else { "a" })
}

/// Collects findings. Pass messages as `format_args!`: those past the limit are never written.
#[derive(Default)]
pub(super) struct Report {
    is_strict: bool,
    findings: Vec<Finding>,
    counts: HashMap<&'static str, usize>,
    faulty: HashSet<SetId>,
    faulty_properties: HashSet<(SetId, Auid)>,
    /// Sets that a faulty reference leads to or damage touches, so that their place in the tree is in doubt.
    disputed: HashSet<SetId>,
    /// The packages and TrackIDs whose absence has been reported.
    lost_tracks: HashSet<(SetId, u32)>,
}

impl Report {
    pub(super) fn new(is_strict: bool) -> Self {
        Self { is_strict, ..Self::default() }
    }

    /// An empty report of the same strictness, for another copy of the header metadata.
    pub(super) fn sibling(&self) -> Self {
        Self::new(self.is_strict)
    }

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
        property: impl Into<Auid>,
        message: impl Display,
    ) {
        let property = property.into();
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
        if rule.severity == Severity::Error {
            self.distrust(set, property);
        }
        self.add(rule, place, message);
    }

    /// Keeps later rules from building on a property whose fault is reported elsewhere.
    pub(super) fn distrust(&mut self, set: SetView, property: impl Into<Auid>) {
        self.faulty.insert(set.id());
        self.faulty_properties.insert((set.id(), property.into().canonical()));
    }

    /// Keeps later rules from taking a set as the child of any other.
    pub(super) fn dispute(&mut self, set: SetView) {
        self.disputed.insert(set.id());
    }

    /// Whether this is the first that is heard of a track that its package lacks.
    pub(super) fn misses_track(&mut self, package: SetView, id: u32) -> bool {
        self.lost_tracks.insert((package.id(), id))
    }

    pub(super) fn is_disputed(&self, set: SetView) -> bool {
        self.disputed.contains(&set.id())
    }

    /// Whether no error has been found in a property, which may be absent.
    pub(super) fn trusts(&self, set: SetView, property: impl Into<Auid>) -> bool {
        !self.faulty_properties.contains(&(set.id(), property.into().canonical()))
    }

    /// Whether a set lacks a property, and not because a fault of the primer or of a length hides it.
    pub(super) fn lacks(&self, set: SetView, property: impl Into<Auid>) -> bool {
        let property = property.into();
        let raw = set.raw();
        let is_hidden = || {
            let tag = set.header().dictionary().property(property).and_then(|def| def.tag);
            !raw.trailing().is_empty()
                || raw
                    .items()
                    .any(|item| item.property.is_none() || tag.is_some() && item.tag == tag)
        };
        raw.bytes_of(property).is_none() && self.trusts(set, property) && !is_hidden()
    }

    /// The value of a property in which no error has been found.
    pub(super) fn value<C: Codec>(&self, set: SetView, property: Property<C>) -> Option<C::Value> {
        set.value(property).filter(|_| self.trusts(set, property))
    }

    /// The target of a strong reference in which no error has been found.
    pub(super) fn child<'a, T>(
        &self,
        set: SetView<'a>,
        property: Property<StrongRef<T>>,
    ) -> Option<SetView<'a>> {
        set.follow(property).filter(|child| self.trusts(set, property) && !self.is_disputed(*child))
    }

    /// The valid targets of an array of strong references, and whether those are all of them.
    pub(super) fn children<'a, T>(
        &self,
        set: SetView<'a>,
        property: Property<Batch<StrongRef<T>>>,
    ) -> (Vec<SetView<'a>>, bool) {
        let references = set.value(property).unwrap_or_default();
        let targets =
            references.iter().filter_map(|target| set.header().find(target.instance_id()));
        let children: Vec<_> = targets.filter(|child| !self.is_disputed(*child)).collect();
        let is_whole = children.len() == references.len()
            && self.trusts(set, property)
            && (set.raw().bytes_of(property).is_some() || self.lacks(set, property));
        (children, is_whole)
    }

    /// One finding for a fault that a writer repeats: at the first place, with a count of the rest.
    pub(super) fn first_of(
        &mut self,
        rule: &Rule,
        mut faults: impl Iterator<Item = (u64, String)>,
    ) {
        let Some((offset, message)) = faults.next() else { return };
        match faults.count() {
            0 => self.at(rule, offset, message),
            more => self.at(rule, offset, format_args!("{message} (and {more} more like it)")),
        }
    }

    /// Takes the findings on another copy of the header metadata, unless they repeat some here.
    pub(super) fn merge(&mut self, other: Self) {
        for finding in other.findings {
            let repeats = |old: &Finding| old.rule == finding.rule && old.path == finding.path;
            let count = self.counts.entry(finding.rule).or_default();
            if *count < MAX_PER_RULE && !self.findings.iter().any(repeats) {
                *count += 1;
                self.findings.push(finding);
            }
        }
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
            let severity = if self.is_strict { rule.strict_severity } else { rule.severity };
            self.findings
                .push(Finding { severity, ..rule.finding(offset, path, message.to_string()) });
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
        self.fold("definition-property-missing", "definition-property-missing", "more like it");
        self.fold(
            "kxs-legacy-conflict",
            "kxs-legacy-form",
            "definitions that differ from the registers, which hold",
        );
        self.findings
    }

    /// Every Avid file has a dictionary of a dozen like faults. Where `rule` has several findings,
    /// they become a count in the first finding of `host`.
    fn fold(&mut self, rule: &str, host: &str, what: &str) {
        let Some(place) = self.findings.iter().position(|finding| finding.rule == host) else {
            return;
        };
        let is_folded = |(at, finding): &(usize, &Finding)| finding.rule == rule && *at != place;
        let count = self.findings.iter().enumerate().filter(is_folded).count();
        if count > 1 {
            self.findings[place].message += &format!(" (and {count} {what})");
            let mut places = 0..;
            self.findings.retain(|finding| places.next() == Some(place) || finding.rule != rule);
        }
    }
}
