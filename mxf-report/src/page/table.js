{
  const PAGE = 500;
  const columns = [
    { name: "File", key: "file", isLong: true },
    { name: "Errors", key: "errors", format: number, className: "error" },
    { name: "Warnings", key: "warnings", format: number, className: "warning" },
    { name: "Size", key: "size", format: bytes },
    { name: "Duration", key: "seconds", format: clock },
    { name: "Timecode", key: "timecode" },
    { name: "Pattern", key: "pattern" },
    { name: "Picture", key: "picture", isLong: true },
    { name: "Sound", key: "sound" },
    { name: "Written by", key: "writer", isLong: true },
    { name: "First finding", key: "finding", isLong: true },
  ];
  // The folder that all the files are in is said once.
  let folder = facts[0]?.file ?? "";
  do folder = folder.replace(/[^/\\]*[/\\]?$/, "");
  while (!facts.every((row) => row.file.startsWith(folder)));
  for (const row of facts) row.file = row.file.slice(folder.length);
  if (folder) $("h1").append(` in ${folder}`);

  const text = (row, { key, format = String }) => (row[key] == null ? "" : format(row[key]));
  for (const row of facts) row.words = columns.map((column) => text(row, column)).join("\n").toLowerCase();
  let shown = PAGE;

  function draw() {
    const words = $("#filter").value.toLowerCase().split(/\s+/);
    const rows = facts.filter((row) => (row.errors > 0 || !$("#faulty").checked) && words.every((word) => row.words.includes(word)));
    const cell = (row, column) => make("td", { className: join([column.format && "number", column.isLong && "long", row[column.key] > 0 && column.className], " ") }, text(row, column));
    $("tbody").replaceChildren(...rows.slice(0, shown).map((row) => make("tr", {}, ...columns.map((column) => cell(row, column)))));
    $("#matches").textContent = `${number(Math.min(shown, rows.length))} shown of ${count(rows.length, "file")}`;
    $("#more").hidden = rows.length <= shown;
  }

  const collator = new Intl.Collator("en", { numeric: true });
  for (const { name, key, format } of columns) {
    const heading = make("th", { scope: "col", className: format ? "number" : "" });
    const compare = format ? (a, b) => (a ?? -1) - (b ?? -1) : (a, b) => collator.compare(a ?? "", b ?? "");
    const sort = () => {
      const sign = heading.ariaSort === "ascending" ? -1 : 1;
      $("th[aria-sort]")?.removeAttribute("aria-sort");
      heading.ariaSort = sign > 0 ? "ascending" : "descending";
      facts.sort((a, b) => sign * compare(a[key], b[key]));
      draw();
    };
    heading.append(make("button", { onclick: sort }, name));
    $("thead tr").append(heading);
  }

  const faulty = facts.filter((row) => row.errors > 0).length;
  const size = facts.reduce((sum, row) => sum + (row.size ?? 0), 0);
  $("#verdict").append(`${count(facts.length, "file")}, ${bytes(size)}. `, make("span", { className: faulty ? "error" : "ok" }, `${number(faulty)} with errors`));
  for (const input of [$("#filter"), $("#faulty")]) input.addEventListener("input", draw);
  $("#more").addEventListener("click", () => {
    shown += PAGE;
    draw();
  });
  draw();
}
