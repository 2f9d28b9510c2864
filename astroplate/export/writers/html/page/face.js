// What the script adds to the drawn parts: the plate's tint, the Sun, the stars' names, the sights.

import { boxAround, Names } from "./names.js";
import { circlePath, onFace } from "./projection.js";
import { cos, latDeg, onEcliptic, sin } from "./sky.js";
import { data, element, putAt, svg, view } from "./state.js";

/** @import {Place} from "./state.js" */

const faceNames = new Names(element("names"), data.reteMm);

export function sizeFace() {
  const radiiMm = {
    grip: data.reteMm,
    "plate-edge": data.plateMm,
    "plate-ground": data.plateMm,
    "body-edge": data.outerMm,
    "sun-halo": 4.4 * data.size,
    "back-pin": 1.2 * data.size,
    pin: 1.2 * data.size,
    chosen: 2.7 * data.size,
    pointed: 3.6 * data.size,
  };
  for (const [id, mm] of Object.entries(radiiMm)) element(id).setAttribute("r", String(mm));
  element("sun").lastElementChild?.setAttribute("transform", `scale(${0.72 * data.size})`);
  // The paper sights are cut off at the rim. These stand in for them, with holes on the edge.
  const [thick, half, hole] = [2.4, 4.2, 0.7].map((mm) => mm * data.size);
  const vanes = [-0.6 * data.outerMm, 0.6 * data.outerMm].map(
    (x) => `M${x - thick / 2} ${-half}h${thick}v${2 * half}h${-thick}Z${circlePath(hole, 0, x)}`,
  );
  element("sights").setAttribute("d", vanes.join(""));
  // A label's hairline takes its own colour.
  for (const label of svg.querySelectorAll(".label")) {
    label.setAttribute("color", label.getAttribute("fill") ?? "");
  }
}

/** The part of the plate that is above the horizon. */
function skyOfPlate() {
  const towardsPoleDeg = data.pole * latDeg();
  // At the equator the horizon is straight, which a large circle is near enough.
  const tiltDeg = Math.abs(towardsPoleDeg) < 0.2 ? 0.2 : towardsPoleDeg;
  const radiusMm = data.equatorMm / sin(tiltDeg);
  const horizon = circlePath(Math.abs(radiusMm), -radiusMm * cos(tiltDeg));
  return tiltDeg > 0 ? horizon : horizon + circlePath(data.reteMm);
}

/** Where the signs are written. @param {number} siderealDeg */
function signBoxes(siderealDeg) {
  const { innerMm, outerMm } = data.eclipticRing;
  return Array.from({ length: 36 }, (_, index) => {
    const lonDeg = 30 * Math.floor(index / 3) + 8 + 7 * (index % 3);
    const { x, y } = onFace(onEcliptic(lonDeg), siderealDeg);
    const share = 1 - (0.6 * (outerMm - innerMm)) / Math.hypot(x, y);
    return boxAround({ x: share * x, y: share * y }, 2 * data.size);
  });
}

/** @type {(sun: Place, siderealDeg: number) => void} */
export function drawFace(sun, siderealDeg) {
  const sunAt = onFace(sun, siderealDeg);
  element("plate-sky").setAttribute("d", skyOfPlate());
  putAt("sun", sunAt);
  putAt("chosen", view.star && onFace(view.star, siderealDeg));
  const named = [...(view.star ? [view.star] : []), ...data.lettered.map((row) => data.stars[row])];
  faceNames.write(
    named.map((one) => ({
      name: one.engraved ?? one.name,
      ...onFace(one, siderealDeg),
      isRinged: one === view.star,
    })),
    [boxAround(sunAt, 4 * data.size), ...signBoxes(siderealDeg)],
  );
}
