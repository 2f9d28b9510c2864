// Where the Sun and the stars are.

import { data, pose, view } from "./state.js";

/** @import {Place} from "./state.js" */

export const RAD = Math.PI / 180;

/** @param {number} deg */
export const sin = (deg) => Math.sin(deg * RAD);
/** @param {number} deg */
export const cos = (deg) => Math.cos(deg * RAD);
/** @param {number} deg */
export const wrap = (deg) => ((deg % 360) + 360) % 360;
/** @param {number} deg */
export const signed = (deg) => wrap(deg + 180) - 180;
/** @type {(y: number, x: number) => number} */
export const angle = (y, x) => wrap(Math.atan2(y, x) / RAD);
export const latDeg = () => data.plates[view.plate].latDeg;

/** @param {number} days */
export const isOtherAge = (days) => Math.abs(2000 + days / 365.25 - data.epochYear) > 50;

/** @param {number} lonDeg */
export const onEcliptic = (lonDeg) => ({
  lonDeg,
  raDeg: angle(cos(data.obliquityDeg) * sin(lonDeg), cos(lonDeg)),
  decDeg: Math.asin(sin(data.obliquityDeg) * sin(lonDeg)) / RAD,
});

/** @param {number} days */
export function skyAt(days) {
  const rows = data.centuries;
  const place = (days - rows[0][0]) / (rows[1][0] - rows[0][0]);
  const row = Math.min(Math.max(Math.floor(place), 0), rows.length - 2);
  const [, turned, mean, perigee, e] = rows[row].map(
    (value, column) => value + (place - row) * (rows[row + 1][column] - value),
  );
  const meanDeg = mean + data.sunDegPerDay * days;
  const centre = 2 * e * sin(meanDeg - perigee) + 1.25 * e * e * sin(2 * (meanDeg - perigee));
  const sun = onEcliptic(wrap(meanDeg + centre / RAD));
  const siderealDeg = wrap(turned + data.siderealDegPerDay * days + view.lonDeg);
  return { sun, siderealDeg, sunHourDeg: signed(siderealDeg - sun.raDeg) };
}

/** @type {(place: Place, siderealDeg: number) => {altDeg: number, azDeg: number}} */
export function seen({ raDeg, decDeg }, siderealDeg) {
  const [hour, lat] = [siderealDeg - raDeg, latDeg()];
  const up = sin(lat) * sin(decDeg) + cos(lat) * cos(decDeg) * cos(hour);
  const north = cos(lat) * sin(decDeg) - sin(lat) * cos(decDeg) * cos(hour);
  const east = -cos(decDeg) * sin(hour);
  return { altDeg: signed(angle(up, Math.hypot(north, east))), azDeg: angle(east, north) };
}

/** What stands at an altitude and azimuth. @type {(altDeg: number, azDeg: number, siderealDeg: number) => Place} */
export function placeAt(altDeg, azDeg, siderealDeg) {
  // The turn between the two frames is its own inverse.
  const turned = seen({ raDeg: 0, decDeg: altDeg }, azDeg);
  return { raDeg: siderealDeg - turned.azDeg, decDeg: turned.altDeg };
}

/** The hour angle of setting, or NaN for what never rises or sets. @param {Place} place */
export const settingDeg = ({ decDeg }) =>
  Math.acos(-Math.tan(latDeg() * RAD) * Math.tan(decDeg * RAD)) / RAD;

/** @param {number} siderealDeg */
export function risingDeg(siderealDeg) {
  const [tilt, lat] = [data.obliquityDeg, latDeg()];
  const lonDeg = angle(
    cos(siderealDeg) * cos(lat),
    -sin(siderealDeg) * cos(tilt) * cos(lat) - sin(lat) * sin(tilt),
  );
  // Within the polar circles that may be the setting degree.
  return sin(siderealDeg - onEcliptic(lonDeg).raDeg) > 0 ? wrap(lonDeg + 180) : lonDeg;
}

/** When, on the day shown, the Sun has the hour angle that is asked. @param {(sun: Place) => number} wanted */
export function whenSun(wanted) {
  let days = Math.round(pose.days + view.offsetHours / 24) - view.offsetHours / 24;
  days -= skyAt(days).sunHourDeg / 360;
  for (let pass = 0; pass < 4 && !Number.isNaN(days); pass++) {
    const { sun, sunHourDeg } = skyAt(days);
    days += (pass ? signed(wanted(sun) - sunHourDeg) : wanted(sun)) / 360;
  }
  return days;
}
