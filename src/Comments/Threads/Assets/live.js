import { find, idOf, make, numbered } from "../../Web/Assets/dom.js";
import { request } from "../../Web/Assets/server.js";
import { announce, say } from "../../Web/Assets/status.js";

/** @import { Editors } from "./editors.js" */
/** @import { List } from "../../Web/Assets/list.js" */

const INTERVAL = 4000;

/**
 * Asks, while the tab is visible, whether anybody else has changed these threads, and offers to load the changes.
 * @param {HTMLElement} root
 * @param {List} list
 * @param {Editors | null} editors
 */
export function watchForUpdates(root, list, editors) {
  const banner = find(root, ".cm-live");
  const button = make("button", { className: "cm-button cm-primary", onclick: loadUpdates });
  let asking = false;

  async function ask() {
    if (document.hidden || asking) return;
    asking = true;
    const { view, since } = list.element.dataset;
    const answer = await request(`${root.dataset.comments}/updates?${view}&since=${since}`)
      .then((response) => response.json())
      .catch(() => null);
    asking = false;
    const words = `${answer?.count} ${answer?.count === 1 ? "update" : "updates"}`;
    if (!answer?.count || since !== list.element.dataset.since) return;
    if (button.textContent !== words) button.textContent = words;
    if (!button.isConnected) banner.append(button);
  }

  /**
   * A thread in which the user is writing stays, even if it has left the filter or the page.
   * @param {HTMLElement} fresh
   */
  async function keepThreadBeingAnswered(fresh) {
    const current = editors?.card?.closest(".cm-thread");
    if (!current || numbered(fresh, "thread", idOf(current))) return;
    const { thread, list: around } = await list.fetchThread(idOf(current));
    const threads = fresh.querySelector(".cm-threads");
    if (threads) threads.prepend(thread);
    else find(fresh, ".cm-empty").replaceWith(find(around, ".cm-threads"));
  }

  /** What the user is looking at: the box that they write in, or else the first card that starts on screen. */
  function landmark() {
    /** @param {Element} element */
    const onScreen = (element) => {
      const { top, height } = element.getBoundingClientRect();
      return height > 0 && top >= 0 && top < innerHeight;
    };
    if (list.element.getBoundingClientRect().top >= 0) return undefined;
    const boxes = [...root.querySelectorAll("textarea")].filter((box) => box.value);
    return [...boxes, ...root.querySelectorAll(".cm-card")].find(onScreen);
  }

  async function loadUpdates() {
    /** @type {{id: string, top: number} | undefined} */
    let held;
    try {
      await list.load(location.search, async (fresh) => {
        await keepThreadBeingAnswered(fresh);
        const element = landmark();
        held = element && { id: element.id, top: element.getBoundingClientRect().top };
      });
    } catch {
      return say("The updates could not be loaded. Try again.", true);
    }
    const moved = held && document.getElementById(held.id);
    if (held && moved) scrollBy({ top: moved.getBoundingClientRect().top - held.top, behavior: "instant" });
    announce("Updates loaded.");
    if (document.activeElement !== document.body) return;
    const next = editors?.card?.querySelector("textarea") ?? moved ?? list.element;
    if (!next.matches("textarea")) next.tabIndex = -1;
    next.focus({ preventScroll: true });
  }

  // A click must not take the caret out of a draft.
  button.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("loaded", () => button.remove());
  document.addEventListener("visibilitychange", ask);
  setInterval(ask, INTERVAL);
}
