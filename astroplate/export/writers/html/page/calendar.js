// Dates and clocks.

import { signed } from "./sky.js";
import { DAY_MS, data, element, J2000_MS, pose, view } from "./state.js";

// Dates before 15 October 1582 are Julian, as everywhere in astroplate.
export const REFORM_MS = Date.UTC(1582, 9, 15);
/** How far the Julian calendar lags. @param {Date} date */
export function lagMs(date) {
  const century = Math.floor((date.getUTCFullYear() - Number(date.getUTCMonth() < 2)) / 100);
  return date.getTime() < REFORM_MS ? (century - Math.floor(century / 4) - 2) * DAY_MS : 0;
}

/** The town's zone, or else the device's unless that is far from the longitude. @param {Date} date */
export function zoneHours(date) {
  const { zone } = data.plates[view.plate];
  const own = -date.getTimezoneOffset() / 60;
  if (!zone) {
    const far = view.lonKnown && Math.abs(signed(15 * own - view.lonDeg)) > 45;
    return far ? Math.round(view.lonDeg / 15) : own;
  }
  const text = date.toLocaleString("en", { timeZone: zone, timeZoneName: "longOffset" });
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(text) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) + Number(minutes) / 60);
}

/** Follows the clocks as they change for the summer, unless the hours were typed. */
export function keepZone() {
  if (view.offsetTyped) return;
  view.offsetHours = zoneHours(new Date(J2000_MS + pose.days * DAY_MS));
  element("offset").value = String(view.offsetHours);
}

/** Writes the form's date in the page's language. @param {Intl.DateTimeFormatOptions} parts */
function dateWriter(parts) {
  // The form already holds the right calendar's date, and the right zone's time.
  const asItIs = { calendar: "gregory", timeZone: "UTC" };
  const format = new Intl.DateTimeFormat(data.words.locale, { ...parts, ...asItIs });
  return () => {
    const date = new Date(`${element("time").value}Z`);
    return Number.isNaN(date.getTime()) ? "" : format.format(date);
  };
}

export const shownDay = dateWriter({ day: "numeric", month: "long" });
export const shownMoment = dateWriter({
  dateStyle: "medium",
  timeStyle: "short",
  hourCycle: "h23",
});

export function writeTime() {
  const local = new Date(J2000_MS + Math.round(pose.days * 1440 + view.offsetHours * 60) * 60000);
  const guess = new Date(local.getTime() - lagMs(local));
  element("time").value = new Date(
    local.getTime() - lagMs(local.getTime() < REFORM_MS ? guess : local),
  )
    .toISOString()
    .slice(0, 16);
}
