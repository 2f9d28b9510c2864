// What the page was given, and how it stands. Angles are in degrees; days count from J2000 in UT.

/** @typedef {{raDeg: number, decDeg: number}} Place */
/** @typedef {Place & {name: string, engraved?: string, hasName: boolean, mag: number}} Star */
/** @typedef {{x: number, y: number}} Point */
/** @typedef {(siderealDeg: number) => Place[]} Curve */
/**
 * @typedef {object} Data
 * @property {number} pole 1 with the north pole at the pivot, -1 with the south.
 * @property {number} epochYear
 * @property {number} obliquityDeg
 * @property {number} topRaDeg The right ascension at the top of the unturned rete.
 * @property {number} equatorMm
 * @property {number} reteMm
 * @property {number} plateMm
 * @property {number} outerMm
 * @property {number} size 1 for an instrument of the usual diameter.
 * @property {Point & {innerMm: number, outerMm: number}} eclipticRing On the unturned rete.
 * @property {Record<string, number[]>} bands Each circular scale's two radii, by layer.
 * @property {boolean} film
 * @property {{name: string, latDeg: number, lonDeg: number | null, zone: string | null}[]} plates
 * @property {Record<string, string>} words By key, with {named} gaps.
 * @property {string} decimalMark
 * @property {Record<string, string>} agreements
 * @property {string[]} signs
 * @property {string[]} compass Eight points, from north.
 * @property {Star[]} stars Those of the rete.
 * @property {number[]} lettered Those that it names, by index, the most wanted first.
 * @property {[number, number, number, string][]} skyStars Place, magnitude and name.
 * @property {number[][]} skyFigures The places of each line's two ends.
 * @property {number} siderealDegPerDay
 * @property {number} sunDegPerDay
 * @property {number[][]} centuries Day, sidereal time, mean longitude, perigee and eccentricity.
 */
/** @typedef {{days: number, ruleDeg: number, alidadeDeg: number}} Pose */
/**
 * @typedef {object} Glow What lights up together.
 * @property {Curve[]} [curves] On the plate and in the sky.
 * @property {(siderealDeg: number) => Place} [spot] Ringed in both.
 * @property {string[]} [bands] Circular scales, by layer.
 * @property {string} [lit] A selector.
 * @property {string[]} [readings] By id.
 */
/**
 * @typedef {object} Task What a step does.
 * @property {string} text Asks for it, without giving the answer.
 * @property {"rete" | "rule" | "alidade"} part
 * @property {Pose} pose Of every part, once it is done.
 * @property {boolean} [isTilt] Whether the alidade may lean either way.
 */
/** @typedef {{text: string, task?: Task, glow?: Glow, star?: Star}} Step */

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
  pointed: /** @type {Glow | undefined} */ (undefined),
  taught: /** @type {Glow | undefined} */ (undefined),
  /** Whether the readings would give away what the learner is asked for. */
  withheld: false,
  /** The id of the button that started a run. */
  playing: "",
  byKeys: false,
};

export const shownPlate = () => svg.querySelectorAll(".plate")[view.plate];

/** @type {(name: string) => SVGElement} */
export const svgElement = (name) =>
  /** @type {SVGElement} */ (document.createElementNS(svg.namespaceURI, name));

/** @param {Element} part */
const toScreen = (part) => /** @type {SVGGraphicsElement} */ (part).getScreenCTM();

/** @param {Element} part */
export const pixelsPerUnit = (part) => toScreen(part.closest("svg") ?? svg)?.a || 1;

/** In the axes of a part. @type {(event: PointerEvent, part: Element) => DOMPoint} */
export const pointIn = (event, part) =>
  new DOMPoint(event.clientX, event.clientY).matrixTransform(toScreen(part)?.inverse());

/** Without a point, it is hidden. @type {(id: string, point: Point | undefined) => void} */
export function putAt(id, point) {
  element(id).style.display = point ? "" : "none";
  if (point) element(id).setAttribute("transform", `translate(${point.x} ${point.y})`);
}
