import { make } from "./dom.js";

const spoken = make("div", { className: "cm-sr", role: "status" });
const toast = make("div", { className: "cm cm-toast", role: "status" });
document.body.append(spoken, toast);

let timer = 0;

/**
 * Tells a screen reader of a change that the eye sees anyway.
 * @param {string} message
 */
export function announce(message) {
  spoken.replaceChildren(make("p", {}, message));
}

/**
 * Shows and speaks a message. One that the user must act on stays until it is dismissed.
 * @param {string} message
 * @param {boolean} [stays]
 * @param {() => void} [undo]
 */
export function say(message, stays = false, undo = undefined) {
  const dismiss = () => toast.replaceChildren();
  clearTimeout(timer);
  toast.replaceChildren(make("p", {}, message));
  const onclick = () => {
    dismiss();
    undo?.();
  };
  if (undo) toast.append(make("button", { className: "cm-button", onclick }, "Undo"));
  if (stays) toast.append(make("button", { className: "cm-button", onclick: dismiss }, "Dismiss"));
  else timer = setTimeout(dismiss, 3000);
}
