import { find, make, numbered } from "../../Web/Assets/dom.js";

/** @type {Set<string>} The ids of the threads that the user has collapsed. */
const collapsed = new Set();

/**
 * @param {ParentNode} root
 * @param {number | string | undefined} id
 */
export function cardFor(root, id) {
  return numbered(root, "comment", id);
}

/**
 * @param {Element} thread
 * @param {boolean} collapse
 */
export function setCollapsed(thread, collapse) {
  collapsed[collapse ? "add" : "delete"](thread.id);
  thread.classList.toggle("cm-collapsed", collapse);
  thread.querySelector("[data-action=collapse]")?.setAttribute("aria-expanded", `${!collapse}`);
}

export function restoreCollapsed() {
  for (const id of collapsed) {
    const thread = document.getElementById(id);
    if (thread) setCollapsed(thread, true);
  }
}

/**
 * Brings a card on screen, highlights it and gives it the focus.
 * @param {HTMLElement} card
 * @param {string | null} [notice]
 */
export function present(card, notice) {
  const thread = card.closest(".cm-thread");
  if (thread) setCollapsed(thread, false);
  document.querySelector(".cm-highlight")?.classList.remove("cm-highlight");
  card.classList.add("cm-highlight");
  if (notice) find(card, ".cm-body").after(make("p", { className: "cm-notice" }, notice));
  card.tabIndex = -1;
  card.focus({ preventScroll: true });
  card.scrollIntoView({ block: "nearest" });
}
