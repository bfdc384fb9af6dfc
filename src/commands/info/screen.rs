//! A [`Summary`] for people.

use std::io::{self, Write};

use indicatif::DecimalBytes;
use mxf_model::Rational;
use mxf_runtime::printable;
use mxf_runtime::summary::{
    Descriptor, EssenceTimecodes, Label, MasteringDisplay, Package, Picture, Sound, Summary,
    Timecode, Track, Writer,
};

/// Longer texts are cut short. The JSON has them whole.
const TEXT_SHOWN: usize = 100;
const LOCATOR_SHOWN: usize = 1000;

pub(super) fn write(out: &mut impl Write, summary: &Summary) -> io::Result<()> {
    let metadata = &summary.metadata;
    writeln!(out, "{} ({})", printable(&summary.file), DecimalBytes(summary.size))?;
    rows(out, "Pattern", [label(&summary.operational_pattern)])?;
    rows(out, "Duration", summary.duration_seconds.map(clock))?;
    let carried = carried_timecodes(&summary.essence_timecodes);
    rows(out, "Timecode", summary.timecodes.iter().map(timecode).chain(carried))?;
    rows(out, "Camera", summary.camera.settings().iter().map(ToString::to_string))?;
    rows(out, "Essence", summary.essence_containers.iter().map(label))?;
    rows(out, "Written by", summary.writers.iter().take(1).map(writer))?;
    rows(out, "Changed by", summary.writers.iter().skip(1).map(writer))?;
    let status = [
        summary.format_version.as_ref().map(|version| format!("version {version}")),
        Some(format!("{} sets", metadata.sets)),
        (metadata.dark_sets > 0).then(|| format!("{} of them dark", metadata.dark_sets)),
        Some(format!(
            "from the {} partition ({}, {})",
            metadata.partition,
            if metadata.closed { "closed" } else { "open" },
            if metadata.complete { "complete" } else { "incomplete" }
        )),
    ];
    rows(out, "Metadata", [join(status, ", ")])?;
    summary.packages.iter().try_for_each(|item| package(out, item))
}

fn carried_timecodes(timecodes: &EssenceTimecodes) -> impl Iterator<Item = String> {
    let EssenceTimecodes { system_item, atc, gop, .. } = timecodes;
    [(system_item, "system item"), (atc, "ancillary data (ATC)"), (gop, "MPEG-2 GOP header")]
        .into_iter()
        .filter_map(|(start, carrier)| Some(format!("{}  {carrier}", start.as_ref()?)))
}

fn rows(
    out: &mut impl Write,
    mut heading: &str,
    values: impl IntoIterator<Item = String>,
) -> io::Result<()> {
    values
        .into_iter()
        .try_for_each(|value| writeln!(out, "  {:12}{value}", std::mem::take(&mut heading)))
}

fn package(out: &mut impl Write, package: &Package) -> io::Result<()> {
    let mut kind = package.kind.clone();
    kind[..1].make_ascii_uppercase();
    writeln!(out, "\n{}", join([Some(format!("{kind} package")), quoted(&package.name)], " "))?;
    package.id.iter().try_for_each(|id| writeln!(out, "  {id}"))?;
    for item in &package.tracks {
        let id = item.id.map_or("?".into(), |id| id.to_string());
        let line = format!("  Track {id:<5} {:12}{}", item.kind, track(item));
        writeln!(out, "{}", line.trim_end())?;
        item.descriptor
            .iter()
            .flat_map(descriptor)
            .try_for_each(|line| writeln!(out, "{:14}{line}", ""))?;
    }
    package.descriptors.iter().flat_map(descriptor).try_for_each(|line| writeln!(out, "  {line}"))
}

fn track(track: &Track) -> String {
    let length = track
        .duration
        .map(|units| if units == 1 { "1 unit".into() } else { format!("{units} units") });
    let timing = join([length, track.edit_rate.map(|rate| format!("at {}/s", decimal(rate)))], " ");
    let origin =
        track.origin.filter(|&origin| origin != 0).map(|origin| format!("origin {origin}"));
    join([Some(timing), track.duration_seconds.map(clock), origin, quoted(&track.name)], ", ")
}

fn descriptor(descriptor: &Descriptor) -> Vec<String> {
    let picture = descriptor.picture.as_ref();
    let facts = picture
        .map(geometry)
        .or(descriptor.sound.as_ref().map(sound))
        .or(descriptor.text_language.as_deref().map(language));
    let display = picture.and_then(|picture| picture.mastering_display.as_ref());
    let mut lines = vec![
        join([Some(text(&descriptor.class)), facts], ": "),
        join(
            [&descriptor.coding, &descriptor.container].map(|part| part.as_ref().map(label)),
            "; ",
        ),
        picture.map(colour).unwrap_or_default(),
        display.map(mastering_display).unwrap_or_default(),
    ];
    lines.extend(
        descriptor.locators.iter().map(|locator| format!("at {}", cut(locator, LOCATOR_SHOWN))),
    );
    lines.retain(|line| !line.is_empty());
    lines
}

fn geometry(picture: &Picture) -> String {
    let layout = picture.layout.map(|layout| match layout {
        "FullFrame" => "progressive",
        "SeparateFields" | "MixedFields" => "interlaced",
        "SegmentedFrame" => "segmented frame",
        _ => "one field",
    });
    let facts = [
        (picture.width > 0).then(|| format!("{}x{}", picture.width, picture.height)),
        layout.map(String::from),
        picture.first_field.map(|field| format!("{field} field first")),
        picture.aspect_ratio.map(|ratio| format!("{}:{}", ratio.numerator, ratio.denominator)),
        picture.bit_depth.map(|depth| format!("{depth}-bit")),
        picture.subsampling.map(String::from),
        picture.stereoscopic.then(|| "stereoscopic".into()),
    ];
    join(facts, ", ")
}

fn colour(picture: &Picture) -> String {
    let named = |part: &Option<Label>, what| Some(format!("{} {what}", label(part.as_ref()?)));
    let facts = [
        named(&picture.color_primaries, "primaries"),
        named(&picture.transfer_characteristic, "transfer"),
        named(&picture.color_matrix, "matrix"),
        picture.color_range.map(|range| format!("{range} range")),
    ];
    join(facts, "; ")
}

fn mastering_display(display: &MasteringDisplay) -> String {
    let point = |[x, y]: [f64; 2]| format!("({x}, {y})");
    let luminances = [display.max_luminance, display.min_luminance];
    let luminances = join(luminances.map(|luminance| Some(luminance?.to_string())), " to ");
    let facts = [
        (!luminances.is_empty()).then(|| luminances + " cd/m²"),
        display.primaries.map(|all| format!("primaries {}", all.map(point).join(" "))),
        display.white_point.map(|white| format!("white {}", point(white))),
    ];
    format!("Mastering display: {}", join(facts, ", "))
}

fn sound(sound: &Sound) -> String {
    let channels =
        sound.channels.map(|count| format!("{count} channel{}", if count == 1 { "" } else { "s" }));
    let labels = (!sound.labels.is_empty()).then(|| text(&sound.labels.join(" ")));
    join(
        [
            Some(format!("{} Hz", decimal(sound.sample_rate))),
            sound.bit_depth.map(|depth| format!("{depth}-bit")),
            channels,
            Some(join(sound.soundfields.iter().map(|field| Some(label(field))), " + ")),
            labels.or(sound.channel_assignment.as_ref().map(label)),
            sound.language.as_deref().map(language),
        ],
        ", ",
    )
}

fn language(tags: &str) -> String {
    format!("language {}", text(tags))
}

fn timecode(timecode: &Timecode) -> String {
    let package = join(
        [Some(format!("{} package", timecode.package_kind)), quoted(&timecode.package_name)],
        " ",
    );
    let kind = if timecode.kind == "tlc" { "TLC track" } else { "track" };
    let track = join([Some(kind.to_owned()), timecode.track_id.map(|id| id.to_string())], " ");
    let segments = (timecode.segments > 1).then(|| format!("{} segments", timecode.segments));
    let base = timecode.base.map(|base| format!("base {base}"));
    let facts = join([Some(package), Some(track), base, segments], ", ");
    format!("{}  {facts}", text(&timecode.start))
}

fn writer(writer: &Writer) -> String {
    let [company, product, version] =
        [&writer.company, &writer.product, &writer.version].map(|part| part.as_deref().map(text));
    let date = writer
        .date
        .map(|date| format!("{} {:02}:{:02} UTC", date.date, date.time.hour, date.time.minute));
    let company = company.filter(|company| {
        !company.is_empty() && !product.as_ref().is_some_and(|product| product.starts_with(company))
    });
    join(
        [Some(join([product, version, company.map(|company| format!("({company})"))], " ")), date],
        ", ",
    )
}

fn label(label: &Label) -> String {
    label.name.as_deref().map_or_else(|| label.id.to_string(), text)
}

fn join(parts: impl IntoIterator<Item = Option<String>>, separator: &str) -> String {
    parts.into_iter().flatten().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(separator)
}

fn text(text: &str) -> String {
    cut(text, TEXT_SHOWN)
}

fn cut(text: &str, length: usize) -> String {
    match text.char_indices().nth(length) {
        Some((end, _)) => format!("{}…", printable(&text[..end])),
        None => printable(text).into(),
    }
}

fn quoted(name: &Option<String>) -> Option<String> {
    name.as_deref().filter(|name| !name.is_empty()).map(|name| format!("\"{}\"", text(name)))
}

/// `25`, `29.97` or `23.976`.
fn decimal(rate: Rational) -> String {
    if !rate.is_positive() {
        return format!("({rate})");
    }
    let digits = format!("{:.3}", f64::from(rate.numerator) / f64::from(rate.denominator));
    digits.trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// `1:30:00.040`
fn clock(seconds: f64) -> String {
    let milliseconds = (seconds * 1000.0).round() as u64;
    let seconds = milliseconds / 1000;
    format!(
        "{}:{:02}:{:02}.{:03}",
        seconds / 3600,
        seconds / 60 % 60,
        seconds % 60,
        milliseconds % 1000
    )
}
