{
  const { summary } = facts;
  const label = (it) => it && (it.name ?? it.id);
  const perSecond = (rate) => {
    const [numerator, denominator] = rate.split("/");
    return +(numerator / denominator).toFixed(3);
  };
  const describe = ({ id, edit_rate, descriptor: { picture, sound, coding, container } }) => join([
    `track ${id}: ${label(coding) ?? label(container) ?? "coding not stated"}`,
    picture && `${picture.width}x${picture.height}`,
    picture && edit_rate && `${perSecond(edit_rate)} a second`,
    picture?.first_field && `${picture.first_field} field first`,
    picture?.subsampling,
    picture?.stereoscopic && "stereoscopic",
    sound && `${perSecond(sound.sample_rate) / 1000} kHz`,
    sound?.channels && count(sound.channels, "channel"),
    sound?.labels.join(" "),
    (picture ?? sound)?.bit_depth && `${(picture ?? sound).bit_depth}-bit`,
  ]);
  const tracks = summary.packages.flatMap((it) => it.tracks).filter((track) => track.descriptor);
  const ofKind = (kind) => tracks.filter((track) => track.kind === kind).map(describe);
  const writers = summary.writers.map((it) => join([join([it.product, it.version], " "), it.company, it.date]));
  const { sets, partition, closed, complete } = summary.metadata;
  const rows = {
    Size: [`${bytes(summary.size)}, in ${count(facts.map.partitions, "partition")}`],
    Pattern: [label(summary.operational_pattern)],
    Duration: summary.duration_seconds == null ? [] : [clock(summary.duration_seconds)],
    Timecode: summary.start_timecode ? [summary.start_timecode] : [],
    Picture: ofKind("picture"),
    Sound: ofKind("sound"),
    Data: ofKind("data"),
    "Written by": writers.slice(0, 1),
    "Changed by": writers.slice(1),
    Metadata: [`${count(sets, "set")}, from the ${partition} partition (${closed ? "closed" : "open"}, ${complete ? "complete" : "incomplete"})`],
    "While reading": summary.warnings,
  };
  for (const [name, values] of Object.entries(rows)) {
    if (values.length > 0) $("#summary dl").append(make("dt", {}, name));
    for (const value of values) $("#summary dl").append(make("dd", {}, value));
  }
  $("#name").textContent = summary.file || "MXF report";
  document.title = summary.file.split(/[/\\]/).pop() || document.title;
}
