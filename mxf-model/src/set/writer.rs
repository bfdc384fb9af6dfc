use super::reader::Lookup;
use super::{Item, RawSet, SetBuilder};
use crate::codec::Codec;
use crate::{Auid, Property, PropertyError};

/// Collects the fields of a generated struct into a set.
pub struct SetWriter<'a> {
    target: Target<'a>,
    scratch: Vec<u8>,
    error: Option<PropertyError>,
}

// One lives on the stack for the length of a call, so the difference in size costs nothing.
#[allow(clippy::large_enum_variant)]
enum Target<'a> {
    New(SetBuilder),
    /// The struct was decoded from a set, and only what differs from it is written.
    Changed {
        original: Lookup<'a>,
        set: RawSet,
    },
}

impl<'a> SetWriter<'a> {
    pub(crate) fn new(class: Auid, original: Option<&'a RawSet>) -> Self {
        let target = match original {
            Some(set) => Target::Changed { original: Lookup::new(set), set: set.clone() },
            None => Target::New(SetBuilder::new(class)),
        };
        Self { target, scratch: Vec::with_capacity(128), error: None }
    }

    /// Writes the property if it has a value.
    #[inline]
    pub fn optional<C: Codec>(&mut self, property: Property<C>, value: &Option<C::Value>) {
        match (value, &mut self.target) {
            (Some(value), _) => self.write(property, value, false),
            (None, Target::New(_)) => {}
            (None, Target::Changed { original, set }) => {
                // A faulty value reads as `None` too, and its bytes stay.
                let bytes = original.find(property.id(), property.tag());
                if bytes.is_some_and(|bytes| C::decode(bytes).is_ok()) {
                    set.replace(property.id(), property.tag(), None);
                }
            }
        }
    }

    /// Writes the property, unless it still holds the stand-in for an absent or faulty value.
    #[inline]
    pub fn required<C: Codec>(&mut self, property: Property<C>, value: &C::Value) {
        self.write(property, value, true);
    }

    fn write<C: Codec>(&mut self, property: Property<C>, value: &C::Value, has_stand_in: bool) {
        self.scratch.clear();
        let encoded = C::encode(value, &mut self.scratch);
        if let Target::Changed { original, .. } = &self.target {
            let bytes = original.find(property.id(), property.tag());
            if encoded.is_ok() && bytes == Some(&self.scratch) {
                return;
            }
            let was = bytes.and_then(|bytes| C::decode(bytes).ok());
            if was.or_else(|| has_stand_in.then(C::Value::default)).as_ref() == Some(value) {
                return;
            }
        }
        match encoded {
            Ok(()) => self.store(property.id(), property.tag()),
            Err(cause) => drop(self.error.get_or_insert(property.error(cause))),
        }
    }

    fn store(&mut self, property: Auid, tag: Option<u16>) {
        match &mut self.target {
            Target::New(builder) => {
                builder.push(Item { tag, ..Item::new(property, &self.scratch) })
            }
            Target::Changed { set, .. } => set.replace(property, tag, Some(&self.scratch)),
        }
    }

    pub(crate) fn finish(self) -> Result<RawSet, PropertyError> {
        match (self.error, self.target) {
            (Some(error), _) => Err(error),
            (None, Target::New(builder)) => Ok(builder.build()),
            (None, Target::Changed { set, .. }) => Ok(set),
        }
    }
}
