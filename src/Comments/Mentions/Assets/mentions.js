import { isForInputMethod, make } from "../../Web/Assets/dom.js";
import { added } from "../../Web/Assets/element.js";
import { announce } from "../../Web/Assets/status.js";
import { placeOf } from "./caret.js";
import { peopleFor, readersOf } from "./people.js";

/** @import { Editor } from "../../Web/Assets/editor.js" */
/** @import { Person } from "./people.js" */

/** An @ that starts a word, and up to four words after it, up to the caret. In an e-mail address it does not. */
const TYPING =
  /(?<![\p{Cased}\p{Nd}@]_*)[@＠﹫]((?:[\p{L}\p{M}\p{N}\p{Cf}_.'’-]+(?:\p{Zs}[\p{L}\p{M}\p{N}\p{Cf}_.'’-]*){0,3})?)$/u;

/** @param {string} text */
const fold = (text) =>
  text
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .toLowerCase();

/**
 * What follows a handle and a space is the sentence going on, unless it goes on as somebody's name does.
 * @param {Person[]} people
 * @param {string} words Folded.
 */
function afterWholeHandle(people, words) {
  const owner = people.find(({ handle }) => words.startsWith(`${fold(handle)} `));
  if (!owner) return people;
  const named = people.filter((one) => one !== owner && fold(one.name).startsWith(words));
  const isOwnerMeant = fold(owner.name).startsWith(words) || words.trim() === fold(owner.handle);
  return named.length > 0 && isOwnerMeant ? [owner, ...named] : named;
}

/**
 * Offers people while a mention is being typed. Arrow keys choose, Enter or Tab takes, Escape dismisses.
 * @param {HTMLElement} root
 * @param {Editor} editor
 * @param {AbortSignal} signal
 */
export function suggestMentions(root, editor, signal) {
  const { box } = editor;

  const listbox = make("div", { id: `${box.id}-people`, className: "cm-people", role: "listbox", hidden: true });
  listbox.ariaLabel = "People to mention";
  box.after(added(listbox));
  box.ariaAutoComplete = "list";
  box.setAttribute("aria-controls", listbox.id);

  /** @type {Person[]} */
  let people = [];
  /** @type {{start: number, end: number, words: string} | null} What the list is for. */
  let typed = null;
  /** Words that begin like this have named somebody or nobody already, and are asked about no more. */
  let settled = "";
  let chosen = 0;

  const isAtCaret = () => box.selectionStart === typed?.end && box.selectionEnd === typed.end;

  /** @param {number} index */
  function choose(index) {
    chosen = (index + people.length) % people.length;
    for (const [at, option] of [...listbox.children].entries()) option.ariaSelected = `${at === chosen}`;
    box.setAttribute("aria-activedescendant", `${listbox.id}-${chosen}`);
  }

  function hide() {
    listbox.hidden = true;
    box.removeAttribute("aria-activedescendant");
  }

  function dismiss() {
    typed = null;
    hide();
  }

  /** @param {string} handle */
  function take(handle) {
    if (!typed) return;
    const next = box.value.charAt(typed.end);
    settled = /\p{P}/u.test(next) && next !== "@" ? handle : `${handle} `;
    box.setSelectionRange(typed.start, typed.end + (next === " " ? 1 : 0));
    dismiss();

    // Only this way of changing the text goes into the browser's undo history.
    if (document.execCommand("insertText", false, `@${settled}`)) return;
    box.setRangeText(`@${settled}`, box.selectionStart, box.selectionEnd, "end");
    box.dispatchEvent(new Event("input"));
  }

  /**
   * Above the line where there is room, so that it cannot take a click that was meant for Post.
   * @param {number} index
   */
  function placeAt(index) {
    const [at, frame] = [placeOf(box, index), box.getBoundingClientRect()];
    const top = at.top > listbox.offsetHeight + 8 ? at.top - listbox.offsetHeight - 4 : at.bottom + 4;
    listbox.style.top = `${top - frame.top}px`;
    listbox.style.left = `clamp(0px, ${at.left - frame.left}px, 100% - ${listbox.offsetWidth}px)`;
  }

  /** @param {Person[]} offered */
  function show(offered) {
    const highlighted = listbox.hidden || chosen === 0 ? undefined : people[chosen].handle;
    people = afterWholeHandle(offered, fold(typed?.words ?? ""));
    if (!typed || people.length === 0) return hide();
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
    placeAt(typed.start);
    const kept = people.findIndex((one) => one.handle === highlighted);
    choose(Math.max(0, kept));
  }

  async function onInput() {
    const end = box.selectionStart;
    const words = TYPING.exec(box.value.slice(Math.max(0, end - 80), end))?.[1];
    if (words === undefined || (settled && words.startsWith(settled))) return dismiss();
    const mine = { start: end - words.length - 1, end, words };
    [typed, settled] = [mine, ""];

    // Until the answer comes, Enter must not take somebody who no longer matches.
    const terms = fold(words).split(" ");
    const textOf = (/** @type {Person} */ one) => fold(one.handle + one.name).replaceAll(" ", "");
    if (!listbox.hidden) show(people.filter((one) => terms.every((term) => textOf(one).includes(term))));
    const found = await peopleFor(root, readersOf(editor), words);
    if (typed !== mine || !isAtCaret()) return;
    show(found);
    if (listbox.hidden && fold(words).includes(" ")) settled = words;
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    if (!isAtCaret()) dismiss();
    if (listbox.hidden || isForInputMethod(event)) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") choose(chosen + (event.key === "ArrowUp" ? -1 : 1));
    else if (event.key === "Enter" || event.key === "Tab") take(people[chosen].handle);
    else if (event.key === "Escape") dismiss();
    else return;
    event.preventDefault();
  }

  box.addEventListener("input", onInput, { signal });
  // Before the form's own use of Escape.
  box.addEventListener("keydown", onKey, { signal });
  document.addEventListener("selectionchange", () => isAtCaret() || dismiss(), { signal });
  box.addEventListener("blur", dismiss, { signal });
  listbox.addEventListener("mousedown", (event) => event.preventDefault());
}
