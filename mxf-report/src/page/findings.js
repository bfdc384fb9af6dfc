{
  const severities = ["error", "warning", "note"];
  const of = (severity) => facts.findings.filter((finding) => finding.severity === severity);
  if (of("error").length === 0) $("#verdict").append(make("span", { className: "ok" }, "No errors"), " ");
  for (const severity of severities.filter((severity) => of(severity).length > 0)) {
    $("#verdict").append(make("a", { className: severity, href: "#findings" }, count(of(severity).length, severity)), " ");
  }
  if (facts.findings.length === 0) $("#findings").append(make("p", { className: "faint" }, "Validation found nothing."));
  for (const { severity, offset, path, message, rule, clause } of severities.flatMap(of)) {
    const link = offset == null ? null : make("a", { href: `#byte-${offset}` }, `byte ${number(offset)}`);
    const text = make("span", {}, link, link && ": ", join([path?.split("/").pop(), message], ": "), make("small", {}, join([rule, clause, path], " · ")));
    $("#findings ul").append(make("li", {}, make("span", { className: severity }, severity), text));
  }

  const follow = (hash) => {
    const offset = /^#byte-(\d+)$/.exec(hash)?.[1];
    if (offset && !showSet(+offset)) showByte(+offset);
  };
  addEventListener("hashchange", () => follow(location.hash));
  // A link that is followed a second time changes no hash.
  addEventListener("click", ({ target }) => target.hash === location.hash && setTimeout(follow, 0, target.hash));
  follow(location.hash);
}
