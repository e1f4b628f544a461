import { find, idOf, make, numbered } from "../../Web/Assets/dom.js";
import { keepAsking, poll } from "../../Web/Assets/server.js";
import { announce, say } from "../../Web/Assets/status.js";
import { cardFor, present } from "./cards.js";

/** @import { Editors } from "./editors.js" */
/** @import { List } from "../../Web/Assets/list.js" */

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
  /** @type {{receipt: string}} Replaced when the last answer can no longer be true. */
  let last = { receipt: "" };
  /** @type {{id: number, threadId: number} | undefined} The first comment that has changed. */
  let first;

  async function ask() {
    if (document.hidden || asking) return;
    asking = true;
    const { view, since } = list.element.dataset;
    const asked = last;
    const all = await poll(`${root.dataset.comments}/updates?${view}&since=${since}&receipt=${asked.receipt}`);
    const answer = all?.news;
    asking = false;
    asked.receipt = all?.receipt ?? "";
    if (all?.inbox && asked === last) document.dispatchEvent(new CustomEvent("comments:inbox", { detail: all.inbox }));
    const words = `${answer?.count} ${answer?.count === 1 ? "update" : "updates"}`;
    if (!answer?.count || since !== list.element.dataset.since) return;
    first = answer;
    if (button.textContent !== words) button.textContent = words;
    if (!button.isConnected) banner.append(button);
  }

  /**
   * Shows a thread even if it has left the filter or the page.
   * @param {HTMLElement} fresh
   * @param {number | string | undefined} id
   */
  async function include(fresh, id) {
    if (!id || numbered(fresh, "thread", id)) return;
    const { thread, list: around } = await list.fetchThread(id);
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
    /** @param {HTMLElement} fresh */
    async function amend(fresh) {
      await include(fresh, idOf(editors?.card?.closest(".cm-thread") ?? null));
      await include(fresh, first?.threadId);
      const element = landmark();
      held = element && { id: element.id, top: element.getBoundingClientRect().top };
    }

    try {
      await list.load(location.search, { amend });
    } catch {
      return say("The updates could not be loaded. Try again.", true);
    }
    const moved = held && document.getElementById(held.id);
    if (held && moved) scrollBy({ top: moved.getBoundingClientRect().top - held.top, behavior: "instant" });
    announce("Updates loaded.");
    const changed = cardFor(root, first?.id);
    if (changed && !editors?.isWriting) return present(changed);
    if (document.activeElement !== document.body) return;
    const next = editors?.card?.querySelector("textarea") ?? moved ?? list.element;
    if (!next.matches("textarea")) next.tabIndex = -1;
    next.focus({ preventScroll: true });
  }

  // A click must not take the caret out of a draft.
  button.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("loaded", () => button.remove());
  for (const type of ["visibilitychange", "comments:seen"]) {
    document.addEventListener(type, () => {
      last = { receipt: "" };
    });
  }
  document.addEventListener("visibilitychange", ask);
  addEventListener("pageshow", (event) => event.persisted && ask());
  keepAsking(ask);
}
