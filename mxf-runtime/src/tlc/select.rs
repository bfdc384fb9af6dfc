//! Picks tracks by package and TrackID, as the options of `mxf tlc` do.

use foldhash::HashSet;
use mxf_model::{Umid, properties};

use super::played::seen_from;
use super::{Timeline, Tracks};
use crate::{Error, ErrorKind, Header, Result, SetId, SetView, Warning};

/// Which tracks are meant. The default is all of them.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct Selection<'a> {
    /// `all`, or what [`Header::package_named`] takes; here it may stand for several packages.
    pub package: Option<&'a str>,
    /// A TrackID.
    pub track: Option<u32>,
}

impl<'a> Selection<'a> {
    /// The tracks of this package, with this TrackID.
    pub fn new(package: Option<&'a str>, track: Option<u32>) -> Self {
        Self { package, track }
    }

    /// The TLC tracks as they are stored. It fails if there is none.
    pub fn stored(self, header: &Header) -> Result<Tracks<'_>> {
        let mut timelines = header.tlc_timelines()?;
        if timelines.is_empty() {
            return Err(Error::not_found("there are no time labels"));
        }
        if let Some(packages) = self.packages(header)? {
            let packages: HashSet<_> = packages.iter().map(SetView::id).collect();
            timelines
                .retain(|timeline| timeline.package().is_some_and(|id| packages.contains(&id)));
        }
        let none = "that package or track has no time labels; see `mxf tlc list`";
        Tracks::new(header, self.of_track(timelines)).ok_or_else(|| Error::not_found(none))
    }

    /// The labels that the package shows, which by default is the material package: its own, or else
    /// the nearest that its source clips lead to. Where there are none, timecode tracks stand in for
    /// them in the same way. They also do for [`Tracks::find`] of a timecode, if no label has one.
    pub fn played(self, header: &Header) -> Result<Tracks<'_>> {
        let labels = self.of_track(header.tlc_timelines()?);
        let timecodes = self.of_track(header.timecode_timelines()?);
        let none = "the package leads to no time labels and no timecode, or to none on that track; choose another with --package";
        let mut tracks = Tracks::new(header, self.shown(header, labels, &timecodes)?)
            .ok_or_else(|| Error::not_found(none))?;
        if !tracks.timelines.iter().any(Timeline::has_timecode) {
            let stand_ins = self.shown(header, Vec::new(), &timecodes)?;
            tracks.timecodes = Tracks::new(header, stand_ins).map(Box::new);
        }
        Ok(tracks)
    }

    /// What the package shows of `labels`, or else of `timecodes`.
    fn shown(
        self,
        header: &Header,
        labels: Vec<Timeline>,
        timecodes: &[Timeline],
    ) -> Result<Vec<Timeline>> {
        let material = || Some(vec![header.material_package().filter(|_| self.package.is_none())?]);
        let Some(packages) = self.packages(header)?.or_else(material) else {
            return Ok(if labels.is_empty() { timecodes.to_vec() } else { labels });
        };
        let alone = labels.iter().filter(|own| own.package().is_none() && self.package.is_none());
        let mut timelines: Vec<_> = alone.cloned().collect();
        for package in packages {
            let seen = seen_from(package, &labels)?;
            timelines.extend(if seen.is_empty() { seen_from(package, timecodes)? } else { seen });
        }
        Ok(timelines)
    }

    /// Removes the tracks, and with all of them whatever else belongs to DMS-TLC. It says if there
    /// was nothing to remove, and if a derived component that stays has lost its source.
    pub fn remove(self, header: &mut Header) -> Result<Vec<Warning>> {
        let removed = if self.packages(header)?.is_none() && self.track.is_none() {
            header.remove_tlc()?
        } else {
            let tracks =
                Vec::from_iter(self.stored(header)?.timelines().iter().filter_map(Timeline::set));
            header.remove_tlc_tracks(&tracks)?
        };
        let nothing =
            (removed == 0).then(|| Warning::new(None, "there are no time labels to remove"));
        let left = header.tlc_timelines().unwrap_or_default();
        Ok(left.iter().flat_map(Timeline::warnings).cloned().chain(nothing).collect())
    }

    /// `None` for all.
    fn packages(self, header: &Header) -> Result<Option<Vec<SetView<'_>>>> {
        self.package
            .filter(|&name| name != "all")
            .map(|name| header.packages_named(name))
            .transpose()
    }

    fn of_track(self, mut timelines: Vec<Timeline>) -> Vec<Timeline> {
        timelines.retain(|timeline| self.track.is_none_or(|id| id == timeline.track().id));
        timelines
    }
}

impl Header {
    /// The one package that `name` stands for: `material`, `file`, `physical`, a UMID, its number
    /// from 1 among the [packages](Self::packages), or its name.
    pub fn package_named(&self, name: &str) -> Result<SetId> {
        let packages = match self.packages_named(name) {
            Err(_) if name == "all" => self.packages(),
            found => found?,
        };
        match packages[..] {
            [package] => Ok(package.id()),
            _ => Err(Error::new(
                ErrorKind::Usage,
                "several packages match, where one is needed; give a UMID or a number",
            )),
        }
    }

    fn packages_named(&self, name: &str) -> Result<Vec<SetView<'_>>> {
        let is_it = |(package, number): &(SetView, usize)| match (
            name.parse::<Umid>(),
            name.parse::<usize>(),
        ) {
            (Ok(id), _) => package.value(properties::PACKAGE_ID) == Some(id),
            (_, Ok(wanted)) => wanted == *number,
            _ => package.package_kind().to_string() == name,
        };
        let mut found: Vec<_> =
            self.packages().into_iter().zip(1..).filter(is_it).map(|(set, _)| set).collect();
        if found.is_empty() {
            found = self.packages();
            found
                .retain(|package| package.value(properties::PACKAGE_NAME).as_deref() == Some(name));
        }
        if found.is_empty() {
            return Err(Error::not_found(format!("there is no package {name:?}")));
        }
        Ok(found)
    }
}
