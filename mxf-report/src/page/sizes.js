if (facts.sizes.length === 0) $("#sizes").append(make("p", { className: "faint" }, "The file holds no essence that can be read."));
for (const { name, rate, count: length, step, groups } of facts.sizes) {
  const held = groups.filter(([, , , frames]) => frames > 0);
  const least = Math.min(...held.map((group) => group[0]));
  const most = Math.max(...held.map((group) => group[1]));
  const sum = (column) => held.reduce((total, group) => total + group[column], 0);
  const mean = sum(2) / sum(3);
  const overview = join([
    count(sum(3), "edit unit"),
    least === most ? `each of ${count(most, "byte")}` : `${number(least)} to ${number(most)} bytes`,
    rate && `${((mean * rate * 8) / 1e6).toFixed(2)} Mb/s`,
  ]);
  $("#sizes").append(make("div", { className: "lane" }, make("span", {}, name), overview));
  // A sound cadence, or one size throughout, leaves nothing to see.
  if (most - least <= most / 200 && held.length === groups.length) continue;

  const box = make("div", { innerHTML: '<svg class="chart" preserveAspectRatio="none"><path class="range"/><path class="mean"/><path class="cursor"/></svg>' });
  const [range, line, cursor] = box.firstChild.children;
  const y = (size) => 1 - (size / most) * 0.95;
  const path = (draw) => groups.map((group, x) => (group[3] > 0 ? draw(group, x) : "")).join("");
  box.firstChild.setAttribute("viewBox", `0 0 ${groups.length} 1`);
  range.setAttribute("d", path(([low, high], x) => `M${x} ${y(step > 1 ? low : 0)}V${y(high)}h${groups.length > 300 ? 1 : 0.85}V${y(step > 1 ? low : 0)}z`));
  if (step > 1) line.setAttribute("d", path(([, , total, frames], x) => `${groups[x - 1]?.[3] ? "L" : "M"}${x + 0.5} ${y(total / frames)}`));

  const readout = newReadout();
  const time = (position) => (rate ? clock(position / rate) : number(position));
  const atPointer = (event) => Math.floor(((event.clientX - box.getBoundingClientRect().left) / box.clientWidth) * groups.length);
  stepper(box, `Frame sizes of ${name}`, groups.length, atPointer, (x) => {
    const [low, high, total, frames] = groups[x];
    const where = step > 1 ? `Edit units ${number(x * step)} to ${number(Math.min(length, (x + 1) * step) - 1)}` : `Edit unit ${number(x)}`;
    const size = frames > 1 ? `${number(low)} to ${number(high)} bytes, ${number(Math.round(total / frames))} on average` : count(total, "byte");
    cursor.setAttribute("d", `M${x + 0.5} 0V1`);
    readout.textContent = `${where}, at ${time(x * step)}: ${frames > 0 ? size : "not in the file"}`;
  });
  $("#sizes").append(
    make("div", { className: "lane" }, make("span", { className: "faint" }, `0 to ${bytes(most)}`), box),
    axis(time(0), time(length / 2), time(length)),
    readout,
  );
}
