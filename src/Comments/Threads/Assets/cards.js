import { find, make, numbered } from "../../Web/Assets/dom.js";
import { getPage, reasonFor } from "../../Web/Assets/server.js";
import { say } from "../../Web/Assets/status.js";

/** As many as the server takes at once. */
export const MOST_THREADS = 100;

/** @type {Set<string>} The ids of the threads that the user has collapsed. */
const collapsed = new Set();

/** @type {Set<string>} And of the rows of a queue that are open, for while the list is redrawn. */
const opened = new Set();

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

/**
 * A card's text as it was typed, with handles where the card shows names.
 * @param {HTMLElement} card
 */
export function typedText(card) {
  const body = /** @type {HTMLElement} */ (find(card, ":scope > .cm-body").cloneNode(true));
  for (const mention of body.querySelectorAll(".cm-mention")) mention.replaceWith(mention.getAttribute("title") ?? "");
  return body.textContent;
}

/**
 * @param {HTMLElement} thread
 * @returns {import("../../Web/Assets/thread-fields.js").ThreadInfo}
 */
export function threadInfoOf(thread) {
  const read = (/** @type {string} */ name) =>
    thread.querySelector(`[data-${name}]`)?.getAttribute(`data-${name}`) ?? "";
  return {
    share: read("share"),
    readers: thread.querySelector(".cm-thread-info > .cm-outside bdi")?.textContent ?? "",
    isCutOff: Boolean(thread.querySelector(".cm-cut-off")),
    isQuiet: !thread.closest(".cm-queue") && !thread.querySelector(".cm-thread-info > .cm-readers"),
    owner: thread.querySelector("[data-action=assign]") ? { assignee: read("handle"), due: read("due") } : null,
  };
}

/**
 * Where the log stood when a thread was last drawn, by itself or with its list.
 * @param {HTMLElement | null} thread
 */
export function drawnAt(thread) {
  return thread?.closest("[data-since]")?.getAttribute("data-since") ?? "";
}

/** @param {HTMLElement} button */
export function toggleFold(button) {
  const isFolded = button.previousElementSibling?.classList.toggle("cm-folded");
  button.ariaExpanded = `${!isFolded}`;
  button.textContent = isFolded ? "Show all" : "Show less";
  if (isFolded) button.scrollIntoView({ block: "nearest" });
}

/** @param {HTMLElement} root */
export function noteOpened(root) {
  opened.clear();
  for (const thread of root.querySelectorAll(".cm-thread:has(> [open])")) opened.add(thread.id);
}

/** What a search has found stays in sight. */
export function restoreCollapsed() {
  for (const id of opened) document.querySelector(`#${id} > details`)?.setAttribute("open", "");
  for (const id of collapsed) {
    const thread = document.getElementById(id);
    if (thread && !thread.querySelector(".cm-card ~ .cm-card mark")) setCollapsed(thread, true);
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
  card.closest("details")?.setAttribute("open", "");
  document.querySelector(".cm-highlight")?.classList.remove("cm-highlight");
  card.classList.add("cm-highlight");
  if (notice) find(card, ".cm-body").after(make("p", { className: "cm-notice" }, notice));
  card.tabIndex = -1;
  card.focus({ preventScroll: true });
  card.scrollIntoView({ block: "nearest" });
}
