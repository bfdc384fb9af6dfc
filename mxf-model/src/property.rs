use std::fmt;
use std::marker::PhantomData;

use crate::codec::Codec;
use crate::set::Probe;
use crate::{Auid, CodecError, PropertyError};

/// A registered property whose value has the codec `C`. [`properties`](crate::properties) has a
/// constant for each.
pub struct Property<C> {
    id: Auid,
    tag: Option<u16>,
    symbol: &'static str,
    pub(crate) probe: Probe,
    codec: PhantomData<fn() -> C>,
}

impl<C> Property<C> {
    /// The property with this symbol, identifier and static local tag.
    pub const fn new(symbol: &'static str, id: u128, tag: Option<u16>) -> Self {
        let id = Auid::from_u128(id);
        Self { id, tag, symbol, probe: Probe::new(id, tag), codec: PhantomData }
    }

    /// Its identifier.
    pub const fn id(self) -> Auid {
        self.id
    }

    /// Its static local tag, if it has one.
    pub const fn tag(self) -> Option<u16> {
        self.tag
    }

    /// Its symbol in the register.
    pub const fn symbol(self) -> &'static str {
        self.symbol
    }

    pub(crate) fn error(self, cause: CodecError) -> PropertyError {
        PropertyError { property: self.id, symbol: self.symbol, cause }
    }
}

impl<C: Codec> Property<C> {
    /// The value that `bytes` hold.
    #[inline]
    pub fn decode(self, bytes: &[u8]) -> Result<C::Value, PropertyError> {
        C::decode(bytes).map_err(|cause| self.error(cause))
    }

    /// The bytes of `value`.
    pub fn encode(self, value: &C::Value) -> Result<Vec<u8>, PropertyError> {
        let mut bytes = Vec::new();
        C::encode(value, &mut bytes).map_err(|cause| self.error(cause))?;
        Ok(bytes)
    }
}

impl<C> Copy for Property<C> {}

impl<C> Clone for Property<C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> fmt::Debug for Property<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.symbol)
    }
}

impl<C> From<Property<C>> for Auid {
    fn from(property: Property<C>) -> Self {
        property.id
    }
}
