import { idOf, make } from "../../Web/Assets/dom.js";
import { say } from "../../Web/Assets/status.js";
import { MOST_THREADS } from "./cards.js";

/** @import { List } from "../../Web/Assets/list.js" */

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
  const onChange = () => {
    root.querySelector(".cm-selection > .cm-notice")?.remove();
    countSelected(root);
  };
  root.addEventListener("change", onChange, { signal: list.signal });
  countSelected(root);
}

/**
 * Selects every row, or none if they are all selected.
 * @param {HTMLElement} root
 */
export function selectAll(root) {
  const all = boxes(root).slice(0, MOST_THREADS);
  const checked = !all.every((box) => box.checked);
  for (const box of all) box.checked = checked;
  countSelected(root);
}

/**
 * A floating message would cover the buttons that are needed to try again.
 * @param {HTMLElement} root
 * @param {string} message
 */
function showInBar(root, message) {
  root.querySelector(".cm-selection")?.prepend(make("p", { className: "cm-notice", role: "alert" }, message));
}

/**
 * @param {HTMLElement} root
 * @param {List} list
 * @param {HTMLButtonElement} button
 */
export async function changeSelected(root, list, button) {
  const inputs = () => /** @type {HTMLInputElement[]} */ ([...root.querySelectorAll(".cm-assign input")]);
  const typed = Object.fromEntries(inputs().map((input) => [input.name, input.value]));
  const selected = boxes(root).flatMap((box) => (box.checked ? [box.value] : []));
  const fields = { ...typed, selected, ...(button.name && { [button.name]: button.value }) };
  const answer = await list.send(button.formAction, fields);
  if (!answer.ok) return say(answer.message, true);
  const [done, refused] = [answer.notice ?? "Marked as read.", answer.refused ?? []];
  const isRefused = (/** @type {Element} */ box) => refused.includes(Number(idOf(box.closest(".cm-thread"))));
  await list.load(list.search, { drawn: answer.list }).then(
    () => (boxes(root).some(isRefused) ? showInBar(root, done) : say(done, refused.length > 0)),
    () => say(`${done} Reload the page to see it.`, true),
  );
  if (list.signal.aborted) return;

  // What was refused stays selected, which shows the rows that the message is about.
  for (const box of boxes(root)) box.checked = isRefused(box);
  for (const input of refused.length > 0 ? inputs() : []) input.value = typed[input.name];
  countSelected(root);
  list.element.querySelector("summary")?.focus({ preventScroll: true });
}
