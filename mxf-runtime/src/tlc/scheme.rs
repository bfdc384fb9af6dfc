//! The Extension Scheme of ST 2134 clause 7.

use mxf_model::classes::{ExtensionScheme, TlcTrack};
use mxf_model::{Auid, Group, Uuid, properties};

use crate::kxs::{self, Scheme};
use crate::{Header, Result};

/// Table 68 leaves the SymbolSpaceURI to whoever writes the scheme.
const NAMESPACE: &str = "urn:mxf-toolkit:dms-tlc:1";
const PREFIX: &str = "tlc";
const DESCRIPTION: &str = "DMS-TLC";

/// Whether a class is under the node DMS_TLC_Classes (Table 1).
fn is_tlc_class(class: Auid) -> bool {
    class.canonical().as_bytes()[..13] == TlcTrack::ID.canonical().as_bytes()[..13]
}

impl Header {
    /// Describes every class, property and type of DMS-TLC in the Extensions Header (ST 377-2),
    /// from the registers, and returns how many definitions that added. A second call adds none.
    pub fn embed_tlc_scheme(&mut self) -> Result<usize> {
        let chosen = self.tlc_definitions();
        let mut scheme = Scheme::new(Auid::from(Uuid::new_v4()), NAMESPACE);
        (scheme.prefix, scheme.description) = (Some(PREFIX.into()), Some(DESCRIPTION.into()));
        kxs::embed_scheme(self, &scheme, &chosen)
    }

    /// Removes the definitions of DMS-TLC from whichever schemes hold them, and returns how many
    /// sets went.
    pub(super) fn remove_tlc_scheme(&mut self) -> Result<usize> {
        if !self.may_have(ExtensionScheme::ID) {
            return Ok(0);
        }
        let chosen = self.tlc_definitions();
        kxs::retract(self, &chosen)
    }

    fn tlc_definitions(&self) -> Vec<Auid> {
        let classes =
            self.dictionary().classes().map(|class| class.id).filter(|&id| is_tlc_class(id));
        classes.chain([properties::DESCRIPTIVE_SCHEME_DEFINITIONS.id()]).collect()
    }
}
