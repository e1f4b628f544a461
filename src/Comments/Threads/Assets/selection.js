import { post } from "../../Web/Assets/server.js";
import { say } from "../../Web/Assets/status.js";

/** @import { List } from "../../Web/Assets/list.js" */

/** As many as the server takes at once. */
const MOST = 100;

/** @param {ParentNode} root */
const boxes = (root) => /** @type {HTMLInputElement[]} */ ([...root.querySelectorAll("[name=selected]")]);

/** @param {HTMLElement} root */
function countSelected(root) {
  const count = boxes(root).filter((box) => box.checked).length;
  root.querySelector(".cm-selection [role=status]")?.replaceChildren(`${count} selected`);
}

/**
 * Counts the selected rows, and keeps them selected while the list is redrawn.
 * @param {HTMLElement} root
 * @param {List} list
 */
export function keepSelection(root, list) {
  /** @type {HTMLInputElement[]} */
  let before = [];
  /** @param {HTMLInputElement} box */
  const threadOf = (box) => box.closest(".cm-thread")?.id;
  list.addEventListener("redraw", () => {
    before = boxes(root).filter((box) => box.checked);
  });
  list.addEventListener("redrawn", () => {
    const selected = new Set(before.map(threadOf));
    for (const box of boxes(root)) box.checked = selected.has(threadOf(box));
    countSelected(root);
  });
  root.addEventListener("change", () => countSelected(root));
  countSelected(root);
}

/**
 * Selects every row, or none if they are all selected.
 * @param {HTMLElement} root
 */
export function selectAll(root) {
  const all = boxes(root).slice(0, MOST);
  const checked = !all.every((box) => box.checked);
  for (const box of all) box.checked = checked;
  countSelected(root);
}

/**
 * @param {HTMLElement} root
 * @param {List} list
 * @param {HTMLElement} button
 */
export async function changeSelected(root, list, button) {
  const selected = boxes(root).flatMap((box) => (box.checked ? [box.value] : []));
  const answer = await post(root, button.getAttribute("formaction") ?? "", { selected });
  if (!answer.ok) return say(answer.message, true);
  const done = answer.notice ?? "Marked as read.";
  await list.load(location.search).then(
    () => say(done, done.includes(":")),
    () => say(`${done} Reload the page to see it.`, true),
  );

  // What would not close stays selected, which shows the rows that the message is about.
  for (const box of boxes(root)) box.checked &&= Boolean(answer.notice) && !box.closest(".cm-closed");
  countSelected(root);
  list.element.querySelector("summary")?.focus({ preventScroll: true });
}
