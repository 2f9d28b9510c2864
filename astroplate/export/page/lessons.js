// Exercises, worked for the day and the plate that are shown.

import { choose, glideTo } from "./picture.js";
import { isOtherAge, latDeg, seen, settingDeg, sin, skyAt, whenSun } from "./sky.js";
import { data, element, view } from "./state.js";
import { clock, degrees, say, zodiac } from "./words.js";

/** @import {Place, Star, Step} from "./state.js" */

/** @type {(days: number) => Step} */
function findTheSun(days) {
  const { lonDeg } = skyAt(days).sun;
  const text = say(isOtherAge(days) ? "use-almanac" : "find-sun", {
    year: data.epochYear,
    place: zodiac(lonDeg),
  });
  return { text, rear: true, alidadeDeg: lonDeg };
}

/** @type {(days: number, phrase: string) => Step} */
function readTheLimb(days, phrase) {
  const { sunHourDeg } = skyAt(days);
  const times = {
    solar: clock(sunHourDeg + 180),
    clock: clock(360 * days + 180 + 15 * view.offsetHours),
  };
  return { text: say(phrase, times), ruleDeg: sunHourDeg };
}

/** @type {(place: Place, days: number, star?: Star) => Step[]} */
function timeFrom(place, days, star) {
  if (Math.abs(latDeg()) > 85) return [{ text: say("polar") }];
  const { altDeg, azDeg } = seen(place, skyAt(days).siderealDeg);
  const [body, side] = [star ? "star" : "sun", azDeg < 180 ? "east" : "west"];
  const facts = { star: star?.name ?? "", altitude: degrees(altDeg) };
  return [
    {
      text: say(`sight-${body}-${side}`, facts),
      rear: true,
      alidadeDeg: altDeg,
    },
    findTheSun(days),
    {
      text: say(`set-${body}`, facts),
      days,
      star,
    },
    readTheLimb(days, "read-time"),
  ];
}

/** @type {Record<string, () => Step[]>} */
export const LESSONS = {
  "star-lesson"() {
    const days = whenSun((sun) => (seen(sun, sun.raDeg + 150).altDeg < -6 ? 150 : 179));
    const { sun, siderealDeg } = skyAt(days);
    if (seen(sun, siderealDeg).altDeg > -6) return [{ text: say("too-light") }];
    const star = data.stars.find((one) => {
      const { altDeg, azDeg } = seen(one, siderealDeg);
      return altDeg > 12 && altDeg < 65 && Math.abs(sin(azDeg)) > 0.6;
    });
    if (!star) return [{ text: say("no-fit-star") }];
    return timeFrom(star, days, star);
  },
  "sun-lesson"() {
    const days = whenSun((sun) => -0.6 * Math.min(settingDeg(sun) || 90, 90));
    const { sun, siderealDeg } = skyAt(days);
    if (seen(sun, siderealDeg).altDeg <= 0) return [{ text: say("no-day") }];
    return timeFrom(sun, days);
  },
  "sunrise-lesson"() {
    const days = whenSun((sun) => -settingDeg(sun));
    if (Number.isNaN(days)) return [{ text: say("no-sunrise") }];
    return [
      findTheSun(days),
      {
        text: say("set-sunrise"),
        days,
      },
      readTheLimb(days, "read-sunrise"),
    ];
  },
};
export const lesson = { steps: /** @type {Step[]} */ ([]), at: 0 };

/** @param {number} at */
export function showStep(at) {
  lesson.at = at;
  const { text, rear } = lesson.steps[at];
  element("lesson").hidden = false;
  element("step").textContent =
    lesson.steps.length > 1
      ? say("step", { number: at + 1, count: lesson.steps.length, text })
      : text;
  element("previous").disabled = at === 0;
  element("next").disabled = at === lesson.steps.length - 1;
  view.rear = Boolean(rear);
  // With the steps before it, in case one was cut short.
  const sofar = Object.assign({}, ...lesson.steps.slice(0, at + 1));
  choose(sofar.star);
  glideTo(sofar);
}
