// Stars' names, upright and as large as the page's type. One that has no room is left out.

import { apart } from "./projection.js";
import { pixelsPerUnit, svgElement } from "./state.js";

/** @import {Point} from "./state.js" */
/** @typedef {Point & {halfWidth: number, halfHeight: number}} Box */

const SIDES = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
];
const MOST_NAMES = 80;
const ruler = document.createElement("canvas").getContext("2d");

/** @type {(a: Box, b: Box) => boolean} */
const overlap = (a, b) =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth &&
  Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;

/** @type {(point: Point, half: number) => Box} */
export const boxAround = ({ x, y }, half) => ({ x, y, halfWidth: half, halfHeight: half });

export class Names {
  /** @type {Map<string, {text: SVGElement, widthEm: number, side: number}>} */
  written = new Map();

  /** @param {Element} group @param {number} radius Names stay within it. */
  constructor(group, radius) {
    this.group = group;
    this.radius = radius;
  }

  /** @param {string} name */
  entry(name) {
    let entry = this.written.get(name);
    if (!entry) {
      const text = this.group.appendChild(svgElement("text"));
      text.textContent = name;
      if (ruler) ruler.font = "600 100px system-ui, sans-serif";
      entry = { text, widthEm: (ruler?.measureText(name).width ?? 0) / 100, side: 0 };
      this.written.set(name, entry);
    }
    return entry;
  }

  /**
   * @param {(Point & {name: string, isRinged: boolean})[]} stars The most wanted first.
   * @param {Box[]} taken
   */
  write(stars, taken) {
    const scale = pixelsPerUnit(this.group);
    const remPx = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    // A phone is held close, and its picture is small.
    const em = Math.min(0.95 * remPx, Math.max(12, 0.085 * this.radius * scale)) / scale;
    this.group.setAttribute("font-size", String(em));
    const near = stars.filter((star) => apart(star) < this.radius).slice(0, MOST_NAMES);
    /** @type {Map<string, Point>} */
    const shown = new Map();
    for (const star of near) {
      // Of a close pair, only the first is named.
      if ([...shown.values()].some((other) => apart(other, star) < 0.1 * em)) continue;
      if (shown.has(star.name)) continue;
      const entry = this.entry(star.name);
      const [halfWidth, halfHeight] = [(entry.widthEm / 2 + 0.12) * em, 0.55 * em];
      const gap = (star.isRinged ? 0.7 : 0.25) * em;
      const boxes = SIDES.map(([across, down]) => ({
        x: star.x + across * (halfWidth + gap),
        y: star.y + down * (halfHeight + gap),
        halfWidth,
        halfHeight,
      }));
      // It keeps its side while it can, so that names do not hop as the sky turns.
      const sides = [entry.side, ...SIDES.keys()].filter((side) => this.holds(boxes[side]));
      const free = sides.find((side) => !taken.some((box) => overlap(box, boxes[side])));
      const side = free ?? (star.isRinged ? sides[0] : undefined);
      if (side === undefined) continue;
      entry.side = side;
      entry.text.setAttribute("x", boxes[side].x.toFixed(2));
      entry.text.setAttribute("y", boxes[side].y.toFixed(2));
      taken.push(boxes[side], boxAround(star, 0.2 * em));
      shown.set(star.name, star);
    }
    for (const [name, { text }] of this.written) text.style.display = shown.has(name) ? "" : "none";
  }

  /** @param {Box} box */
  holds({ x, y, halfWidth, halfHeight }) {
    return Math.hypot(Math.abs(x) + halfWidth, Math.abs(y) + halfHeight) < this.radius;
  }
}
