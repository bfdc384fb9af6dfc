// Runs in a page of the report, after its own scripts. The verdict becomes the page's title.

const all = (selector) => [...document.querySelectorAll(selector)];
const pause = () => new Promise((resolve) => setTimeout(resolve, 100));

function expect(found, wanted) {
  if (!String(found).includes(wanted)) throw new Error(`expected ${wanted} in ${found}`);
}

function press(element, key) {
  element.focus();
  element.dispatchEvent(new KeyboardEvent("keydown", { key }));
}

function type(selector, text) {
  $(selector).value = text;
  $(selector).dispatchEvent(new Event("input"));
}

async function run(test) {
  try {
    await test();
    expect(`${all("img").length} images`, "0 images");
    document.title = "passed";
  } catch (error) {
    document.title = error.stack;
  }
}

async function filePage() {
  expect($("#verdict").textContent, "1 error");
  expect($("#summary").textContent, "9x8");
  expect($("#timeline h3").textContent, "<img src=x");
  expect($("#timeline .break").textContent, "00:00:00:20");

  press($("#enlarged"), "End");
  expect($("#map .readout").textContent, "random index pack");
  press($("#sizes [tabindex]"), "ArrowRight");
  expect($("#sizes .readout").textContent, "Edit unit 1, at 0:00:00.040: 2 bytes");

  type("#search", "storedwidth");
  expect($("#matches").textContent, "1 set found");
  expect($("#tree .match").textContent, "StoredWidth8");
  expect($("#tree").textContent.includes("Identification"), "false");

  $("#findings a").click();
  await pause();
  expect(document.activeElement.textContent, "DisplayWidth9");
  location.hash = "#byte-0";
  await pause();
  expect($("#map .readout").textContent, "header partition, closed, complete");
}

async function tablePage() {
  const names = () => all("td:first-child").map((cell) => cell.textContent.split("/").pop()).join("|") + ".";
  expect(names(), "a.mxf|b <img src=x>.mxf.");
  all("th button")[1].click();
  expect(names(), "b <img src=x>.mxf|a.mxf.");
  type("#filter", "kHz");
  expect($("#matches").textContent, "1 shown");
  expect(names(), "b <img src=x>.mxf.");
  type("#filter", "");
  $("#faulty").click();
  expect(`|${names()}`, "|a.mxf.");
}
