// The sky as the observer sees it.

import { altitudeCircle, azimuthLine, eclipticCircle, parallel } from "./curves.js";
import { boxAround, Names } from "./names.js";
import { apart, domePoint, HORIZON_RADIUS, onDome, pathWithin } from "./projection.js";
import { seen } from "./sky.js";
import { data, element, putAt, svgElement, view } from "./state.js";

/** @import {Curve, Place, Star} from "./state.js" */

// Lines run on under the horizon, and are cut off there.
const UNDER_GROUND = 2 * HORIZON_RADIUS;
const GROUND_RADIUS = 110;
const COMPASS_ALT_DEG = -4.5;
const GRID = [...[30, 60].map(altitudeCircle), ...[0, 90, 180, 270].map(azimuthLine)];
/** By the Sun's altitude: the colour overhead, at the horizon and around the Sun. */
const LIGHT = [
  { altDeg: -18, colours: ["#060b1f", "#101b3d", "#101b3d00"] },
  { altDeg: -9, colours: ["#0c1840", "#25356e", "#8a4a7a70"] },
  { altDeg: -2, colours: ["#1c3573", "#5a68a6", "#ff8a4ce0"] },
  { altDeg: 4, colours: ["#2560b0", "#6b9bd6", "#ffc777d0"] },
  { altDeg: 15, colours: ["#2470cc", "#62a6ea", "#ffffff90"] },
];
// Dots of one size are one path.
const DOT_WIDTHS = [4, 3.3, 2.6, 1.9, 1.3, 0.9];

/** @type {Star[]} */
export const skyStars = data.skyStars.map(([raDeg, decDeg, mag, name]) => ({
  raDeg,
  decDeg,
  mag,
  name,
  hasName: name !== "",
}));
const dotPaths = DOT_WIDTHS.map((width) => {
  const path = element("sky-stars").appendChild(svgElement("path"));
  path.setAttribute("stroke-width", String(width));
  return path;
});
for (const [index, name] of data.compass.entries()) {
  const text = element("sky-compass").appendChild(svgElement("text"));
  const { x, y } = domePoint(COMPASS_ALT_DEG, 45 * index);
  // A whole word would run off the ring, unless it is smaller and lies along it.
  const isWord = /...|\p{Script=Han}{2}/u.test(name);
  const turnDeg = isWord ? (Math.atan(-x / y) * 180) / Math.PI : 0;
  text.textContent = name;
  text.classList.toggle("word", isWord);
  text.setAttribute("transform", `translate(${x} ${y}) rotate(${turnDeg})`);
}
const skyNames = new Names(element("sky-names"), HORIZON_RADIUS);

/** @type {(curves: Curve[], siderealDeg: number, radius?: number) => string} */
export function domePath(curves, siderealDeg, radius = UNDER_GROUND) {
  const points = (/** @type {Curve} */ curve) =>
    curve(siderealDeg).map((place) => onDome(place, siderealDeg));
  return curves.map((curve) => pathWithin(points(curve), radius)).join("");
}

/** Hidden once it is well under the horizon. @type {(id: string, place: Place | undefined, siderealDeg: number) => void} */
export function markOnDome(id, place, siderealDeg) {
  const at = place && onDome(place, siderealDeg);
  putAt(id, at && apart(at) < GROUND_RADIUS ? at : undefined);
  element(id).style.opacity = at && apart(at) > HORIZON_RADIUS + 0.5 ? "0.45" : "";
}

/** @param {number} sunAltDeg */
function paintDaylight(sunAltDeg) {
  const altDeg = Math.min(Math.max(sunAltDeg, LIGHT[0].altDeg), LIGHT[LIGHT.length - 1].altDeg);
  const row = LIGHT.findIndex((one, index) => index > 0 && one.altDeg >= altDeg);
  const [darker, lighter] = [LIGHT[row - 1], LIGHT[row]];
  const percent = ((100 * (altDeg - darker.altDeg)) / (lighter.altDeg - darker.altDeg)).toFixed(1);
  const [high, low, glare] = lighter.colours.map(
    (colour, index) => `color-mix(in srgb, ${colour} ${percent}%, ${darker.colours[index]})`,
  );
  const stops = { "air-high": high, "air-low": low, "glare-core": glare, "glare-edge": glare };
  for (const [id, colour] of Object.entries(stops)) element(id).style.stopColor = colour;
  element("sky-names").style.setProperty("--air", high);
  // By day the stars stay faintly, to show that they are still there.
  element("sky-rete").style.opacity = String(Math.min(Math.max(0.5 - altDeg / 24, 0.45), 1));
}

/** @param {number} siderealDeg */
function drawStars(siderealDeg) {
  const dots = DOT_WIDTHS.map(() => "");
  for (const star of skyStars) {
    const at = onDome(star, siderealDeg);
    const size = Math.min(Math.max(Math.floor(star.mag + 1), 0), dots.length - 1);
    if (apart(at) <= HORIZON_RADIUS) dots[size] += `M${at.x.toFixed(2)} ${at.y.toFixed(2)}h0`;
  }
  for (const [size, path] of dotPaths.entries()) path.setAttribute("d", dots[size]);
  const lines = data.skyFigures.map(([raDeg, decDeg, endRaDeg, endDecDeg]) => () => [
    { raDeg, decDeg },
    { raDeg: endRaDeg, decDeg: endDecDeg },
  ]);
  element("sky-figures").setAttribute("d", domePath(lines, siderealDeg));
}

/** @type {(sun: Place, siderealDeg: number) => void} */
export function drawDome(sun, siderealDeg) {
  const sunAt = onDome(sun, siderealDeg);
  paintDaylight(seen(sun, siderealDeg).altDeg);
  putAt("sky-glare", sunAt);
  drawStars(siderealDeg);
  element("sky-grid").setAttribute("d", domePath(GRID, siderealDeg));
  element("sky-equator").setAttribute("d", domePath([parallel(0)], siderealDeg));
  element("sky-ecliptic").setAttribute("d", domePath([eclipticCircle], siderealDeg));
  markOnDome("sky-sun", sun, siderealDeg);
  markOnDome("sky-chosen", view.star, siderealDeg);
  const named = [...(view.star ? [view.star] : []), ...skyStars.filter((star) => star.hasName)];
  skyNames.write(
    named.map((one) => ({ ...one, ...onDome(one, siderealDeg), isRinged: one === view.star })),
    [boxAround(sunAt, 7)],
  );
}
