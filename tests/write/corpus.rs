//! Rewrapping other writers' files.

use std::fs;

use mxf_runtime::write::Rewrap;

use crate::common::{corpus, expected};
use crate::fixtures::*;
use crate::wire;

#[test]
#[ignore = "needs ../shared"]
fn every_file_keeps_its_essence_and_properties_and_gains_no_finding() {
    type Layout = fn(Rewrap) -> Rewrap;
    let layouts: [Layout; 2] = [|same| same, |other| other.kag(512).partition_seconds(1)];
    let rule = |finding: &String| finding.split(':').next().map(str::to_owned);
    for path in corpus() {
        let file = fs::read(&path).unwrap();
        let old_rules: Vec<_> = findings(&file).iter().map(rule).collect();
        if expected(&path)["truncated"] == true {
            let refusal = Rewrap::new(&read(&file)).write_to(Vec::new()).unwrap_err();
            assert!(refusal.message().contains("nothing to save"));
            continue;
        }
        for (number, layout) in layouts.into_iter().enumerate() {
            println!("{}", path.display());
            let (copy, report) = rewrapped(&file, layout);
            // With no options, a writer's own habits stay, and those are not all that this checks for.
            if number > 0 {
                let stored = report.edit_units.iter().filter(|(_, count)| *count > 0);
                let stored: Vec<_> =
                    stored.map(|&(sid, count)| (sid as usize, count as usize)).collect();
                let is_right = |(indexed, stored): ((usize, usize), &(usize, usize))| {
                    // With one size for all edit units, a duration of zero stands for all of them.
                    indexed == *stored || indexed == (stored.0, 0)
                };
                let indexed = wire::check(&copy);
                assert!(
                    indexed.len() == stored.len() && indexed.into_iter().zip(&stored).all(is_right)
                );
            }
            assert!(wire::partitions(&copy).iter().all(|at| matches!(at.status().1, 4 | 0x11)));
            let mut gained = findings(&copy);
            gained.retain(|finding| !old_rules.contains(&rule(finding)));
            assert_eq!(gained, [""; 0]);

            let (old, new) = (read(&file).into_header(), read(&copy).into_header());
            assert_eq!(report.dropped, []);
            assert!(wire::streams(&copy) == wire::streams(&file));
            let changed = old.sets().zip(new.sets()).filter(|(old, new)| old.raw() != new.raw());
            let changed: Vec<_> = changed.map(|(old, _)| old.class_name()).collect();
            // Only what a header says of the index may change, and that is recorded.
            assert!(changed.is_empty() || changed == ["Preface", "EssenceData"], "{changed:?}");
            assert_eq!(new.len(), old.len() + usize::from(!changed.is_empty()));
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn long_gop_codings_are_kept_and_can_be_found_again_without_the_index() {
    for name in ["ffmpeg-long-gop.mxf", "bmx-rdd9.mxf"] {
        let file = fs::read(crate::common::shared("corpus").join(name)).unwrap();
        let codings = wire::codings(&file);
        assert_eq!(wire::codings(&rewrapped(&file, |rewrap| rewrap.kag(1)).0), codings);

        let footer = wire::partitions(&file).pop().unwrap().pack.offset;
        let found = wire::codings(&rewrapped(&file[..footer], |rewrap| rewrap).0);
        // Writers differ on whether the B pictures of a closed GOP are marked as forward-predicted.
        let essentials =
            |&(temporal, key, flags): &wire::Coding| (temporal, key == 0, flags & 0x53);
        let [found, codings] =
            [found, codings].map(|all| all.iter().map(essentials).collect::<Vec<_>>());
        assert_eq!(found, codings, "{name}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn avids_directory_points_at_the_sets_of_the_copy() {
    let file = fs::read(crate::common::shared("cases/whole/avid-2997-picture.mxf")).unwrap();
    let copy = rewrapped(&file, |rewrap| rewrap.kag(4096)).0;
    let triplets = wire::triplets(&copy);
    let directory = triplets.iter().find(|klv| klv.key.starts_with(&[0x96, 0x13])).unwrap();
    let entries = directory.value[9..].chunks(25);
    assert!(entries.len() > 500);
    for entry in entries {
        let offset = u64::from_be_bytes(entry[16..24].try_into().unwrap()) as usize;
        let set = triplets.iter().find(|klv| klv.offset == offset).unwrap();
        assert!(set.items().contains(&(0x3c0a, &entry[..16])));
    }
}
