use crate::kxs::dms_tlc;
use crate::{Header, Result};

impl Header {
    /// Describes every class, property and type of DMS-TLC in the Extensions Header (ST 377-2), as
    /// the one scheme of ST 2134 clause 7, and returns how many definitions that added. A second
    /// call adds none.
    pub fn embed_tlc_scheme(&mut self) -> Result<usize> {
        dms_tlc::embed(self)
    }
}
