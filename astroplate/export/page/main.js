// The panel beside the instrument, and the start.

import { lagMs, writeTime, zoneHours } from "./calendar.js";
import { listenToHands } from "./hands.js";
import { LESSONS, lesson, showStep } from "./lessons.js";
import { choose, draw, setTo, zoomBy } from "./picture.js";
import { isOtherAge, signed } from "./sky.js";
import { DAY_MS, data, element, J2000_MS, pose, stage, svg, view } from "./state.js";
import { padded, say } from "./words.js";

function readTime() {
  const local = new Date(`${element("time").value}Z`);
  const [lon, offset] = [element("lon"), element("offset")];
  if (
    Number.isNaN(local.getTime()) ||
    ![lon, offset].every((one) => one.value && one.checkValidity())
  ) {
    element("hint").textContent = say("bad-setting");
    return;
  }
  view.lonDeg = lon.valueAsNumber;
  view.offsetHours = offset.valueAsNumber;
  if (!view.offsetTyped) {
    view.offsetHours = zoneHours(new Date(local.getTime() - zoneHours(local) * 3600000));
    offset.value = String(view.offsetHours);
  }
  setTo((local.getTime() + lagMs(local) - J2000_MS) / DAY_MS - view.offsetHours / 24);
}

function writePlace() {
  element("lon").value = String(view.lonDeg);
  element("offset").value = String(view.offsetHours);
}

/** @param {Date} date */
function setToClock(date) {
  Object.assign(view, { offsetHours: zoneHours(date), offsetTyped: false });
  const winter = [0, 6].map((month) => new Date(date.getFullYear(), month).getTimezoneOffset());
  if (!view.lonKnown) view.lonDeg = signed(-Math.max(...winter) / 4);
  setTo((date.getTime() - J2000_MS) / DAY_MS);
  writePlace();
  writeTime();
}

/** @param {number} index */
function usePlate(index) {
  const { lonDeg } = data.plates[index];
  view.plate = index;
  if (lonDeg !== null) Object.assign(view, { lonDeg, lonKnown: true });
  if (!view.offsetTyped) view.offsetHours = zoneHours(new Date(J2000_MS + pose.days * DAY_MS));
  writePlace();
  setTo(pose.days);
  writeTime();
}

/** @type {Record<string, () => void>} */
const CLICKS = {
  now: () => setToClock(new Date()),
  "zoom-in": () => zoomBy(1.5),
  "zoom-out": () => zoomBy(1 / 1.5),
  previous: () => showStep(lesson.at - 1),
  next: () => showStep(lesson.at + 1),
  close() {
    element("lesson").hidden = true;
  },
  flip() {
    view.rear = !view.rear;
    draw();
  },
};
for (const [id, act] of Object.entries(CLICKS)) element(id).addEventListener("click", act);
for (const id of ["time", "offset", "lon"]) {
  element(id).addEventListener("input", () => {
    view.lonKnown ||= id === "lon";
    view.offsetTyped ||= id === "offset";
    readTime();
  });
}
element("plate").addEventListener("change", () => usePlate(Number(element("plate").value)));
element("star").addEventListener("change", () =>
  choose(data.stars[Number.parseInt(element("star").value, 10)]),
);

element("plate").append(...data.plates.map(({ name }, index) => new Option(name, String(index))));
const starOptions = data.stars.map(({ name }, index) => new Option(name, String(index)));
// Names first, and catalogue numbers after them.
element("star").append(
  ...starOptions.sort(
    (a, b) => Number(/\d/.test(a.text)) - Number(/\d/.test(b.text)) || a.text.localeCompare(b.text),
  ),
);
for (const [name, steps] of Object.entries(LESSONS)) {
  const button = Object.assign(document.createElement("button"), {
    type: "button",
    textContent: say(name),
  });
  button.addEventListener("click", () => {
    lesson.steps = steps();
    showStep(0);
    stage.scrollIntoView({ block: "nearest" });
    element("next").focus({ preventScroll: true });
  });
  element("lessons").append(button);
}
const PARTS = {
  plate: ".plate",
  rete: "#rete",
  mater: "#mater",
  back: "#back",
  pointers: "#rule, #alidade",
};
for (const [part, selector] of Object.entries(PARTS)) {
  const group = element("layers").appendChild(document.createElement("fieldset"));
  group.appendChild(document.createElement("legend")).append(say(part));
  const layers = [...svg.querySelectorAll(`:is(${selector}) [data-layer]`)];
  for (const name of new Set(layers.map((layer) => layer.getAttribute("data-layer") ?? ""))) {
    const box = Object.assign(document.createElement("input"), { type: "checkbox", checked: true });
    box.addEventListener("change", () => {
      for (const layer of layers.filter((one) => one.getAttribute("data-layer") === name)) {
        layer.setAttribute("display", box.checked ? "inline" : "none");
      }
    });
    group.appendChild(document.createElement("label")).append(box, ` ${name.replaceAll("-", " ")}`);
  }
}
listenToHands();
svg.classList.toggle("film", data.film);
element("grip").setAttribute("r", String(data.reteMm));
usePlate(0);
setToClock(new Date());
if (isOtherAge(pose.days) && data.epochYear >= 1) {
  // An old instrument opens in its own year, where its calendar holds.
  element("time").value =
    padded(Math.floor(data.epochYear), 4) +
    element("time").value.slice(4).replace("02-29", "02-28");
  readTime();
}
