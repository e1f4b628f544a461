import { closest, idOf } from "../../Web/Assets/dom.js";
import { formFor, post, request } from "../../Web/Assets/server.js";
import { say } from "../../Web/Assets/status.js";
import { MOST_THREADS, present } from "./cards.js";

/** @import { List } from "../../Web/Assets/list.js" */

/**
 * The cards that must come on screen for a thread to be read: the new ones, or the last if it has only notifications.
 * @param {Element} thread
 */
function cardsToSee(thread) {
  const fresh = [...thread.querySelectorAll(".cm-new")];
  return fresh.length > 0 ? fresh : [...thread.querySelectorAll(".cm-card")].slice(-1);
}

/** @param {List} list */
function unreadSearch(list) {
  const search = new URLSearchParams(list.search);
  search.set("unread", "true");
  for (const name of ["page", "pageAfter", "pageBefore"]) search.delete(name);
  return `?${search}`;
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
  const [seenUrl, signal] = [`${root.dataset.comments}/seen`, list.signal];
  let timer = 0;

  function takeBatch() {
    const batch = [...unsent].slice(0, MOST_THREADS);
    for (const [threadId] of batch) unsent.delete(threadId);
    return { selected: batch.map(([, sighting]) => sighting) };
  }

  async function report() {
    if (unsent.size === 0) return;
    while (unsent.size > 0) {
      await post(root, seenUrl, takeBatch());
      document.dispatchEvent(new Event("comments:seen"));
    }
    await offerOtherPages();
  }

  /** For a page or a panel that is being left. */
  function reportAtOnce() {
    while (unsent.size > 0) {
      request(seenUrl, { method: "POST", body: formFor(root, takeBatch()), keepalive: true }).catch(() => {});
    }
  }

  /** @returns {HTMLElement | null} */
  const nextButton = () => root.querySelector(".cm-next");

  function offerNext() {
    const button = nextButton();
    if (!button || button.dataset.hasMorePages) return;
    button.hidden = [...root.querySelectorAll(".cm-new")].every((card) => seenIds.has(Number(idOf(card))));
  }

  /** Once this page has been read, the button stays only if another has something unread. */
  async function offerOtherPages() {
    const button = nextButton();
    if (signal.aborted || !button?.hidden || !root.querySelector(".cm-pager")) return;
    const others = await list.fetch(unreadSearch(list), true).catch(() => null);
    if (signal.aborted || !others?.querySelector(".cm-new")) return;
    button.dataset.hasMorePages = "true";
    button.hidden = false;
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
    offerNext();
    clearTimeout(timer);
    timer = setTimeout(report, 300);
  });

  function watch() {
    observer.disconnect();
    const shown = root.querySelectorAll(".cm-thread:not([data-sighting='']):not(:has(> details:not([open])))");
    for (const card of [...shown].flatMap(cardsToSee)) observer.observe(card);
    // Otherwise the observer's first call decides.
    if (shown.length === 0) offerNext();
  }

  const capture = { signal, capture: true };
  root.addEventListener("toggle", (event) => event.target instanceof HTMLDetailsElement && watch(), capture);
  list.addEventListener("redrawn", watch);
  addEventListener("pagehide", reportAtOnce, { signal });
  signal.addEventListener("abort", () => {
    observer.disconnect();
    reportAtOnce();
  });
  watch();
}

/**
 * Goes to the next new comment on this page, and after the last to the unread threads of the other pages.
 * @param {HTMLElement} root
 * @param {List} list
 */
export async function showNextUnread(root, list) {
  const next = () => /** @type {HTMLElement | null} */ (root.querySelector(".cm-new:not([data-visited])"));
  const isPageDone = !next() || root.querySelector(".cm-next[data-has-more-pages]");
  if (isPageDone && root.querySelector(".cm-pager")) await list.go(unreadSearch(list)).catch(() => {});
  const card = next();
  if (!card) return say("Nothing more is unread here.");
  card.dataset.visited = "";
  present(card);
}
