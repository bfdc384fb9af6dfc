// Draws the map, and gives the function that shows a byte in it.
const showByte = (() => {
  const { spans } = facts.map;
  const kinds = { partition: "Partition pack", metadata: "Metadata", index: "Index", essence: "Essence", damage: "Damage", other: "Other" };
  for (const [kind, name] of Object.entries(kinds)) {
    const size = spans.filter((span) => span.kind === kind).reduce((sum, span) => sum + span.end - span.start, 0);
    if (size > 0) $(".legend").append(make("span", {}, make("i", { className: `is-${kind}` }), `${name} ${bytes(size)}`), " ");
  }
  const draw = (strip, label, widthOf) => {
    const total = spans.reduce((sum, span) => sum + widthOf(span.end - span.start), 0);
    let done = 0;
    const blocks = spans.map(({ kind, start, end, text }) => ({
      from: done / total,
      to: (done += widthOf(end - start)) / total,
      className: `is-${kind}`,
      text: ["partition", "damage"].includes(kind) ? null : text,
      description: `Bytes ${number(start)} to ${number(end)} (${bytes(end - start)}): ${text}`,
    }));
    return drawStrip(strip, label, blocks, $("#map .readout"));
  };
  draw($("#to-scale"), "The file to scale", (size) => size);
  const choose = draw($("#enlarged"), "The file with small parts enlarged", Math.cbrt);
  return (offset) => {
    $("#map").scrollIntoView();
    $("#enlarged").focus();
    choose(spans.findLastIndex((span) => span.start <= offset));
    $("#map .readout").prepend(`Byte ${number(offset)}. `);
  };
})();
