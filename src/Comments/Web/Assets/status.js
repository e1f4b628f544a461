import { make } from "./dom.js";

// With names of their own, so that a morph of the page cannot take them for elements of the host's.
const spoken = Object.assign(document.createElement("comments-status"), { className: "cm-sr", role: "status" });
const toast = Object.assign(document.createElement("comments-status"), { className: "cm cm-toast", role: "status" });

let toastTimer = 0;

/** Puts both into the page, which may be a new one, or a copy with dead copies of them. */
export function attachStatus() {
  for (const one of document.querySelectorAll("comments-status")) if (one !== spoken && one !== toast) one.remove();
  if (!toast.isConnected) document.body.append(spoken, toast);
}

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
  attachStatus();
  clearTimeout(toastTimer);
  toast.replaceChildren(make("p", {}, message));
  const onclick = () => {
    dismiss();
    undo?.();
  };
  if (undo) toast.append(make("button", { className: "cm-button", onclick }, "Undo"));
  if (stays) toast.append(make("button", { className: "cm-button", onclick: dismiss }, "Dismiss"));
  else toastTimer = setTimeout(dismiss, 3000);
}
