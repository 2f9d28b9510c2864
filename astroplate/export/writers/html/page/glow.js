// Highlights what is pointed at and what an exercise uses, on the instrument and in the sky.

import { domePath, markOnDome } from "./dome.js";
import { circlePath, HORIZON_RADIUS, onFace, pathWithin } from "./projection.js";
import { data, element, putAt, view } from "./state.js";

/** @param {number} siderealDeg */
export function drawGlow(siderealDeg) {
  const glows = [view.taught, view.pointed].filter((glow) => glow !== undefined);
  const curves = glows.flatMap((glow) => glow.curves ?? []);
  const onPlate = curves.map((curve) =>
    pathWithin(
      curve(siderealDeg).map((place) => onFace(place, siderealDeg)),
      4 * data.plateMm,
    ),
  );
  element("glow").setAttribute("d", onPlate.join(""));
  element("sky-glow").setAttribute("d", domePath(curves, siderealDeg, HORIZON_RADIUS + 0.01));

  const bands = [...new Set(glows.flatMap((glow) => glow.bands ?? []))].filter(
    // A scale of the other face would light the wrong ring.
    (layer) => document.querySelector(`${view.rear ? "#back" : "#mater"} [data-layer=${layer}]`),
  );
  const edges = bands.flatMap((layer) => data.bands[layer] ?? []);
  element("band").setAttribute("d", edges.map((radiusMm) => circlePath(radiusMm)).join(""));

  const spot = view.pointed?.spot?.(siderealDeg) ?? view.taught?.spot?.(siderealDeg);
  const at = spot && onFace(spot, siderealDeg);
  putAt("pointed", at && Math.hypot(at.x, at.y) < data.reteMm ? at : undefined);
  markOnDome("sky-pointed", spot, siderealDeg);

  const lit = new Set(glows.flatMap(({ lit }) => (lit ? [...document.querySelectorAll(lit)] : [])));
  for (const one of [...document.querySelectorAll(".lit"), ...lit]) {
    one.classList.toggle("lit", lit.has(one));
  }
}
