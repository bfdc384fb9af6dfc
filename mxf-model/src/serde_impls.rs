//! serde for generated types. It follows this crate's `serde` feature, so the crate that holds the
//! generated code needs neither a feature nor a dependency of its own.

/// Implements serde's traits for a generated struct or newtype.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! impl_serde {
    ($name:ident) => {
        $crate::impl_serde!(@both $name, |this, output| serde::Serialize::serialize(&this.0, output),
            |input| serde::Deserialize::deserialize(input).map(Self));
    };
    ($name:ident: $($field:ident),* $(; $residue:ident)?) => {
        $crate::impl_serde!(@both $name, |this, output| {
            use serde::ser::SerializeStruct;
            // Formats without field names cannot do without a field.
            let with_residue = false $(|| !(this.$residue.is_empty() && output.is_human_readable()))?;
            let count = <[&str]>::len(&[$(stringify!($field)),*]) + usize::from(with_residue);
            let mut fields = output.serialize_struct(stringify!($name), count)?;
            $(fields.serialize_field(stringify!($field), &this.$field)?;)*
            $(if with_residue {
                fields.serialize_field(stringify!($residue), &this.$residue)?;
            })?
            fields.end()
        }, |input| {
            // Each field's name stands for its type too, which is then inferred.
            #[allow(non_camel_case_types)]
            #[derive(serde::Deserialize)]
            #[serde(crate = "serde")]
            struct Fields<$($field,)* $($residue)?> {
                $($field: $field,)*
                $(#[serde(default)] $residue: $residue,)?
            }
            let Fields { $($field,)* $($residue)? } = serde::Deserialize::deserialize(input)?;
            Ok(Self { $($field,)* $($residue)? })
        });
    };
    (@both $name:ident, |$this:ident, $output:ident| $serialize:expr, |$input:ident| $deserialize:expr) => {
        const _: () = {
            use $crate::support::serde;

            impl serde::Serialize for $name {
                fn serialize<__S: serde::Serializer>(&self, $output: __S) -> Result<__S::Ok, __S::Error> {
                    let $this = self;
                    $serialize
                }
            }

            impl<'de> serde::Deserialize<'de> for $name {
                fn deserialize<__D: serde::Deserializer<'de>>($input: __D) -> Result<Self, __D::Error> {
                    $deserialize
                }
            }
        };
    };
}

/// Implements serde's traits for a generated struct or newtype, under the `serde` feature.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! impl_serde {
    ($($unused:tt)*) => {};
}
