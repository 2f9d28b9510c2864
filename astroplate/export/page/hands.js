// Pointer and keys.

import { choose, nudge, onRete, zoomBy } from "./picture.js";
import { angle, signed } from "./sky.js";
import { data, element, stage, svg, view } from "./state.js";
import { describe } from "./words.js";

/** In the axes of a part. @type {(event: PointerEvent, part: Element) => DOMPoint} */
const pointIn = (event, part) =>
  new DOMPoint(event.clientX, event.clientY).matrixTransform(
    /** @type {SVGGraphicsElement} */ (part).getScreenCTM()?.inverse(),
  );

/** @param {PointerEvent} event */
function pointAtStar(event) {
  const [{ x, y }, tip] = [pointIn(event, element("rete")), element("tip")];
  const reachMm = (event.pointerType === "touch" ? 16 : 8) / (svg.getScreenCTM()?.a ?? 1);
  const apart = data.stars.map(onRete).map((at) => Math.hypot(at.x - x, at.y - y));
  const nearest = apart.reduce((best, mm, index) => (mm < apart[best] ? index : best), 0);
  tip.hidden = view.rear || !(apart[nearest] < reachMm);
  if (tip.hidden) return;
  if (element("lesson").hidden) choose(data.stars[nearest]);
  tip.textContent = describe(data.stars[nearest]);
  tip.style.left = `${Math.max(Math.min(event.clientX + 12, innerWidth - tip.offsetWidth - 4), 0)}px`;
  tip.style.top = `${event.clientY - 44}px`;
}

export function listenToHands() {
  /** @type {{id: string, last: PointerEvent} | undefined} */
  let held;
  svg.addEventListener("pointerdown", (event) => {
    const part =
      /** @type {Element} */ (event.target).closest("[role=slider]")?.id ??
      (view.rear ? "alidade" : "");
    held = { id: element("pan").checked ? "" : part, last: event };
    svg.setPointerCapture(event.pointerId);
    pointAtStar(event);
  });
  svg.addEventListener("pointermove", (event) => {
    if (held?.last.pointerId !== event.pointerId) return pointAtStar(event);
    element("tip").hidden = true;
    const [from, to] = [pointIn(held.last, svg), pointIn(event, svg)];
    if (held.id) nudge(held.id, signed(angle(to.y, to.x) - angle(from.y, from.x)));
    else stage.scrollBy(held.last.clientX - event.clientX, held.last.clientY - event.clientY);
    held.last = event;
  });
  for (const type of ["pointerup", "pointercancel"]) {
    svg.addEventListener(type, () => {
      held = undefined;
    });
  }
  svg.addEventListener("pointerleave", () => {
    element("tip").hidden = true;
  });
  svg.addEventListener("keydown", (event) => {
    /** @type {Record<string, number>} */
    const steps = {
      ArrowRight: 1,
      ArrowUp: 1,
      ArrowLeft: -1,
      ArrowDown: -1,
      PageUp: 15,
      PageDown: -15,
    };
    const { id } = /** @type {Element} */ (event.target);
    if (!(event.key in steps)) return;
    event.preventDefault();
    // Up and right always raise the part's reading.
    nudge(id, steps[event.key] * (event.shiftKey ? 0.1 : 1) * (id === "alidade" ? -1 : data.pole));
  });
  stage.addEventListener(
    "wheel",
    (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      zoomBy(event.deltaY < 0 ? 1.15 : 1 / 1.15);
    },
    { passive: false },
  );
}
