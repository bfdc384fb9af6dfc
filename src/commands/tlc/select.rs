//! Opens the input, and picks the tracks that the command line asks for.

use std::fmt::Display;
use std::path::Path;

use mxf_model::{Umid, properties};
use mxf_runtime::tlc::{Document, Timeline};
use mxf_runtime::{Error, ErrorKind, Header, ReadOptions, SetId, SetView, printable};

use crate::context::{self, warn_about};
use crate::failure::{Failure, Outcome};

#[derive(clap::Args)]
pub(super) struct Scope {
    /// Only this package: material, file, physical, all, a UMID, a name, or its number in `tlc list`
    #[arg(long, value_name = "PACKAGE")]
    pub(super) package: Option<String>,
    /// Only the track with this TrackID
    #[arg(long, value_name = "ID")]
    pub(super) track: Option<u32>,
}

impl Scope {
    pub(super) fn pick(&self, header: &Header, path: &Path) -> Outcome<Vec<Timeline>> {
        let mut timelines = header.tlc_timelines().map_err(|error| error.in_file(path))?;
        if timelines.is_empty() {
            return Err(not_found(path, "there are no time labels"));
        }
        if let Some(name) = self.package.as_deref().filter(|&name| name != "all") {
            let packages: std::collections::HashSet<_> =
                packages(header, name, path)?.into_iter().collect();
            timelines
                .retain(|timeline| timeline.package().is_some_and(|id| packages.contains(&id)));
        }
        timelines.retain(|timeline| self.track.is_none_or(|id| id == timeline.track().id));
        if timelines.is_empty() {
            return Err(not_found(
                path,
                "that package or track has no time labels; see `mxf tlc list`",
            ));
        }
        Ok(timelines)
    }
}

/// The packages that `name` stands for; at least one.
pub(super) fn packages(header: &Header, name: &str, path: &Path) -> Outcome<Vec<SetId>> {
    let is_it = |(package, number): &(SetView, usize)| match (
        name.parse::<Umid>(),
        name.parse::<usize>(),
    ) {
        (Ok(id), _) => package.value(properties::PACKAGE_ID) == Some(id),
        (_, Ok(wanted)) => wanted == *number,
        _ => package.package_kind().to_string() == name,
    };
    let mut found: Vec<_> =
        header.packages().into_iter().zip(1..).filter(is_it).map(|(set, _)| set).collect();
    if found.is_empty() {
        found = header.packages();
        found.retain(|package| package.value(properties::PACKAGE_NAME).as_deref() == Some(name));
    }
    if found.is_empty() {
        return Err(not_found(path, format_args!("there is no package {name:?}")));
    }
    Ok(found.iter().map(SetView::id).collect())
}

pub(super) fn not_found(path: &Path, message: impl Display) -> Failure {
    Error::new(ErrorKind::NotFound, message.to_string()).in_file(path).into()
}

/// The header of an MXF file, or the sets of exported labels.
pub(super) struct Input<'a> {
    pub(super) path: &'a Path,
    pub(super) header: Header,
    /// Each package's number, from 1.
    numbers: std::collections::HashMap<SetId, usize>,
}

impl<'a> Input<'a> {
    pub(super) fn open(options: &ReadOptions, path: &'a Path) -> Outcome<Self> {
        crate::input::refuse_standard_input(path)?;
        let header = match context::open(options, path) {
            Ok(file) => file.into_header(),
            Err(_) => Document::open(path, options)?.into_header(),
        };
        let numbers = header.packages().iter().map(SetView::id).zip(1..).collect();
        Ok(Self { path, header, numbers })
    }

    /// The tracks in scope, whose warnings are printed.
    pub(super) fn timelines(&self, scope: &Scope) -> Outcome<Vec<Timeline>> {
        Ok(self.warn(scope.pick(&self.header, self.path)?))
    }

    /// The same, but those of the material package unless the scope names another.
    pub(super) fn played(&self, scope: &Scope) -> Outcome<Vec<Timeline>> {
        let mut timelines = scope.pick(&self.header, self.path)?;
        if let Some(material) = self.header.material_package().filter(|_| scope.package.is_none()) {
            timelines.retain(|timeline| timeline.package().is_none_or(|id| id == material.id()));
        }
        if timelines.is_empty() {
            let message =
                "the material package has no such time labels; choose another with --package";
            return Err(not_found(self.path, message));
        }
        Ok(self.warn(timelines))
    }

    fn warn(&self, timelines: Vec<Timeline>) -> Vec<Timeline> {
        let warnings = timelines.iter().flat_map(Timeline::warnings);
        warnings.for_each(|warning| warn_about(self.path, warning));
        timelines
    }

    /// A track's package, and its number.
    pub(super) fn package(&self, timeline: &Timeline) -> Option<(SetView<'_>, usize)> {
        let id = timeline.package()?;
        Some((self.header.set(id).ok()?, *self.numbers.get(&id)?))
    }

    /// `package 1 (material), track 3`
    pub(super) fn place(&self, timeline: &Timeline) -> String {
        let package = self.package(timeline);
        let package =
            package.map(|(set, number)| format!("package {number} ({}), ", set.package_kind()));
        format!("{}track {}", package.unwrap_or_default(), timeline.track().id)
    }

    /// Prints a fault of one track, which is no reason to leave out the others.
    pub(super) fn report(&self, timeline: &Timeline, error: &Error) {
        let message = format!("{}: {}: {error}", self.path.display(), self.place(timeline));
        Failure::new(0, printable(&message)).report();
    }
}
