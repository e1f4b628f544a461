import { afterPaint } from "./dom.js";

const servedAt = document.querySelector("[data-comments-now]")?.getAttribute("data-comments-now");
// Elapsed time is measured on the server's clock, because the viewer's may be wrong.
const skew = servedAt ? Date.parse(servedAt) - Date.now() : 0;

/** @type {{relative: Intl.RelativeTimeFormat, full: Intl.DateTimeFormat} | undefined} */
let timeFormats;

/** Making them takes longer than starting a panel does. */
function formats() {
  timeFormats ??= {
    relative: new Intl.RelativeTimeFormat("en"),
    full: new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "long" }),
  };
  return timeFormats;
}

/** @type {[Intl.RelativeTimeFormatUnit, number][]} */
const UNITS = [
  ["year", 31_557_600],
  ["month", 2_629_800],
  ["week", 604_800],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
];

/** @param {number} time */
function ago(time) {
  const seconds = (Date.now() + skew - time) / 1000;
  const unit = UNITS.find(([, length]) => seconds >= length);
  return unit ? formats().relative.format(-Math.floor(seconds / unit[1]), unit[0]) : "just now";
}

/**
 * Restates times in the viewer's zone, and brings relative ones up to date.
 * @param {ParentNode} within
 */
export function showTimes(within) {
  for (const element of within.querySelectorAll("time")) {
    const time = Date.parse(element.dateTime);
    if (element.hasAttribute("data-full")) element.textContent = formats().full.format(time);
    if (element.hasAttribute("data-relative")) element.title = formats().full.format(time);
  }
  tick(within);
}

/** @param {ParentNode} within */
function tick(within) {
  for (const element of /** @type {NodeListOf<HTMLTimeElement>} */ (within.querySelectorAll("time[data-relative]"))) {
    const words = ago(Date.parse(element.dateTime));
    if (element.textContent !== words) element.textContent = words;
  }
}

let areTimesDue = false;

/** The server's wording will do until the page has been painted. */
export function showTimesSoon() {
  if (areTimesDue) return;
  areTimesDue = true;
  afterPaint(() => {
    areTimesDue = false;
    showTimes(document);
  });
}

export function keepTimesCurrent() {
  showTimesSoon();
  setInterval(() => document.hidden || tick(document), 15_000);
  document.addEventListener("visibilitychange", () => tick(document));
}
