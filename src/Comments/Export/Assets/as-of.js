import { closest, make } from "../../Web/Assets/dom.js";

/**
 * Lets the time of an export be given in the viewer's zone. It is sent in UTC, by the rules of that date.
 * @param {HTMLElement} root
 */
export function offerOwnZone(root) {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;

  const offer = () => {
    const choice = root.querySelector("[data-zone]");
    if (choice?.childElementCount === 1 && zone !== "UTC") {
      choice.prepend(make("option", { value: zone, selected: true }, zone.replaceAll("_", " ")));
    }
  };
  offer();
  // The form is redrawn with its list, and "beforetoggle" does not bubble.
  root.addEventListener("beforetoggle", offer, true);

  root.addEventListener("formdata", (event) => {
    /** @type {HTMLSelectElement | null | undefined} */
    const choice = closest(event.target, ".cm-export")?.querySelector("[data-zone]");
    const typed = event.formData.get("asOf");
    if (typed && choice && choice.value !== "UTC") event.formData.set("asOf", new Date(`${typed}`).toISOString());
  });
}
