//! Where a file says that its external essence is.

use std::fmt;

use mxf_model::classes::NetworkLocator;
use mxf_model::properties;

use crate::{SetView, printable};

/// A hint at where external essence is (ST 377-1 10.5.3). It is the file's own text: check it before
/// you open anything.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Locator {
    /// A URL, which may be relative to the file.
    Url(String),
    /// Words for a person.
    Text(String),
}

impl Locator {
    fn of(set: SetView) -> Option<Self> {
        match set.is::<NetworkLocator>() {
            true => set.value(properties::URL).map(Self::Url),
            false => set.value(properties::LOCATION_NAME).map(Self::Text),
        }
    }
}

impl fmt::Display for Locator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self::Url(text) | Self::Text(text)) = self;
        f.write_str(&printable(text))
    }
}

impl SetView<'_> {
    /// Of a source package: the locators of its essence, in the order to try them.
    pub fn locators(&self) -> Vec<Locator> {
        let of = |descriptor: SetView<'_>| -> Vec<_> {
            descriptor
                .follow_all(properties::LOCATORS)
                .into_iter()
                .filter_map(Locator::of)
                .collect()
        };
        let own =
            self.follow(properties::ESSENCE_DESCRIPTION).map(of).filter(|own| !own.is_empty());
        // Some writers put them in the descriptors that a multiple descriptor holds.
        own.unwrap_or_else(|| self.descriptors().into_iter().flat_map(of).collect())
    }
}
