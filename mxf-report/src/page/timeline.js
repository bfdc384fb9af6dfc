for (const { name, lanes } of facts.timelines) {
  const times = lanes.filter((lane) => lane.rate > 0).flatMap(({ items, rate }) => items.flatMap((item) => [item.start / rate, item.end / rate]));
  const first = Math.min(0, ...times);
  const length = Math.max(first, ...times) - first || 1;
  const readout = newReadout();
  $("#timeline").append(make("h3", {}, name));
  for (const lane of lanes) {
    const blocks = lane.items.map(({ start, end, text, breaks }) => ({
      // A static track has no rate, and holds for all the time.
      from: lane.rate ? (start / lane.rate - first) / length : 0,
      to: lane.rate ? (end / lane.rate - first) / length : 1,
      className: join([`is-${lane.kind}`, breaks > 0 && "break"], " "),
      text,
      description: join([
        text,
        lane.rate && `from ${clock(start / lane.rate)} (edit unit ${number(start)}) for ${count(end - start, "edit unit")}`,
        breaks > 0 && count(breaks, "break"),
      ]),
    }));
    const breaks = lane.items.reduce((sum, item) => sum + item.breaks, 0);
    const title = join([lane.name.trim(), breaks > 0 && count(breaks, "break")]);
    const link = lane.offset == null ? make("span", { title }, title) : make("a", { href: `#byte-${lane.offset}`, title }, title);
    const strip = make("div", { className: "strip" });
    drawStrip(strip, title, blocks, readout);
    $("#timeline").append(make("div", { className: "lane" }, link, strip));
  }
  if (times.length > 0) $("#timeline").append(axis(...[0, 0.5, 1].map((part) => clock(first + part * length))));
  $("#timeline").append(readout);
}
