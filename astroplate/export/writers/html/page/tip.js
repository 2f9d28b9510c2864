// Names and explains what is pointed at, tapped or tabbed to.

import { choose, draw } from "./picture.js";
import { topicInSky, topicOnInstrument } from "./pointing.js";
import { data, element, svg, view } from "./state.js";
import { layerTopic, lineTopic, topic } from "./topics.js";

/** @import {Point} from "./state.js" */
/** @import {Topic} from "./topics.js" */

const CLEAR_PX = 22;

export function hideTip() {
  if (!view.pointed) return;
  view.pointed = undefined;
  draw();
}

/** A star's few words stand by the pointer. @type {(pointer: Point) => void} */
function putTipBeside({ x, y }) {
  const tip = element("tip");
  const above = y - tip.offsetHeight - CLEAR_PX;
  // These are the pointer's own axes, whichever way the language runs.
  tip.style.left = `${Math.max(Math.min(x + CLEAR_PX, innerWidth - tip.offsetWidth - 4), 4)}px`;
  tip.style.top = `${above > 0 ? above : y + CLEAR_PX}px`;
}

/** @type {(about: Topic | undefined, pointer?: Point) => void} */
function showTip(about, pointer) {
  if (!about) return hideTip();
  const [tip, { star }] = [element("tip"), about];
  // Its altitude might be what the learner is asked to set.
  const text = star && view.withheld ? star.name : about.about;
  if (tip.hidden || tip.textContent !== about.name + text) {
    const name = Object.assign(document.createElement("strong"), { textContent: about.name });
    tip.replaceChildren(name, text);
    view.pointed = about.glow;
    if (star?.hasName && data.stars.includes(star) && element("lesson").hidden) choose(star);
    else draw();
  }
  tip.removeAttribute("style");
  tip.classList.toggle("beside", Boolean(star));
  if (star && pointer) putTipBeside(pointer);
}

/** @param {PointerEvent} event */
export function pointAtInstrument(event) {
  showTip(topicOnInstrument(event), event);
}

/** @type {(stop: Element, about: () => Topic | undefined) => void} */
function explainOnFocus(stop, about) {
  stop.setAttribute("aria-describedby", "tip");
  // On the document, because Chromium makes a tab stop of any SVG element that listens for focus.
  document.addEventListener("focusin", (event) => {
    if (event.target === stop && stop.matches(":focus-visible")) showTip(about());
  });
}

/** Each kind of line is a tab stop, as are the tropics and the axes one by one. */
function addTabStops() {
  for (const layer of svg.querySelectorAll(":is(#mater, .plate, #back, #rete) > [data-layer]")) {
    const name = layer.getAttribute("data-layer") ?? "";
    const isOneByOne = layer.closest(".plate") && ["tropics", "axes"].includes(name);
    const key = name.startsWith("upper-") ? "quadrant" : name;
    if (isOneByOne) {
      for (const line of layer.querySelectorAll("path, circle")) {
        const about = () => lineTopic(/** @type {SVGGeometryElement} */ (line));
        addTabStop(line, about()?.name ?? "", about);
      }
    } else if (`name.${key}` in data.words) {
      addTabStop(layer, data.words[`name.${key}`], () => layerTopic(layer));
    } else layer.setAttribute("aria-hidden", "true");
  }
}

/** @type {(stop: Element, name: string, about: () => Topic | undefined) => void} */
function addTabStop(stop, name, about) {
  stop.setAttribute("tabindex", "0");
  stop.setAttribute("role", "img");
  stop.setAttribute("aria-label", name);
  explainOnFocus(stop, about);
}

export function listenForTips() {
  addTabStops();
  for (const id of ["rete", "rule", "alidade"]) explainOnFocus(element(id), () => topic(id));
  for (const button of element("key").querySelectorAll("button")) {
    const about = () => topic(button.dataset.topic ?? "");
    explainOnFocus(button, about);
    button.addEventListener("pointerenter", () => showTip(about()));
  }
  for (const type of /** @type {const} */ (["pointermove", "pointerdown"])) {
    element("dome").addEventListener(type, (event) => showTip(topicInSky(event), event));
  }
  const pictures = [svg, element("dome"), element("key")];
  for (const picture of pictures) {
    picture.addEventListener("pointerleave", (event) => {
      // A finger leaves as soon as it has tapped.
      if (/** @type {PointerEvent} */ (event).pointerType !== "touch") hideTip();
    });
  }
  document.addEventListener("pointerdown", ({ target }) => {
    if (!pictures.some((picture) => picture.contains(/** @type {Node} */ (target)))) hideTip();
  });
  document.addEventListener("focusout", ({ target }) => {
    if (/** @type {Element} */ (target).hasAttribute("aria-describedby") && view.byKeys) hideTip();
  });
  document.addEventListener("keydown", ({ key }) => key === "Escape" && hideTip());
  document.addEventListener("scroll", () => view.byKeys || hideTip());
  for (const type of ["keydown", "pointerdown"]) {
    document.addEventListener(
      type,
      () => Object.assign(view, { byKeys: type === "keydown" }),
      true,
    );
  }
}
