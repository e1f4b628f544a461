import { closest, make } from "../../Web/Assets/dom.js";
import { poll } from "../../Web/Assets/server.js";

/** @import { List } from "../../Web/Assets/list.js" */

/**
 * The Filter menu is drawn with the people of one page. This adds those of the other pages once it is about to open.
 * @param {HTMLElement} root
 * @param {List} list
 */
export function fillPeopleFilters(root, list) {
  /** @param {Event} event */
  async function fill(event) {
    if (!closest(event.target, ".cm-funnel, .cm-filter-menu") || !root.querySelector(".cm-post")) return;
    /** @type {NodeListOf<HTMLSelectElement>} */
    const selects = root.querySelectorAll("select.cm-person:not([data-filled])");
    if (selects.length === 0) return;
    for (const select of selects) select.dataset.filled = "";

    /** @type {{name: string, handle: string}[]} */
    const people = (await poll(`${root.dataset.comments}/filter-people?${list.element.dataset.view}`)) ?? [];
    for (const select of list.signal.aborted ? [] : selects) {
      for (const { name, handle } of people) {
        const value = `${select.dataset.prefix}${handle}`;
        const drawn = [...select.options].find((one) => one.value === value || (one.selected && one.text === name));
        if (!drawn?.selected) select.append(drawn ?? make("option", { value }, name));
      }
    }
  }

  root.addEventListener("pointerover", fill, { signal: list.signal });
  root.addEventListener("beforetoggle", fill, { signal: list.signal, capture: true });
}
