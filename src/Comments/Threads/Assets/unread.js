import { closest } from "../../Web/Assets/dom.js";
import { post } from "../../Web/Assets/server.js";
import { say } from "../../Web/Assets/status.js";
import { present } from "./cards.js";

/** @import { List } from "../../Web/Assets/list.js" */

/** As many as the server takes at once. */
const MOST = 100;

/**
 * Tells the server of each thread whose last new comment has come on screen. Its marks stay until it is redrawn.
 * @param {HTMLElement} root
 * @param {List} list
 */
export function reportSeen(root, list) {
  /** @type {string[]} */
  const seen = [];
  let timer = 0;

  async function report() {
    while (seen.length > 0) {
      await post(root, `${root.dataset.comments}/seen`, { selected: seen.splice(0, MOST) });
      document.dispatchEvent(new Event("comments:seen"));
    }
  }

  const observer = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      const thread = closest(target, ".cm-thread");
      observer.unobserve(target);
      if (!thread?.dataset.sighting) continue;
      seen.push(thread.dataset.sighting);
      thread.dataset.sighting = "";
      thread.classList.remove("cm-unseen");
    }
    clearTimeout(timer);
    timer = setTimeout(report, 300);
  });

  function watch() {
    observer.disconnect();
    for (const thread of root.querySelectorAll(".cm-thread:not([data-sighting='']):not(:has(> details:not([open])))")) {
      const card = [...thread.querySelectorAll(".cm-new")].at(-1) ?? [...thread.querySelectorAll(".cm-card")].at(-1);
      if (card) observer.observe(card);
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
