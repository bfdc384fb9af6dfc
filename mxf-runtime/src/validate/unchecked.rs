/// The "shall"s of ST 377-1 that are not checked: the clause, and what it asks and why it is left.
/// Those that bind decoders, or the authors of other documents, say nothing about a file.
pub(super) static UNCHECKED: &[(&str, &str)] = &[
    (
        "ST 377-1 4.2.1",
        "A label property holds a label and a UUID property a UUID. Writers mix them up, as the clause's note admits, and the bytes do not always tell which is meant.",
    ),
    ("ST 377-1 4.3", "Timestamps are in UTC. A file does not show it."),
    (
        "ST 377-1 4.4, 6.2.3",
        "Values are correct, and optional ones are written only when known. Only contradictions within the file can be seen.",
    ),
    (
        "ST 377-1 6.2.3",
        "An incomplete partition has at least one unknown best-effort value. It may be in dark data.",
    ),
    (
        "ST 377-1 6.3.9",
        "Sets are not nested. A value of a known type cannot hold one, and dark data is not looked into.",
    ),
    (
        "ST 377-1 6.4",
        "One fill item at most stands between the parts of a partition. 6.3.3 only advises it.",
    ),
    (
        "ST 377-1 6.4.1",
        "The footer is padded to the grid, and essence is aligned as its container asks. Nothing is found by the footer's end, and container standards are not applied.",
    ),
    (
        "ST 377-1 6.5, 7.5.2, 9.3.2",
        "An editor keeps version numbers and InstanceIDs, and marks what it changed. That takes the file as it was before.",
    ),
    (
        "ST 377-1 6.6",
        "The run-in is under 64 KiB and holds no partition key. With a longer one the file is `not-mxf`.",
    ),
    (
        "ST 377-1 8.3.3",
        "The stream bit of the pattern label. How close an interleave must be is left to the application.",
    ),
    (
        "ST 377-1 8.4, 9.5.3, 9.5.5",
        "The limits that each pattern's own standard sets, beyond its two axes and OP-Atom's one container.",
    ),
    (
        "ST 377-1 9.1, 10.2",
        "Dark and essence keys are publicly registered. We do not hold every register.",
    ),
    ("ST 377-1 9.3.2", "A global weak reference has a target. It may be outside the file."),
    (
        "ST 377-1 9.5.5 (13, 16, 17)",
        "Origin covers the pre-charge, and ContainerDuration leaves out empty elements. That takes a decoder; the durations are checked as bounds.",
    ),
    (
        "ST 377-1 9.8.2, 9.8.3",
        "Each descriptive framework has the label of its own scheme in the Preface. Only the scheme's document ties the two, so an empty list is all that is caught.",
    ),
    (
        "ST 377-1 10.5, F.2, G",
        "Descriptors agree with the coded essence. No codec is decoded: only the sizes of PCM elements and the order of the first pictures are checked.",
    ),
    (
        "ST 377-1 10.5.1, 11.5.2, B.4",
        "External essence matches its package and index, and its URL is well formed. No locator is opened or parsed.",
    ),
    (
        "ST 377-1 11.1.4",
        "Index entries into clip-wrapped essence start an edit unit. Only their order and bounds can be seen without a decoder.",
    ),
    (
        "ST 377-1 11.2.3",
        "A segment has its required properties (absent ones are read as zero, which other rules catch), the same delta entries as the others (each is checked against the essence instead), and true entry flags, VBEByteCount and ForwardIndexDirection.",
    ),
    (
        "ST 377-1 A.5",
        "A hint on the index that is FALSE is rightly so. Only TRUE misleads a reader.",
    ),
    (
        "ST 377-1 B.9",
        "The duration of an event track's sequence. The clause's formula gives zero for a single event, and writers do not follow it.",
    ),
    (
        "ST 377-1 B.23.1",
        "ChannelIDs names channels that exist. Each container standard gives them their meaning.",
    ),
];
