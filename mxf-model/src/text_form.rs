//! Pieces shared by the values that are written as one text.

use std::fmt;

/// `text` without `prefix`, in either case.
pub(crate) fn strip_prefix<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (head, rest) = text.split_at_checked(prefix.len())?;
    head.eq_ignore_ascii_case(prefix).then_some(rest)
}

/// Exactly `N` bytes of hexadecimal, however they are grouped.
pub(crate) fn parse_hex<const N: usize>(text: &str) -> Option<[u8; N]> {
    let digits = text.bytes().filter(|b| !b".- :".contains(b));
    let mut bytes = [0; N];
    hex::decode_to_slice(digits.collect::<Vec<_>>(), &mut bytes).ok()?;
    Some(bytes)
}

/// Writes hexadecimal in dotted groups of four bytes.
pub(crate) fn write_dotted(f: &mut fmt::Formatter<'_>, bytes: &[u8]) -> fmt::Result {
    for (index, group) in bytes.as_chunks::<4>().0.iter().enumerate() {
        let dot = if index == 0 { "" } else { "." };
        write!(f, "{dot}{:08x}", u32::from_be_bytes(*group))?;
    }
    Ok(())
}

/// Makes `Debug` and serde use a type's `Display` and `FromStr`.
macro_rules! shown_as_text {
    ($($name:ty),+) => {$(
        impl std::fmt::Debug for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Display::fmt(self, f)
            }
        }

        #[cfg(feature = "serde")]
        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        #[cfg(feature = "serde")]
        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
                String::deserialize(input)?.parse().map_err(serde::de::Error::custom)
            }
        }
    )+};
}
pub(crate) use shown_as_text;
