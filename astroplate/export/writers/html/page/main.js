// The panel beside the instrument, and the start.

import { keepZone, lagMs, zoneHours } from "./calendar.js";
import { checkStep, lesson, revealStep, showStep } from "./coach.js";
import { sizeFace } from "./face.js";
import { listenToHands } from "./hands.js";
import { addLayerSwitches } from "./layers.js";
import { LESSONS } from "./lessons.js";
import { choose, closeLesson, draw, setPose, setTo, zoomBy } from "./picture.js";
import { play } from "./play.js";
import { listenToScreen } from "./screen.js";
import { isOtherAge, signed } from "./sky.js";
import { DAY_MS, data, element, J2000_MS, pose, stage, svg, view } from "./state.js";
import { listenForTips } from "./tip.js";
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
  setPose({});
}

/** @param {number} index */
function usePlate(index) {
  const { lonDeg } = data.plates[index];
  view.plate = index;
  if (lonDeg !== null) Object.assign(view, { lonDeg, lonKnown: true });
  keepZone();
  writePlace();
  setTo(pose.days);
  setPose({});
}

/** @type {Record<string, () => void>} */
const CLICKS = {
  now: () => setToClock(new Date()),
  "zoom-in": () => zoomBy(2),
  "zoom-out": () => zoomBy(1 / 2),
  previous: () => showStep(lesson.at - 1),
  next: () => showStep(lesson.at + 1),
  check: checkStep,
  reveal: revealStep,
  "play-day": () => play("play-day"),
  "play-year": () => play("play-year"),
  close() {
    closeLesson();
    draw();
    element("practise").focus({ preventScroll: true });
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
element("star").append(
  ...data.stars
    .flatMap(({ name, hasName }, index) => (hasName ? [new Option(name, String(index))] : []))
    .sort((a, b) => a.text.localeCompare(b.text)),
);
for (const [name, steps] of Object.entries(LESSONS)) {
  const button = Object.assign(document.createElement("button"), {
    type: "button",
    textContent: say(name),
  });
  button.addEventListener("click", () => {
    lesson.isPractice = element("practise").checked;
    lesson.steps = steps(lesson.isPractice ? Math.random() : 0);
    showStep(0);
    stage.scrollIntoView({ block: "nearest" });
  });
  element("lessons").append(button);
}
addLayerSwitches();
listenForTips();
listenToScreen();
listenToHands();
svg.classList.toggle("film", data.film);
sizeFace();
usePlate(0);
setToClock(new Date());
if (isOtherAge(pose.days) && data.epochYear >= 1) {
  // An old instrument opens in its own year, where its calendar holds.
  element("time").value =
    padded(Math.floor(data.epochYear), 4) +
    element("time").value.slice(4).replace("02-29", "02-28");
  readTime();
}
