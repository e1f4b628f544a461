import { closest, make } from "../../Web/Assets/dom.js";

/**
 * Lets the time of an export be given in the viewer's zone. It is sent in UTC, by the rules of that date.
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 */
export function offerOwnZone(root, signal) {
  function offer() {
    const choice = root.querySelector("[data-zone]");
    if (choice?.childElementCount !== 1) return;
    const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
    if (zone !== "UTC") choice.prepend(make("option", { value: zone, selected: true }, zone.replaceAll("_", " ")));
  }

  /** @param {FormDataEvent} event */
  function convert(event) {
    /** @type {HTMLSelectElement | null | undefined} */
    const choice = closest(event.target, ".cm-export")?.querySelector("[data-zone]");
    const typed = event.formData.get("asOf");
    if (typed && choice && choice.value !== "UTC") event.formData.set("asOf", new Date(`${typed}`).toISOString());
  }

  // The form is redrawn with its list, and "beforetoggle" does not bubble.
  root.addEventListener("beforetoggle", offer, { signal, capture: true });
  root.addEventListener("formdata", convert, { signal });
}
