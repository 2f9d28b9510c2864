// What the page was given, and how it stands. Angles are in degrees; days count from J2000 in UT.

/** @typedef {{raDeg: number, decDeg: number}} Place */
/** @typedef {Place & {name: string, mag: number}} Star */
/**
 * @typedef {object} Data
 * @property {number} pole 1 with the north pole at the pivot, -1 with the south.
 * @property {number} epochYear
 * @property {number} obliquityDeg
 * @property {number} topRaDeg The right ascension at the top of the unturned rete.
 * @property {number} equatorMm
 * @property {number} reteMm
 * @property {boolean} film
 * @property {{name: string, latDeg: number, lonDeg: number | null, zone: string | null}[]} plates
 * @property {Record<string, string>} words By key, with {named} gaps.
 * @property {string[]} signs
 * @property {Star[]} stars
 * @property {number} siderealDegPerDay
 * @property {number} sunDegPerDay
 * @property {number[][]} centuries Day, sidereal time, mean longitude, perigee and eccentricity.
 */
/** @typedef {{days: number, ruleDeg: number, alidadeDeg: number}} Pose */
/** @typedef {Partial<Pose> & {text: string, rear?: boolean, star?: Star}} Step */

/** @param {string} id */
export const element = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
/** @type {Data} */
export const data = JSON.parse(element("data").textContent ?? "");
export const svg = /** @type {SVGSVGElement} */ (document.querySelector("#astrolabe"));
export const stage = element("stage");
export const J2000_MS = Date.UTC(2000, 0, 1, 12);
export const DAY_MS = 86400000;

/** @type {Pose} */
export const pose = { days: 0, ruleDeg: 0, alidadeDeg: 0 };
export const view = {
  rear: false,
  zoom: 1,
  plate: 0,
  lonDeg: 0,
  offsetHours: 0,
  lonKnown: false,
  offsetTyped: false,
  star: /** @type {Star | undefined} */ (undefined),
};
