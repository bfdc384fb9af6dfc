//! What a file holds, in short: all that `mxf info` shows. Serialized, it is that command's JSON.
//!
//! ```no_run
//! use mxf_runtime::MxfFile;
//! use mxf_runtime::summary::Summary;
//!
//! let summary = Summary::of(&MxfFile::open("clip.mxf")?);
//! println!("{:?} seconds from {:?}", summary.duration_seconds, summary.start_timecode);
//! # Ok::<(), mxf_runtime::Error>(())
//! ```

mod descriptor;
mod label;
mod package;
mod picture;
mod sound;
mod timecode;

use std::fmt::Display;
use std::io::Read;

pub use descriptor::Descriptor;
pub use label::Label;
use mxf_model::{Timestamp, properties};
pub use package::{Package, Track};
pub use picture::{MasteringDisplay, Picture};
use serde::{Serialize, Serializer};
pub use sound::Sound;
pub use timecode::{EssenceTimecodes, Timecode};

use crate::essence::Reader;
use crate::time::frames::{Camera, FirstUnit};
use crate::{Error, ErrorKind, Header, MxfFile, Partition, Result, SetView};

/// The summary of one file. What the file does not say is `None` or empty.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Summary {
    /// Its path. It is empty if the file was not opened by one.
    pub file: String,
    /// Its size in bytes.
    pub size: u64,
    /// The operational pattern that it claims.
    pub operational_pattern: Label,
    /// The version of the format, such as `1.3`.
    pub format_version: Option<String>,
    /// The copy of the header metadata that all this is from.
    pub metadata: Metadata,
    /// The programs that wrote and changed it, first to last.
    pub writers: Vec<Writer>,
    /// The kinds of essence container that the Preface lists.
    pub essence_containers: Vec<Label>,
    /// That of the material package's longest essence track.
    pub duration_seconds: Option<f64>,
    /// The material package's, or else the first down the chain of its sources.
    pub start_timecode: Option<String>,
    /// Every timecode in the header metadata, with where it comes from.
    pub timecodes: Vec<Timecode>,
    /// The first value of each timecode in the essence.
    pub essence_timecodes: EssenceTimecodes,
    /// The camera metadata of the first edit unit.
    pub camera: Camera,
    /// Material packages first, then file, then physical.
    pub packages: Vec<Package>,
    /// What was odd about the file.
    pub warnings: Vec<String>,
}

/// A copy of the header metadata.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Metadata {
    /// The kind of partition that holds it.
    pub partition: String,
    /// Whether its values are final.
    pub closed: bool,
    /// Whether every best-effort property is known.
    pub complete: bool,
    /// How many sets it has.
    pub sets: usize,
    /// How many of those are of a class that is not known.
    pub dark_sets: usize,
}

/// A program that wrote or changed the file.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Writer {
    /// Who made it.
    pub company: Option<String>,
    /// Its name.
    pub product: Option<String>,
    /// Its version.
    pub version: Option<String>,
    /// When it wrote the file.
    #[serde(serialize_with = "as_optional_text")]
    pub date: Option<Timestamp>,
}

impl Summary {
    /// The summary of an open file. It reads the start of the first edit unit, and warns if it cannot.
    pub fn of(file: &MxfFile) -> Self {
        Self::with(file, FirstUnit::of(file))
    }

    /// The same, but a read that fails is an error, since it says nothing of the file.
    pub fn read(file: &MxfFile) -> Result<Self> {
        match FirstUnit::of(file) {
            Err(error) if error.kind() == ErrorKind::Io => Err(file.named(error)),
            first => Ok(Self::with(file, first)),
        }
    }

    fn with(file: &MxfFile, first: Result<FirstUnit>) -> Self {
        let unread = first.as_ref().err().map(|error| format!("the first edit unit: {error}"));
        let mut summary =
            Self::of_header(file.header(), file.metadata_partition(), &first.unwrap_or_default());
        summary.file = file.path().map(|path| path.to_string_lossy().into()).unwrap_or_default();
        summary.size = file.size();
        summary.warnings.splice(..0, file.warnings().map(ToString::to_string).chain(unread));
        summary
    }

    /// The summary of a pipe, which is read through, since the final metadata may come last.
    pub fn of_pipe(mut reader: Reader<impl Read>) -> Result<Self> {
        let first = FirstUnit::from_reader(&mut reader)?;
        reader.read_to_end()?;
        let missing = || Error::not_found("the pipe has no such header metadata");
        let partition = reader.metadata_partition().ok_or_else(missing)?;
        let mut summary = Self::of_header(reader.header(), partition, &first);
        summary.size = reader.bytes_read();
        summary.warnings.splice(..0, reader.warnings().map(ToString::to_string));
        Ok(summary)
    }

    fn of_header(header: &Header, partition: &Partition, first: &FirstUnit) -> Self {
        let first = first.decode(header);
        let dictionary = header.dictionary();
        let preface = header.preface_set().ok();
        let pattern = preface.and_then(|preface| preface.value(properties::OPERATIONAL_PATTERN));
        let pattern = pattern.unwrap_or(partition.pack.operational_pattern);
        let version = preface.and_then(|preface| preface.value(properties::FORMAT_VERSION));
        let containers = preface.and_then(|preface| preface.value(properties::ESSENCE_CONTAINERS));
        let containers = containers.into_iter().flatten();
        let writers = preface.map(|preface| preface.follow_all(properties::IDENTIFICATION_LIST));
        let timecodes = timecode::all(header);
        let start = timecodes.iter().find(|timecode| timecode.kind == "timecode");
        Self {
            file: String::new(),
            size: 0,
            operational_pattern: Label::of_pattern(dictionary, pattern),
            format_version: version.map(|version| version.to_string()),
            metadata: Metadata {
                partition: partition.kind.to_string(),
                closed: partition.is_closed(),
                complete: partition.is_complete(),
                sets: header.len(),
                dark_sets: header.sets().filter(|set| set.class().is_none()).count(),
            },
            writers: writers.iter().flatten().map(Writer::of).collect(),
            essence_containers: containers.map(|id| Label::new(dictionary, id)).collect(),
            duration_seconds: package::material_seconds(header),
            start_timecode: start.map(|timecode| timecode.start.clone()),
            timecodes,
            essence_timecodes: EssenceTimecodes::of(&first),
            camera: first.camera,
            packages: package::all(header),
            warnings: first.faults.iter().map(ToString::to_string).collect(),
        }
    }
}

impl Writer {
    fn of(identification: &SetView) -> Self {
        let date = identification.value(properties::FILE_MODIFICATION_DATE);
        Self {
            company: identification.value(properties::APPLICATION_SUPPLIER_NAME),
            product: identification.value(properties::APPLICATION_NAME),
            version: identification.value(properties::APPLICATION_VERSION_STRING),
            date: date.filter(|date| *date != Timestamp::default()),
        }
    }
}

fn as_text<S: Serializer>(value: &impl Display, out: S) -> Result<S::Ok, S::Error> {
    out.collect_str(value)
}

fn as_optional_text<S: Serializer>(
    value: &Option<impl Display>,
    out: S,
) -> Result<S::Ok, S::Error> {
    value.as_ref().map(ToString::to_string).serialize(out)
}
