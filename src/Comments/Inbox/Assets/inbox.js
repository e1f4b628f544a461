import { make } from "../../Web/Assets/dom.js";
import { keepAsking } from "../../Web/Assets/polling.js";
import { poll } from "../../Web/Assets/server.js";

/** @import { List } from "../../Web/Assets/list.js" */
/** @typedef {CustomEvent<{unread: number, newest: number}>} InboxEvent */

/** Keeps the count on every inbox link current while the tab is visible, whichever page it shows by then. */
export function watchInbox() {
  const addressOfInbox = () =>
    document.querySelector("[data-inbox]")?.getAttribute("data-inbox") ??
    document.querySelector(".cm-inbox-link")?.getAttribute("href");
  let turn = 0;

  async function ask() {
    const [address, mine] = [addressOfInbox(), ++turn];
    const detail = address && !document.hidden && (await poll(`${address}/updates`));
    if (!detail || mine !== turn || address !== addressOfInbox()) return;
    document.dispatchEvent(new CustomEvent("comments:inbox", { detail }));
  }

  document.addEventListener("comments:inbox", (event) => {
    const { unread } = /** @type {InboxEvent} */ (event).detail;
    for (const link of document.querySelectorAll(".cm-inbox-link")) {
      link.querySelector(".cm-count")?.remove();
      const words = make("span", { className: "cm-sr" }, " unread");
      if (unread) link.append(make("span", { className: "cm-count" }, unread > 99 ? "99+" : `${unread}`, words));
    }
  });
  // A list of threads asks anyway, and passes the answer on.
  keepAsking(() => document.querySelector("[data-comments]") || ask());
  document.addEventListener("visibilitychange", ask);
  document.addEventListener("comments:seen", ask);
  addEventListener("pageshow", (event) => event.persisted && ask());
}

/**
 * Keeps the inbox itself current.
 * @param {List} list
 */
export function watchInboxList(list) {
  /** @param {Event} event */
  function reload(event) {
    const { unread, newest } = /** @type {InboxEvent} */ (event).detail;
    if (list.element.dataset.state === `${unread} ${newest}`) return;
    list.load(list.search, { isUnasked: true }).catch(() => {});
  }

  document.addEventListener("comments:inbox", reload, { signal: list.signal });
}
