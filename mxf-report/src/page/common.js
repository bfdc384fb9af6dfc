"use strict";
const $ = (selector) => document.querySelector(selector);
const facts = JSON.parse($("#facts").textContent);

// Children that are strings become text nodes, so nothing from a file is ever parsed as HTML.
function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child != null));
  return element;
}

const number = (value) => value.toLocaleString("en");
const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? "" : "s"}`;
const join = (parts, separator = ", ") => parts.filter(Boolean).join(separator);

function bytes(value) {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(value, 1)) / 3));
  if (power === 0) return count(Math.round(value), "byte");
  return `${(value / 1000 ** power).toPrecision(3)} ${" kMGT"[power]}B`;
}

function clock(seconds) {
  // A recording that crashed may claim any duration.
  if (Math.abs(seconds) > 366 * 86400) return "over a year";
  const millis = Math.round(Math.abs(seconds) * 1000);
  const minutes = String(Math.floor(millis / 60000) % 60).padStart(2, "0");
  const rest = ((millis % 60000) / 1000).toFixed(3).padStart(6, "0");
  return `${seconds < 0 ? "−" : ""}${Math.floor(millis / 3600000)}:${minutes}:${rest}`;
}

// Makes `element` one stop for the Tab key, in which the arrow keys and the pointer choose one of
// `length` things. Returns a function that chooses one.
function stepper(element, label, length, atPointer, show) {
  let current = 0;
  const choose = (place) => show((current = Math.max(0, Math.min(length - 1, place))));
  element.tabIndex = 0;
  element.setAttribute("role", "group");
  element.setAttribute("aria-label", `${label}. The arrow keys move through it.`);
  element.addEventListener("focus", () => choose(current));
  element.addEventListener("pointermove", (event) => {
    const place = atPointer(event);
    if (place >= 0) choose(place);
  });
  element.addEventListener("keydown", (event) => {
    const page = Math.ceil(length / 20);
    const steps = { ArrowLeft: -1, ArrowRight: 1, PageUp: -page, PageDown: page, Home: -length, End: length };
    if (!(event.key in steps) || event.altKey) return;
    event.preventDefault();
    choose(current + steps[event.key]);
  });
  return choose;
}

// Fills `strip` with blocks, each with `from` and `to` between 0 and 1, a `className`, a `text` to
// show in it and a `description` for `readout`.
function drawStrip(strip, label, blocks, readout) {
  if (blocks.length === 0) return () => {};
  const elements = blocks.map(({ from, to, className, text }) => {
    const element = make("div", { className }, to - from > 0.02 ? text : null);
    element.style.left = `min(${from * 100}%, 100% - 2px)`;
    element.style.width = `${(to - from) * 100}%`;
    strip.append(element);
    return element;
  });
  return stepper(strip, label, blocks.length, (event) => elements.indexOf(event.target), (place) => {
    $(".current")?.classList.remove("current");
    elements[place].classList.add("current");
    readout.textContent = blocks[place].description;
  });
}

const newReadout = () => make("p", { className: "readout", ariaLive: "polite" });
const axis = (...marks) =>
  make("div", { className: "lane" }, make("span"), make("div", { className: "axis" }, ...marks.map((mark) => make("span", {}, mark))));
