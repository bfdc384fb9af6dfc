use foldhash::HashSet;
use mxf_model::classes::{
    AudioChannelLabelSubDescriptor, IabSoundfieldLabelSubDescriptor,
    SoundfieldGroupLabelSubDescriptor,
};
use mxf_model::{Rational, properties};
use serde::Serialize;

use super::{Label, as_text};
use crate::SetView;

/// What a descriptor says of sound.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Sound {
    /// Samples in a second.
    #[serde(serialize_with = "as_text")]
    pub sample_rate: Rational,
    /// How many channels there are.
    pub channels: Option<u32>,
    /// Bits in a sample.
    pub bit_depth: Option<u32>,
    /// The symbols of its multichannel audio labels (ST 377-4). Those of channels are in the
    /// order in which these are interleaved.
    pub labels: Vec<String>,
    /// The soundfield groups that its channels make up, such as 5.1, or its IAB soundfield.
    pub soundfields: Vec<Label>,
    /// The layout of its channels, or the scheme that its labels follow.
    pub channel_assignment: Option<Label>,
    /// The spoken language, as an RFC 5646 tag. Several are joined with commas.
    pub language: Option<String>,
}

impl Sound {
    pub(super) fn of(set: SetView, sub_descriptors: &[SetView]) -> Option<Self> {
        let sample_rate = set.value(properties::AUDIO_SAMPLE_RATE)?;
        let label = |id| Label::new(set.header().dictionary(), id);
        let in_order = with_channels_in_order(sub_descriptors);
        let soundfields = (in_order.iter())
            .filter(|sub| {
                sub.is::<SoundfieldGroupLabelSubDescriptor>()
                    || sub.is::<IabSoundfieldLabelSubDescriptor>()
            })
            .filter_map(|group| group.value(properties::MCA_LABEL_DICTIONARY_ID))
            .map(label);
        let assignment = (set.value(properties::CHANNEL_ASSIGNMENT))
            .or_else(|| set.value(properties::MPEG_AUDIO_CHANNEL_ASSIGNMENT));
        let labels = in_order.iter().filter_map(|sub| sub.value(properties::MCA_TAG_SYMBOL));
        Some(Self {
            sample_rate,
            // Zero stands for a value that the writer did not know.
            channels: set.value(properties::CHANNEL_COUNT).filter(|&count| count > 0),
            bit_depth: set.value(properties::QUANTIZATION_BITS).filter(|&bits| bits > 0),
            labels: labels.collect(),
            soundfields: soundfields.collect(),
            channel_assignment: assignment.filter(|id| id.as_u128() != 0).map(label),
            language: language(&in_order),
        })
    }
}

/// The order of the sets means nothing: MCAChannelID gives the place. The first need not give one.
fn with_channels_in_order<'a>(sub_descriptors: &[SetView<'a>]) -> Vec<SetView<'a>> {
    let is_channel = SetView::is::<AudioChannelLabelSubDescriptor>;
    let mut channels: Vec<_> = sub_descriptors.iter().copied().filter(is_channel).collect();
    channels.sort_by_cached_key(|label| label.value(properties::MCA_CHANNEL_ID).unwrap_or(1));
    let mut all = sub_descriptors.to_vec();
    let places = all.iter_mut().filter(|sub| is_channel(sub));
    places.zip(channels).for_each(|(place, channel)| *place = channel);
    all
}

fn language(labels: &[SetView]) -> Option<String> {
    let mut seen = HashSet::default();
    let tags = labels.iter().filter_map(|label| label.value(properties::RFC5646_SPOKEN_LANGUAGE));
    let tags: Vec<_> = tags.filter(|tag| !tag.is_empty() && seen.insert(tag.clone())).collect();
    (!tags.is_empty()).then(|| tags.join(", "))
}
