//! The Rust type and the codec of each registered type.

use proc_macro2::TokenStream;
use quote::quote;

use super::format::number;
use super::{Emitter, ident};
use crate::schema::{CoreType, Encoding, Id, TypeKind};

/// The longest array for which Rust has `Default` and serde has its traits.
const LONGEST_ARRAY: u32 = 32;

pub(super) struct RustType {
    pub(super) value: TokenStream,
    pub(super) codec: TokenStream,
}

impl RustType {
    fn new(value: TokenStream, codec: TokenStream) -> Self {
        Self { value, codec }
    }

    fn own_codec(value: TokenStream) -> Self {
        Self::new(value.clone(), value)
    }

    fn bytes() -> Self {
        Self::new(quote!(Vec<u8>), quote!(codec::Bytes))
    }

    fn fixed_array(Self { value, codec }: Self, count: u32) -> Self {
        let length = number(count);
        if count <= LONGEST_ARRAY {
            Self::new(quote!([#value; #length]), quote!(codec::Fixed<#codec, #length>))
        } else {
            Self::new(quote!(Vec<#value>), quote!(codec::LongFixed<#codec, #length>))
        }
    }
}

impl Emitter<'_> {
    /// For an element with no type, bare bytes.
    pub(super) fn rust_type(&self, id: impl Into<Option<Id>>) -> RustType {
        let Some(def) = id.into().and_then(|id| self.schema.type_of(id)) else {
            return RustType::bytes();
        };
        let list = |item: Id, layout: TokenStream| {
            let RustType { value, codec } = self.rust_type(item);
            RustType::new(quote!(Vec<#value>), quote!(codec::#layout<#codec>))
        };
        let reference = |class: Id, kind: TokenStream| {
            let class = self.names.of(class).path("classes");
            RustType::own_codec(quote!(mxf::#kind<#class>))
        };
        let mut rust = match def.kind {
            TypeKind::Unsigned(size) => integer(size, "u", quote!(UInt)),
            TypeKind::Signed(size) => integer(size, "i", quote!(Int)),
            TypeKind::Float(2) => RustType::own_codec(quote!(codec::Half)),
            TypeKind::Float(4) => RustType::own_codec(quote!(f32)),
            TypeKind::Float(_) => RustType::own_codec(quote!(f64)),
            TypeKind::Character(encoding) => {
                text(quote!(char), encoding, |text| quote!(codec::Character<#text>))
            }
            TypeKind::String(encoding) => text(quote!(String), encoding, |text| text),
            TypeKind::StringArray(encoding) => {
                text(quote!(Vec<String>), encoding, |text| quote!(codec::StringArray<#text>))
            }
            TypeKind::Core(CoreType::Boolean) => RustType::own_codec(quote!(bool)),
            TypeKind::Core(CoreType::Bytes | CoreType::Stream | CoreType::Opaque) => {
                RustType::bytes()
            }
            TypeKind::Core(core) => {
                let name = ident(&format!("{core:?}"));
                RustType::own_codec(quote!(mxf::#name))
            }
            TypeKind::Record(_) | TypeKind::Enumeration(..) => {
                RustType::own_codec(self.names.of(def.entry.id).path("types"))
            }
            TypeKind::FixedArray(item, count) => RustType::fixed_array(self.rust_type(item), count),
            TypeKind::Array(item) | TypeKind::Set(item) => list(item, quote!(Batch)),
            TypeKind::Series(item) => list(item, quote!(Series)),
            TypeKind::Rename(base) => self.rust_type(base),
            TypeKind::StrongReference(class) => reference(class, quote!(StrongRef)),
            TypeKind::WeakReference(class, _) => reference(class, quote!(WeakRef)),
        };
        if let Some(size) = def.short_size {
            let codec = rust.codec;
            let size = number(size);
            rust.codec = quote!(codec::Short<#codec, #size>);
        }
        rust
    }
}

fn integer(size: u8, sign: &str, odd_width: TokenStream) -> RustType {
    if size > 16 {
        return RustType::fixed_array(RustType::own_codec(quote!(u8)), size.into());
    }
    let value = ident(&format!("{sign}{}", u32::from(size.next_power_of_two()) * 8));
    if size.is_power_of_two() {
        return RustType::own_codec(quote!(#value));
    }
    let size = number(size);
    RustType::new(quote!(#value), quote!(codec::#odd_width<#value, #size>))
}

fn text(value: TokenStream, encoding: Encoding, codec: fn(TokenStream) -> TokenStream) -> RustType {
    let encoding = ident(&format!("{encoding:?}"));
    RustType::new(value, codec(quote!(codec::#encoding)))
}
