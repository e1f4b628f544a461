import { make } from "../../Web/Assets/dom.js";
import { request } from "../../Web/Assets/server.js";

/** @import { Editor } from "../../Web/Assets/editor.js" */
/** @typedef {{name: string, handle: string}} Person */

/**
 * The item and the firm that decide who can read what an editor will post.
 * @param {Editor} editor
 */
export function readersOf(editor) {
  return { ...editor.target?.item, share: editor.fields.share };
}

/**
 * The same for the first selected row of a queue. An assignee of all must be able to read that one.
 * @param {HTMLElement} root
 */
function readersOfSelected(root) {
  /** @type {HTMLElement | null} */
  const thread = root.querySelector(".cm-thread:has([name=selected]:checked)");
  const share = thread?.querySelector("[data-share]")?.getAttribute("data-share") ?? "";
  return { commentableType: thread?.dataset.type ?? "", commentableId: thread?.dataset.id ?? "", share };
}

/**
 * Those among some readers who match some words.
 * @param {HTMLElement} root
 * @param {Record<string, string>} readers
 * @param {string} q
 * @returns {Promise<Person[]>}
 */
export function peopleFor(root, readers, q) {
  return request(`${root.dataset.comments}/people?${new URLSearchParams({ ...readers, q })}`)
    .then((response) => (response.ok ? response.json() : []))
    .catch(() => []);
}

/**
 * Offers them as assignees too.
 * @param {HTMLElement} root
 * @param {Editor[]} editors
 * @param {AbortSignal} signal
 */
export function suggestAssignees(root, editors, signal) {
  /** @param {Event} event */
  async function offer({ target: input }) {
    if (!(input instanceof HTMLInputElement) || input.name !== "assignee") return;
    const [editor, typed] = [editors.find((one) => one.form === input.form), input.value];
    const people = await peopleFor(root, editor ? readersOf(editor) : readersOfSelected(root), typed.replace("@", ""));
    const options = people.map(({ name, handle }) => make("option", { value: handle }, name));
    if (typed === input.value) input.list?.replaceChildren(...options);
  }

  root.addEventListener("focusin", offer, { signal });
  root.addEventListener("input", offer, { signal });
}
