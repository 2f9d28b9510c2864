// The switches that show and hide each part's layers.

import { data, element, svg } from "./state.js";
import { say } from "./words.js";

const PARTS = {
  plate: ".plate",
  rete: "#rete, #riders",
  mater: "#mater",
  back: "#back",
  pointers: "#rule, #alidade",
};

/** Fine print goes with its layer. @param {Element} layer */
const layerId = (layer) => (layer.getAttribute("data-layer") ?? "").replace(":fine", "");

export function addLayerSwitches() {
  for (const [part, selector] of Object.entries(PARTS)) {
    const group = element("layers").appendChild(document.createElement("fieldset"));
    group.appendChild(document.createElement("legend")).append(say(part));
    const layers = [...svg.querySelectorAll(`:is(${selector}) [data-layer]`)];
    for (const id of new Set(layers.map(layerId))) {
      const box = Object.assign(document.createElement("input"), {
        type: "checkbox",
        checked: true,
      });
      box.addEventListener("change", () => {
        for (const layer of layers.filter((one) => layerId(one) === id)) {
          layer.setAttribute("display", box.checked ? "inline" : "none");
        }
      });
      const label = group.appendChild(document.createElement("label"));
      label.append(box, " ", data.words[`layer.${id}`] ?? id);
    }
  }
}
