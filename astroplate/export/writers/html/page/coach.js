// Leads through an exercise. In practice the learner sets each part, and is told how close it is.

import { choose, glideTo, setPose, stopMoving } from "./picture.js";
import { RAD, seen, signed, sin, skyAt } from "./sky.js";
import { data, element, pose, view } from "./state.js";
import { degrees, say } from "./words.js";

/** @import {Pose, Step, Task} from "./state.js" */

const RIGHT_DEG = 1;
const CLOSE_DEG = 4;
// How far from its place a part starts.
const ASTRAY_DEG = 40;

export const lesson = { steps: /** @type {Step[]} */ ([]), at: 0, isPractice: false };

/** @type {(goal: Pose, part: Task["part"], byDeg: number) => Pose} */
function astray(goal, part, byDeg) {
  if (part === "rete") return { ...goal, days: goal.days - byDeg / data.siderealDegPerDay };
  if (part === "rule") return { ...goal, ruleDeg: goal.ruleDeg + byDeg };
  return { ...goal, alidadeDeg: goal.alidadeDeg + byDeg };
}

/** @param {string} text */
function writeStep(text) {
  const count = lesson.steps.length;
  element("step").textContent =
    count > 1 ? say("step", { number: lesson.at + 1, count, text }) : text;
}

/** A button that has just been disabled would drop the keyboard's focus. */
function focusOnward() {
  const isUsable = (/** @type {HTMLInputElement} */ one) => !one.hidden && !one.disabled;
  const isGoingBack = document.activeElement === element("previous");
  const ids = [...(isGoingBack ? ["previous"] : []), "check", "next", "close"];
  ids.map(element).find(isUsable)?.focus({ preventScroll: true });
}

/** @param {number} at */
export function showStep(at) {
  stopMoving();
  lesson.at = at;
  const { text, task, star, glow } = lesson.steps[at];
  const isAsked = lesson.isPractice && task !== undefined;
  element("lesson").hidden = false;
  writeStep(isAsked ? task.text : text);
  element("verdict").textContent = "";
  element("previous").disabled = at === 0;
  element("next").disabled = at === lesson.steps.length - 1;
  element("next").classList.toggle("strong", !isAsked);
  for (const id of ["check", "reveal"]) element(id).hidden = !isAsked;
  Object.assign(view, { rear: task?.part === "alidade", taught: glow, withheld: isAsked, star });
  if (task) {
    // Every part is put where this step has it, so that no reading is left from another.
    const byDeg = isAsked ? ASTRAY_DEG * (0.6 + Math.random()) : ASTRAY_DEG;
    const start = astray(task.pose, task.part, byDeg);
    // An alidade that starts tilted might mirror the altitude that is asked for.
    if (task.isTilt) start.alidadeDeg = task.pose.alidadeDeg < 10 ? 45 : 0;
    setPose(start);
    if (!isAsked) glideTo(task.pose);
  }
  choose(star);
  focusOnward();
}

/** @param {number} deg */
const tiltOf = (deg) => Math.asin(Math.abs(sin(deg))) / RAD;
/** Either end of an arm will do. @param {number} deg */
const armOff = (deg) => Math.abs(signed(2 * deg)) / 2;

/** @param {Task} task */
function missDeg({ part, pose: goal, isTilt }) {
  if (isTilt) return Math.abs(tiltOf(pose.alidadeDeg) - tiltOf(goal.alidadeDeg));
  if (part === "alidade") return armOff(pose.alidadeDeg - goal.alidadeDeg);
  if (part === "rule") return armOff(pose.ruleDeg - goal.ruleDeg);
  return Math.abs(signed((pose.days - goal.days) * data.siderealDegPerDay));
}

/** The commonest slip: the right circle, but west for east. @type {(task: Task) => boolean} */
function isOnWrongSide(task) {
  const [set, wanted] = [pose, task.pose].map(({ days }) => {
    const { sun, siderealDeg } = skyAt(days);
    return seen(lesson.steps[lesson.at].star ?? sun, siderealDeg);
  });
  return Math.abs(set.altDeg - wanted.altDeg) < 2 && sin(set.azDeg) * sin(wanted.azDeg) < 0;
}

export function checkStep() {
  const { task, text } = lesson.steps[lesson.at];
  if (!task) return;
  const offDeg = missDeg(task);
  const grade = offDeg <= RIGHT_DEG ? "right" : offDeg <= CLOSE_DEG ? "close" : "far";
  const sentences = [say(`verdict.${grade}`, { angle: degrees(offDeg) })];
  if (task.part === "rete" && grade === "far" && isOnWrongSide(task)) {
    sentences.push(say("verdict.wrong-side"));
  } else if (task.part !== "alidade") {
    sentences.push(say("verdict.minutes", { minutes: Math.round(4 * offDeg) }));
  }
  element("verdict").textContent = sentences.join(" ");
  element("verdict").className = grade;
  if (grade !== "right") return;
  writeStep(text);
  element("next").classList.add("strong");
  view.withheld = false;
  setPose({});
}

/** A verdict holds only for the setting that was checked. */
export function forgetVerdict() {
  element("verdict").textContent = "";
}

export function revealStep() {
  const { task, text } = lesson.steps[lesson.at];
  writeStep(text);
  forgetVerdict();
  view.withheld = false;
  if (task) glideTo(task.pose);
}
