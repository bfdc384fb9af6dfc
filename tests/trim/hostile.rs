//! Damaged copies give a result or an error, and never a panic.

use mxf_runtime::MxfFile;
use mxf_runtime::write::Placement;

use crate::damage::Damage;
use crate::library::{recording, trim};

const ROUNDS: usize = 80;

#[test]
fn damaged_files_are_listed_retimed_and_trimmed_or_refused() {
    let whole = recording(Placement::Shared);
    let small = trim(&MxfFile::read(whole).unwrap(), &(29..33)).unwrap().0;
    let mut damage = Damage::new(&small);
    let mut trimmed = 0;
    for round in 0..ROUNDS {
        let bytes = if round % 10 == 0 { damage.cut() } else { damage.mutated() };
        let Ok(file) = MxfFile::read(bytes) else { continue };
        file.frames(..100).into_iter().flatten().for_each(drop);
        let mut header = file.header().clone();
        let _ =
            header.parse_timecode("1:00:00:00").and_then(|start| header.set_start_timecode(start));
        let _ = (header.set_reel("A001"), header.first_stored_timecode(), file.first_frame());
        if let Ok((bytes, _)) = trim(&file, &(1..3)) {
            MxfFile::read(bytes).unwrap();
            trimmed += 1;
        }
    }
    assert!((ROUNDS / 10..ROUNDS).contains(&trimmed), "{trimmed}");
}
