//! Sets that travel with the essence, where no primer says what their tags stand for.

use super::{Item, RawSet, SetBuilder};
use crate::{Auid, Dictionary};

impl RawSet {
    /// The same set, with its items named by the [fixed tags](crate::dictionary::Member::fixed_tag)
    /// of its class. A set of any other class is returned as it is. Generated structs do this by
    /// themselves.
    ///
    /// ```
    /// use mxf_model::classes::LensUnitAcquisitionMetadata as Lens;
    /// use mxf_model::{Class, Dictionary, Primer, SetBuffer, properties};
    ///
    /// let mut lens = Lens::new();
    /// lens.iris_f_number = Some(0xc000);
    /// let mut wire = Vec::new();
    /// lens.encode(&mut Primer::default(), &mut wire)?;
    /// assert!(wire.ends_with(&[0x80, 0x00, 0, 2, 0xc0, 0x00]));
    ///
    /// let set = SetBuffer::new(wire, Primer::default()).set_at(0)?;
    /// assert_eq!(Lens::from_set(&set), lens);
    /// let named = set.with_fixed_tags(&Dictionary::default());
    /// assert_eq!(named.get(properties::IRIS_F_NUMBER)?, Some(0xc000));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn with_fixed_tags(&self, dictionary: &Dictionary) -> Self {
        let members =
            dictionary.lineage(self.key()).flat_map(|class| dictionary.own_members(class.id));
        let tags: Vec<_> =
            members.filter_map(|member| Some((member.fixed_tag?, member.property))).collect();
        if tags.is_empty() { self.clone() } else { self.with_tags(&tags) }
    }

    pub(crate) fn with_tags(&self, tags: &[(u16, Auid)]) -> Self {
        let mut builder = SetBuilder::like(self);
        for item in self.items() {
            // In header metadata such a set has a primer after all, and may have other tags.
            let listed = item.property.filter(|id| tags.iter().any(|row| row.1.matches(*id)));
            let fixed = || tags.iter().find(|row| Some(row.0) == item.tag).map(|row| row.1);
            builder.push(Item { property: listed.or_else(fixed).or(item.property), ..item });
        }
        builder.build()
    }
}
