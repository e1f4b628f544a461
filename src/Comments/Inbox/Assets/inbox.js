import { make } from "../../Web/Assets/dom.js";
import { keepAsking, poll } from "../../Web/Assets/server.js";

/** @import { List } from "../../Web/Assets/list.js" */

/**
 * Keeps the header's count current while the tab is visible, and the inbox itself if this is its page.
 * @param {List | undefined} inbox
 */
export function watchInbox(inbox) {
  const links = /** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll(".cm-inbox-link"));
  const address = inbox?.element.dataset.inbox ?? links[0]?.href;
  let turn = 0;

  async function ask() {
    if (document.hidden) return;
    const mine = ++turn;
    const state = await poll(`${address}/updates`);
    if (state && mine === turn) await show(state);
  }

  /** @param {{unread: number, newest: number}} state */
  async function show(state) {
    for (const link of links) {
      link.querySelector(".cm-count")?.remove();
      const count = state.unread > 99 ? "99+" : `${state.unread}`;
      const unread = make("span", { className: "cm-sr" }, " unread");
      if (state.unread) link.append(make("span", { className: "cm-count" }, count, unread));
    }
    if (inbox && inbox.element.dataset.state !== `${state.unread} ${state.newest}`) {
      await inbox.load(location.search, { isUnasked: true }).catch(() => {});
    }
  }

  if (!address) return;
  // A list of threads asks anyway, and passes the answer on.
  if (!document.querySelector("[data-comments]")) keepAsking(ask);
  document.addEventListener("comments:inbox", (event) => show(/** @type {CustomEvent} */ (event).detail));
  document.addEventListener("visibilitychange", ask);
  document.addEventListener("comments:seen", ask);
  addEventListener("pageshow", (event) => event.persisted && ask());
}
