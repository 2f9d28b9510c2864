// What can be pointed at: its name, its explanation, and what lights up for it.

import { altitudeCircle, azimuthLine, eclipticCircle, hourCircle, parallel } from "./curves.js";
import { fromFace } from "./projection.js";
import { latDeg, placeAt, skyAt } from "./sky.js";
import { data, pose } from "./state.js";
import { describe, say, wholeDegrees } from "./words.js";

/** @import {Curve, Glow, Star} from "./state.js" */
/** @typedef {{name: string, about: string, glow: Glow, star?: Star}} Topic */

const SAMPLES = 60;

/** @type {Record<string, Glow>} */
export const GLOWS = {
  mater: { lit: "#mater" },
  plate: { lit: ".plate, #sky-grid, #sky-horizon" },
  rete: { lit: "#rete, #sky-rete" },
  rule: { lit: "#rule", curves: [(siderealDeg) => hourCircle(pose.ruleDeg)(siderealDeg)] },
  back: {},
  alidade: { lit: "#alidade" },
  throne: { lit: "[data-layer=throne]" },
  sun: { spot: () => skyAt(pose.days).sun },
  zenith: { spot: (siderealDeg) => placeAt(90, 0, siderealDeg) },
  pole: { spot: () => ({ raDeg: 0, decDeg: 90 * (Math.sign(latDeg()) || data.pole) }) },
  ecliptic: { curves: [eclipticCircle] },
  horizon: { curves: [altitudeCircle(0)] },
  meridian: { curves: [hourCircle(0)] },
  "east-west": { curves: [hourCircle(90)] },
  equator: { curves: [parallel(0)] },
  cancer: { curves: [parallel(data.obliquityDeg)] },
  capricorn: { curves: [parallel(-data.obliquityDeg)] },
  zodiac: { bands: ["zodiac"], curves: [eclipticCircle] },
};

/** @type {(key: string, glow?: Glow, facts?: Record<string, string>) => Topic} */
export const topic = (key, glow = GLOWS[key], facts = {}) => ({
  name: say(`name.${key}`, facts),
  about: say(`about.${key}`, facts),
  glow,
});

/** @type {(star: Star) => Topic} */
export const starTopic = (star) => ({
  name: "",
  about: describe(star),
  glow: { spot: () => star },
  star,
});

/** @type {(altDeg: number) => Topic} */
export const altitudeTopic = (altDeg) =>
  topic("altitude", { curves: [altitudeCircle(altDeg)] }, { angle: wholeDegrees(altDeg) });

/** @type {(azDeg: number) => Topic} */
export const azimuthTopic = (azDeg) =>
  topic("azimuth", { curves: [azimuthLine(azDeg)] }, { angle: wholeDegrees(azDeg) });

/** A drawn line of the plate, as a curve of the sky. @type {(line: SVGGeometryElement) => Curve} */
function traced(line) {
  const { alt, az } = line.dataset;
  if (alt) return altitudeCircle(Number(alt));
  if (az) return azimuthLine(Number(az));
  const stepMm = line.getTotalLength() / SAMPLES;
  const points = Array.from({ length: SAMPLES + 1 }, (_, n) => line.getPointAtLength(n * stepMm));
  return (siderealDeg) => points.map((point) => fromFace(point, siderealDeg));
}

/** A whole layer, of the plate or of the body. @type {(layer: Element) => Topic | undefined} */
export function layerTopic(layer) {
  const name = layer.getAttribute("data-layer") ?? "";
  const key = name.startsWith("upper-") ? "quadrant" : name;
  if (!(`name.${key}` in data.words)) return undefined;
  if (key in GLOWS) return topic(key);
  if (key in data.bands) return topic(key, { bands: [key] });
  if (!layer.closest(".plate")) return topic(key, { lit: `[data-layer=${name}]` });
  const lines = [...layer.children].filter((line) => line instanceof SVGGeometryElement);
  return topic(key, { curves: lines.map(traced) });
}

/** One line of the plate. @type {(line: SVGGeometryElement) => Topic | undefined} */
export function lineTopic(line) {
  const { alt, az, dec, id } = line.dataset;
  const layer = /** @type {Element} */ (line.parentNode);
  switch (layer.getAttribute("data-layer")) {
    case "almucantars":
      return altitudeTopic(Number(alt));
    case "azimuths":
      return azimuthTopic(Number(az));
    case "axes":
      return topic(id === "meridian" ? "meridian" : "east-west");
    case "tropics":
      return topic(["capricorn", "equator", "cancer"][Math.sign(Number(dec)) + 1]);
    default:
      return layerTopic(layer);
  }
}
