//! Labels as JSON.

use mxf_model::properties;
use mxf_runtime::tlc::{Label, Reading, Timeline};
use serde::Serialize;

use super::select::Input;

/// Which track a line is about.
#[derive(Serialize)]
pub(super) struct Place {
    package: Option<Package>,
    track_id: u32,
}

#[derive(Serialize)]
struct Package {
    number: usize,
    kind: String,
    id: Option<String>,
}

impl Place {
    pub(super) fn of(input: &Input, timeline: &Timeline) -> Self {
        let package = input.package(timeline).map(|(set, number)| Package {
            number,
            kind: set.package_kind().to_string(),
            id: set.value(properties::PACKAGE_ID).map(|id| id.to_string()),
        });
        Self { package, track_id: timeline.track().id }
    }
}

#[derive(Serialize)]
pub(super) struct Item {
    class: String,
    value: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    date_time: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stored: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    time_bits: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    user_bits: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    dbb_pair: Option<u16>,
}

pub(super) fn items(label: &Label) -> Vec<Item> {
    let item = |reading: &Reading| Item {
        class: reading.class.clone(),
        value: reading.value.to_string(),
        date_time: reading.date_time.map(|time| time.to_string()),
        stored: reading.before_zone.map(|(stored, _)| stored.to_string()),
        time_bits: reading.time_bits,
        user_bits: reading.user_bits,
        dbb_pair: reading.dbb_pair,
    };
    label.readings.iter().map(item).collect()
}
