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
            use $crate::serde_fields as fields;
            const FIELDS: &[&str] = &[$(stringify!($field),)* $(stringify!($residue))?];

            // Not derived, because only inference can name the types of the fields here.
            struct __Visitor;
            impl<'de> serde::de::Visitor<'de> for __Visitor {
                type Value = $name;

                fn expecting(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    f.write_str(concat!("struct ", stringify!($name)))
                }

                fn visit_seq<__A: serde::de::SeqAccess<'de>>(self, mut items: __A) -> Result<$name, __A::Error> {
                    Ok($name {
                        $($field: fields::next(&mut items, stringify!($field))?,)*
                        $($residue: items.next_element()?.unwrap_or_default())?
                    })
                }

                fn visit_map<__A: serde::de::MapAccess<'de>>(self, mut map: __A) -> Result<$name, __A::Error> {
                    $(let mut $field = None;)*
                    $(let mut $residue = None;)?
                    while let Some(key) = map.next_key_seed(fields::Key(FIELDS))? {
                        match key {
                            $(stringify!($field) => fields::take(&mut map, key, &mut $field)?,)*
                            $(stringify!($residue) => fields::take(&mut map, key, &mut $residue)?,)?
                            _ => fields::skip(&mut map)?,
                        }
                    }
                    Ok($name {
                        $($field: fields::finish::<_, __A::Error>($field, stringify!($field))?,)*
                        $($residue: $residue.unwrap_or_default())?
                    })
                }
            }
            input.deserialize_struct(stringify!($name), FIELDS, __Visitor)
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
