import { find, idOf, make, numbered } from "../../Web/Assets/dom.js";
import { added } from "../../Web/Assets/element.js";
import { keepAsking } from "../../Web/Assets/polling.js";
import { poll } from "../../Web/Assets/server.js";
import { announce, say } from "../../Web/Assets/status.js";
import { cardFor, MOST_THREADS, present } from "./cards.js";

/** @import { Editors } from "./editors.js" */
/** @import { List } from "../../Web/Assets/list.js" */

/** Each makes the address longer, of which IIS takes 2 KB. */
const MOST_REDRAWN = 6;

/**
 * Asks, while the tab is visible, whether anybody else has changed these threads, and offers to load the changes.
 * @param {HTMLElement} root
 * @param {List} list
 * @param {Editors | null} editors
 */
export function watchForUpdates(root, list, editors) {
  const banner = find(root, ".cm-live");
  const { signal } = list;
  const button = added(make("button", { className: "cm-button cm-primary", onclick: loadUpdates }));
  let asking = false;
  /** @type {{receipt: string}} Replaced when the last answer can no longer be true. */
  let last = { receipt: "" };
  /** @type {{id: number, threadId: number} | undefined} The first comment that has changed. */
  let first;

  let redrawCount = 0;

  /** A thread that was redrawn by itself has its updates until then. */
  function redrawnSince() {
    const threads = /** @type {HTMLElement[]} */ ([...root.querySelectorAll(".cm-thread[data-since]")]);
    return threads
      .slice(0, MOST_REDRAWN)
      .map((thread) => `&redrawn=${idOf(thread)}.${thread.dataset.since}`)
      .join("");
  }

  async function ask() {
    if (document.hidden || asking) return;
    asking = true;
    const { view, since } = list.element.dataset;
    const asked = last;
    const shown = [...root.querySelectorAll(".cm-thread")].slice(0, MOST_THREADS).map(idOf).join(".");
    const question = `${view}&since=${since}&shown=${shown}${redrawnSince()}&receipt=${asked.receipt}`;
    const redraws = redrawCount;
    const all = await poll(`${root.dataset.comments}/updates?${question}`);
    if (signal.aborted) return;
    const answer = all?.news;
    asking = false;
    asked.receipt = all?.receipt ?? "";
    if (all?.inbox && asked === last) document.dispatchEvent(new CustomEvent("comments:inbox", { detail: all.inbox }));
    const words = `${answer?.count} ${answer?.count === 1 ? "update" : "updates"}`;
    if (!answer?.count || redraws !== redrawCount) return;
    first = answer;
    if (button.textContent !== words) button.textContent = words;
    if (!button.isConnected) banner.append(button);
  }

  /**
   * Shows a thread that was on this page and has left it, or that passes the filters and is on another.
   * @param {HTMLElement} fresh
   * @param {number | string | undefined} id
   */
  async function include(fresh, id) {
    if (!id || numbered(fresh, "thread", id)) return;
    const around = await list.fetchThread(id);
    const top = fresh.querySelector(".cm-thread");
    if (top) top.before(find(around, ".cm-thread"));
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
      if (!(await list.load(list.search, { amend }))) return;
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
  list.addEventListener("redrawn", () => {
    redrawCount++;
    if (!button.isConnected) return;
    button.remove();
    ask();
  });
  const dropReceipt = () => {
    last = { receipt: "" };
  };
  document.addEventListener("comments:seen", dropReceipt, { signal });
  document.addEventListener("visibilitychange", dropReceipt, { signal });
  document.addEventListener("visibilitychange", ask, { signal });
  addEventListener("pageshow", (event) => event.persisted && ask(), { signal });
  keepAsking(ask, signal);
}
