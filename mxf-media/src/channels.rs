//! Multichannel audio labels (ST 377-4): which loudspeaker each channel is for.

use mxf_model::classes::{
    AudioChannelLabelSubDescriptor, SoundfieldGroupLabelSubDescriptor, SubDescriptor,
};
use mxf_model::{Auid, StrongRef, Uuid, labels, properties};
use mxf_runtime::{Error, ErrorKind, Header, Result, SetView};

/// The symbol, label and name of each channel, and its bit in a WAV file's mask or zero.
const CHANNELS: &[(&str, Auid, &str, u32)] = &[
    ("L", labels::LEFT_AUDIO_CHANNEL, "Left", 0x1),
    ("R", labels::RIGHT_AUDIO_CHANNEL, "Right", 0x2),
    ("C", labels::CENTER_AUDIO_CHANNEL, "Center", 0x4),
    ("LFE", labels::LFE_AUDIO_CHANNEL, "LFE", 0x8),
    ("Ls", labels::LEFT_SURROUND_AUDIO_CHANNEL, "Left Surround", 0x10),
    ("Rs", labels::RIGHT_SURROUND_AUDIO_CHANNEL, "Right Surround", 0x20),
    ("Lrs", labels::LEFT_REAR_SURROUND_AUDIO_CHANNEL, "Left Rear Surround", 0x10),
    ("Rrs", labels::RIGHT_REAR_SURROUND_AUDIO_CHANNEL, "Right Rear Surround", 0x20),
    ("Lc", labels::LEFT_CENTER_AUDIO_CHANNEL, "Left Center", 0x40),
    ("Rc", labels::RIGHT_CENTER_AUDIO_CHANNEL, "Right Center", 0x80),
    ("Cs", labels::CENTER_SURROUND_AUDIO_CHANNEL, "Center Surround", 0x100),
    ("Lss", labels::LEFT_SIDE_SURROUND_AUDIO_CHANNEL, "Left Side Surround", 0x200),
    ("Rss", labels::RIGHT_SIDE_SURROUND_AUDIO_CHANNEL, "Right Side Surround", 0x400),
    ("Lt", labels::SMPTEST20678_LEFT_TOTAL, "Left Total", 0),
    ("Rt", labels::SMPTEST20678_RIGHT_TOTAL, "Right Total", 0),
    ("M1", labels::SMPTEST20678_MONO_ONE, "Mono One", 0),
    ("M2", labels::SMPTEST20678_MONO_TWO, "Mono Two", 0),
    ("HI", labels::HEARING_IMPAIRED_AUDIO_CHANNEL, "Hearing Impaired", 0),
    ("VIN", labels::VISUALLY_IMPAIRED_NARRATIVE_AUDIO_CHANNEL, "Visually Impaired-Narrative", 0),
];

/// The symbol, label and name of each soundfield group, and its channels in the order of a WAV file.
/// Larger groups come first.
const GROUPS: &[(&str, Auid, &str, &str)] = &[
    ("71", labels::N71DS_SOUNDFIELD_GROUP, "7.1DS", "L,R,C,LFE,Lrs,Rrs,Lss,Rss"),
    ("SDS", labels::N71SDS_SOUNDFIELD_GROUP, "7.1SDS", "L,R,C,LFE,Ls,Rs,Lc,Rc"),
    ("61", labels::N61SOUNDFIELD_GROUP, "6.1", "L,R,C,LFE,Ls,Rs,Cs"),
    ("51", labels::N51SOUNDFIELD_GROUP, "5.1", "L,R,C,LFE,Ls,Rs"),
    ("50", labels::SMPTEST2067850, "5.0", "L,R,C,Ls,Rs"),
    ("30", labels::SMPTEST2067830, "3.0", "L,R,C"),
    ("ST", labels::SMPTEST20678_STANDARD_STEREO, "Standard Stereo", "L,R"),
    ("LtRt", labels::SMPTEST20678_LT_RT, "Lt-Rt", "Lt,Rt"),
    ("DM", labels::SMPTEST20678_DUAL_MONO, "Dual Mono", "M1,M2"),
    ("M", labels::N10MONAURAL_SOUNDFIELD_GROUP, "1.0 Monaural", "C"),
];

/// The labels of all the channels of a file, in order.
#[derive(Default)]
pub(crate) struct Labels {
    channels: Vec<AudioChannelLabelSubDescriptor>,
    pub(crate) groups: Vec<SoundfieldGroupLabelSubDescriptor>,
}

impl Labels {
    /// From symbols with commas between them. Channels that make up a known group are put in one.
    pub(crate) fn parse(list: &str) -> Result<Self> {
        let channels =
            list.split(',').map(|symbol| channel(symbol.trim())).collect::<Result<_>>()?;
        let mut labels = Self { channels, groups: Vec::new() };
        for &(symbol, label, name, members) in GROUPS {
            while let Some(places) = labels.find_ungrouped(members) {
                let link = Uuid::new_v4();
                let mut group =
                    SoundfieldGroupLabelSubDescriptor::new(label, link, format!("sg{symbol}"));
                group.mca_tag_name = Some(name.into());
                labels.groups.push(group);
                for place in places {
                    labels.channels[place].soundfield_group_link_id = Some(link);
                }
            }
        }
        Ok(labels)
    }

    fn find_ungrouped(&self, members: &str) -> Option<Vec<usize>> {
        let find = |symbol| {
            self.channels.iter().position(|channel| {
                channel.soundfield_group_link_id.is_none()
                    && channel.mca_tag_symbol.strip_prefix("ch") == Some(symbol)
            })
        };
        members.split(',').map(find).collect()
    }

    /// Gives every label a spoken language. Only the form of the tag (RFC 5646 2.1) is checked.
    pub(crate) fn set_language(&mut self, tag: &str) -> Result<()> {
        let is_subtag = |part: &str| {
            (1..=8).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_alphanumeric())
        };
        if !tag.split('-').all(is_subtag) {
            let message = format!("--language: {tag:?} is no language tag, such as en or fr-CA");
            return Err(Error::new(ErrorKind::Usage, message));
        }
        self.channels.iter_mut().for_each(|it| it.rfc5646_spoken_language = Some(tag.into()));
        self.groups.iter_mut().for_each(|it| it.rfc5646_spoken_language = Some(tag.into()));
        Ok(())
    }

    pub(crate) fn channel_count(&self) -> usize {
        self.channels.len()
    }

    /// Adds the sub-descriptors of a track that has these channels of the file.
    pub(crate) fn insert(
        &self,
        header: &mut Header,
        channels: std::ops::Range<usize>,
    ) -> Result<Vec<StrongRef<SubDescriptor>>> {
        let channels = self.channels.get(channels).unwrap_or_default();
        let mut subs = Vec::new();
        for group in &self.groups {
            if channels.iter().any(|it| it.soundfield_group_link_id == Some(group.mca_link_id)) {
                subs.push(header.insert(group)?.upcast());
            }
        }
        for (channel, id) in channels.iter().zip(1..) {
            let mut channel = channel.clone();
            channel.mca_channel_id = Some(id);
            subs.push(header.insert(&channel)?.upcast());
        }
        Ok(subs)
    }
}

fn channel(symbol: &str) -> Result<AudioChannelLabelSubDescriptor> {
    let bare = symbol.strip_prefix("ch").unwrap_or(symbol);
    let Some(&(symbol, label, name, _)) =
        CHANNELS.iter().find(|it| it.0.eq_ignore_ascii_case(bare))
    else {
        let known = CHANNELS.iter().map(|row| row.0).collect::<Vec<_>>().join(", ");
        let message = format!("--channels: {symbol:?} is none of {known}");
        return Err(Error::new(ErrorKind::Usage, message));
    };
    let mut channel =
        AudioChannelLabelSubDescriptor::new(label, Uuid::new_v4(), format!("ch{symbol}"));
    channel.mca_tag_name = Some(name.into());
    Ok(channel)
}

fn speaker(symbol: &str) -> u32 {
    CHANNELS.iter().find(|row| row.0 == symbol).map_or(0, |row| row.3)
}

/// The channels of a WAV file with this mask, or by custom with none, if they make one group.
pub(crate) fn usual_list(count: usize, mask: u32) -> Option<&'static str> {
    // The surround channels of 5.1 are marked as at the sides as often as at the back.
    let mask = if mask & 0x630 == 0x600 { mask ^ 0x630 } else { mask };
    let fits = |list: &&str| {
        let speakers = list.split(',').map(speaker);
        speakers.clone().count() == count && (mask == 0 || speakers.sum::<u32>() == mask)
    };
    GROUPS.iter().map(|group| group.3).find(fits)
}

/// The mask of a WAV file with a descriptor's channels. It is zero unless WAV has them all, in
/// that order.
pub(crate) fn mask(descriptor: SetView, count: usize) -> u32 {
    let subs = descriptor.follow_all(properties::SUB_DESCRIPTORS);
    let subs = subs.iter().filter_map(|sub| sub.decode::<AudioChannelLabelSubDescriptor>().ok());
    let mut speakers = vec![0; count];
    for sub in subs {
        let row = CHANNELS.iter().find(|row| row.1.matches(sub.mca_label_dictionary_id));
        let place = (sub.mca_channel_id.unwrap_or(1) as usize).wrapping_sub(1);
        if let Some((speaker, row)) = speakers.get_mut(place).zip(row) {
            *speaker = row.3;
        }
    }
    let is_in_order = !speakers.contains(&0) && speakers.is_sorted_by(|a, b| a < b);
    if is_in_order { speakers.iter().sum() } else { 0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn channels_fall_into_groups() {
        let labels = Labels::parse("l, r,C,LFE,chLs,Rs,L,R,HI").unwrap();
        let groups: Vec<_> = labels.groups.iter().map(|it| &it.mca_tag_symbol).collect();
        assert_eq!(groups, ["sg51", "sgST"]);
        assert_eq!(labels.channels[7].soundfield_group_link_id, Some(labels.groups[1].mca_link_id));
        assert_eq!(labels.channels[8].soundfield_group_link_id, None);
        assert_eq!(usual_list(6, 0x60f), Some("L,R,C,LFE,Ls,Rs"));
        assert_eq!(usual_list(2, 0xc), None);
    }
}
