// Pointer and keys.

import { forgetVerdict } from "./coach.js";
import { nudge, zoomBy } from "./picture.js";
import { angle, signed } from "./sky.js";
import { data, element, pointIn, stage, svg, view } from "./state.js";
import { hideTip, pointAtInstrument } from "./tip.js";

// A tap is never quite still.
const TREMBLE_PX = 3;

/** @type {(id: string, clockwiseDeg: number) => void} */
function turnByHand(id, clockwiseDeg) {
  forgetVerdict();
  nudge(id, clockwiseDeg);
}

export function listenToHands() {
  /** @type {{id: string, last: PointerEvent, hasMoved?: boolean} | undefined} */
  let held;
  svg.addEventListener("pointerdown", (event) => {
    const part =
      /** @type {Element} */ (event.target).closest("[role=slider]")?.id ??
      (view.rear ? "alidade" : "");
    held = { id: element("pan").checked ? "" : part, last: event };
    svg.setPointerCapture(event.pointerId);
    pointAtInstrument(event);
  });
  svg.addEventListener("pointermove", (event) => {
    if (held?.last.pointerId !== event.pointerId) return pointAtInstrument(event);
    held.hasMoved ||= Math.hypot(event.x - held.last.x, event.y - held.last.y) > TREMBLE_PX;
    if (!held.hasMoved) return;
    hideTip();
    const [from, to] = [pointIn(held.last, svg), pointIn(event, svg)];
    if (held.id) turnByHand(held.id, signed(angle(to.y, to.x) - angle(from.y, from.x)));
    else stage.scrollBy(held.last.clientX - event.clientX, held.last.clientY - event.clientY);
    held.last = event;
  });
  for (const type of ["pointerup", "pointercancel"]) {
    svg.addEventListener(type, () => {
      held = undefined;
    });
  }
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
    const id = /** @type {Element} */ (event.target).closest("[role=slider]")?.id;
    if (!id || !(event.key in steps)) return;
    event.preventDefault();
    // Up and right always raise the part's reading.
    turnByHand(
      id,
      steps[event.key] * (event.shiftKey ? 0.1 : 1) * (id === "alidade" ? -1 : data.pole),
    );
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
