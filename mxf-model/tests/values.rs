//! The core's values and their wire and text forms.

use mxf_model::codec::{Batch, Blocks, Codec, Half, Utf16};
use mxf_model::types::{ProductReleaseType, ProductVersionType};
use mxf_model::{Auid, Dictionary, Primer, Rational, Timestamp, Uuid, ber, properties};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

#[test]
fn ber_lengths_in_every_form() {
    let forms: [(&[u8], u64); 5] = [
        (&[0x7f], 127),
        (&[0x81, 0x05], 5),
        (&[0x83, 1, 0, 0], 65_536),
        (&[0x88, 1, 0, 0, 0, 0, 0, 0, 0], 1 << 56),
        (&[0x89, 0, 0, 0, 0, 0, 0, 0, 0, 9], 9),
    ];
    for (bytes, length) in forms {
        assert_eq!(ber::read(&mut &*bytes), Ok(length));
        let mut written = Vec::new();
        ber::write(length, bytes.len(), &mut written);
        assert_eq!(written, bytes);
    }
    assert_eq!([ber::size(127, 1), ber::size(128, 1), ber::size(1 << 24, 4)], [1, 2, 5]);
    for faulty in [&[0x80][..], &[0x82, 1], &[0x89, 1, 0, 0, 0, 0, 0, 0, 0, 0], &[]] {
        assert!(ber::read(&mut &*faulty).is_err());
    }
}

#[test]
fn a_uuid_in_an_auid_has_its_halves_swapped() {
    let uuid: Uuid = "6f3c8ce1-6cef-11d2-807d-006008143e6f".parse().unwrap();
    let auid = Auid::from(uuid);
    assert_eq!((auid.as_u128(), auid.to_uuid()), (0x807d006008143e6f_6f3c8ce16cef11d2, Some(uuid)));
}

#[test]
fn labels_match_without_their_version_and_coding() {
    let set = Auid::from_u128(0x060e2b34_02530101_0d010101_01012f00);
    assert!(set.matches(Auid::from_u128(0x060e2b34_0213010a_0d010101_01012f00)));
    // In an element's label, byte 6 does count.
    assert!(
        !Auid::from_u128(0x060e2b34_01010101 << 64)
            .matches(Auid::from_u128(0x060e2b34_01020101 << 64))
    );
}

#[test]
fn odd_encodings_from_real_files_are_read() {
    assert_eq!(Utf16::decode(b"\0a\0\0\xd8junk").as_deref(), Ok("a"));
    assert_eq!(Batch::<u16>::decode(&[0, 0, 0, 2, 0, 0, 0, 0, 0, 1, 0, 2]), Ok(vec![1, 2]));
    assert!(Batch::<u16>::decode(&[0xff, 0xff, 0xff, 0xff, 0, 0, 0, 2, 0, 1]).is_err());
    let one_byte_release = properties::APPLICATION_VERSION.decode(&[0, 1, 0, 2, 0, 3, 0, 4, 1]);
    assert_eq!(
        one_byte_release,
        Ok(ProductVersionType::new(1, 2, 3, 4, ProductReleaseType::VERSION_RELEASED))
    );

    let (blocks, mut written) = ([0, 0, 0, 2, 0, 0, 0, 2, 1, 2, 3, 4], Vec::new());
    Blocks::<2>::write(&Blocks::<2>::decode(&blocks).unwrap(), &mut written).unwrap();
    assert_eq!(written, blocks);
}

#[test]
fn every_half_converts_exactly() {
    assert_eq!(
        [0x3c00, 0x7bff, 0x0001].map(|bits| Half(bits).to_f64()),
        [1.0, 65504.0, 2f64.powi(-24)]
    );
    assert_eq!(Half::from_f64(1e9).to_f64(), f64::INFINITY);
    for half in (0..=u16::MAX).map(Half).filter(|half| !half.to_f64().is_nan()) {
        assert_eq!(Half::from_f64(half.to_f64()), half);
    }
}

#[test]
fn rescaling_rounds_down() {
    let (ntsc, audio) = (Rational::new(30_000, 1001), Rational::new(48_000, 1));
    assert_eq!(
        [1, 5, -1].map(|frames| ntsc.rescale(frames, audio)),
        [Some(1601), Some(8008), Some(-1602)]
    );
    assert_eq!(
        [ntsc.rescale(i64::MAX, audio), Rational::new(0, 0).rescale(1, audio)],
        [None, None]
    );
}

#[test]
fn a_primer_gives_static_tags_and_skips_taken_dynamic_ones() {
    let mut primer = Primer::default();
    primer.push(0xffff, Auid::from_u128(1));
    primer.reserve(0xfffe);
    assert_eq!(primer.assign(properties::INSTANCE_ID.id(), None), Ok(0x3c0a));
    assert_eq!(primer.assign(Auid::from_u128(2), Some(0xffff)), Ok(0xfffd));
    assert_eq!(primer.assign(Auid::from_u128(3), Some(0x4402)), Ok(0xfffc));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(377), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn text_forms_read_back(bytes: [u8; 16], mut stamp: [u8; 8]) {
        let auid = Auid::from_bytes(bytes);
        prop_assert_eq!((auid.to_string().parse(), format!("{auid:#}").parse()), (Ok(auid), Ok(auid)));
        stamp[7] %= 250;
        let stamp = Timestamp::decode(&stamp).unwrap();
        prop_assert_eq!(stamp.to_string().parse(), Ok(stamp));
    }

    #[test]
    fn whatever_decodes_encodes_to_the_same_value(bytes in prop::collection::vec(prop_oneof![Just(0u8), Just(1), any::<u8>()], 0..34)) {
        let dictionary = Dictionary::default();
        for def in dictionary.types() {
            let Ok(value) = dictionary.decode(def.id, &bytes) else { continue };
            // A 7-bit string is read leniently and written strictly.
 if value.to_string().is_ascii() {
                let again = dictionary.decode(def.id, &dictionary.encode(def.id, &value).unwrap()).unwrap();
                prop_assert_eq!(format!("{again:?}"), format!("{value:?}"), "{}", def.symbol);
            }
        }
    }
}
