//! The Extension Scheme of ST 2134 clause 7.

use mxf_model::classes::{ExtensionScheme, Root, TlcTrack};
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
        let classes =
            self.dictionary().classes().map(|class| class.id).filter(|&id| is_tlc_class(id));
        let chosen: Vec<_> =
            classes.chain([properties::DESCRIPTIVE_SCHEME_DEFINITIONS.id()]).collect();
        let mut scheme = Scheme::new(Auid::from(Uuid::new_v4()), NAMESPACE);
        (scheme.prefix, scheme.description) = (Some(PREFIX.into()), Some(DESCRIPTION.into()));
        kxs::embed_scheme(self, &scheme, &chosen)
    }

    /// Removes the scheme, and a Root that held nothing else, and returns how many sets went.
    /// Among other schemes it stays, since they may rest on its types.
    pub(super) fn remove_tlc_scheme(&mut self) -> Result<usize> {
        let schemes: Vec<_> = self.sets_of(ExtensionScheme::ID).take(2).collect();
        let [scheme] = schemes[..] else { return Ok(0) };
        let is_ours =
            scheme.value(properties::EXTENSION_DESCRIPTION).as_deref() == Some(DESCRIPTION);
        let Some(root) = scheme.parent().filter(|root| is_ours && root.is::<Root>()) else {
            return Ok(0);
        };
        let before = self.len();
        if root.children().len() == 1 {
            self.remove_tree(root.id())?;
        } else {
            let (root, scheme, mut raw) = (root.id(), scheme.id(), root.raw().clone());
            raw.remove(properties::ROOT_EXTENSIONS);
            self.remove_tree(scheme)?;
            self.replace_set(root, raw)?;
        }
        kxs::refresh(self);
        Ok(before - self.len())
    }
}
