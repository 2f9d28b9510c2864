// Runs a day or a year.

import { keepZone } from "./calendar.js";
import { animate, closeLesson, poseAt, prefersStill, setPose, stopMoving } from "./picture.js";
import { pose, stage, view } from "./state.js";

const RUN_MS = 24000;
/** A year goes by in whole days, so the hour stays and the seasons show. */
const RUNS = {
  "play-day": { days: 1, stills: 24, rounded: (/** @type {number} */ days) => days },
  "play-year": { days: 365, stills: 12, rounded: Math.round },
};

/** Or pauses it, if it is running. @param {keyof typeof RUNS} id */
export function play(id) {
  const wasPlaying = view.playing === id;
  stopMoving();
  if (wasPlaying) return setPose({});
  closeLesson();
  view.playing = id;
  stage.scrollIntoView({ block: "nearest" });
  const [{ days, stills, rounded }, start] = [RUNS[id], pose.days];
  let shownDays = Number.NaN;
  animate(RUN_MS, (part) => {
    // For those who ask for less motion, it is a row of still pictures.
    const goneDays = rounded(days * (prefersStill() ? Math.floor(part * stills) / stills : part));
    if (goneDays === shownDays) return;
    shownDays = goneDays;
    if (part === 1) view.playing = "";
    pose.days = start + goneDays;
    keepZone();
    setPose(poseAt(pose.days));
  });
}
