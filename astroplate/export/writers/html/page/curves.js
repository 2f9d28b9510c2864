// The circles of the sky, each as the places that it runs through at a sidereal time.

import { onEcliptic, placeAt } from "./sky.js";

/** @import {Curve} from "./state.js" */

/** @type {(first: number, last: number) => number[]} */
const eachDegree = (first, last) => Array.from({ length: last - first + 1 }, (_, n) => first + n);

/** @type {(altDeg: number) => Curve} */
export const altitudeCircle = (altDeg) => (siderealDeg) =>
  eachDegree(0, 360).map((azDeg) => placeAt(altDeg, azDeg, siderealDeg));

/** @type {(azDeg: number) => Curve} */
export const azimuthLine = (azDeg) => (siderealDeg) =>
  eachDegree(0, 90).map((altDeg) => placeAt(altDeg, azDeg, siderealDeg));

/** @type {(decDeg: number) => Curve} */
export const parallel = (decDeg) => () => eachDegree(0, 360).map((raDeg) => ({ raDeg, decDeg }));

/** Both halves, through both poles. @type {(hourDeg: number) => Curve} */
export const hourCircle = (hourDeg) => (siderealDeg) =>
  eachDegree(-90, 270).map((alongDeg) =>
    alongDeg > 90
      ? { raDeg: siderealDeg - hourDeg + 180, decDeg: 180 - alongDeg }
      : { raDeg: siderealDeg - hourDeg, decDeg: alongDeg },
  );

/** @type {Curve} */
export const eclipticCircle = () => eachDegree(0, 360).map(onEcliptic);
