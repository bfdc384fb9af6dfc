//! Decoding and encoding header sets, against the st377-1 crate in this process.

use std::hint::black_box;
use std::time::Instant;

use broadcast_common::{Parse, Serialize};
use mxf_model::{Class, Primer, Residue, SetBuffer, classes};
use mxf_runtime::{Header, MxfFile};

use crate::measure::median;
use crate::{Bench, Result};

const REPEATS: usize = 2000;
const ROUNDS: usize = 21;
const WORK: [&str; 3] = ["decode", "encode what was decoded", "encode a new struct"];

/// For each kind of work, what we do and what the peer does for one set.
type Jobs<'a> = [[Box<dyn FnMut() + 'a>; 2]; 3];

pub(crate) fn run(bench: &Bench) -> Result {
    let file = MxfFile::open(bench.small()?)?;
    let mut jobs = Vec::new();
    macro_rules! pairs {
        ($($ours:ident = $theirs:ident),+) => {$(add::<classes::$ours, st377_1::$theirs>(file.header(), &mut jobs)?;)+};
    }
    pairs!(
        Preface = Preface,
        Identification = Identification,
        ContentStorage = ContentStorage,
        EssenceData = EssenceContainerData,
        MaterialPackage = MaterialPackage,
        SourcePackage = SourcePackage,
        TimelineTrack = TimelineTrack,
        Sequence = Sequence,
        SourceClip = SourceClip,
        Timecode = TimecodeComponent
    );

    println!(
        "\nthe {} sets of the small file that st377-1 knows\n  {:26}{:>14}{:>17}{:>12}",
        jobs.len(),
        "",
        "our ns a set",
        "their ns a set",
        "our speed"
    );
    for (work, name) in WORK.iter().enumerate() {
        let mut time = |side: usize| {
            let start = Instant::now();
            (0..REPEATS).for_each(|_| jobs.iter_mut().for_each(|job| job[work][side]()));
            start.elapsed().as_secs_f64() * 1e9 / (REPEATS * jobs.len()) as f64
        };
        let (ours, theirs): (Vec<_>, Vec<_>) = (0..ROUNDS).map(|_| (time(0), time(1))).unzip();
        let speed = median(theirs.iter().zip(&ours).map(|(theirs, ours)| theirs / ours).collect());
        println!("  {name:26}{:14.0}{:17.0}{speed:11.2}x", median(ours), median(theirs));
    }
    Ok(())
}

/// Both sides decode from the triplet's bytes, and encode into a buffer that they are given.
fn add<'a, Ours: Class, Theirs>(header: &'a Header, jobs: &mut Vec<Jobs<'a>>) -> Result
where
    Theirs: Parse<'a, Error = st377_1::Error> + Serialize<Error = st377_1::Error> + Clone + 'a,
{
    for set in header.sets().filter(|set| set.class_id().matches(Ours::ID)) {
        let bytes = set.raw().wire_bytes().ok_or("the set was not read from a file")?;
        let buffer = SetBuffer::new(bytes.to_vec(), header.primer().clone());
        let (decoded, theirs) = (set.decode::<Ours>()?, Theirs::parse(bytes)?);
        let mut new = decoded.clone();
        *new.residue_mut() = Residue::default();

        let our_encoder = |value: Ours| -> Box<dyn FnMut()> {
            let (mut primer, mut out): (Primer, _) = (header.primer().clone(), Vec::new());
            Box::new(move || {
                out.clear();
                black_box(&value).encode(&mut primer, black_box(&mut out)).expect("it was decoded");
            })
        };
        let their_encoder = |value: Theirs| -> Box<dyn FnMut() + 'a> {
            let mut out = vec![0; 2 * bytes.len()];
            Box::new(move || {
                black_box(&value).serialize_into(black_box(&mut out)).expect("it was decoded");
            })
        };
        jobs.push([
            [
                Box::new(move || {
                    drop(black_box(Ours::from_set(
                        &black_box(&buffer).set_at(0).expect("it was read"),
                    )))
                }),
                Box::new(move || drop(black_box(Theirs::parse(black_box(bytes))))),
            ],
            [our_encoder(decoded), their_encoder(theirs.clone())],
            [our_encoder(new), their_encoder(theirs)],
        ]);
    }
    Ok(())
}
