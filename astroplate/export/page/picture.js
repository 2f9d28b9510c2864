// Moves the parts, and writes what they show.

import { REFORM_MS, writeTime } from "./calendar.js";
import { cos, isOtherAge, RAD, risingDeg, seen, signed, sin, skyAt, wrap } from "./sky.js";
import { DAY_MS, data, element, J2000_MS, pose, stage, svg, view } from "./state.js";
import { clock, degrees, describe, say, unequalHour, zodiac } from "./words.js";

/** @import {Place, Pose, Star} from "./state.js" */

/** On the unturned rete, in SVG's axes. @param {Place} place */
export function onRete({ raDeg, decDeg }) {
  const radius = data.equatorMm * Math.tan(((90 - data.pole * decDeg) * RAD) / 2);
  const turn = data.pole * (data.topRaDeg - raDeg);
  return { x: radius * sin(turn), y: -radius * cos(turn) };
}

/** @type {(id: string, place: Place | undefined) => void} */
function mark(id, place) {
  element(id).style.display = place ? "" : "none";
  const { x, y } = place ? onRete(place) : { x: 0, y: 0 };
  element(id).setAttribute("transform", `translate(${x} ${y})`);
}

/** @type {(id: string, clockwiseDeg: number, valueDeg: number, text: string) => void} */
function turn(id, clockwiseDeg, valueDeg, text) {
  element(id).setAttribute("transform", `rotate(${clockwiseDeg})`);
  element(id).setAttribute("aria-valuenow", wrap(valueDeg).toFixed(2));
  element(id).setAttribute("aria-valuetext", text);
}

export function draw() {
  const { sun, siderealDeg, sunHourDeg } = skyAt(pose.days);
  const { altDeg, azDeg } = seen(sun, siderealDeg);
  const tiltDeg = Math.asin(Math.abs(sin(pose.alidadeDeg))) / RAD;
  const readings = {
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
    flip: view.rear ? say("show-front") : say("show-back"),
    hint: [
      view.lonKnown ? "" : say("guessed-longitude"),
      J2000_MS + pose.days * DAY_MS < REFORM_MS ? say("julian") : "",
      isOtherAge(pose.days) ? say("other-age", { year: data.epochYear }) : "",
    ].join(" "),
  };
  for (const [id, text] of Object.entries(readings)) {
    if (element(id).textContent !== text) element(id).textContent = text;
  }
  turn(
    "rete",
    data.pole * (siderealDeg - data.topRaDeg),
    siderealDeg,
    say("rete-reading", { time: readings.sidereal }),
  );
  turn("rule", data.pole * pose.ruleDeg - 90, pose.ruleDeg, readings["rule-reading"]);
  turn("alidade", -pose.alidadeDeg, pose.alidadeDeg, readings["alidade-reading"]);
  mark("sun", sun);
  mark("chosen", view.star);
  element("front").style.display = view.rear ? "none" : "";
  element("rear").style.display = view.rear ? "" : "none";
  svg.querySelectorAll(".plate").forEach((plate, index) => {
    plate.setAttribute("display", index === view.plate ? "inline" : "none");
  });
}

let animation = 0;

/** Turns the rete, and lays the rule on the Sun and the alidade on the date. @param {number} days */
export function setTo(days) {
  cancelAnimationFrame(animation);
  // An open exercise was worked for another day or place.
  element("lesson").hidden = true;
  const { sun, sunHourDeg } = skyAt(days);
  Object.assign(pose, { days, ruleDeg: sunHourDeg, alidadeDeg: sun.lonDeg });
  draw();
}

/** @param {Partial<Pose>} goal */
export function glideTo(goal) {
  cancelAnimationFrame(animation);
  const [from, begun] = [{ ...pose }, performance.now()];
  const to = { ...pose, ...goal };
  const lastMs = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 1200;
  const frame = () => {
    const part = lastMs ? Math.min((performance.now() - begun) / lastMs, 1) : 1;
    const eased = part * part * (3 - 2 * part);
    pose.days = from.days + eased * (to.days - from.days);
    pose.ruleDeg = from.ruleDeg + eased * signed(to.ruleDeg - from.ruleDeg);
    pose.alidadeDeg = from.alidadeDeg + eased * signed(to.alidadeDeg - from.alidadeDeg);
    writeTime();
    draw();
    if (part < 1) animation = requestAnimationFrame(frame);
  };
  frame();
}

/** @type {(id: string, clockwiseDeg: number) => void} */
export function nudge(id, clockwiseDeg) {
  cancelAnimationFrame(animation);
  if (id === "rete") pose.days += (data.pole * clockwiseDeg) / data.siderealDegPerDay;
  if (id === "rule") pose.ruleDeg += data.pole * clockwiseDeg;
  if (id === "alidade") pose.alidadeDeg -= clockwiseDeg;
  writeTime();
  draw();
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
}

/** @param {Star | undefined} star */
export function choose(star) {
  view.star = star;
  element("star").value = star ? String(data.stars.indexOf(star)) : "";
  draw();
}
