// Exercises, worked for the day and the plate that are shown.

import { shownDay } from "./calendar.js";
import { altitudeCircle, eclipticCircle } from "./curves.js";
import { isOtherAge, latDeg, seen, settingDeg, sin, skyAt, whenSun } from "./sky.js";
import { data, view } from "./state.js";
import { clock, degrees, say, zodiac } from "./words.js";

/** @import {Pose, Star, Step} from "./state.js" */

/** The exercise's moment, with the rule clear of what is being set. @type {(days: number, star?: Star) => Pose} */
function momentOf(days, star) {
  const { sun, siderealDeg } = skyAt(days);
  return { days, alidadeDeg: sun.lonDeg, ruleDeg: siderealDeg - (star ?? sun).raDeg + 70 };
}

/** @type {(moment: Pose) => Step} */
function findTheSun(moment) {
  const hasCalendar = "calendar" in data.bands;
  const key = !hasCalendar || isOtherAge(moment.days) ? "use-almanac" : "find-sun";
  const facts = {
    year: data.epochYear,
    place: zodiac(moment.alidadeDeg),
    date: shownDay(),
  };
  return {
    text: say(hasCalendar ? key : "no-calendar", facts),
    task: { text: say(`task.${key}`, facts), part: "alidade", pose: moment },
    glow: {
      bands: key === "find-sun" ? ["calendar", "zodiac"] : ["zodiac"],
      curves: [eclipticCircle],
      readings: ["sun-place", "alidade-reading"],
    },
  };
}

/** @type {(moment: Pose, phrase: string) => Step} */
function readTheLimb(moment, phrase) {
  const { sunHourDeg } = skyAt(moment.days);
  const times = {
    solar: clock(sunHourDeg + 180),
    clock: clock(360 * moment.days + 180 + 15 * view.offsetHours),
  };
  return {
    text: say(phrase, times),
    task: { text: say("task.lay-rule"), part: "rule", pose: { ...moment, ruleDeg: sunHourDeg } },
    glow: { bands: ["hours"], readings: ["solar", "rule-reading"] },
  };
}

/** From the star, or without one from the Sun. @type {(days: number, star?: Star) => Step[]} */
function timeFrom(days, star) {
  if (Math.abs(latDeg()) > 85) return [{ text: say("polar") }];
  const [{ sun, siderealDeg }, moment] = [skyAt(days), momentOf(days, star)];
  const { altDeg, azDeg } = seen(star ?? sun, siderealDeg);
  const [body, side] = [star ? "star" : "sun", azDeg < 180 ? "east" : "west"];
  const facts = { star: star?.name ?? "", altitude: degrees(altDeg) };
  const [curves, reading] = [[altitudeCircle(altDeg)], star ? "star-reading" : "sun-altitude"];
  /** @type {Step[]} */
  const steps = [
    {
      text: say(`sight-${body}-${side}`, facts),
      task: {
        text: say(`task.sight-${body}-${side}`, facts),
        part: "alidade",
        isTilt: true,
        pose: { ...moment, alidadeDeg: altDeg },
      },
      glow: { bands: ["altitudes"], curves, readings: [reading, "alidade-reading"] },
    },
    findTheSun(moment),
    {
      text: say(`set-${body}`, facts),
      task: { text: say(`task.set-${body}-${side}`, facts), part: "rete", pose: moment },
      glow: { curves, readings: [reading] },
    },
    readTheLimb(moment, "read-time"),
  ];
  return steps.map((step) => ({ ...step, star }));
}

/** Each takes a number from 0 to 1 that varies the problem. @type {Record<string, (variety: number) => Step[]>} */
export const LESSONS = {
  "star-lesson"(variety) {
    const lateDeg = 150 + 25 * variety;
    const days = whenSun((sun) => (seen(sun, sun.raDeg + lateDeg).altDeg < -6 ? lateDeg : 179));
    const { sun, siderealDeg } = skyAt(days);
    if (seen(sun, siderealDeg).altDeg > -6) return [{ text: say("too-light") }];
    const fit = data.stars.filter((one) => {
      const { altDeg, azDeg } = seen(one, siderealDeg);
      return altDeg > 12 && altDeg < 65 && Math.abs(sin(azDeg)) > 0.6;
    });
    const named = fit.filter((one) => one.hasName).slice(0, 4);
    const star = named[Math.floor(variety * named.length)] ?? fit[0];
    return star ? timeFrom(days, star) : [{ text: say("no-fit-star") }];
  },
  "sun-lesson"(variety) {
    const share = variety < 0.5 ? -0.6 - 0.5 * variety : 0.2 + 0.6 * variety;
    const days = whenSun((sun) => share * Math.min(settingDeg(sun) || 90, 90));
    const { sun, siderealDeg } = skyAt(days);
    if (seen(sun, siderealDeg).altDeg <= 0) return [{ text: say("no-day") }];
    return timeFrom(days);
  },
  "sunrise-lesson"() {
    const days = whenSun((sun) => -settingDeg(sun));
    if (Number.isNaN(days)) return [{ text: say("no-sunrise") }];
    const moment = momentOf(days);
    return [
      findTheSun(moment),
      {
        text: say("set-sunrise"),
        task: { text: say("task.set-sunrise"), part: "rete", pose: moment },
        glow: { curves: [altitudeCircle(0)], readings: ["sun-altitude"] },
      },
      readTheLimb(moment, "read-sunrise"),
    ];
  },
};
