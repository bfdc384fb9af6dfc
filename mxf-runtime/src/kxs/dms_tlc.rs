//! The Extension Scheme of ST 2134 clause 7, which spans the namespaces of three registers.

use mxf_model::classes::{ExtensionScheme, TlcTrack};
use mxf_model::{Auid, Group, properties};

use super::retract::retract;
use super::{Scheme, embed_scheme};
use crate::{Header, Result};

/// Table 68 leaves the SymbolSpaceURI to whoever writes the scheme.
const NAMESPACE: &str = "urn:mxf-toolkit:dms-tlc:1";

/// Whether a class is under the node DMS_TLC_Classes (Table 1).
pub(super) fn is_tlc_class(class: Auid) -> bool {
    class.canonical().as_bytes()[..13] == TlcTrack::ID.canonical().as_bytes()[..13]
}

pub(crate) fn embed(header: &mut Header) -> Result<usize> {
    let mut scheme = Scheme::unidentified(NAMESPACE.into());
    scheme.prefix = Some("tlc".into());
    scheme.description = Some("DMS-TLC".into());
    embed_scheme(header, &scheme, &definitions(header))
}

/// Removes the definitions from whichever schemes hold them, and returns how many sets went.
pub(crate) fn remove(header: &mut Header) -> Result<usize> {
    if !header.may_have(ExtensionScheme::ID) {
        return Ok(0);
    }
    retract(header, &definitions(header))
}

fn definitions(header: &Header) -> Vec<Auid> {
    let classes =
        header.dictionary().classes().map(|class| class.id).filter(|&id| is_tlc_class(id));
    classes.chain([properties::DESCRIPTIVE_SCHEME_DEFINITIONS.id()]).collect()
}
