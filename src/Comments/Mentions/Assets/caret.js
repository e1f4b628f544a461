import { make } from "../../Web/Assets/dom.js";

/**
 * Where a character of a text box is on screen. A box tells nothing of its text's layout, so a copy is measured.
 * @param {HTMLTextAreaElement} box
 * @param {number} index
 */
export function placeOf(box, index) {
  const character = make("span", {}, box.value.slice(index, index + 1));
  const copy = make("div", {}, box.value.slice(0, index), character, box.value.slice(index + 1, index + 200));
  const style = getComputedStyle(box);
  for (const name of ["fontFamily", "fontSize", "lineHeight", "padding", "direction", "unicodeBidi", "tabSize"]) {
    Object.assign(copy.style, { [name]: Reflect.get(style, name) });
  }
  Object.assign(copy.style, { position: "absolute", left: 0, top: `${-box.scrollTop}px`, visibility: "hidden" });
  Object.assign(copy.style, { width: `${box.clientWidth}px`, whiteSpace: "pre-wrap", overflowWrap: "break-word" });
  box.after(copy);
  const place = character.getBoundingClientRect();
  copy.remove();
  return place;
}
