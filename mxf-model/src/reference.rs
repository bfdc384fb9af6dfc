use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;

use crate::codec::Codec;
use crate::{Auid, CodecError, IsA, Umid, Uuid};

/// An owning reference to a set of class `T` or a subclass: the set's InstanceID. A header
/// resolves it.
///
/// A reference to another class does not fit:
///
/// ```compile_fail,E0277
/// use mxf_model::{StrongRef, classes::{Identification, Track}};
///
/// let track: StrongRef<Track> = StrongRef::<Identification>::default().upcast();
/// ```
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(transparent, bound = "")
)]
pub struct StrongRef<T> {
    target: Uuid,
    #[cfg_attr(feature = "serde", serde(skip))]
    class: PhantomData<fn() -> T>,
}

impl<T> StrongRef<T> {
    /// A reference to the set with this InstanceID. Its class is checked when it is resolved.
    pub const fn new(instance_id: Uuid) -> Self {
        Self { target: instance_id, class: PhantomData }
    }

    /// The InstanceID of the set.
    pub const fn instance_id(self) -> Uuid {
        self.target
    }

    /// The same reference, to store where one to an ancestor of `T` is wanted.
    pub const fn upcast<Ancestor>(self) -> StrongRef<Ancestor>
    where
        T: IsA<Ancestor>,
    {
        StrongRef::new(self.target)
    }
}

impl<T> Codec for StrongRef<T> {
    type Value = Self;
    const SIZE: Option<usize> = Uuid::SIZE;

    #[inline]
    fn read(input: &mut &[u8]) -> Result<Self, CodecError> {
        Uuid::read(input).map(Self::new)
    }

    #[inline]
    fn write(value: &Self, out: &mut Vec<u8>) -> Result<(), CodecError> {
        Uuid::write(&value.target, out)
    }
}

/// A reference to a set or definition of class `T` that something else owns, and that need not be
/// in the file. It holds the target's unique identifier or its InstanceID (ST 377-1 9.3.2).
///
/// A label converts into one: `labels::PICTURE_ESSENCE_TRACK.into()`.
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(transparent, bound = "")
)]
pub struct WeakRef<T> {
    target: WeakTarget,
    #[cfg_attr(feature = "serde", serde(skip))]
    class: PhantomData<fn() -> T>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(untagged))]
enum WeakTarget {
    Short(Auid),
    Package(Umid),
}

impl Default for WeakTarget {
    fn default() -> Self {
        Self::Short(Auid::NIL)
    }
}

impl fmt::Debug for WeakTarget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Short(id) => id.fmt(f),
            Self::Package(id) => id.fmt(f),
        }
    }
}

impl<T> WeakRef<T> {
    const fn to(target: WeakTarget) -> Self {
        Self { target, class: PhantomData }
    }

    /// A reference by an InstanceID, or by a unique identifier of type UUID.
    pub const fn from_uuid(id: Uuid) -> Self {
        Self::to(WeakTarget::Short(Auid::from_bytes(*id.as_bytes())))
    }

    /// The reference read as a label or AUID; [`Auid::NIL`] if it holds a UMID.
    pub const fn auid(self) -> Auid {
        match self.target {
            WeakTarget::Short(id) => id,
            WeakTarget::Package(_) => Auid::NIL,
        }
    }

    /// The reference read as an InstanceID or plain UUID; nil if it holds a UMID.
    pub const fn uuid(self) -> Uuid {
        Uuid::from_bytes(*self.auid().as_bytes())
    }

    /// The reference's wire bytes: 16, or the 32 of a UMID.
    pub const fn as_bytes(&self) -> &[u8] {
        match &self.target {
            WeakTarget::Short(id) => id.as_bytes(),
            WeakTarget::Package(id) => id.as_bytes(),
        }
    }
}

impl<T> From<Auid> for WeakRef<T> {
    fn from(id: Auid) -> Self {
        Self::to(WeakTarget::Short(id))
    }
}

impl<T> From<Umid> for WeakRef<T> {
    fn from(id: Umid) -> Self {
        Self::to(WeakTarget::Package(id))
    }
}

impl<T, U: IsA<T>> From<StrongRef<U>> for WeakRef<T> {
    fn from(set: StrongRef<U>) -> Self {
        Self::from_uuid(set.target)
    }
}

impl<T> Codec for WeakRef<T> {
    type Value = Self;
    const SIZE: Option<usize> = Auid::SIZE;

    #[inline]
    fn read(input: &mut &[u8]) -> Result<Self, CodecError> {
        Auid::read(input).map(Self::from)
    }

    #[inline]
    fn write(value: &Self, out: &mut Vec<u8>) -> Result<(), CodecError> {
        match value.target {
            WeakTarget::Short(id) => Auid::write(&id, out),
            WeakTarget::Package(_) => Err(CodecError::Invalid("is a UMID where 16 bytes must go")),
        }
    }

    #[inline]
    fn decode(bytes: &[u8]) -> Result<Self, CodecError> {
        match bytes.try_into() {
            Ok(umid) => Ok(Umid::from_bytes(umid).into()),
            Err(_) => Auid::decode(bytes).map(Self::from),
        }
    }

    #[inline]
    fn encode(value: &Self, out: &mut Vec<u8>) -> Result<(), CodecError> {
        out.extend_from_slice(value.as_bytes());
        Ok(())
    }
}

/// The usual derives, without their demand that `T` has the trait too.
macro_rules! plain_value {
    ($($name:ident),+) => {$(
        impl<T> Copy for $name<T> {}

        impl<T> Clone for $name<T> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<T> Default for $name<T> {
            fn default() -> Self {
                Self { target: Default::default(), class: PhantomData }
            }
        }

        impl<T> PartialEq for $name<T> {
            fn eq(&self, other: &Self) -> bool {
                self.target == other.target
            }
        }

        impl<T> Eq for $name<T> {}

        impl<T> Hash for $name<T> {
            fn hash<H: Hasher>(&self, state: &mut H) {
                self.target.hash(state);
            }
        }

        impl<T> fmt::Debug for $name<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{}({:?})", stringify!($name), self.target)
            }
        }
    )+};
}
plain_value!(StrongRef, WeakRef);
