use mxf_model::{Rational, properties};
use serde::Serialize;

use super::{Label, Picture, Sound, as_optional_text};
use crate::SetView;

/// The facts of a descriptor that people ask for first. They are taken by property and not by
/// class, so a private descriptor shows them too.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Descriptor {
    /// The symbol of its class, or its key if it is dark.
    pub class: String,
    /// How the essence is wrapped.
    pub container: Option<Label>,
    /// How the essence is coded.
    pub coding: Option<Label>,
    /// Its SampleRate, which is usually the edit rate.
    #[serde(serialize_with = "as_optional_text")]
    pub sample_rate: Option<Rational>,
    /// The length of the essence.
    pub length: Option<i64>,
    /// What it says of pictures.
    pub picture: Option<Picture>,
    /// What it says of sound.
    pub sound: Option<Sound>,
    /// The languages of timed text, as RFC 5646 tags with commas between them.
    pub text_language: Option<String>,
    /// The classes of its sub-descriptors.
    pub sub_descriptors: Vec<String>,
    /// Where it says that the essence is.
    pub locators: Vec<String>,
}

impl Descriptor {
    /// `edit_rate` is that of the track that `set` describes.
    pub(super) fn of(set: SetView, edit_rate: Option<Rational>) -> Self {
        let label = |id| Label::new(set.header().dictionary(), id);
        let container = set.value(properties::CONTAINER_FORMAT);
        let coding = (set.value(properties::PICTURE_COMPRESSION))
            .or_else(|| set.value(properties::SOUND_COMPRESSION))
            .or_else(|| set.value(properties::DATA_ESSENCE_CODING));
        let sub_descriptors = set.follow_all(properties::SUB_DESCRIPTORS);
        let locator = |locator: &SetView| {
            locator.value(properties::URL).or_else(|| locator.value(properties::LOCATION_NAME))
        };
        Self {
            class: set.class_name().into(),
            container: container.map(|container| label(container.auid())),
            coding: coding.filter(|id| id.as_u128() != 0).map(label),
            sample_rate: set.value(properties::SAMPLE_RATE),
            length: set.value(properties::ESSENCE_LENGTH),
            picture: Picture::of(set, &sub_descriptors, edit_rate),
            sound: Sound::of(set, &sub_descriptors),
            text_language: set
                .value(properties::RFC5646_LANGUAGE_TAG_LIST)
                .filter(|tags| !tags.is_empty()),
            sub_descriptors: sub_descriptors.iter().map(|sub| sub.class_name().into()).collect(),
            locators: set.follow_all(properties::LOCATORS).iter().filter_map(locator).collect(),
        }
    }
}
