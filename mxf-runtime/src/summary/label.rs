use mxf_model::{Auid, Dictionary};
use serde::Serialize;

use super::as_text;
use crate::Pattern;

/// A label, and what the registers call it.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Label {
    /// The label.
    #[serde(serialize_with = "as_text")]
    pub id: Auid,
    /// Its name, if it is known.
    pub name: Option<String>,
}

impl Label {
    pub(super) fn new(dictionary: &Dictionary, id: Auid) -> Self {
        Self { id, name: dictionary.label(id).map(|label| label.name.to_string()) }
    }

    /// The registers name only the usual qualifiers of each pattern. ST 377-1 8.3.3 gives the rest.
    pub(super) fn of_pattern(dictionary: &Dictionary, id: Auid) -> Self {
        let pattern = Pattern::of(id).filter(|pattern| *pattern != Pattern::Specialised);
        let worked_out = pattern.map(|pattern| pattern.to_string());
        Self { id, name: Self::new(dictionary, id).name.or(worked_out) }
    }
}
