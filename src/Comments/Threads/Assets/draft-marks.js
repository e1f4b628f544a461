import { closest, make } from "../../Web/Assets/dom.js";
import { added } from "../../Web/Assets/element.js";
import { cardFor } from "./cards.js";

/** @import { Drafts } from "../../Web/Assets/drafts.js" */

/** @type {Record<string, string>} */
const MARKS = { edit: "Unsaved changes", internal: "Internal draft" };

/** @type {Record<string, string>} */
const KINDS = { reply: "Unsent reply to", edit: "Unsaved changes to", internal: "Unsent internal thread about" };

/**
 * Marks each card and row that has a draft, and lists the drafts whose comment is not on the page. An item's list keeps to
 * that item's, and the list of all threads has them all.
 * @param {HTMLElement} root
 * @param {Drafts} drafts
 * @param {(string | undefined)[]} inBoxes The targets that a box shows.
 */
export function markDrafts(root, drafts, inBoxes) {
  for (const mark of root.querySelectorAll(".cm-draft, .cm-drafts")) mark.remove();
  const listItem = root.querySelector(".cm-list")?.getAttribute("data-list");
  const elsewhere = [];
  for (const target of drafts.targets()) {
    const [mode, id] = target.split(":");
    const card = mode === "new" ? null : cardFor(root, id);
    const marks = closest(card, ".cm-thread")?.querySelector(".cm-marks:not(:has(.cm-draft))");
    marks?.prepend(added(make("span", { className: "cm-tag cm-draft" }, "Draft")));
    if (inBoxes.includes(target)) continue;

    // The mark also opens the draft, which a closed thread has no Reply button to do.
    const mark = button(MARKS[mode] ?? "Draft", { action: "open-draft", mode });
    mark.className = "cm-draft";
    card?.querySelector("footer > [popover]")?.after(added(mark));
    const draft = card ? null : drafts.peek(target);
    if (draft && (!listItem || draft.item === listItem)) elsewhere.push(lineFor(root, target, draft.body));
  }

  if (elsewhere.length === 0) return;
  const lines = make("ul", { className: "cm-drafts", ariaLabel: "Drafts that are not in this list" }, ...elsewhere);
  root.querySelector(".cm-list > .cm-toolbar")?.after(added(lines));
}

/**
 * @param {HTMLElement} root
 * @param {string} target
 * @param {string} body
 */
function lineFor(root, target, body) {
  const [mode, first, ...rest] = target.split(":");
  const item = new URLSearchParams({ commentableType: first, commentableId: rest.join(":") });
  const link =
    mode === "new"
      ? make("a", { href: `${root.dataset.comments}/sign-in?${item}` }, "Unsent new thread")
      : make("a", { href: `${root.dataset.comments}/${first}` }, `${KINDS[mode]} #${first}`);
  // Its thread may be out of reach by now, so the text can be had from here.
  const [copy, discard] = [
    button("Copy", { action: "copy-draft" }),
    button("Discard", { action: "discard", draft: target }),
  ];
  return make("li", {}, link, make("q", { dir: "auto" }, body), copy, discard);
}

/**
 * @param {string} label
 * @param {Record<string, string>} data
 */
function button(label, data) {
  const made = make("button", { className: "cm-link" }, label);
  Object.assign(made.dataset, data);
  return made;
}
