//! The timing model, against positions worked out from the formulas of ST 377-1 9.4.2.

use mxf_model::Rational;
use mxf_runtime::essence::Order;
use mxf_runtime::timing::{Locator, Played, Storage};
use mxf_runtime::{ErrorKind, Header, ReadOptions};

use crate::fixture::*;
use crate::metadata::{MPEG_FRAMES, Metadata, PICTURE, RATE, umid};

const MATERIAL: u128 = 100;

/// A length, a file package and a start position.
type Clip = (i64, u128, i64);

fn stored_package(metadata: &mut Metadata, id: u32, rate: Rational, origin: i64) {
    let (track, descriptor) =
        (metadata.track((2, PICTURE), rate, origin, 10, &[]), metadata.picture(MPEG_FRAMES));
    metadata.file_package(id.into(), id, &[track], &[descriptor]);
}

/// Its tracks count from 1.
fn material(metadata: &mut Metadata, id: u128, rate: Rational, tracks: &[&[Clip]]) {
    let track = |(id, clips): (u32, &&[Clip])| {
        let clips: Vec<_> = clips
            .iter()
            .map(|&(length, package, start)| metadata.clip(length, package, 2, start))
            .collect();
        metadata.track((id, 0), rate, 0, -1, &clips)
    };
    let tracks: Vec<_> = (1..).zip(tracks).map(track).collect();
    metadata.material(id, &tracks);
}

fn header(metadata: Metadata) -> Header {
    Header::parse(metadata.bytes(), &ReadOptions::new()).unwrap()
}

fn at(header: &Header, track: u32, position: i64) -> Result<Option<Played>, ErrorKind> {
    let timeline = header.package(umid(MATERIAL)).unwrap().track(track).unwrap().timeline();
    timeline.and_then(|timeline| timeline.at(position)).map_err(|error| error.kind())
}

#[test]
fn all_nine_patterns_play_the_right_frames() {
    // One item, a playlist and an edit list, each with the frames that it plays from packages 1 and 2.
    let items: [(&[Clip], &[usize]); 3] = [
        (&[(4, 1, 0)], &[10, 11, 12, 13]),
        (&[(4, 1, 0), (4, 2, 0)], &[10, 11, 12, 13, 20, 21, 22, 23]),
        (&[(2, 2, 1), (1, 1, 3), (2, 2, 0)], &[21, 22, 13, 20, 21]),
    ];
    // One package at a time, ganged packages, and a choice of material packages.
    for ((clips, frames), (tracks, materials)) in
        items.into_iter().flat_map(|item| [(1, 1), (2, 1), (2, 2)].map(|packages| (item, packages)))
    {
        let mut metadata = Metadata::default();
        (1..=8).for_each(|id| stored_package(&mut metadata, id, RATE, 0));
        let shifted = |by: u128| {
            clips
                .iter()
                .map(|&(length, package, start)| (length, package + by, start))
                .collect::<Vec<_>>()
        };
        for version in 0..materials {
            let both = [shifted(4 * version), shifted(4 * version + 2)];
            material(&mut metadata, MATERIAL + version, RATE, &[&both[0][..], &both[1]][..tracks]);
        }
        let container = |id: usize| {
            (0..4).flat_map(|at| element(PICTURE, &picture(10 * id + at))).collect::<Vec<_>>()
        };
        let layout = (1..=8).fold(Layout::new(&metadata.bytes()), |layout, id| {
            layout.body(id as u32, &container(id))
        });
        let file = layout.finish(&[], &[]).open();
        let essence = file.essence().unwrap();
        for (version, track) in
            (0..materials).flat_map(|version| (0..tracks).map(move |track| (version, track)))
        {
            let timeline = file.header().package(umid(MATERIAL + version)).unwrap().tracks()[track]
                .timeline()
                .unwrap();
            assert_eq!(timeline.end(), Some(frames.len() as i64));
            for (position, frame) in frames.iter().enumerate() {
                let played = timeline.at(position as i64).unwrap().unwrap();
                let found = essence.frame(
                    essence.track_of(&played).unwrap(),
                    played.position,
                    Order::Display,
                );
                assert_eq!(
                    found.unwrap().read().unwrap(),
                    picture(frame + 40 * version as usize + 20 * track)
                );
            }
        }
    }
}

#[test]
fn start_positions_count_at_the_clips_rate_and_origins_at_the_sources() {
    let mut metadata = Metadata::default();
    stored_package(&mut metadata, 1, Rational::new(48000, 1), 480);
    material(&mut metadata, MATERIAL, Rational::new(30000, 1001), &[&[(1 << 62, 1, 2)]]);
    let header = header(metadata);
    let played = |position| {
        at(&header, 1, position).map(|played| played.map(|played| (played.position, played.phase)))
    };
    // A frame is 1601.6 samples.
    assert_eq!(played(0), Ok(Some((3203 + 480, (1, 5)))));
    assert_eq!(played(3), Ok(Some((8008 + 480, (0, 1)))));
    assert_eq!(played(5_000_000_000_000_001), Ok(Some((8_008_000_000_000_004_804 + 480, (4, 5)))));
    assert_eq!(
        [played(-1), played(1 << 62), played(1 << 61)],
        [Err(ErrorKind::NotFound), Err(ErrorKind::NotFound), Err(ErrorKind::Invalid)]
    );
}

#[test]
fn nothing_is_rounded_on_the_way_through_another_package() {
    let mut metadata = Metadata::default();
    stored_package(&mut metadata, 1, Rational::new(50, 1), 0);
    material(&mut metadata, 7, Rational::new(1, 1), &[&[], &[(10, 1, 1)]]);
    material(&mut metadata, MATERIAL, RATE, &[&[(100, 7, 5)]]);
    assert_eq!(at(&header(metadata), 1, 3).unwrap().unwrap().position, 66);
}

#[test]
fn filler_an_origin_an_open_end_and_a_choice_of_sources() {
    let mut metadata = Metadata::default();
    stored_package(&mut metadata, 1, RATE, 2);
    let choices = [metadata.clip(2, 9, 2, 0), metadata.clip(2, 1, 2, -2)];
    let components = [
        metadata.filler(3),
        metadata.group(2, &choices),
        metadata.clip(1, 0, 0, 0),
        metadata.clip(-1, 1, 2, 50),
    ];
    let track = metadata.track((1, 0), RATE, 1, -1, &components);
    metadata.material(MATERIAL, &[track]);
    let header = header(metadata);
    let positions = [-1, 1, 2, 3, 4, 5, 1005]
        .map(|position| at(&header, 1, position).unwrap().map(|played| played.position));
    assert_eq!(positions, [None, None, Some(0), Some(1), None, Some(52), Some(1052)]);
}

/// As in an OP-Atom file, which has one track's essence and may not even have the others' packages.
#[test]
fn external_essence_gives_its_locators() {
    let mut metadata = Metadata::default();
    stored_package(&mut metadata, 1, RATE, 0);
    let (track, descriptor) =
        (metadata.track((2, 0), RATE, 4, 10, &[]), metadata.external("media/a.m2v", "Shelf 3"));
    metadata.file_package(2, 0, &[track], &[descriptor]);
    material(&mut metadata, MATERIAL, RATE, &[&[(10, 1, 0)], &[(10, 2, 0)], &[(10, 3, 1)]]);
    let header = header(metadata);
    let [own, external, absent] = [1, 2, 3].map(|track| at(&header, track, 5).unwrap().unwrap());
    assert!(matches!(own.storage, Storage::Internal { body_sid: 1, .. }));
    let Storage::External { locators, index_sid, .. } = external.storage else {
        panic!("{external:?}")
    };
    assert_eq!(locators, [Locator::Url("media/a.m2v".into()), Locator::Text("Shelf 3".into())]);
    assert_eq!((external.position, index_sid), (9, Some(100)));
    assert_eq!(
        (absent.package_id, absent.position, absent.storage),
        (umid(3), 6, Storage::Unknown)
    );
}

#[test]
fn circles_zero_rates_and_positions_before_the_essence_are_errors() {
    let mut metadata = Metadata::default();
    stored_package(&mut metadata, 1, Rational::new(0, 0), 0);
    stored_package(&mut metadata, 2, RATE, 0);
    material(
        &mut metadata,
        MATERIAL,
        RATE,
        &[&[(9, 1, 0)], &[(9, MATERIAL, 0)], &[(9, 2, -1)], &[(i64::MAX, 2, 0), (1, 2, 0)]],
    );
    let header = header(metadata);
    assert_eq!(
        [1, 2, 3, 4].map(|track| at(&header, track, 0).unwrap_err()),
        [ErrorKind::Invalid; 4]
    );
}
