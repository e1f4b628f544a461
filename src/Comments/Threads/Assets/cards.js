import { find, make, numbered } from "../../Web/Assets/dom.js";
import { getPage, reasonFor } from "../../Web/Assets/server.js";
import { say } from "../../Web/Assets/status.js";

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

/**
 * Fetches the rest of a text that arrived as its beginning. False if that failed.
 * @param {HTMLElement} card
 */
export async function showWhole(card) {
  const more = card.querySelector(":scope > .cm-more");
  if (!more) return true;
  try {
    const page = await getPage(more.getAttribute("href") ?? "");
    find(card, ":scope > .cm-body").replaceChildren(...find(page, ".cm-whole").childNodes);
  } catch (failure) {
    say(`The rest of the comment could not be loaded. ${reasonFor(failure)}`, true);
    return false;
  }
  if (more === document.activeElement) {
    card.tabIndex = -1;
    card.focus({ preventScroll: true });
  }
  more.remove();
  return true;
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
