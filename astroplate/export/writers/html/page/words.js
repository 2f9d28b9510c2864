// Readings as text.

import { seen, settingDeg, skyAt, wrap } from "./sky.js";
import { data, pose } from "./state.js";

/** @import {Place, Star} from "./state.js" */

/** @type {(key: string, facts?: Record<string, string | number>) => string} */
export function say(key, facts = {}) {
  let said = ` ${data.words[key].replace(/\{(\w+)\}/g, (_, gap) => String(facts[gap]))}`;
  // The space keeps it to the start of a word.
  for (const [words, agreeing] of Object.entries(data.agreements)) {
    said = said.split(` ${words}`).join(` ${agreeing}`);
  }
  return said.slice(1);
}

/** Among right-to-left words it is isolated, to keep its signs in place. @param {string} text */
function figure(text) {
  const written = text.replace("-", "−").replace(".", data.decimalMark);
  return document.dir === "rtl" ? `\u2066${written}\u2069` : written;
}

/** @type {(value: number, digits?: number) => string} */
export const padded = (value, digits = 2) => String(value).padStart(digits, "0");
/** @param {number} deg */
export const degrees = (deg) => figure(`${(Math.round(deg * 10) / 10 + 0).toFixed(1)}°`);

/** For a line that is drawn at a round number. @param {number} deg */
export const wholeDegrees = (deg) => figure(`${Math.round(deg * 100) / 100}°`);

/** @param {number} deg */
export function clock(deg) {
  const minutes = Math.round(wrap(deg) * 4) % 1440;
  return `${padded(Math.floor(minutes / 60))}:${padded(minutes % 60)}`;
}

/** @param {number} lonDeg */
export function zodiac(lonDeg) {
  const tenths = Math.round(wrap(lonDeg) * 10) % 3600;
  return `${data.signs[Math.floor(tenths / 300)]} ${degrees((tenths % 300) / 10)}`;
}

/** @type {(sun: Place, hourDeg: number) => string} */
export function unequalHour(sun, hourDeg) {
  const half = settingDeg(sun);
  if (Number.isNaN(half)) return say("no-unequal-hour");
  // The moment of sunrise belongs to the day.
  const sinceDeg = hourDeg + half + 1e-4;
  return sinceDeg >= 0 && hourDeg < half
    ? say("day-hour", { hour: Math.floor((6 * sinceDeg) / half) + 1 })
    : say("night-hour", { hour: Math.floor((6 * wrap(hourDeg - half)) / (180 - half)) + 1 });
}

/** @param {Star} star */
export function describe(star) {
  const { altDeg, azDeg } = seen(star, skyAt(pose.days).siderealDeg);
  return say("star-reading", {
    star: star.name,
    altitude: degrees(altDeg),
    azimuth: degrees(azDeg),
  });
}
