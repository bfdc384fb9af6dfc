//! Timecode in the essence.

#[path = "../time/recording.rs"]
mod recording;

use mxf_runtime::validate::Finding;
use recording::*;

use crate::cases::Cases;

/// The findings on 30 edit units whose system items have these digits.
fn findings(digits_at: impl Fn(u32) -> u32) -> Vec<Finding> {
    let unit =
        |at| [system_pack(word(digits_at(at), 0)), picture(None, 20), ancillary(&[])].concat();
    file(&header(PAL, 30), (0..30).map(unit)).validate().unwrap()
}

pub(crate) fn cases(cases: &mut Cases) {
    let right = |at| digits(10, at, 25);
    let unbroken = findings(right);
    cases.findings(
        "essence-timecode-form",
        &unbroken,
        &findings(|at| if at == 3 { !0 } else { right(at) }),
    );
    cases.findings("essence-timecode-track", &unbroken, &findings(|at| digits(11, at, 25)));
    cases.findings(
        "essence-timecode-jump",
        &unbroken,
        &findings(|at| digits(10 + at / 20, at, 25)),
    );
}

#[test]
fn a_timecode_that_stands_still_is_listed_ten_times_and_then_counted() {
    let mut jumps = findings(|_| digits(10, 0, 25));
    jumps.retain(|finding| finding.rule == "essence-timecode-jump");
    let last = "the system item timecode jumps to 10:00:00:00 at position 10; expected 10:00:00:01 (and 19 more like it)";
    assert_eq!((jumps.len(), &*jumps[9].message), (10, last));
}
