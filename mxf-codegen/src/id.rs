use std::fmt;

static HEX_DIGITS: [Option<u8>; 128] = {
    let (mut table, mut code) = ([None; 128], 0);
    while code < table.len() {
        if let Some(digit) = (code as u8 as char).to_digit(16) {
            table[code] = Some(digit as u8);
        }
        code += 1;
    }
    table
};

/// The label or UUID of an entry: its 16 wire bytes as a big-endian number.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Id(pub u128);

impl Id {
    /// Reads `urn:smpte:ul:…`, `urn:uuid:…` or bare hexadecimal, in either case.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (scheme, digits) = text.rsplit_once(':').unwrap_or(("urn:smpte:ul", text));
        let (mut value, mut count) = (0u128, 0);
        for character in digits.chars() {
            // A table, because digits and letters come in no order that a branch could predict.
            match HEX_DIGITS.get(character as usize).copied().flatten() {
                Some(digit) => (value, count) = (value << 4 | u128::from(digit), count + 1),
                None if matches!(character, '.' | '-') || character.is_whitespace() => {}
                None => return None,
            }
        }
        match count {
            32 if scheme.eq_ignore_ascii_case("urn:smpte:ul") => Some(Self(value)),
            32 if scheme.eq_ignore_ascii_case("urn:uuid") => Some(Self(value.rotate_left(64))),
            _ => None,
        }
    }

    /// Without a label's version byte or a group's coding byte. It must agree with
    /// `Auid::canonical` in mxf-model, whose tables are sorted by it.
    #[must_use]
    pub fn canonical(self) -> Self {
        let mut bytes = self.0.to_be_bytes();
        if let [0x06, 0x0e, 0x2b, 0x34, category, coding, _, version, ..] = &mut bytes {
            *version = 0;
            if *category == 0x02 {
                *coding = 0x7f;
            }
        }
        Self(u128::from_be_bytes(bytes))
    }
}

/// The wire bytes, as `060e2b34.01010101.01011502.00000000`.
impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [a, b, c, d] = [96, 64, 32, 0].map(|shift| (self.0 >> shift) as u32);
        write!(f, "{a:08x}.{b:08x}.{c:08x}.{d:08x}")
    }
}
