//! Time labels and profiles (ST 2134).

mod items;
mod profiles;
mod sequences;

use super::{Report, Scope, rules};

rules! {
    /// A TLC track holds a sequence of descriptive segments and derived components.
    CONTENT: Error, "tlc-sequence-content", "ST 2134 4.3.2, 4.4.1";
    /// A TLC sequence and its components have the data definition DescriptiveMetadataTrack.
    DATA_DEFINITION: Error, "tlc-data-definition", "ST 2134 4.4.2, 4.5.3, 4.7.2";
    /// A segment on a TLC track has a position.
    POSITION: Error, "tlc-position", "ST 2134 4.4.2";
    /// A duration is not negative, and its end fits in 64 bits.
    DURATION: Error, "tlc-duration", "ST 2134 4.4.2";
    /// Segments are in ascending order of position.
    ORDER: Error, "tlc-order", "ST 2134 4.4.2";
    /// A segment does not start before the one before it ends.
    OVERLAP: Error, "tlc-overlap", "ST 2134 4.4.2";
    /// A segment starts after the one before it ends. The standard's own example has some that touch.
    TOUCHING: Note, "tlc-touching", "ST 2134 4.4.2";
    /// A TLC sequence is at least as long as the stretch that its components cover.
    SEQUENCE_DURATION: Warning, "tlc-sequence-duration", "ST 377-1 B.9";
    /// The copy in a TLC derived component is a TLCSequence or a TLCSegment.
    COPY: Error, "tlc-copy-class", "ST 2134 4.6.2";
    /// A derived component has a copy, or its source is a TLC track in the file.
    SOURCE: Note, "tlc-derived-source", "ST 2134 4.5";
    /// The items of a label are TLCItems.
    ITEM_CLASS: Error, "tlc-item-class", "ST 2134 4.8.2";
    /// ItemRate is above zero, and ItemDuration is not negative.
    ITEM_RATE: Error, "tlc-item-rate", "ST 2134 4.14.2";
    /// An increment names a property of its item, has no more steps than that has members, and has
    /// no negative modulus.
    INCREMENT: Error, "tlc-increment", "ST 2134 4.17.2";
    /// A time scale, zone or calendar whose tag is Unknown or None has no offset.
    OFFSET: Error, "tlc-offset-without-origin", "ST 2134 4.18.2, 4.19.2, 4.20.2";
    /// The base of a timecode is above zero.
    BASE: Error, "tlc-timecode-base", "ST 2134 4.21.2";
    /// Drop frame goes with a base that is a multiple of 30.
    DROP_FRAME: Note, "tlc-drop-frame", "ST 2134 4.21.2";
    /// A PTP item has no time zone or calendar, and only a TLC_ST2059_2 has a time scale.
    PTP_ORIGIN: Error, "tlc-ptp-origin", "ST 2134 5.7.2, 5.9.2";
    /// The nanoseconds of a PTP time are less than a second.
    PTP_TIME: Warning, "tlc-ptp-nanoseconds", "ST 2134 5.7.2";
    /// A PTP or NTP item's rate and increment make it gain one second each second.
    PACE: Note, "tlc-clock-pace", "ST 2134 5.7.2, 5.10.2";
    /// TimeBits, UserBits and DBBPairs have entries for the same number of frames.
    BITS: Warning, "tlc-st12-bits", "ST 2134 5.8.2";
    /// An item can be read to the end of its segment, and its value stays within its type.
    OVERFLOW: Error, "tlc-overflow", "ST 2134 4.14.2, 4.17.2";
    /// Descriptive metadata keeps to its profile, as the file or Tables 175 to 177 define it.
    PROFILE: Error, "profile", "ST 2134 6.3, 6.4, 7.3.2";
    /// Labels of the Annotated and PTP profiles are like the examples, if the file does not define
    /// those profiles.
    PROFILE_ASSUMED: Warning, "profile-assumed", "ST 2134 8.5, 8.6";
    /// A scheme definition allows subclasses of Track, DescriptiveFramework and DescriptiveObject,
    /// and does not require what it allows none of.
    PROFILE_DEFINITION: Error, "profile-definition", "ST 2134 6.3.2, 6.4.2";
}

/// The "shall"s that are not checked: the clause, and what it asks and why it is left.
pub(super) static UNCHECKED: &[(&str, &str)] = &[
    (
        "ST 2134 4.16.2",
        "A value is stored relative to the origin that was known when it was made. A file cannot show what was known.",
    ),
    (
        "ST 2134 5.1",
        "Extension classes with public labels are registered. The registers at hand may be older than the file.",
    ),
    (
        "ST 2134 5.8.2",
        "TimeBits, UserBits and DBBPairs hold the bits of each frame. Their order within a word is not given, so they are not compared with the timecode.",
    ),
];

pub(super) fn check(scope: Scope, report: &mut Report) {
    if !scope.is_closed {
        return;
    }
    let has_labels = sequences::check(scope, report);
    items::check(scope.header, report);
    if has_labels {
        items::check_overflow(scope.header, report);
    }
    profiles::check(scope.header, report);
}
