import { closest, find, make } from "../../Web/Assets/dom.js";
import { attempt } from "../../Web/Assets/drafts.js";
import { added } from "../../Web/Assets/element.js";
import { showNextUnread } from "./unread.js";

/** @import { List } from "../../Web/Assets/list.js" */

const OFF = "comments:keys-off";

/**
 * Single keys for working through a list. They can be turned off, as dictation would set them off.
 * @param {HTMLElement} root
 * @param {List} list
 */
export function setUpKeys(root, list) {
  const help = find(root, ".cm-keys");
  const current = () => closest(document.activeElement, ".cm-thread");

  /**
   * @param {ParentNode | null} within
   * @param {string} selector
   */
  const press = (within, selector) => /** @type {HTMLElement | null} */ (within?.querySelector(selector))?.click();

  /** @param {string} selector */
  const focus = (selector) => /** @type {HTMLElement | null} */ (root.querySelector(selector))?.focus();

  /** @param {number} step */
  function move(step) {
    const [threads, from] = [[...root.querySelectorAll(".cm-thread")], current()];
    const thread = from
      ? threads[threads.indexOf(from) + step]
      : threads.find((one) => one.getBoundingClientRect().top >= 0);
    const head = /** @type {HTMLElement | null | undefined} */ (thread?.querySelector("summary, .cm-card"));
    if (head?.matches(".cm-card")) head.tabIndex = -1;
    head?.focus();
  }

  function reply() {
    current()?.querySelector(":scope > details")?.setAttribute("open", "");
    press(closest(document.activeElement, ".cm-card") ?? current(), "[data-action=reply]");
  }

  /** @type {Record<string, [string, () => unknown]>} */
  const keys = {
    j: ["Next thread", () => move(1)],
    k: ["Previous thread", () => move(-1)],
    o: ["Open or fold it", () => press(current(), ":scope > details > summary, [data-action=collapse]")],
    r: ["Reply", reply],
    n: ["Next unread", () => showNextUnread(root, list)],
    ...(root.querySelector("[data-editor=fixed]")
      ? { c: ["New thread", () => focus("[data-editor=fixed] textarea")] }
      : {
          x: ["Select it", () => press(current(), "[name=selected]")],
          s: ["Go to the buttons for what is selected", () => focus(".cm-selection > button")],
        }),
    "/": ["Search", () => focus(".cm-search")],
    "?": ["These keys", () => help.togglePopover()],
  };

  const isOn = document.createElement("input");
  isOn.type = "checkbox";
  isOn.checked = !attempt(() => localStorage.getItem(OFF));
  isOn.onchange = () => attempt(() => localStorage.setItem(OFF, isOn.checked ? "" : "true"));
  const lines = Object.entries(keys).map(([key, [words]]) => make("p", {}, make("kbd", {}, key), words));
  help.append(...[...lines, make("label", { className: "cm-choice" }, isOn, "Use these keys")].map(added));

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const isTyping = closest(event.target, "input:not([type=checkbox]), textarea, select, [contenteditable], dialog");
    const isHere = (closest(event.target, "[data-comments]") ?? document.querySelector("[data-comments]")) === root;
    const action = isHere && Object.hasOwn(keys, event.key) && keys[event.key][1];
    if (!action || !isOn.checked || isTyping || event.defaultPrevented) return;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  document.addEventListener("keydown", onKey, { signal: list.signal });
}
