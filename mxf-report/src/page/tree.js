// Draws the tree, and gives the function that shows the set at a byte, if there is one.
const showSet = (() => {
  const MAX_MATCHES = 200;
  const { sets, left_out } = facts.tree;
  for (const set of sets) set.children = [];
  for (const set of sets) if (set.owner) (set.parent = sets[set.owner[0]]).children.push(set);
  let query = "";
  let kept = null;
  const has = (text) => query !== "" && text.toLowerCase().includes(query);
  const matches = (set) => has(set.class) || set.properties.some(([name, value]) => has(name) || has(value));

  // A set's properties are drawn when it is first opened, so that a large header opens quickly.
  function draw(set) {
    const title = set.properties.find(([name, value]) => value && /^(Tag|\w*Name)$/.test(name))?.[1];
    const summary = make("summary", { className: has(set.class) ? "match" : "" }, set.class, title && make("bdi", {}, make("span", {}, title)));
    set.rows = null;
    set.element = make("details", { ontoggle: () => set.element.open && fill(set) }, summary);
    if (kept?.has(set)) open(set);
    return set.element;
  }

  function fill(set) {
    if (set.rows) return;
    // A search leaves out what does not lead to a match, but for the rest of a set that matches.
    const isWhole = !kept?.has(set) || matches(set);
    const unplaced = new Set(set.children.filter((child) => isWhole || kept.has(child)));
    set.rows = set.properties.map(([name, value]) => {
      const label = make("span", { className: "faint" }, name);
      const row = make("div", { tabIndex: -1 }, make("span", { className: has(name) || has(value) ? "match" : "" }, label, make("bdi", {}, value)));
      for (const child of unplaced) if (child.owner[1] === name && unplaced.delete(child)) row.append(draw(child));
      if (isWhole || row.childElementCount > 1) set.element.append(row);
      return row;
    });
  }

  function open(set) {
    set.element.open = true;
    fill(set);
  }

  function search(text) {
    query = text.trim().toLowerCase();
    const found = query ? sets.filter(matches) : [];
    kept = query ? new Set() : null;
    for (let set of found.slice(0, MAX_MATCHES)) for (; set; set = set.parent) kept.add(set);
    const tops = sets.filter((set) => !set.parent && (!kept || kept.has(set)));
    $("#tree").replaceChildren();
    for (const set of tops) $("#tree").append(draw(set));
    if (!kept && tops.length > 0) open(tops[0]);
    $("#matches").textContent = join([
      query && `${count(found.length, "set")} found`,
      found.length > MAX_MATCHES && `the first ${MAX_MATCHES} are shown`,
      left_out > 0 && `${count(left_out, "set")} did not fit in this page; mxf dump has them`,
    ], "; ");
  }
  $("#search").addEventListener("input", (event) => search(event.target.value));
  search("");

  return (offset) => {
    const set = sets.find(({ start, size }) => start != null && start <= offset && offset < start + size);
    if (!set) return false;
    if (query) search(($("#search").value = ""));
    const line = [];
    for (let it = set; it; it = it.parent) line.unshift(it);
    line.forEach(open);
    const row = set.rows[set.properties.findIndex((property) => property[2] === offset)];
    const target = row ?? set.element.firstChild;
    $(".target")?.classList.remove("target");
    (row?.firstChild ?? target).classList.add("target");
    target.focus({ preventScroll: true });
    (row?.firstChild ?? target).scrollIntoView({ block: "center" });
    return true;
  };
})();
