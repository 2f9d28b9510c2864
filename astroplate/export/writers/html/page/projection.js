// From the sky to the two pictures, and back. Points are in the axes of each picture's SVG.

import { angle, cos, latDeg, placeAt, RAD, seen, sin } from "./sky.js";
import { data } from "./state.js";

/** @import {Place, Point} from "./state.js" */

export const HORIZON_RADIUS = 100;

/** On the front of the instrument. @type {(place: Place, siderealDeg: number) => Point} */
export function onFace({ raDeg, decDeg }, siderealDeg) {
  const fromPoleDeg = Math.min(90 - data.pole * decDeg, 179);
  const radius = data.equatorMm * Math.tan((fromPoleDeg * RAD) / 2);
  const turnDeg = data.pole * (siderealDeg - raDeg);
  return { x: radius * sin(turnDeg), y: -radius * cos(turnDeg) };
}

/** @type {(point: Point, siderealDeg: number) => Place} */
export const fromFace = ({ x, y }, siderealDeg) => ({
  raDeg: siderealDeg - data.pole * angle(x, -y),
  decDeg: data.pole * (90 - (2 * Math.atan(Math.hypot(x, y) / data.equatorMm)) / RAD),
});

// The observer faces the equator, so east is on the same side as it is on the plate.
const facing = () => Math.sign(latDeg()) || data.pole;

/** The sky overhead, stereographic from the nadir. @type {(altDeg: number, azDeg: number) => Point} */
export function domePoint(altDeg, azDeg) {
  const radius = facing() * HORIZON_RADIUS * Math.tan((Math.min(90 - altDeg, 179) * RAD) / 2);
  return { x: -radius * sin(azDeg), y: -radius * cos(azDeg) };
}

/** @type {(place: Place, siderealDeg: number) => Point} */
export function onDome(place, siderealDeg) {
  const { altDeg, azDeg } = seen(place, siderealDeg);
  return domePoint(altDeg, azDeg);
}

/** @type {(point: Point, siderealDeg: number) => Place} */
export function fromDome({ x, y }, siderealDeg) {
  const altDeg = 90 - (2 * Math.atan(Math.hypot(x, y) / HORIZON_RADIUS)) / RAD;
  return placeAt(altDeg, angle(-facing() * x, -facing() * y), siderealDeg);
}

/** @type {(a: Point, b?: Point) => number} */
export const apart = (a, b = { x: 0, y: 0 }) => Math.hypot(a.x - b.x, a.y - b.y);

/** A line through the points, broken beyond a radius. @type {(points: Point[], radius: number) => string} */
export function pathWithin(points, radius) {
  const isIn = points.map((point) => apart(point) <= radius);
  const step = (/** @type {Point} */ { x, y }, /** @type {number} */ index) =>
    isIn[index] ? `${isIn[index - 1] ? "L" : "M"}${x.toFixed(2)} ${y.toFixed(2)}` : "";
  return points.map(step).join("");
}

/** @type {(radius: number, y?: number, x?: number) => string} */
export const circlePath = (radius, y = 0, x = 0) =>
  `M${x} ${y - radius}a${radius} ${radius} 0 0 0 0 ${2 * radius}a${radius} ${radius} 0 0 0 0 ${-2 * radius}Z`;
