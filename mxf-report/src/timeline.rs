//! Each package's tracks over time, with their timecodes and labels.

use mxf_model::classes::{Event, Filler};
use mxf_model::{Rational, properties};
use mxf_runtime::frames::Carrier;
use mxf_runtime::timecode::{Timecode, TimecodeTrack};
use mxf_runtime::tlc::Timeline;
use mxf_runtime::{Error, Header, MxfFile, PackageKind, Result, SetView, TrackKind};
use serde::Serialize;

use crate::{Progress, shown};

const MAX_PACKAGES: usize = 50;
const MAX_LANES: usize = 100;
/// Of all lanes together.
const MAX_ITEMS: usize = 4000;

#[derive(Debug, Serialize)]
pub(crate) struct Package {
    name: String,
    lanes: Vec<Lane>,
}

#[derive(Debug, Serialize)]
struct Lane {
    name: String,
    kind: String,
    /// Where its set is in the file.
    offset: Option<u64>,
    /// Edit units a second.
    rate: f64,
    items: Vec<Item>,
}

/// In edit units from the zero point.
#[derive(Debug, Serialize)]
struct Item {
    start: i64,
    end: i64,
    text: String,
    /// How often the timecode or label does not follow on from the one before.
    breaks: usize,
}

pub(crate) fn per_second(rate: Rational) -> f64 {
    f64::from(rate.numerator) / f64::from(rate.denominator)
}

pub(crate) fn of_header(header: &Header) -> Vec<Package> {
    let labelled = header.tlc_timelines().unwrap_or_default();
    let mut packages = header.packages();
    packages.sort_by_key(|package| package.package_kind() as u8);
    let packages = packages.into_iter().take(MAX_PACKAGES).map(|package| {
        let tracks = package.tracks().into_iter().take(MAX_LANES);
        let lanes = tracks.map(|track| lane(track, &labelled)).collect();
        Package { name: package_name(package), lanes }
    });
    packages.collect()
}

fn package_name(package: SetView) -> String {
    format!("{} package{}", package.package_kind(), quoted(package.value(properties::PACKAGE_NAME)))
}

fn quoted(name: Option<String>) -> String {
    let name = name.filter(|name| !name.is_empty());
    name.map(|name| format!(" “{}”", shown(&name))).unwrap_or_default()
}

fn lane(track: SetView, labelled: &[Timeline]) -> Lane {
    let labels = labelled.iter().find(|timeline| timeline.set() == Some(track.id()));
    let items = match labels {
        Some(timeline) => label_items(timeline),
        None if track.track_kind() == TrackKind::Timecode => timecode_items(track),
        None => component_items(track),
    };
    let id = track.value(properties::TRACK_ID).unwrap_or(0);
    let name = quoted(track.value(properties::TRACK_NAME));
    let kind = if labels.is_some() { "labels".to_owned() } else { track.track_kind().to_string() };
    let rate = track.edit_rate().filter(|rate| rate.is_positive()).map_or(0.0, per_second);
    Lane { name: format!("{id} {kind}{name}"), kind, offset: track.offset(), rate, items }
}

fn label_items(timeline: &Timeline) -> Vec<Item> {
    let spans = timeline.spans();
    let earlier = [None].into_iter().chain(spans.iter().map(Some));
    let items = spans.iter().zip(earlier).map(|(span, earlier)| {
        let text = span.label(span.start()).map_or("no label".into(), |it| shown(&it.to_string()));
        let jumps = earlier.is_some_and(|earlier| span.jumps_from(earlier));
        Item { start: span.start(), end: span.end(), text, breaks: jumps.into() }
    });
    items.collect()
}

fn timecode_items(track: SetView) -> Vec<Item> {
    let Ok(read) = TimecodeTrack::read(track) else { return Vec::new() };
    let mut runs = Runs::default();
    let mut start = read.track.origin.saturating_neg();
    for run in read.track.runs {
        let end = start.saturating_add(run.duration);
        run.start.into_iter().for_each(|timecode| runs.add(start, end, timecode));
        start = end;
    }
    runs.items
}

fn component_items(track: SetView) -> Vec<Item> {
    let mut position = track.value(properties::ORIGIN).unwrap_or(0).saturating_neg();
    let items = track.components().into_iter().filter_map(|component| {
        let own = component.value(properties::EVENT_POSITION).filter(|_| component.is::<Event>());
        let start = own.unwrap_or(position);
        position = start.saturating_add(component.duration().unwrap_or(0));
        let item = Item { start, end: position, text: describe(component), breaks: 0 };
        (!component.is::<Filler>()).then_some(item)
    });
    items.collect()
}

fn describe(component: SetView) -> String {
    let source = component.value(properties::SOURCE_PACKAGE_ID);
    let source = source.and_then(|id| component.header().package(id)).map(|package| {
        let id = component.value(properties::SOURCE_TRACK_ID).unwrap_or(0);
        let verb = if package.package_kind() == PackageKind::File { "plays" } else { "from" };
        format!("{verb} track {id} of the {}", package_name(package))
    });
    let comment = component.value(properties::EVENT_COMMENT).filter(|it| !it.is_empty());
    let framework = component.follow(properties::DESCRIPTIVE_FRAMEWORK_OBJECT);
    let class = || shown(&framework.unwrap_or(component).class_name());
    source.or(comment.map(|comment| shown(&comment))).unwrap_or_else(class)
}

/// The timecodes that the essence itself carries, in the first `units` edit units that are played.
pub(crate) fn of_essence(
    file: &MxfFile,
    units: u64,
    progress: Progress,
) -> Result<Option<Package>> {
    let mut all: Vec<_> = Carrier::ALL.iter().map(|&carrier| (carrier, Runs::default())).collect();
    let mut frames = file.frames(..units)?;
    let rate = per_second(frames.edit_rate());
    // A file that carries none in its first seconds is not read through for them.
    const PATIENCE: u64 = 300;
    for frame in &mut frames {
        let frame = frame?;
        let position = i64::try_from(frame.position).unwrap_or(i64::MAX - 1);
        for (carrier, runs) in &mut all {
            match frame.stamp(*carrier) {
                Some(stamp) => {
                    Error::cancel_if(progress(stamp.offset))?;
                    runs.add(position, position + 1, stamp.timecode);
                }
                // Only the first picture of a GOP has one.
                None if *carrier == Carrier::Gop => runs.extend(position + 1),
                None => {}
            }
        }
        if frame.position > PATIENCE && all.iter().all(|(_, runs)| runs.items.is_empty()) {
            break;
        }
    }
    let carried = all.into_iter().filter(|(_, runs)| !runs.items.is_empty());
    let lane = |(carrier, Runs { items, .. })| Lane {
        name: format!("{carrier}"),
        kind: "timecode".into(),
        offset: None,
        rate,
        items,
    };
    let lanes: Vec<_> = carried.map(lane).collect();
    Ok((!lanes.is_empty()).then(|| Package { name: "timecode in the essence".into(), lanes }))
}

/// Joins timecodes that follow on from each other.
#[derive(Default)]
struct Runs {
    items: Vec<Item>,
    /// That of the start of the last item.
    first: Option<Timecode>,
}

impl Runs {
    fn add(&mut self, start: i64, end: i64, timecode: Timecode) {
        let last = self.items.last();
        let expected =
            last.and_then(|last| self.first?.checked_add(start.checked_sub(last.start)?));
        let follows_on = expected.is_some_and(|it| it.parts() == timecode.parts());
        if follows_on && last.is_some_and(|last| last.end == start) {
            return self.extend(end);
        }
        let breaks = usize::from(last.is_some() && !follows_on);
        self.items.push(Item { start, end, text: timecode.to_string(), breaks });
        self.first = Some(timecode);
    }

    fn extend(&mut self, end: i64) {
        self.items.last_mut().into_iter().for_each(|last| last.end = end);
    }
}

/// Gives each crowded lane an equal share of the items, by merging neighbours.
pub(crate) fn thin(packages: &mut [Package]) {
    let mut lanes: Vec<_> = packages.iter_mut().flat_map(|package| &mut package.lanes).collect();
    lanes.retain(|lane| lane.items.len() > 1);
    let share = (MAX_ITEMS / lanes.len().max(1)).max(1);
    for lane in lanes.into_iter().filter(|lane| lane.items.len() > share) {
        let groups = lane.items.chunks(lane.items.len().div_ceil(share));
        let merged = groups.map(|group| Item {
            start: group[0].start,
            end: group.iter().map(|item| item.end).max().unwrap_or(0),
            text: format!("{} (and {} more)", group[0].text, group.len() - 1),
            breaks: group.iter().map(|item| item.breaks).sum(),
        });
        lane.items = merged.collect();
    }
}
