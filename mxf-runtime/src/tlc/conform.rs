//! Checks descriptive metadata of any scheme against a profile (ST 2134 6.3, 6.4).

use std::borrow::Cow;

use mxf_model::classes::{DescriptiveFramework, DescriptiveMarker, DescriptiveObject};
use mxf_model::{Auid, properties};

use super::{FrameworkRule, Profile};
use crate::SetView;

/// Every rule is tried on every object, so a profile may have only so many.
const MAX_RULES: usize = 256;

/// A place where descriptive metadata goes against a profile.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Violation<'a> {
    /// The track, segment, framework or object at fault.
    pub set: SetView<'a>,
    /// What was found, and what the profile asks.
    pub message: String,
}

fn name_of<'a>(class: Auid, set: SetView<'a>) -> Cow<'a, str> {
    match set.header().dictionary().class(class) {
        Some(class) => Cow::Borrowed(&class.symbol),
        None => class.to_string().into(),
    }
}

/// A set of an unknown class might be of any, so it is never held against a profile.
fn may_be(set: &SetView, class: Auid) -> bool {
    set.is_a(class) || set.class().is_none()
}

impl Profile {
    /// Checks every descriptive segment of a track, whatever scheme it names.
    pub fn check<'a>(&self, track: SetView<'a>) -> Vec<Violation<'a>> {
        let mut segments = track.tree();
        segments.retain(SetView::is::<DescriptiveMarker>);
        self.check_segments(track, &segments)
    }

    pub(crate) fn check_segments<'a>(
        &self,
        track: SetView<'a>,
        segments: &[SetView<'a>],
    ) -> Vec<Violation<'a>> {
        let mut check = Check { profile: self, violations: Vec::new() };
        let rules = self.frameworks.iter().map(|rule| 1 + rule.objects.len()).take(MAX_RULES + 1);
        if rules.sum::<usize>() > MAX_RULES {
            check.fault(
                track,
                format_args!("has more than the {MAX_RULES} rules that can be checked"),
            );
        } else if !segments.is_empty() {
            check.track(track, segments);
        }
        check.violations
    }
}

struct Check<'p, 'a> {
    profile: &'p Profile,
    violations: Vec<Violation<'a>>,
}

impl<'a> Check<'_, 'a> {
    fn fault(&mut self, set: SetView<'a>, message: std::fmt::Arguments) {
        let name: String = self.profile.name.chars().take(100).collect();
        self.violations.push(Violation { set, message: format!("the profile {name} {message}") });
    }

    fn track(&mut self, track: SetView<'a>, segments: &[SetView<'a>]) {
        let on_track = |rule: &&FrameworkRule| may_be(&track, rule.track_class);
        let rules: Vec<_> = self.profile.frameworks.iter().filter(on_track).collect();
        if rules.is_empty() {
            return self
                .fault(track, format_args!("allows no framework on a {}", track.class_name()));
        }
        let mut missing: Vec<_> = rules.iter().filter(|rule| rule.is_required).collect();
        let required = missing.first().map(|rule| name_of(rule.class, track));
        for &segment in segments {
            let Some(framework) = segment.follow(properties::DESCRIPTIVE_FRAMEWORK_OBJECT) else {
                if let Some(required) = &required {
                    self.fault(
                        segment,
                        format_args!("requires a {required}, and the segment has no framework"),
                    );
                }
                continue;
            };
            missing.retain(|rule| !may_be(&framework, rule.class));
            // A framework that segments share is checked with its owner alone.
            if framework.parent().is_some_and(|owner| owner.id() == segment.id()) {
                self.framework(framework, &rules);
            }
        }
        if let Some(rule) = missing.first().filter(|_| self.violations.is_empty()) {
            let class = name_of(rule.class, track);
            self.fault(track, format_args!("requires a {class}, and the track has none"));
        }
    }

    fn framework(&mut self, framework: SetView<'a>, rules: &[&FrameworkRule]) {
        let rules: Vec<_> = rules.iter().filter(|rule| framework.is_a(rule.class)).collect();
        if rules.is_empty() {
            if framework.class().is_some() {
                self.fault(framework, format_args!("allows no {}", framework.class_name()));
            }
            return;
        }
        let mut tree = vec![framework];
        let mut next = 0;
        while let Some(set) = tree.get(next) {
            // A segment further down is another instance, with a check of its own.
            tree.extend(set.children().into_iter().filter(|set| !set.is::<DescriptiveMarker>()));
            next += 1;
        }
        let is_object = |set: &&SetView| set.is::<DescriptiveObject>() || set.class().is_none();
        let objects: Vec<_> = tree[1..].iter().filter(is_object).copied().collect();

        // Rules for one class compose (6.2.2): each object needs one of them to allow it.
        if rules.iter().all(|rule| !rule.objects.is_empty()) {
            let allowed = || rules.iter().flat_map(|rule| &rule.objects);
            for object in
                objects.iter().filter(|set| !allowed().any(|rule| may_be(set, rule.class)))
            {
                let class = object.class_name();
                let owner = framework.class_name();
                self.fault(*object, format_args!("allows no {class} in a {owner}"));
            }
        }
        let has_required = rules.iter().any(|rule| rule.is_required);
        let binding = rules.iter().filter(|rule| rule.is_required || !has_required);
        let verdicts: Vec<_> = binding.map(|rule| miscount(rule, &tree, &objects)).collect();
        // Every required rule must hold; of optional ones, any.
        if (has_required || verdicts.iter().all(Option::is_some))
            && let Some(message) = verdicts.into_iter().flatten().next()
        {
            self.fault(framework, format_args!("{message}"));
        }
    }
}

/// What a framework, which is first in `tree`, has too few or too many of.
fn miscount(rule: &FrameworkRule, tree: &[SetView], objects: &[SetView]) -> Option<String> {
    let too_many = |class: Auid, max: Option<u32>, sets: &mut dyn Iterator<Item = &SetView>| {
        let max = max?;
        let count = sets.filter(|set| set.is_a(class)).count();
        (count as u64 > max.into()).then(|| {
            format!("allows {max} of {} at most, and there are {count}", name_of(class, tree[0]))
        })
    };
    let mut frameworks = tree.iter().filter(|set| set.is::<DescriptiveFramework>());
    too_many(rule.class, rule.max_occurs, &mut frameworks).or_else(|| {
        rule.objects.iter().find_map(|rule| {
            if rule.is_required && !objects.iter().any(|set| may_be(set, rule.class)) {
                return Some(format!(
                    "requires a {}, and there is none",
                    name_of(rule.class, tree[0])
                ));
            }
            too_many(rule.class, rule.max_occurs, &mut objects.iter())
        })
    })
}
