import { closest, idOf } from "../../Web/Assets/dom.js";
import { post } from "../../Web/Assets/server.js";
import { say } from "../../Web/Assets/status.js";
import { present } from "./cards.js";

/** @import { List } from "../../Web/Assets/list.js" */

/** As many as the server takes at once. */
const MOST = 100;

/**
 * The cards that must come on screen for a thread to be read: the new ones, or the last if it has only notifications.
 * @param {Element} thread
 */
function cardsToSee(thread) {
  const fresh = [...thread.querySelectorAll(".cm-new")];
  return fresh.length > 0 ? fresh : [...thread.querySelectorAll(".cm-card")].slice(-1);
}

/**
 * Tells the server which new comments have come on screen. Their marks stay until their thread is redrawn.
 * @param {HTMLElement} root
 * @param {List} list
 */
export function reportSeen(root, list) {
  /** @type {Set<number>} */
  const seenIds = new Set();
  /** @type {Map<string, string>} The sightings to send, by thread. */
  const unsent = new Map();
  let timer = 0;

  async function report() {
    while (unsent.size > 0) {
      const batch = [...unsent].slice(0, MOST);
      for (const [threadId] of batch) unsent.delete(threadId);
      await post(root, `${root.dataset.comments}/seen`, { selected: batch.map(([, sighting]) => sighting) });
      document.dispatchEvent(new Event("comments:seen"));
    }
  }

  /**
   * The server keeps one position for a thread, so it is read up to the oldest comment that is still unseen.
   * @param {HTMLElement | null} thread
   */
  function queueSighting(thread) {
    if (!thread?.dataset.sighting) return;
    const ids = cardsToSee(thread)
      .map((card) => Number(idOf(card)))
      .sort((one, other) => one - other);
    const firstUnseen = ids.findIndex((id) => !seenIds.has(id));
    if (firstUnseen === -1) {
      unsent.set(idOf(thread), thread.dataset.sighting);
      thread.dataset.sighting = "";
      thread.classList.remove("cm-unseen");
    } else if (firstUnseen > 0) {
      unsent.set(idOf(thread), `${idOf(thread)}.${ids[firstUnseen - 1]}.0`);
    }
  }

  const observer = new IntersectionObserver((entries) => {
    const cards = entries.filter((entry) => entry.isIntersecting).map((entry) => entry.target);
    for (const card of cards) {
      observer.unobserve(card);
      seenIds.add(Number(idOf(card)));
    }
    new Set(cards.map((card) => closest(card, ".cm-thread"))).forEach(queueSighting);
    clearTimeout(timer);
    timer = setTimeout(report, 300);
  });

  function watch() {
    observer.disconnect();
    for (const thread of root.querySelectorAll(".cm-thread:not([data-sighting='']):not(:has(> details:not([open])))")) {
      for (const card of cardsToSee(thread)) observer.observe(card);
    }
  }

  root.addEventListener("toggle", (event) => event.target instanceof HTMLDetailsElement && watch(), true);
  list.addEventListener("redrawn", watch);
  addEventListener("pagehide", report);
  watch();
}

/**
 * Goes to the next new comment on this page, and after the last to the unread threads of the other pages.
 * @param {HTMLElement} root
 * @param {List} list
 */
export async function showNextUnread(root, list) {
  const next = () => /** @type {HTMLElement | null} */ (root.querySelector(".cm-new:not([data-visited])"));
  if (!next() && root.querySelector(".cm-pager")) {
    const search = new URLSearchParams(location.search);
    search.set("unread", "true");
    for (const name of ["page", "pageAfter", "pageBefore"]) search.delete(name);
    await list.go(`?${search}`).catch(() => {});
  }
  const card = next();
  if (!card) return say("Nothing more is unread here.");
  card.dataset.visited = "";
  present(card);
}
