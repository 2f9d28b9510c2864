// The full-screen view.

import { draw } from "./picture.js";
import { element } from "./state.js";
import { say } from "./words.js";

/** @param {boolean} isOn */
function project(isOn) {
  document.body.classList.toggle("projected", isOn);
  element("full-screen").textContent = say(isOn ? "leave-full-screen" : "full-screen");
  draw();
}

export function listenToScreen() {
  element("full-screen").addEventListener("click", () => {
    const isOn = !document.body.classList.contains("projected");
    project(isOn);
    // Where the browser has no full screen, or refuses it, the view still fills the window.
    if (isOn) document.documentElement.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  });
  document.addEventListener("fullscreenchange", () => project(Boolean(document.fullscreenElement)));
  // Names are sized in pixels.
  const watcher = new ResizeObserver(() => requestAnimationFrame(draw));
  for (const id of ["stage", "dome"]) watcher.observe(element(id).parentElement ?? document.body);
}
