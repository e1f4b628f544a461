import { closest, find, idOf, opensElsewhere } from "../../Web/Assets/dom.js";
import { post } from "../../Web/Assets/server.js";
import { say } from "../../Web/Assets/status.js";
import { cardFor, noteOpened, present, restoreCollapsed, setCollapsed, showWhole, toggleFold } from "./cards.js";
import { showNextUnread } from "./unread.js";

/** @import { Editors } from "./editors.js" */
/** @import { Popup } from "../../Web/Assets/popup.js" */
/** @import { List } from "../../Web/Assets/list.js" */

/**
 * Takes over the buttons and links that would otherwise leave the page.
 * @param {HTMLElement} root
 * @param {List} list
 * @param {Editors | null} editors Null for somebody who only reads.
 */
export function setUpActions(root, list, editors) {
  // Most visits need neither, so they are fetched on first use.
  const selection = () => import("./selection.js");
  /** @type {Promise<Popup> | undefined} */
  let popup;

  /** @param {Parameters<Popup["open"]>} what */
  function openPopup(...what) {
    popup ??= import("../../Web/Assets/popup.js").then(({ Popup }) => new Popup(find(root, ".cm-popup")));
    popup.then(
      (loaded) => loaded.open(...what),
      () => say("That could not be loaded. Check your connection, then reload the page.", true),
    );
  }

  /**
   * @param {HTMLElement} button
   * @param {string} done
   */
  async function change(button, done) {
    const threadId = idOf(button.closest(".cm-thread"));
    const answer = await post(root, button.getAttribute("formaction") ?? "");
    if (!answer.ok) return say(answer.message, true);
    try {
      await (threadId ? list.redrawThread(threadId) : list.load(location.search));
    } catch {
      return say(`${done} Reload the page to see it.`, true);
    }
    say(done);
    const card = cardFor(root, threadId);
    if (card && document.activeElement === document.body) find(card, "[popovertarget]").focus({ preventScroll: true });
  }

  /** @param {HTMLElement} link */
  async function copy(link) {
    const address = /** @type {HTMLAnchorElement} */ (link).href;
    try {
      await navigator.clipboard.writeText(address);
      say("Link copied.");
    } catch {
      // There is no clipboard outside HTTPS.
      say(`Copy this link: ${address}`, true);
    }
  }

  /** @type {Record<string, (control: HTMLElement, id: string) => unknown>} */
  const actions = {
    reply: (_, id) => editors?.toggle("reply", id),
    edit: (_, id) => editors?.toggle("edit", id),
    assign: (_, id) => editors?.toggle("assign", id),
    internal: (_, id) => editors?.toggle("internal", id),
    cancel: () => editors?.close(),
    discard: () => editors?.discard(),
    close: (button) => change(button, "Thread closed."),
    reopen: (button) => change(button, "Thread reopened."),
    follow: (button) => change(button, "You follow this thread."),
    mute: (button) => change(button, "Thread muted. Only mentions will reach you."),
    "follow-item": (button) =>
      change(button, button.textContent === "Follow" ? "You follow every thread here." : "You no longer follow this."),
    copy,
    new: () => editors?.startThread(),
    "next-unread": () => showNextUnread(root, list),
    several: async (button) => (await selection()).changeSelected(root, list, button),
    "select-all": async () => (await selection()).selectAll(root),
    unfold: toggleFold,
    more: (link) => showWhole(/** @type {HTMLElement} */ (link.parentElement)),
    collapse: (button, id) => {
      const thread = closest(button, ".cm-thread");
      if (!thread) return;
      if (editors && thread.contains(editors.card) && editors.card !== cardFor(root, id)) editors.close();
      setCollapsed(thread, button.ariaExpanded === "true");
    },
    preview: (button) => openPopup(button, button.textContent, button.dataset.url ?? "", "body"),
    history: (link) => openPopup(link, "Versions", link.getAttribute("href") ?? "", ".cm-history"),
    changes: (link) => openPopup(link, "What changed", link.getAttribute("href") ?? "", ".cm-history"),
  };

  root.addEventListener("click", (event) => {
    const control = closest(event.target, "[data-action]");
    const action = actions[control?.dataset.action ?? ""];
    if (!control || !action || (control.matches("a") && opensElsewhere(event))) return;
    event.preventDefault();
    closest(control, "[popover]")?.hidePopover();
    action(control, idOf(control.closest(".cm-card")));
  });

  root.addEventListener("keydown", (event) => {
    const opener = closest(event.target, "footer")?.querySelector("[popover]:popover-open");
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!opener || !step) return;
    event.preventDefault();
    const items = /** @type {HTMLElement[]} */ ([...opener.querySelectorAll("a, button")]);
    const current = items.indexOf(/** @type {HTMLElement} */ (event.target));
    items.at(current < 0 ? Math.min(step, 0) : (current + step) % items.length)?.focus();
  });

  const showLinked = () => {
    const card = location.hash.startsWith("#comment-") && document.getElementById(location.hash.slice(1));
    if (card && root.contains(card)) present(card);
  };
  addEventListener("hashchange", showLinked);
  showLinked();
  list.addEventListener("redraw", () => noteOpened(root));
  list.addEventListener("redrawn", restoreCollapsed);
}
