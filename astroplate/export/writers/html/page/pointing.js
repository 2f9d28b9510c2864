// Finds the topic under the pointer.

import { skyStars } from "./dome.js";
import { apart, fromDome, HORIZON_RADIUS, onDome, onFace } from "./projection.js";
import { seen, skyAt } from "./sky.js";
import { data, element, pixelsPerUnit, pointIn, pose, shownPlate, svg, view } from "./state.js";
import {
  altitudeTopic,
  azimuthTopic,
  GLOWS,
  layerTopic,
  lineTopic,
  starTopic,
  topic,
} from "./topics.js";

/** @import {Place, Point, Star} from "./state.js" */
/** @import {Topic} from "./topics.js" */

/** @param {PointerEvent} event */
const reachPx = (event) => (event.pointerType === "touch" ? 12 : 7);
/** @param {Element} layer */
const isShown = (layer) => layer.getAttribute("display") !== "none";

/** Between its lines only a part's edge lights up, or the picture would flash at every move. @param {string} part */
function edgeTopic(part) {
  const edge = part === "plate" ? "#plate-ground, #sky-horizon" : `#${part} [data-layer=outline]`;
  return topic(part, { lit: part === "rete" ? `${edge}, #sky-rete` : edge });
}

/** @type {<T>(things: T[], distance: (thing: T) => number, reach: number) => T | undefined} */
function nearest(things, distance, reach) {
  const distances = things.map(distance);
  const least = distances.reduce((a, b) => Math.min(a, b), reach);
  return things[distances.indexOf(least)];
}

/**
 * The Sun, the zenith, the pole or a star. A faint star must be hit, or it would hide the lines.
 * @type {(distance: (place: Place) => number, reach: number, stars: Star[]) => Topic | undefined}
 */
function spotTopic(distance, reach, stars) {
  const { sun, siderealDeg } = skyAt(pose.days);
  if (distance(sun) < 1.5 * reach) return topic("sun");
  const star = nearest(stars, (one) => distance(one) * (one.mag < 2.5 ? 1 : 2.5), reach);
  const toPoint = (/** @type {string} */ key) => distance(GLOWS[key].spot?.(siderealDeg) ?? sun);
  const key = nearest(["zenith", "pole"], toPoint, star ? Math.min(distance(star), reach) : reach);
  return key ? topic(key) : star && starTopic(star);
}

/** Unseen copies of the plate's lines, which can be widened. @type {Map<SVGGeometryElement, SVGGeometryElement>} */
const copies = new Map();

/** @type {(at: DOMPoint, reachMm: number) => Topic | undefined} */
function plateLineTopic(at, reachMm) {
  const drawn = [...shownPlate().querySelectorAll("[data-layer] > [stroke]")]
    .filter((line) => line instanceof SVGGeometryElement)
    .filter((line) => isShown(/** @type {Element} */ (line.parentNode)))
    .reverse();
  for (const line of drawn.filter((one) => !copies.has(one))) {
    const copy = /** @type {SVGGeometryElement} */ (line.cloneNode());
    for (const name of copy.getAttributeNames()) {
      if (/^(stroke|data)/.test(name)) copy.removeAttribute(name);
    }
    copies.set(line, element("reach").appendChild(copy));
  }
  for (const share of [0.25, 0.6, 1]) {
    element("reach").setAttribute("stroke-width", String(2 * share * reachMm));
    const line = drawn.find((one) => copies.get(one)?.isPointInStroke(at));
    if (line) return lineTopic(line);
  }
  return undefined;
}

/** @type {(part: string, at: DOMPoint) => Topic} */
function bodyTopic(part, at) {
  if (apart(at) > data.outerMm) return topic("throne");
  const holds = (/** @type {SVGGraphicsElement} */ layer) => {
    const band = data.bands[layer.dataset.layer ?? ""];
    const { x, y, width, height } = layer.getBBox();
    const isInBox = at.x > x && at.x < x + width && at.y > y && at.y < y + height;
    return isInBox && (!band || (apart(at) > band[0] && apart(at) < band[1]));
  };
  const layers = [...element(part).querySelectorAll("g")].filter(
    (layer) => layer.dataset.layer && isShown(layer) && holds(layer),
  );
  const scale = layers.find((layer) => (layer.dataset.layer ?? "") in data.bands);
  return (scale ? [scale] : layers).map(layerTopic).find(Boolean) ?? edgeTopic(part);
}

/** @param {Point} onRete */
function isOnEcliptic(onRete) {
  const { innerMm, outerMm } = data.eclipticRing;
  const radiusMm = apart(onRete, data.eclipticRing);
  return radiusMm > innerMm && radiusMm < outerMm + 0.5 * data.size;
}

/** @type {(event: PointerEvent) => Topic | undefined} */
export function topicOnInstrument(event) {
  const target = document.elementFromPoint(event.clientX, event.clientY);
  const [at, reachMm] = [pointIn(event, svg), reachPx(event) / pixelsPerUnit(svg)];
  if (!target || target === svg || !svg.contains(target)) return undefined;
  if (view.rear) return target.closest("#alidade") ? topic("alidade") : bodyTopic("back", at);
  const { siderealDeg } = skyAt(pose.days);
  const spot = spotTopic((place) => apart(onFace(place, siderealDeg), at), reachMm, data.stars);
  if (spot) return spot;
  if (target.closest("#rule")) return topic("rule");
  if (apart(at) > data.reteMm) return bodyTopic("mater", at);
  if (isOnEcliptic(pointIn(event, element("rete")))) return topic("ecliptic");
  if (!data.film && target.closest("#rete [data-layer]")) return edgeTopic("rete");
  const isOfRete = target.closest("#rete [data-layer]") || apart(at) > data.plateMm;
  return plateLineTopic(at, reachMm) ?? edgeTopic(isOfRete ? "rete" : "plate");
}

/** @type {(event: PointerEvent) => Topic | undefined} */
export function topicInSky(event) {
  const [at, { siderealDeg }] = [pointIn(event, element("dome")), skyAt(pose.days)];
  const reach = reachPx(event) / pixelsPerUnit(element("dome"));
  const distance = (/** @type {Place} */ place) => apart(onDome(place, siderealDeg), at);
  const stars = [...data.stars, ...skyStars].filter(
    (star) => star.hasName && seen(star, siderealDeg).altDeg > 0,
  );
  // A star of the rete is in the sky's list too, and the rete's own is the one to choose.
  const own = new Set(data.stars.map((star) => star.name));
  const once = stars.filter((star) => !own.has(star.name) || data.stars.includes(star));
  if (apart(at) > 1.16 * HORIZON_RADIUS) return undefined;
  const spot = spotTopic(distance, reach, once);
  if (spot) return spot;
  if (seen(fromDome(at, siderealDeg), siderealDeg).altDeg < 1) return topic("horizon");
  const lines = [
    ...["ecliptic", "equator", "meridian"].map((key) => topic(key)),
    ...[30, 60].map(altitudeTopic),
    ...[90, 270].map(azimuthTopic),
  ];
  const toLine = (/** @type {Topic} */ { glow }) =>
    Math.min(...(glow.curves ?? []).flatMap((curve) => curve(siderealDeg).map(distance)));
  return nearest(lines, toLine, reach);
}
