const served = /** @type {HTMLElement | null} */ (document.querySelector("[data-comments-now]"));
// Elapsed time is measured on the server's clock, because the viewer's may be wrong.
const skew = served ? Date.parse(served.dataset.commentsNow ?? "") - Date.now() : 0;

const relative = new Intl.RelativeTimeFormat("en");
const full = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "long" });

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
  return unit ? relative.format(-Math.floor(seconds / unit[1]), unit[0]) : "just now";
}

/**
 * Restates times in the viewer's zone, and brings relative ones up to date.
 * @param {ParentNode} within
 */
export function showTimes(within) {
  for (const element of within.querySelectorAll("time")) {
    const time = Date.parse(element.dateTime);
    if (element.hasAttribute("data-full")) element.textContent = full.format(time);
    if (element.hasAttribute("data-relative")) element.title = full.format(time);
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

export function keepTimesCurrent() {
  showTimes(document);
  setInterval(() => document.hidden || tick(document), 15_000);
  document.addEventListener("visibilitychange", () => tick(document));
}
