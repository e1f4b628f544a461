import { opensElsewhere } from "../../../Shared/prefetch.js";
import { closest, find, idOf } from "../../Web/Assets/dom.js";
import { Popup } from "../../Web/Assets/popup.js";
import { say } from "../../Web/Assets/status.js";
import {
  cardFor,
  drawnAt,
  noteOpened,
  present,
  restoreCollapsed,
  setCollapsed,
  showWhole,
  toggleFold,
} from "./cards.js";
import { changeSelected, selectAll } from "./selection.js";
import { showNextUnread } from "./unread.js";

/** @import { Editors } from "./editors.js" */
/** @import { List } from "../../Web/Assets/list.js" */

/**
 * Takes over the buttons and links that would otherwise leave the page.
 * @param {HTMLElement} root
 * @param {List} list
 * @param {Editors | null} editors Null for somebody who only reads.
 */
export function setUpActions(root, list, editors) {
  const { signal } = list;
  const popup = new Popup(find(root, ".cm-popup"), signal);

  /**
   * @param {HTMLElement} button
   * @param {string} done
   */
  async function change(button, done) {
    const thread = closest(button, ".cm-thread");
    const [threadId, isClosing] = [idOf(thread), button.dataset.action === "close"];
    const answer = await list.send(button.getAttribute("formaction") ?? "", { threadDrawn: drawnAt(thread) });
    if (!answer.ok) return say(answer.message, true);
    if (isClosing && !signal.aborted) editors?.closeIn(threadId);
    try {
      await (threadId ? list.redrawThread(threadId, answer.list) : list.load(list.search, { drawn: answer.list }));
    } catch {
      return say(`${done} Reload the page to see it.`, true);
    }
    say(answer.notice ? `${done} ${answer.notice}` : done, Boolean(answer.notice));
    const card = cardFor(root, threadId);
    if (card && document.activeElement === document.body) {
      find(card, "footer > [popovertarget]").focus({ preventScroll: true });
    }
  }

  /**
   * @param {string} what
   * @param {string} text
   */
  async function copy(what, text) {
    try {
      await navigator.clipboard.writeText(text);
      say(`${what} copied.`);
    } catch {
      // There is no clipboard outside HTTPS.
      say(`Copy this ${what.toLowerCase()}: ${text}`, true);
    }
  }

  /** @type {Record<string, (control: HTMLElement, id: string) => unknown>} */
  const actions = {
    reply: (_, id) => editors?.toggle("reply", id),
    edit: (_, id) => editors?.toggle("edit", id),
    assign: (_, id) => editors?.toggle("assign", id),
    internal: (_, id) => editors?.toggle("internal", id),
    cancel: () => editors?.close(),
    discard: (button) => editors?.discard(button.dataset.draft),
    "open-draft": (button, id) => editors?.toggle(button.dataset.mode ?? "", id),
    "copy-draft": (button) => copy("Draft", button.parentElement?.querySelector("q")?.textContent ?? ""),
    close: (button) => change(button, "Thread closed."),
    reopen: (button) => change(button, "Thread reopened."),
    follow: (button) => change(button, "You follow this thread."),
    mute: (button) => change(button, "Thread muted. Only mentions will reach you."),
    "follow-item": (button) =>
      change(button, button.textContent === "Follow" ? "You follow every thread here." : "You no longer follow this."),
    copy: (link) => copy("Link", /** @type {HTMLAnchorElement} */ (link).href),
    "copy-checksum": (button) => copy("Checksum", button.parentElement?.querySelector("code")?.textContent ?? ""),
    new: () => editors?.startThread(),
    "next-unread": () => showNextUnread(root, list),
    several: (button) => changeSelected(root, list, /** @type {HTMLButtonElement} */ (button)),
    "select-all": () => selectAll(root),
    // A host's <base> would take a bare fragment to another page.
    above: (link) => location.assign(new URL(link.getAttribute("href") ?? "", location.href)),
    unfold: toggleFold,
    more: (link) => showWhole(/** @type {HTMLElement} */ (link.parentElement)),
    collapse: (button, id) => {
      const thread = closest(button, ".cm-thread");
      if (!thread) return;
      if (editors && thread.contains(editors.card) && editors.card !== cardFor(root, id)) editors.close();
      setCollapsed(thread, button.ariaExpanded === "true");
    },
    preview: (button) => popup.open(button, button.textContent, button.dataset.url ?? "", "body"),
    history: (link) => popup.open(link, "Versions", link.getAttribute("href") ?? "", ".cm-history"),
    changes: (link) => popup.open(link, "What changed", link.getAttribute("href") ?? "", ".cm-history"),
  };

  let hasClosedMenu = false;

  /** @param {MouseEvent} event */
  function act(event) {
    // The second half of a double click would land on what the menu had covered.
    if (hasClosedMenu && event.detail > 1) return event.preventDefault();
    hasClosedMenu = Boolean(closest(event.target, "[popover] [data-action]"));
    const control = closest(event.target, "[data-action]");
    const action = actions[control?.dataset.action ?? ""];
    if (!control || !action || (control.matches("a") && opensElsewhere(event))) return;
    event.preventDefault();
    closest(control, "[popover]")?.hidePopover();
    action(control, idOf(control.closest(".cm-card")));
  }

  /** @param {KeyboardEvent} event */
  function moveInMenu(event) {
    const menu = closest(event.target, "footer, .cm-files > li")?.querySelector("[popover]:popover-open");
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!menu || !step) return;
    event.preventDefault();
    const items = /** @type {HTMLElement[]} */ ([...menu.querySelectorAll("a, button")]);
    const current = items.indexOf(/** @type {HTMLElement} */ (event.target));
    items.at(current < 0 ? Math.min(step, 0) : (current + step) % items.length)?.focus();
  }

  root.addEventListener("click", act, { signal });
  root.addEventListener("keydown", moveInMenu, { signal });

  const showLinked = () => {
    const card = location.hash.startsWith("#comment-") && document.getElementById(location.hash.slice(1));
    if (card && root.contains(card)) present(card);
  };
  addEventListener("hashchange", showLinked, { signal });
  showLinked();
  list.addEventListener("redraw", () => noteOpened(root));
  list.addEventListener("redrawn", restoreCollapsed);
}
