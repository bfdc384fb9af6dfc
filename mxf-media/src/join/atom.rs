//! One input, and its place in the clip.

use mxf_model::classes::SourceClip;
use mxf_model::properties::{PACKAGE_ID, SOURCE_PACKAGE_ID, START_POSITION, TRACK_ID, TRACK_NAME};
use mxf_model::{Rational, Umid};
use mxf_runtime::essence::{Container, Essence, Track};
use mxf_runtime::{Error, ErrorKind, MxfFile, Pattern, Result, SetView, TrackKind, Warning};

pub(super) struct Atom<'a> {
    pub(super) file: &'a MxfFile,
    pub(super) essence: Essence<'a>,
    pub(super) track: Track,
    pub(super) descriptor: SetView<'a>,
    pub(super) material: SetView<'a>,
    /// The material track that plays it, and that track's place in its package.
    pub(super) played_by: SetView<'a>,
    place: usize,
    pub(super) rate: Rational,
    /// How many edit units it stores.
    pub(super) count: u64,
    /// The stored edit unit at the start of the clip. It is negative if filler comes first.
    pub(super) start: i64,
}

impl<'a> Atom<'a> {
    /// Pictures first, then sound, then data, each in the order of the material package.
    pub(super) fn all(files: &'a [MxfFile], warnings: &mut Vec<Warning>) -> Result<Vec<Self>> {
        let mut atoms = files.iter().map(Self::new).collect::<Result<Vec<_>>>()?;
        let first = atoms.first().ok_or_else(|| Error::new(ErrorKind::Usage, "no file to join"))?;
        for (count, atom) in atoms.iter().enumerate() {
            if atom.material.value(PACKAGE_ID) != first.material.value(PACKAGE_ID) {
                let other = name_of(first.file);
                let reason =
                    format!("it is of another clip than {other}: the material UMIDs differ");
                return Err(atom.refuse(reason));
            }
            let is_twin = |other: &&Self| other.track.package_id == atom.track.package_id;
            if let Some(twin) = atoms[..count].iter().find(is_twin) {
                return Err(
                    atom.refuse(format!("it holds the same track as {}", name_of(twin.file)))
                );
            }
            let odd = atom.file.warnings().chain(atom.essence.warnings());
            warnings.extend(odd.map(|warning| atom.warning(warning)));
        }
        let played = first.material.tracks().into_iter().filter(|it| it.track_kind().is_essence());
        warnings.extend(played.filter_map(|track| missing(track, &atoms)));
        let rank = |kind| [TrackKind::Sound, TrackKind::Data].iter().position(|it| *it == kind);
        atoms.sort_by_key(|atom| (rank(atom.track.kind), atom.place));
        Ok(atoms)
    }

    fn new(file: &'a MxfFile) -> Result<Self> {
        let refuse = |reason| refusal(file, reason);
        if !Pattern::is_atom(file.metadata_partition().pack.operational_pattern) {
            return Err(refuse("it is not an OP-Atom file"));
        }
        let essence = file.essence()?;
        let tracks: Vec<_> = essence.tracks().cloned().collect();
        let [track] =
            <[_; 1]>::try_from(tracks).map_err(|_| refuse("it does not hold one track"))?;
        let descriptor = track.descriptor.ok_or_else(|| refuse("its track has no descriptor"))?;
        let rate = track.edit_rate.ok_or_else(|| refuse("its track has no edit rate"))?;
        let material = file.header().material_package();
        let material = material.ok_or_else(|| refuse("it has no material package"))?;

        let is_own = |clip: &SetView| clip.value(SOURCE_PACKAGE_ID) == track.package_id;
        let (place, played_by) = (material.tracks().into_iter().enumerate())
            .find(|(_, it)| it.track_kind().is_essence() && clips(*it).any(|clip| is_own(&clip)))
            .ok_or_else(|| refuse("its material package does not play its essence"))?;
        let [clip] = clips(played_by).filter(is_own).collect::<Vec<_>>()[..] else {
            return Err(refuse("its material package plays it in several pieces"));
        };
        let before = played_by.components().into_iter();
        let before = before.take_while(|it| !it.tree().iter().any(|set| set.id() == clip.id()));
        let lead = before.filter_map(|it| it.duration()).fold(0, i64::saturating_add);
        let start = clip.value(START_POSITION).unwrap_or(0).saturating_sub(lead);
        let start = played_by.edit_rate().and_then(|own| own.rescale(start, rate)).unwrap_or(0);
        Ok(Self {
            descriptor: file.header().set(descriptor)?,
            count: essence.container(track.body_sid).map_or(Ok(0), Container::unit_count)?,
            start: start.saturating_add(track.origin),
            file,
            essence,
            track,
            material,
            played_by,
            place,
            rate,
        })
    }

    pub(super) fn refuse(&self, reason: impl Into<String>) -> Error {
        refusal(self.file, reason)
    }

    pub(super) fn warning(&self, message: impl std::fmt::Display) -> Warning {
        Warning::new(None, format!("{}: {message}", name_of(self.file)))
    }
}

fn missing(track: SetView, atoms: &[Atom]) -> Option<Warning> {
    let sources = clips(track).filter_map(|clip| clip.value(SOURCE_PACKAGE_ID));
    let needed: Vec<_> = sources.filter(|&id| id != Umid::NIL).map(Some).collect();
    if needed.is_empty() || atoms.iter().any(|atom| needed.contains(&atom.track.package_id)) {
        return None;
    }
    let kind = track.track_kind();
    let id = track.value(TRACK_ID).unwrap_or(0);
    let name = track.value(TRACK_NAME).map(|name| format!(" {name:?}")).unwrap_or_default();
    let message = format!("the clip's {kind} track {id}{name} is missing: no file of it was given");
    Some(Warning::new(None, message))
}

/// Those in a group of alternatives too.
pub(super) fn clips(track: SetView<'_>) -> impl Iterator<Item = SetView<'_>> {
    track.tree().into_iter().filter(SetView::is::<SourceClip>)
}

fn refusal(file: &MxfFile, reason: impl Into<String>) -> Error {
    let error = Error::new(ErrorKind::Invalid, reason);
    file.path().into_iter().fold(error, Error::in_file)
}

fn name_of(file: &MxfFile) -> String {
    file.path().map_or("an input".to_owned(), |path| path.display().to_string())
}
