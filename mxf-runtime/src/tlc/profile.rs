//! Scheme definitions (ST 2134 clause 6): built in, read and written.

use mxf_model::classes::{
    DescriptiveFrameworkDefinition, DescriptiveSchemeDefinition, ObjectConstraintDefinition,
    TlcBasicTimecode, TlcFixedItem, TlcIeee1588, TlcLabel, TlcSchemeDefinition, TlcTrack,
};
use mxf_model::{Auid, Class, Group, StrongRef, Uuid, labels, properties};

use super::Item;
use crate::{Header, Result, SetId, SetView, kxs};

/// The bytes of a profile's label that tell it from the other profiles of its scheme.
const PROFILE_BYTES: u128 = 0xff_ffff;
/// DMS-TLC with no profile: the node above the profiles' labels (Table 1).
const ANY_PROFILE: Auid =
    Auid::from_u128(labels::TLC_BASIC_TIMECODE_PROFILE.as_u128() & !PROFILE_BYTES);

/// Whether a scheme's label is that of DMS-TLC or one of its profiles.
pub(crate) fn is_tlc_scheme(scheme: Auid) -> bool {
    Auid::from_u128(scheme.as_u128() & !PROFILE_BYTES).matches(ANY_PROFILE)
}

/// The built-in profile that a label of these items fits.
pub(super) fn scheme_for(items: &[Item]) -> Auid {
    let mut others =
        items.iter().filter(|item| item.family.ordinal().is_some() || !item.is::<TlcFixedItem>());
    match (others.next(), others.next(), items.len()) {
        (Some(item), None, 1) if item.is::<TlcBasicTimecode>() => {
            labels::TLC_BASIC_TIMECODE_PROFILE
        }
        (Some(item), None, 1) if item.is::<TlcIeee1588>() => labels::TLC_PTP_PROFILE,
        (Some(item), None, _) if item.is::<TlcBasicTimecode>() => {
            labels::TLC_BASIC_TIMECODE_ANNOTATED_PROFILE
        }
        _ => ANY_PROFILE,
    }
}

/// What a descriptive scheme allows: a DescriptiveSchemeDefinition, of DMS-TLC or any other scheme.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Profile {
    /// The label by which segments and the Preface name it.
    pub id: Auid,
    /// Its name.
    pub name: String,
    /// What it is for.
    pub description: Option<String>,
    /// The application that it belongs to.
    pub application_uri: Option<String>,
    /// The frameworks that it allows.
    pub frameworks: Vec<FrameworkRule>,
}

/// A DescriptiveFrameworkDefinition. Wherever it names a class, subclasses are allowed too.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct FrameworkRule {
    /// Its name.
    pub name: String,
    /// What it is for.
    pub description: Option<String>,
    /// The class of the track that the framework is on.
    pub track_class: Auid,
    /// The class of the framework.
    pub class: Auid,
    /// Whether a track of the scheme must have it.
    pub is_required: bool,
    /// How many one segment may have.
    pub max_occurs: Option<u32>,
    /// The objects that it may hold. With no rule it may hold any.
    pub objects: Vec<ObjectRule>,
}

/// An ObjectConstraintDefinition.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct ObjectRule {
    /// Its name.
    pub name: String,
    /// What it is for.
    pub description: Option<String>,
    /// The class of the object.
    pub class: Auid,
    /// Whether each framework must have one.
    pub is_required: bool,
    /// How many one framework may have.
    pub max_occurs: Option<u32>,
}

impl ObjectRule {
    /// Allows objects of this class.
    pub fn new(class: Auid, is_required: bool, max_occurs: Option<u32>) -> Self {
        let name = ObjectConstraintDefinition::SYMBOL.into();
        Self { name, description: None, class, is_required, max_occurs }
    }
}

impl FrameworkRule {
    /// Requires a framework of this class, with these objects, on a track of `track_class`.
    pub fn new(
        track_class: Auid,
        class: Auid,
        objects: impl IntoIterator<Item = ObjectRule>,
    ) -> Self {
        Self {
            name: DescriptiveFrameworkDefinition::SYMBOL.into(),
            description: None,
            track_class,
            class,
            is_required: true,
            max_occurs: None,
            objects: objects.into_iter().collect(),
        }
    }
}

impl Profile {
    /// A profile that allows these frameworks.
    pub fn new(id: Auid, name: &str, frameworks: impl IntoIterator<Item = FrameworkRule>) -> Self {
        let frameworks = frameworks.into_iter().collect();
        Self { id, name: name.into(), description: None, application_uri: None, frameworks }
    }

    /// One of the three profiles of Table 66, by its label. The standard defines only Basic
    /// Timecode; Annotated and PTP are taken from its examples.
    pub fn built_in(id: Auid) -> Option<Self> {
        let one = |class| ObjectRule::new(class, true, Some(1));
        let (id, name, title, mut objects) = [
            (
                labels::TLC_BASIC_TIMECODE_PROFILE,
                "TLCBasicTimecodeProfile",
                "Basic Timecode",
                vec![one(TlcBasicTimecode::ID)],
            ),
            (
                labels::TLC_BASIC_TIMECODE_ANNOTATED_PROFILE,
                "TLCBasicTimecodeAnnotatedProfile",
                "Basic Timecode Annotated",
                vec![one(TlcBasicTimecode::ID), ObjectRule::new(TlcFixedItem::ID, false, None)],
            ),
            (labels::TLC_PTP_PROFILE, "TLC_PTPProfile", "PTP", vec![one(TlcIeee1588::ID)]),
        ]
        .into_iter()
        .find(|(known, ..)| known.matches(id))?;
        for object in &mut objects {
            object.description = Some(format!("Object Constraint Definition for {title} Profile"));
        }
        let label = FrameworkRule {
            name: "TLCConstrainedLabel".into(),
            description: Some(format!("TLC Constrained Label for {title} Profile")),
            max_occurs: Some(1),
            ..FrameworkRule::new(TlcTrack::ID, TlcLabel::ID, objects)
        };
        Some(Self {
            description: Some(format!("TLC {title} Profile")),
            ..Self::new(id, name, [label])
        })
    }

    /// Only what a definition owns is read, so that shared sets cannot multiply the work.
    pub(crate) fn read(set: SetView) -> Self {
        fn owned<'a, T: Class>(set: SetView<'a>) -> impl Iterator<Item = (SetView<'a>, T)> {
            set.children()
                .into_iter()
                .filter(SetView::is::<T>)
                .map(|set| (set, T::from_set(set.raw())))
        }
        let object = |(_, set): (_, ObjectConstraintDefinition)| ObjectRule {
            name: set.definition_object_name,
            description: set.definition_object_description,
            class: set.object_allowed_class,
            is_required: set.object_is_required,
            max_occurs: set.object_max_occurs,
        };
        let framework = |(view, set): (_, DescriptiveFrameworkDefinition)| FrameworkRule {
            name: set.definition_object_name,
            description: set.definition_object_description,
            track_class: set.track_allowed_class,
            class: set.framework_allowed_class,
            is_required: set.framework_is_required,
            max_occurs: set.framework_max_occurs,
            objects: owned(view).map(object).collect(),
        };
        let scheme = DescriptiveSchemeDefinition::from_set(set.raw());
        Self {
            id: scheme.definition_object_identification,
            name: scheme.definition_object_name,
            description: scheme.definition_object_description,
            application_uri: scheme.descriptive_application_uri,
            frameworks: owned(set).map(framework).collect(),
        }
    }
}

impl Header {
    /// The scheme definitions that it holds.
    pub fn profiles(&self) -> Vec<Profile> {
        self.sets_of(DescriptiveSchemeDefinition::ID).map(Profile::read).collect()
    }

    /// Puts a scheme definition in the Dictionary, in place of any with the same label. One that
    /// allows only TLC labels is written as a TLCSchemeDefinition.
    pub fn add_profile(&mut self, profile: &Profile) -> Result<SetId> {
        let dictionary = kxs::dictionary_set(self)?;
        let property = properties::DESCRIPTIVE_SCHEME_DEFINITIONS;
        let mut definitions = self.set(dictionary)?.get(property)?.unwrap_or_default();
        let id_of = |set: SetView| set.value(properties::DEFINITION_OBJECT_IDENTIFICATION);
        let is_same =
            |old| self.set(old).ok().and_then(id_of).is_some_and(|id| id.matches(profile.id));
        if let Some(place) = definitions.iter().position(|&old| is_same(old)) {
            let old = self.set(definitions.remove(place))?;
            if Profile::read(old) == *profile {
                return Ok(old.id());
            }
            self.remove_tree(old.id())?;
        }
        let definition = self.insert_profile(profile)?;
        definitions.push(definition);
        self.set_property(dictionary, property, &definitions)?;
        Ok(self.set(definition)?.id())
    }

    fn insert_profile(
        &mut self,
        profile: &Profile,
    ) -> Result<StrongRef<DescriptiveSchemeDefinition>> {
        let new_id = || Auid::from(Uuid::new_v4());
        let mut frameworks = Vec::new();
        for rule in &profile.frameworks {
            let mut objects = Vec::new();
            for rule in &rule.objects {
                let mut set = ObjectConstraintDefinition::new(
                    new_id(),
                    rule.name.clone(),
                    rule.class,
                    rule.is_required,
                );
                set.definition_object_description = rule.description.clone();
                set.object_max_occurs = rule.max_occurs;
                objects.push(self.insert(&set)?);
            }
            let mut set = DescriptiveFrameworkDefinition::new(
                new_id(),
                rule.name.clone(),
                rule.track_class,
                rule.class,
                rule.is_required,
            );
            set.definition_object_description = rule.description.clone();
            set.framework_max_occurs = rule.max_occurs;
            set.object_constraints = (!objects.is_empty()).then_some(objects);
            frameworks.push(self.insert(&set)?);
        }
        let is_label = |rule: &FrameworkRule| self.dictionary().is_a(rule.class, TlcLabel::ID);
        let reference = if profile.frameworks.iter().all(is_label) {
            self.insert(&TlcSchemeDefinition::new(profile.id, profile.name.clone(), frameworks))?
                .upcast()
        } else {
            self.insert(&DescriptiveSchemeDefinition::new(
                profile.id,
                profile.name.clone(),
                frameworks,
            ))?
        };
        self.update(reference, |set: &mut DescriptiveSchemeDefinition| {
            set.definition_object_description = profile.description.clone();
            set.descriptive_application_uri = profile.application_uri.clone();
        })?;
        Ok(reference)
    }
}
