// Moves the astrolabe's parts and reads them. Angles are in degrees, and days count from J2000 in UT.

/** @typedef {{raDeg: number, decDeg: number}} Place */
/** @typedef {Place & {name: string, mag: number}} Star */
/**
 * @typedef {object} Data
 * @property {number} pole 1 with the north pole at the pivot, -1 with the south.
 * @property {number} epochYear
 * @property {number} obliquityDeg
 * @property {number} topRaDeg The right ascension at the top of the unturned rete.
 * @property {number} equatorMm
 * @property {number} reteMm
 * @property {boolean} film
 * @property {{name: string, latDeg: number, lonDeg: number | null, zone: string | null}[]} plates
 * @property {string[]} signs
 * @property {Star[]} stars
 * @property {number} siderealDegPerDay
 * @property {number} sunDegPerDay
 * @property {number[][]} centuries Day, sidereal time, mean longitude, perigee and eccentricity.
 */
/** @typedef {{days: number, ruleDeg: number, alidadeDeg: number}} Pose */
/** @typedef {Partial<Pose> & {text: string, rear?: boolean, star?: Star}} Step */

/** @param {string} id */
const element = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
/** @type {Data} */
const data = JSON.parse(element("data").textContent ?? "");
const svg = /** @type {SVGSVGElement} */ (document.querySelector("#astrolabe"));
const stage = element("stage");
const J2000_MS = Date.UTC(2000, 0, 1, 12);
const DAY_MS = 86400000;
const RAD = Math.PI / 180;

/** @type {Pose} */
const pose = { days: 0, ruleDeg: 0, alidadeDeg: 0 };
const view = {
  rear: false,
  zoom: 1,
  plate: 0,
  lonDeg: 0,
  offsetHours: 0,
  lonKnown: false,
  offsetTyped: false,
};
/** @type {Star | undefined} */
let chosen;

// The sky

/** @param {number} deg */
const sin = (deg) => Math.sin(deg * RAD);
/** @param {number} deg */
const cos = (deg) => Math.cos(deg * RAD);
/** @param {number} deg */
const wrap = (deg) => ((deg % 360) + 360) % 360;
/** @param {number} deg */
const signed = (deg) => wrap(deg + 180) - 180;
/** @type {(y: number, x: number) => number} */
const angle = (y, x) => wrap(Math.atan2(y, x) / RAD);
const latDeg = () => data.plates[view.plate].latDeg;

/** @param {number} days */
const isOtherAge = (days) => Math.abs(2000 + days / 365.25 - data.epochYear) > 50;

/** @param {number} lonDeg */
const onEcliptic = (lonDeg) => ({
  lonDeg,
  raDeg: angle(cos(data.obliquityDeg) * sin(lonDeg), cos(lonDeg)),
  decDeg: Math.asin(sin(data.obliquityDeg) * sin(lonDeg)) / RAD,
});

/** @param {number} days */
function skyAt(days) {
  const rows = data.centuries;
  const place = (days - rows[0][0]) / (rows[1][0] - rows[0][0]);
  const row = Math.min(Math.max(Math.floor(place), 0), rows.length - 2);
  const [, turned, mean, perigee, e] = rows[row].map(
    (value, column) => value + (place - row) * (rows[row + 1][column] - value),
  );
  const meanDeg = mean + data.sunDegPerDay * days;
  const centre = 2 * e * sin(meanDeg - perigee) + 1.25 * e * e * sin(2 * (meanDeg - perigee));
  const sun = onEcliptic(wrap(meanDeg + centre / RAD));
  const siderealDeg = wrap(turned + data.siderealDegPerDay * days + view.lonDeg);
  return { sun, siderealDeg, sunHourDeg: signed(siderealDeg - sun.raDeg) };
}

/** @type {(place: Place, siderealDeg: number) => {altDeg: number, azDeg: number}} */
function seen({ raDeg, decDeg }, siderealDeg) {
  const [hour, lat] = [siderealDeg - raDeg, latDeg()];
  const up = sin(lat) * sin(decDeg) + cos(lat) * cos(decDeg) * cos(hour);
  const north = cos(lat) * sin(decDeg) - sin(lat) * cos(decDeg) * cos(hour);
  const east = -cos(decDeg) * sin(hour);
  return { altDeg: signed(angle(up, Math.hypot(north, east))), azDeg: angle(east, north) };
}

/** The hour angle of setting, or NaN for what never rises or sets. @param {Place} place */
const settingDeg = ({ decDeg }) =>
  Math.acos(-Math.tan(latDeg() * RAD) * Math.tan(decDeg * RAD)) / RAD;

/** @param {number} siderealDeg */
function risingDeg(siderealDeg) {
  const [tilt, lat] = [data.obliquityDeg, latDeg()];
  const lonDeg = angle(
    cos(siderealDeg) * cos(lat),
    -sin(siderealDeg) * cos(tilt) * cos(lat) - sin(lat) * sin(tilt),
  );
  // Within the polar circles that may be the setting degree.
  return sin(siderealDeg - onEcliptic(lonDeg).raDeg) > 0 ? wrap(lonDeg + 180) : lonDeg;
}

/** When, on the day shown, the Sun has the hour angle that is asked. @param {(sun: Place) => number} wanted */
function whenSun(wanted) {
  let days = Math.round(pose.days + view.offsetHours / 24) - view.offsetHours / 24;
  days -= skyAt(days).sunHourDeg / 360;
  for (let pass = 0; pass < 4 && !Number.isNaN(days); pass++) {
    const { sun, sunHourDeg } = skyAt(days);
    days += (pass ? signed(wanted(sun) - sunHourDeg) : wanted(sun)) / 360;
  }
  return days;
}

// Words

/** @type {(value: number, digits?: number) => string} */
const padded = (value, digits = 2) => String(value).padStart(digits, "0");
/** @param {number} deg */
const degrees = (deg) => `${(Math.round(deg * 10) / 10 + 0).toFixed(1).replace("-", "−")}°`;

/** @param {number} deg */
function clock(deg) {
  const minutes = Math.round(wrap(deg) * 4) % 1440;
  return `${padded(Math.floor(minutes / 60))}:${padded(minutes % 60)}`;
}

/** @param {number} lonDeg */
function zodiac(lonDeg) {
  const tenths = Math.round(wrap(lonDeg) * 10) % 3600;
  return `${data.signs[Math.floor(tenths / 300)]} ${degrees((tenths % 300) / 10)}`;
}

/** @type {(sun: Place, hourDeg: number) => string} */
function unequalHour(sun, hourDeg) {
  const half = settingDeg(sun);
  if (Number.isNaN(half)) return "None: no sunrise or sunset";
  // The moment of sunrise belongs to the day.
  const sinceDeg = hourDeg + half + 1e-4;
  return sinceDeg >= 0 && hourDeg < half
    ? `${Math.floor((6 * sinceDeg) / half) + 1} of the day`
    : `${Math.floor((6 * wrap(hourDeg - half)) / (180 - half)) + 1} of the night`;
}

/** @param {Star} star */
function describe(star) {
  const { altDeg, azDeg } = seen(star, skyAt(pose.days).siderealDeg);
  return `${star.name}: altitude ${degrees(altDeg)}, azimuth ${degrees(azDeg)}`;
}

// Dates before 15 October 1582 are Julian, as everywhere in astroplate.
const REFORM_MS = Date.UTC(1582, 9, 15);
/** How far the Julian calendar lags. @param {Date} date */
function lagMs(date) {
  const century = Math.floor((date.getUTCFullYear() - Number(date.getUTCMonth() < 2)) / 100);
  return date.getTime() < REFORM_MS ? (century - Math.floor(century / 4) - 2) * DAY_MS : 0;
}

/** The town's zone, or else the device's unless that is far from the longitude. @param {Date} date */
function zoneHours(date) {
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

function writeTime() {
  const local = new Date(J2000_MS + Math.round(pose.days * 1440 + view.offsetHours * 60) * 60000);
  const guess = new Date(local.getTime() - lagMs(local));
  element("time").value = new Date(
    local.getTime() - lagMs(local.getTime() < REFORM_MS ? guess : local),
  )
    .toISOString()
    .slice(0, 16);
}

function readTime() {
  const local = new Date(`${element("time").value}Z`);
  const [lon, offset] = [element("lon"), element("offset")];
  if (
    Number.isNaN(local.getTime()) ||
    ![lon, offset].every((one) => one.value && one.checkValidity())
  ) {
    element("hint").textContent =
      "Give a whole date and time, hours from −14 to 14, and a longitude from −180 to 180.";
    return;
  }
  view.lonDeg = lon.valueAsNumber;
  view.offsetHours = offset.valueAsNumber;
  if (!view.offsetTyped) {
    view.offsetHours = zoneHours(new Date(local.getTime() - zoneHours(local) * 3600000));
    offset.value = String(view.offsetHours);
  }
  setTo((local.getTime() + lagMs(local) - J2000_MS) / DAY_MS - view.offsetHours / 24);
}

function writePlace() {
  element("lon").value = String(view.lonDeg);
  element("offset").value = String(view.offsetHours);
}

// The picture

/** On the unturned rete, in SVG's axes. @param {Place} place */
function onRete({ raDeg, decDeg }) {
  const radius = data.equatorMm * Math.tan(((90 - data.pole * decDeg) * RAD) / 2);
  const turn = data.pole * (data.topRaDeg - raDeg);
  return { x: radius * sin(turn), y: -radius * cos(turn) };
}

/** @type {(id: string, place: Place | undefined) => void} */
function mark(id, place) {
  element(id).style.display = place ? "" : "none";
  const { x, y } = place ? onRete(place) : { x: 0, y: 0 };
  element(id).setAttribute("transform", `translate(${x} ${y})`);
}

/** @type {(id: string, clockwiseDeg: number, valueDeg: number, text: string) => void} */
function turn(id, clockwiseDeg, valueDeg, text) {
  element(id).setAttribute("transform", `rotate(${clockwiseDeg})`);
  element(id).setAttribute("aria-valuenow", wrap(valueDeg).toFixed(2));
  element(id).setAttribute("aria-valuetext", text);
}

function draw() {
  const { sun, siderealDeg, sunHourDeg } = skyAt(pose.days);
  const { altDeg, azDeg } = seen(sun, siderealDeg);
  const tiltDeg = Math.asin(Math.abs(sin(pose.alidadeDeg))) / RAD;
  const readings = {
    sidereal: clock(siderealDeg),
    solar: clock(sunHourDeg + 180),
    "sun-place": zodiac(sun.lonDeg),
    "sun-altitude": degrees(altDeg),
    "sun-azimuth": degrees(azDeg),
    unequal: unequalHour(sun, sunHourDeg),
    rising: zodiac(risingDeg(siderealDeg)),
    "rule-reading": `${clock(pose.ruleDeg + 180)} and ${clock(pose.ruleDeg)}`,
    "alidade-reading": `Tilted ${degrees(tiltDeg)}, on ${zodiac(pose.alidadeDeg)}`,
    "star-reading": chosen ? describe(chosen) : "Point at one",
    flip: view.rear ? "Show the front" : "Show the back",
    hint: [
      view.lonKnown ? "" : "The longitude is a guess from the time zone. Enter yours.",
      J2000_MS + pose.days * DAY_MS < REFORM_MS ? "The date is Julian." : "",
      isOtherAge(pose.days) ? `The stars and the calendar are those of ${data.epochYear}.` : "",
    ].join(" "),
  };
  for (const [id, text] of Object.entries(readings)) {
    if (element(id).textContent !== text) element(id).textContent = text;
  }
  turn(
    "rete",
    data.pole * (siderealDeg - data.topRaDeg),
    siderealDeg,
    `Sidereal time ${readings.sidereal}`,
  );
  turn("rule", data.pole * pose.ruleDeg - 90, pose.ruleDeg, readings["rule-reading"]);
  turn("alidade", -pose.alidadeDeg, pose.alidadeDeg, readings["alidade-reading"]);
  mark("sun", sun);
  mark("chosen", chosen);
  element("front").style.display = view.rear ? "none" : "";
  element("rear").style.display = view.rear ? "" : "none";
  svg.querySelectorAll(".plate").forEach((plate, index) => {
    plate.setAttribute("display", index === view.plate ? "inline" : "none");
  });
}

let animation = 0;

/** Turns the rete, and lays the rule on the Sun and the alidade on the date. @param {number} days */
function setTo(days) {
  cancelAnimationFrame(animation);
  // An open exercise was worked for another day or place.
  element("lesson").hidden = true;
  const { sun, sunHourDeg } = skyAt(days);
  Object.assign(pose, { days, ruleDeg: sunHourDeg, alidadeDeg: sun.lonDeg });
  draw();
}

/** @param {Partial<Pose>} goal */
function glideTo(goal) {
  cancelAnimationFrame(animation);
  const [from, begun] = [{ ...pose }, performance.now()];
  const to = { ...pose, ...goal };
  const lastMs = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 1200;
  const frame = () => {
    const part = lastMs ? Math.min((performance.now() - begun) / lastMs, 1) : 1;
    const eased = part * part * (3 - 2 * part);
    pose.days = from.days + eased * (to.days - from.days);
    pose.ruleDeg = from.ruleDeg + eased * signed(to.ruleDeg - from.ruleDeg);
    pose.alidadeDeg = from.alidadeDeg + eased * signed(to.alidadeDeg - from.alidadeDeg);
    writeTime();
    draw();
    if (part < 1) animation = requestAnimationFrame(frame);
  };
  frame();
}

/** @type {(id: string, clockwiseDeg: number) => void} */
function nudge(id, clockwiseDeg) {
  cancelAnimationFrame(animation);
  if (id === "rete") pose.days += (data.pole * clockwiseDeg) / data.siderealDegPerDay;
  if (id === "rule") pose.ruleDeg += data.pole * clockwiseDeg;
  if (id === "alidade") pose.alidadeDeg -= clockwiseDeg;
  writeTime();
  draw();
}

/** @param {number} factor */
function zoomBy(factor) {
  const zoom = Math.min(Math.max(view.zoom * factor, 1), 8);
  const [halfWidth, halfHeight, growth] = [
    stage.clientWidth / 2,
    stage.clientHeight / 2,
    zoom / view.zoom,
  ];
  const [x, y] = [stage.scrollLeft + halfWidth, stage.scrollTop + halfHeight];
  view.zoom = zoom;
  svg.style.setProperty("--zoom", String(zoom));
  stage.scrollTo(x * growth - halfWidth, y * growth - halfHeight);
  element("pan-label").hidden = zoom === 1;
  element("pan").checked &&= zoom > 1;
}

/** @param {Star | undefined} star */
function choose(star) {
  chosen = star;
  element("star").value = star ? String(data.stars.indexOf(star)) : "";
  draw();
}

// Exercises, worked for the day and the plate that are shown

/** @type {(days: number) => Step} */
function findTheSun(days) {
  const { lonDeg } = skyAt(days).sun;
  const text = isOtherAge(days)
    ? `The back’s calendar is for ${data.epochYear}, so take the Sun’s place from an almanac: ${zodiac(lonDeg)}.`
    : `On the back, lay the alidade on the date. The zodiac beside it gives the Sun’s place: ${zodiac(lonDeg)}.`;
  return { text, rear: true, alidadeDeg: lonDeg };
}

/** @type {(days: number, what: string) => Step} */
function readTheLimb(days, what) {
  const { sunHourDeg } = skyAt(days);
  const time = `${clock(sunHourDeg + 180)} solar time, or ${clock(360 * days + 180 + 15 * view.offsetHours)} by the clock`;
  return {
    text: `Lay the rule through the Sun’s degree, and read the limb. ${what} ${time}.`,
    ruleDeg: sunHourDeg,
  };
}

/** @type {(place: Place, days: number, star?: Star) => Step[]} */
function timeFrom(place, days, star) {
  if (Math.abs(latDeg()) > 85)
    return [{ text: "So near the pole, altitudes change too little to tell the time." }];
  const name = star?.name ?? "the Sun";
  const { altDeg, azDeg } = seen(place, skyAt(days).siderealDeg);
  const sight = star
    ? `Sight ${name} along the alidade tonight`
    : "Let the Sun shine through both sights, without looking at it";
  return [
    {
      text: `${sight}. Say it stands ${degrees(altDeg)} high in the ${azDeg < 180 ? "east" : "west"}.`,
      rear: true,
      alidadeDeg: altDeg,
    },
    findTheSun(days),
    {
      text: `On the front, turn the rete until ${name} lies at ${degrees(altDeg)} among the altitude circles, on that side.`,
      days,
      star,
    },
    readTheLimb(days, "It is"),
  ];
}

/** @type {Record<string, () => Step[]>} */
const LESSONS = {
  "The time from a star"() {
    const days = whenSun((sun) => (seen(sun, sun.raDeg + 150).altDeg < -6 ? 150 : 179));
    const { sun, siderealDeg } = skyAt(days);
    if (seen(sun, siderealDeg).altDeg > -6)
      return [{ text: "This night is too light for stars. Try another date." }];
    const star = data.stars.find((one) => {
      const { altDeg, azDeg } = seen(one, siderealDeg);
      return altDeg > 12 && altDeg < 65 && Math.abs(sin(azDeg)) > 0.6;
    });
    if (!star)
      return [
        { text: "No star of this rete stands well to the east or west tonight. Try another date." },
      ];
    return timeFrom(star, days, star);
  },
  "The time from the Sun"() {
    const days = whenSun((sun) => -0.6 * Math.min(settingDeg(sun) || 90, 90));
    const { sun, siderealDeg } = skyAt(days);
    if (seen(sun, siderealDeg).altDeg <= 0)
      return [{ text: "The Sun does not rise here on this date. Try another." }];
    return timeFrom(sun, days);
  },
  "Today’s sunrise"() {
    const days = whenSun((sun) => -settingDeg(sun));
    if (Number.isNaN(days))
      return [{ text: "The Sun neither rises nor sets here on this date. Try another." }];
    return [
      findTheSun(days),
      {
        text: "On the front, turn the rete until that degree of the ecliptic touches the heavy horizon in the east.",
        days,
      },
      readTheLimb(days, "Without refraction, the Sun’s centre rises at"),
    ];
  },
};
const lesson = { steps: /** @type {Step[]} */ ([]), at: 0 };

/** @param {number} at */
function showStep(at) {
  lesson.at = at;
  const { text, rear } = lesson.steps[at];
  element("lesson").hidden = false;
  element("step").textContent =
    lesson.steps.length > 1 ? `${at + 1} of ${lesson.steps.length}. ${text}` : text;
  element("previous").disabled = at === 0;
  element("next").disabled = at === lesson.steps.length - 1;
  view.rear = Boolean(rear);
  // With the steps before it, in case one was cut short.
  const sofar = Object.assign({}, ...lesson.steps.slice(0, at + 1));
  choose(sofar.star);
  glideTo(sofar);
}

// Hands and keys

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

/** @param {Date} date */
function setToClock(date) {
  Object.assign(view, { offsetHours: zoneHours(date), offsetTyped: false });
  const winter = [0, 6].map((month) => new Date(date.getFullYear(), month).getTimezoneOffset());
  if (!view.lonKnown) view.lonDeg = signed(-Math.max(...winter) / 4);
  setTo((date.getTime() - J2000_MS) / DAY_MS);
  writePlace();
  writeTime();
}

/** @param {number} index */
function usePlate(index) {
  const { lonDeg } = data.plates[index];
  view.plate = index;
  if (lonDeg !== null) Object.assign(view, { lonDeg, lonKnown: true });
  if (!view.offsetTyped) view.offsetHours = zoneHours(new Date(J2000_MS + pose.days * DAY_MS));
  writePlace();
  setTo(pose.days);
  writeTime();
}

/** @type {Record<string, () => void>} */
const CLICKS = {
  now: () => setToClock(new Date()),
  "zoom-in": () => zoomBy(1.5),
  "zoom-out": () => zoomBy(1 / 1.5),
  previous: () => showStep(lesson.at - 1),
  next: () => showStep(lesson.at + 1),
  close() {
    element("lesson").hidden = true;
  },
  flip() {
    view.rear = !view.rear;
    draw();
  },
};
for (const [id, act] of Object.entries(CLICKS)) element(id).addEventListener("click", act);
for (const id of ["time", "offset", "lon"]) {
  element(id).addEventListener("input", () => {
    view.lonKnown ||= id === "lon";
    view.offsetTyped ||= id === "offset";
    readTime();
  });
}
element("plate").addEventListener("change", () => usePlate(Number(element("plate").value)));
element("star").addEventListener("change", () =>
  choose(data.stars[Number.parseInt(element("star").value, 10)]),
);

element("plate").append(...data.plates.map(({ name }, index) => new Option(name, String(index))));
const starOptions = data.stars.map(({ name }, index) => new Option(name, String(index)));
// Names first, and catalogue numbers after them.
element("star").append(
  ...starOptions.sort(
    (a, b) => Number(/\d/.test(a.text)) - Number(/\d/.test(b.text)) || a.text.localeCompare(b.text),
  ),
);
for (const [name, steps] of Object.entries(LESSONS)) {
  const button = Object.assign(document.createElement("button"), {
    type: "button",
    textContent: name,
  });
  button.addEventListener("click", () => {
    lesson.steps = steps();
    showStep(0);
    stage.scrollIntoView({ block: "nearest" });
    element("next").focus({ preventScroll: true });
  });
  element("lessons").append(button);
}
const PARTS = {
  Plate: ".plate",
  Rete: "#rete",
  Mater: "#mater",
  Back: "#back",
  Pointers: "#rule, #alidade",
};
for (const [part, selector] of Object.entries(PARTS)) {
  const group = element("layers").appendChild(document.createElement("fieldset"));
  group.appendChild(document.createElement("legend")).append(part);
  const layers = [...svg.querySelectorAll(`:is(${selector}) [data-layer]`)];
  for (const name of new Set(layers.map((layer) => layer.getAttribute("data-layer") ?? ""))) {
    const box = Object.assign(document.createElement("input"), { type: "checkbox", checked: true });
    box.addEventListener("change", () => {
      for (const layer of layers.filter((one) => one.getAttribute("data-layer") === name)) {
        layer.setAttribute("display", box.checked ? "inline" : "none");
      }
    });
    group.appendChild(document.createElement("label")).append(box, ` ${name.replaceAll("-", " ")}`);
  }
}
svg.classList.toggle("film", data.film);
element("grip").setAttribute("r", String(data.reteMm));
usePlate(0);
setToClock(new Date());
if (isOtherAge(pose.days) && data.epochYear >= 1) {
  // An old instrument opens in its own year, where its calendar holds.
  element("time").value =
    padded(Math.floor(data.epochYear), 4) +
    element("time").value.slice(4).replace("02-29", "02-28");
  readTime();
}
