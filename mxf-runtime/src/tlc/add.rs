//! Adds time labels from any source, as `mxf tlc add` does.

use foldhash::HashSet;

use super::{Document, Profile, Span, Timeline, Track, read};
use crate::{Error, Header, Result, SetId, Warning};

/// Where new labels come from.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum LabelSource<'a> {
    /// The header's own timecode tracks. Without a package, each package gets its own.
    Timecode,
    /// A document. Without a package, [`Header::import_tlc`] chooses.
    Document(&'a Document),
    /// One track, such as that of [`MxfFile::essence_labels`](crate::MxfFile::essence_labels).
    /// Without a package, it goes to the material package. It is not added where it is already.
    Track(&'a Track),
}

/// How labels are added.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct AddOptions {
    /// The package that gets them.
    pub package: Option<SetId>,
    /// Whether a package that gets labels first loses those that it has.
    pub replace: bool,
    /// Whether to write the definitions of the built-in profiles in use (ST 2134 clause 6).
    pub embed_profiles: bool,
    /// Whether to write the Extension Scheme that describes DMS-TLC (ST 2134 clause 7).
    pub embed_scheme: bool,
}

impl Header {
    /// Adds labels, and says what was lost or odd on the way. After an error, the header is as it was.
    pub fn add_labels(&mut self, source: LabelSource, options: AddOptions) -> Result<Vec<Warning>> {
        let mut draft = self.clone();
        let mut warnings = Vec::new();
        if options.replace {
            let mut trial = self.clone();
            let added = trial.add_from(source, options.package, &mut Vec::new())?;
            let homes =
                trial.tlc_tracks().into_iter().filter(|(_, track)| added.contains(&track.id()));
            let homes: HashSet<_> = homes.filter_map(|(package, _)| Some(package?.id())).collect();
            let mut old = self.tlc_tracks();
            old.retain(|(package, _)| package.is_some_and(|package| homes.contains(&package.id())));
            draft.remove_tlc_tracks(&Vec::from_iter(old.iter().map(|(_, track)| track.id())))?;
        }
        let added = draft.add_from(source, options.package, &mut warnings)?;
        // A derived component may find its source only here.
        for timeline in draft.tlc_timelines()? {
            if options.replace || timeline.set().is_some_and(|set| added.contains(&set)) {
                let is_new = |new: &&Warning| warnings.iter().all(|old| old.message != new.message);
                warnings.extend(Vec::from_iter(timeline.warnings().iter().filter(is_new).cloned()));
            }
        }
        if options.embed_profiles {
            let defined: HashSet<_> =
                draft.profiles().iter().map(|own| own.id.canonical()).collect();
            let mut schemes = draft.preface()?.descriptive_schemes;
            schemes.retain(|id| !defined.contains(&id.canonical()));
            for profile in schemes.into_iter().filter_map(Profile::built_in) {
                draft.add_profile(&profile)?;
            }
        }
        if options.embed_scheme {
            draft.embed_tlc_scheme()?;
        }
        *self = draft;
        Ok(warnings)
    }

    fn add_from(
        &mut self,
        source: LabelSource,
        package: Option<SetId>,
        warnings: &mut Vec<Warning>,
    ) -> Result<HashSet<SetId>> {
        let translated = match (source, package) {
            (LabelSource::Timecode, None) => self.translate_timecodes()?,
            (LabelSource::Timecode, Some(package)) => self.translate_timecodes_of(package)?,
            (LabelSource::Document(document), _) => {
                let added = self.import_tlc(document, package)?;
                warnings.extend(
                    read::tracks(document.header())?.iter().flat_map(Timeline::warnings).cloned(),
                );
                return Ok(added.into_iter().collect());
            }
            (LabelSource::Track(track), _) => {
                let package = package.or_else(|| Some(self.material_package()?.id()));
                let none = || Error::not_found("there is no material package; choose another");
                let package = package.ok_or_else(none)?;
                let new = track.clone().timeline()?;
                let mut old =
                    self.tlc_timelines()?.into_iter().filter(|old| old.package() == Some(package));
                let set = match old.find(|old| looks_the_same(old, &new)).and_then(|old| old.set())
                {
                    Some(set) => set,
                    None => self.add_tlc_track(package, track)?,
                };
                return Ok(HashSet::from_iter([set]));
            }
        };
        for new in &translated {
            let id = self.set(new.track)?.value(mxf_model::properties::TRACK_ID).unwrap_or(0);
            let warning = |loss| Warning::new(None, format!("track {id} does not carry {loss}"));
            warnings.extend(new.losses.iter().map(warning));
        }
        Ok(translated.iter().map(|new| new.track).collect())
    }
}

/// Whether two tracks have the same name and rate, and segments that begin and end alike.
fn looks_the_same(one: &Timeline, other: &Timeline) -> bool {
    let ends = |span: &Span| {
        [span.start, span.end - 1].map(|at| (at, span.label(at).ok().map(|label| label.readings)))
    };
    one.track.name == other.track.name
        && one.track.edit_rate == other.track.edit_rate
        && one.spans.iter().map(ends).eq(other.spans.iter().map(ends))
}
