// Moves the parts, and writes what they show.

import { keepZone, REFORM_MS, shownDay, shownMoment, writeTime } from "./calendar.js";
import { drawDome } from "./dome.js";
import { drawFace } from "./face.js";
import { drawGlow } from "./glow.js";
import { isOtherAge, RAD, risingDeg, seen, signed, sin, skyAt, wrap } from "./sky.js";
import { DAY_MS, data, element, J2000_MS, pose, stage, svg, view } from "./state.js";
import { clock, degrees, describe, say, unequalHour, zodiac } from "./words.js";

/** @import {Pose, Star} from "./state.js" */

const GLIDE_MS = 1200;
// From here on the fine print can be read.
const CLOSE_ZOOM = 2;

/** @type {(id: string, clockwiseDeg: number, valueDeg: number, text: string) => void} */
function turn(id, clockwiseDeg, valueDeg, text) {
  element(id).setAttribute("transform", `rotate(${clockwiseDeg})`);
  element(id).setAttribute("aria-valuenow", wrap(valueDeg).toFixed(2));
  element(id).setAttribute("aria-valuetext", text);
}

/** @type {(id: string, text: string) => void} */
function write(id, text) {
  if (element(id).textContent !== text) element(id).textContent = text;
}

function readingsNow() {
  const { sun, siderealDeg, sunHourDeg } = skyAt(pose.days);
  const { altDeg, azDeg } = seen(sun, siderealDeg);
  const tiltDeg = Math.asin(Math.abs(sin(pose.alidadeDeg))) / RAD;
  return {
    sidereal: clock(siderealDeg),
    solar: clock(sunHourDeg + 180),
    "sun-place": zodiac(sun.lonDeg),
    "sun-altitude": degrees(altDeg),
    "sun-azimuth": degrees(azDeg),
    unequal: unequalHour(sun, sunHourDeg),
    rising: zodiac(risingDeg(siderealDeg)),
    "rule-reading": say("rule-reading", {
      first: clock(pose.ruleDeg + 180),
      second: clock(pose.ruleDeg),
    }),
    "alidade-reading": say("alidade-reading", {
      angle: degrees(tiltDeg),
      place: zodiac(pose.alidadeDeg),
    }),
    "star-reading": view.star ? describe(view.star) : say("point-at-star"),
  };
}

/** @param {Record<string, string>} readings */
function writePanel(readings) {
  for (const [id, text] of Object.entries(readings)) {
    write(id, view.withheld ? say("withheld") : text);
    element(id).parentElement?.classList.toggle(
      "used",
      view.taught?.readings?.includes(id) ?? false,
    );
  }
  const words = {
    moment: view.withheld ? shownDay() : shownMoment(),
    flip: view.rear ? say("show-front") : say("show-back"),
    "play-day": say(view.playing === "play-day" ? "pause" : "play-day"),
    "play-year": say(view.playing === "play-year" ? "pause" : "play-year"),
    hint: [
      view.lonKnown ? "" : say("guessed-longitude"),
      J2000_MS + pose.days * DAY_MS < REFORM_MS ? say("julian") : "",
      isOtherAge(pose.days) ? say("other-age", { year: data.epochYear }) : "",
    ].join(" "),
  };
  for (const [id, text] of Object.entries(words)) write(id, text);
}

export function draw() {
  const [{ sun, siderealDeg }, readings] = [skyAt(pose.days), readingsNow()];
  writePanel(readings);
  turn(
    "rete",
    data.pole * (siderealDeg - data.topRaDeg),
    siderealDeg,
    say("rete-reading", { time: readings.sidereal }),
  );
  turn("rule", data.pole * pose.ruleDeg - 90, pose.ruleDeg, readings["rule-reading"]);
  turn("alidade", -pose.alidadeDeg, pose.alidadeDeg, readings["alidade-reading"]);
  document.body.classList.toggle("rear", view.rear);
  element("tip").hidden = !view.pointed;
  element("front").style.display = view.rear ? "none" : "";
  element("rear").style.display = view.rear ? "" : "none";
  svg.querySelectorAll(".plate").forEach((plate, index) => {
    plate.setAttribute("display", index === view.plate ? "inline" : "none");
  });
  drawFace(sun, siderealDeg);
  drawDome(sun, siderealDeg);
  drawGlow(siderealDeg);
}

let animation = 0;

export const prefersStill = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

export function stopMoving() {
  cancelAnimationFrame(animation);
  view.playing = "";
}

/** Calls back each frame with the part of the time that has gone. @type {(lastMs: number, show: (part: number) => void) => void} */
export function animate(lastMs, show) {
  const begun = performance.now();
  const frame = () => {
    const part = lastMs ? Math.min((performance.now() - begun) / lastMs, 1) : 1;
    show(part);
    if (part < 1) animation = requestAnimationFrame(frame);
  };
  frame();
}

/** With the rule on the Sun and the alidade on the date. @type {(days: number) => Pose} */
export function poseAt(days) {
  const { sun, sunHourDeg } = skyAt(days);
  return { days, ruleDeg: sunHourDeg, alidadeDeg: sun.lonDeg };
}

/** @param {Partial<Pose>} next */
export function setPose(next) {
  Object.assign(pose, next);
  // A star's tip tells where it stood.
  if (view.pointed?.spot) view.pointed = undefined;
  writeTime();
  draw();
}

export function closeLesson() {
  element("lesson").hidden = true;
  Object.assign(view, { taught: undefined, withheld: false });
}

/** For a time that is being typed, and so must not be written back. @param {number} days */
export function setTo(days) {
  stopMoving();
  // An open exercise was worked for another day or place.
  closeLesson();
  view.pointed = undefined;
  Object.assign(pose, poseAt(days));
  draw();
}

/** @param {Pose} to */
export function glideTo(to) {
  stopMoving();
  const from = { ...pose };
  animate(prefersStill() ? 0 : GLIDE_MS, (part) => {
    const eased = part * part * (3 - 2 * part);
    setPose({
      days: from.days + eased * (to.days - from.days),
      ruleDeg: from.ruleDeg + eased * signed(to.ruleDeg - from.ruleDeg),
      alidadeDeg: from.alidadeDeg + eased * signed(to.alidadeDeg - from.alidadeDeg),
    });
  });
}

/** @type {(id: string, clockwiseDeg: number) => void} */
export function nudge(id, clockwiseDeg) {
  stopMoving();
  if (id === "rete") pose.days += (data.pole * clockwiseDeg) / data.siderealDegPerDay;
  if (id === "rule") pose.ruleDeg += data.pole * clockwiseDeg;
  if (id === "alidade") pose.alidadeDeg -= clockwiseDeg;
  view.pointed = undefined;
  keepZone();
  setPose({});
}

/** @param {number} factor */
export function zoomBy(factor) {
  const zoom = Math.min(Math.max(view.zoom * factor, 1), 8);
  const [halfWidth, halfHeight, growth] = [
    stage.clientWidth / 2,
    stage.clientHeight / 2,
    zoom / view.zoom,
  ];
  const [x, y] = [stage.scrollLeft + halfWidth, stage.scrollTop + halfHeight];
  view.zoom = zoom;
  svg.style.setProperty("--zoom", String(zoom));
  stage.scrollTo(x * growth - halfWidth, y * growth - halfHeight);
  element("pan-label").hidden = zoom === 1;
  element("pan").checked &&= zoom > 1;
  svg.classList.toggle("close", zoom >= CLOSE_ZOOM);
  draw();
}

/** @param {Star | undefined} star */
export function choose(star) {
  view.star = star;
  element("star").value = star?.hasName ? String(data.stars.indexOf(star)) : "";
  draw();
}
