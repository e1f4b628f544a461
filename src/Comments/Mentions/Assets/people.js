import { make } from "../../Web/Assets/dom.js";
import { request } from "../../Web/Assets/server.js";

/** @import { Editor } from "../../Web/Assets/editor.js" */
/** @typedef {{name: string, handle: string}} Person */

/**
 * Those who match some words, and can read what an editor will post.
 * @param {HTMLElement} root
 * @param {Editor} editor
 * @param {string} q
 * @returns {Promise<Person[]>}
 */
export function peopleFor(root, editor, q) {
  const query = new URLSearchParams({ ...editor.target?.item, share: editor.fields.share, q });
  return request(`${root.dataset.comments}/people?${query}`)
    .then((response) => (response.ok ? response.json() : []))
    .catch(() => []);
}

/**
 * Offers them as assignees too.
 * @param {HTMLElement} root
 * @param {Editor} editor
 */
export function suggestAssignees(root, editor) {
  const input = editor.form.querySelector("[name=assignee]");
  if (!(input instanceof HTMLInputElement)) return;

  const offer = async () => {
    const typed = input.value;
    const people = await peopleFor(root, editor, typed.replace("@", ""));
    const options = people.map(({ name, handle }) => make("option", { value: handle }, name));
    if (typed === input.value) input.list?.replaceChildren(...options);
  };
  input.addEventListener("focus", offer);
  input.addEventListener("input", offer);
}
