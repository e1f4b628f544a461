import { make } from "../../Web/Assets/dom.js";
import { request } from "../../Web/Assets/server.js";
import { announce } from "../../Web/Assets/status.js";

/** @import { Editor } from "../../Web/Assets/editor.js" */

/** An @ that starts a word, up to the caret. In an e-mail address it does not. */
const TYPING = /(?<![\p{L}\p{N}_.+\-/@])@([\p{L}\p{M}\p{N}_.-]{0,64})$/u;

/**
 * Offers people while a mention is being typed. Arrow keys choose, Enter or Tab takes, Escape dismisses.
 * @param {HTMLElement} root
 * @param {Editor} editor
 */
export function suggestMentions(root, editor) {
  const { box } = editor;
  /** @param {string} q */
  const urlFor = (q) => `${root.dataset.comments}/people?${new URLSearchParams({ ...editor.target?.parent, q })}`;
  const listbox = make("div", { id: `${box.id}-people`, className: "cm-people", role: "listbox", hidden: true });
  listbox.ariaLabel = "People to mention";
  box.after(listbox);
  box.ariaAutoComplete = "list";
  box.setAttribute("aria-controls", listbox.id);

  /** @type {{name: string, handle: string}[]} */
  let people = [];
  let chosen = 0;
  let turn = 0;

  const typed = () => TYPING.exec(box.value.slice(Math.max(0, box.selectionStart - 80), box.selectionStart))?.[1];

  /** @param {number} index */
  function choose(index) {
    chosen = (index + people.length) % people.length;
    for (const [at, option] of [...listbox.children].entries()) option.ariaSelected = `${at === chosen}`;
    box.setAttribute("aria-activedescendant", `${listbox.id}-${chosen}`);
  }

  function dismiss() {
    turn++;
    listbox.hidden = true;
    box.removeAttribute("aria-activedescendant");
  }

  /** @param {string} handle */
  function take(handle) {
    const partial = typed();
    if (partial === undefined) return dismiss();
    box.setRangeText(`${handle} `, box.selectionStart - partial.length, box.selectionStart, "end");
    box.dispatchEvent(new Event("input"));
  }

  /** @param {typeof people} offered */
  function show(offered) {
    people = offered;
    if (people.length === 0) return dismiss();
    listbox.replaceChildren(
      ...people.map(({ name, handle }, index) =>
        make(
          "div",
          { id: `${listbox.id}-${index}`, role: "option", onclick: () => take(handle) },
          make("bdi", {}, name),
          make("span", {}, ` @${handle}`),
        ),
      ),
    );
    if (listbox.hidden) announce(`${people.length} to mention. Choose with the arrow keys.`);
    listbox.hidden = false;
    listbox.scrollIntoView({ block: "nearest" });
    choose(0);
  }

  box.addEventListener("input", async () => {
    const partial = typed();
    if (partial === undefined) return dismiss();
    // Until the answer comes, Enter must not take somebody who no longer matches.
    const matches = (/** @type {typeof people[0]} */ one) =>
      `${one.handle} ${one.name}`.toLowerCase().includes(partial.toLowerCase());
    if (!listbox.hidden) show(people.filter(matches));
    const mine = ++turn;
    const found = await request(urlFor(partial))
      .then((response) => (response.ok ? response.json() : []))
      .catch(() => []);
    if (mine !== turn) return;
    const highlighted = listbox.hidden || chosen === 0 ? undefined : people[chosen].handle;
    show(found);
    if (highlighted && people.length)
      choose(
        Math.max(
          0,
          people.findIndex((one) => one.handle === highlighted),
        ),
      );
  });

  box.addEventListener("keydown", (event) => {
    if (listbox.hidden || event.isComposing) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") choose(chosen + (event.key === "ArrowUp" ? -1 : 1));
    else if (event.key === "Enter" || event.key === "Tab") take(people[chosen].handle);
    else if (event.key === "Escape") dismiss();
    else return;
    event.preventDefault();
  });
  box.addEventListener("blur", dismiss);
  listbox.addEventListener("mousedown", (event) => event.preventDefault());
}
