//! SMPTE's first edition writes `KLVSyntax` and `LocalTag` in decimal, and all later ones in
//! hexadecimal. People copy namespaces from any edition, so only the numbers can tell.

use super::fields::Fields;

/// What a file has shown of how it writes its tags.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Spelling {
    has_decimal_number: bool,
    has_hexadecimal_tag: bool,
}

impl Spelling {
    pub(super) fn learn_from(&mut self, group: Fields) {
        let mut codings = group.text("KLVSyntax").unwrap_or_default().split_whitespace();
        self.has_decimal_number |= codings.any(|text| decimal_coding(text).is_some());
        for tag in group.list("Contents").filter_map(|member| member.text("LocalTag")) {
            if tag.parse::<u16>().is_err() || tag.len() > 1 && tag.starts_with('0') {
                self.has_hexadecimal_tag = true;
            } else if tag.len() == 5 {
                self.has_decimal_number = true;
            }
        }
    }

    pub(super) fn is_decimal(&self) -> bool {
        self.has_decimal_number && !self.has_hexadecimal_tag
    }

    pub(super) fn tag(&self, text: &str) -> Option<u64> {
        let radix = if self.is_decimal() { 10 } else { 16 };
        u64::from_str_radix(&text.replace(['.', ' '], ""), radix).ok()
    }
}

/// One byte of a `KLVSyntax`.
pub(super) fn coding(text: &str) -> Option<u8> {
    decimal_coding(text).or_else(|| u8::from_str_radix(text, 16).ok())
}

/// The coding that `text` is in decimal, unless it is one in hexadecimal too.
fn decimal_coding(text: &str) -> Option<u8> {
    // Byte 6 of a group's key (ST 336): the kind of group, and the sizes of its tags and lengths.
    let is_coding = |byte: &u8| match byte & 0x87 {
        0x02 | 0x04 => byte & 0x18 == 0,
        0x03 => true,
        _ => matches!(byte, 0x01 | 0x05 | 0x06 | 0x7f),
    };
    let is_hexadecimal = u8::from_str_radix(text, 16).is_ok_and(|byte| is_coding(&byte));
    text.parse().ok().filter(is_coding).filter(|_| !is_hexadecimal)
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_coding_that_is_generated_reads_in_both_spellings() {
        for byte in [0x04, 0x05, 0x06, 0x13, 0x24, 0x33, 0x44, 0x53, 0x64, 0x73, 0x7f] {
            assert_eq!(super::coding(&format!("{byte}")), Some(byte));
            assert_eq!(super::coding(&format!("{byte:02x}")), Some(byte));
        }
    }
}
