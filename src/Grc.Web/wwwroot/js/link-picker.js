// Saves a link without leaving the page, so that open branches, scroll position and focus stay as they are.

const form = /** @type {HTMLFormElement} */ (document.querySelector("[data-link-picker]"));
const status = /** @type {HTMLElement} */ (form.querySelector("[data-picker-status]"));
let saving = Promise.resolve(true);
let waiting = 0;
let isRepeatClick = false;

form.addEventListener("submit", (event) => {
  event.preventDefault();
  // The second click of a double click would land on the opposite button and undo the first.
  if (isRepeatClick || event.submitter?.hidden) return;
  const fields = new URLSearchParams();
  for (const [name, value] of new FormData(form, event.submitter)) fields.append(name, String(value));
  // Linking, unlinking and linking again from this one page is no repeat.
  fields.delete("__SendOnce");
  waiting++;
  saving = saving.then(() => save(fields)).finally(() => waiting--);
});

// Leaving at once would drop the changes that still wait their turn.
document.addEventListener("click", async (event) => {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  if (!link || waiting === 0 || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (await saving) location.assign(link.href);
});

document.addEventListener("submit", async (event) => {
  const other = event.target;
  if (!(other instanceof HTMLFormElement) || other === form || waiting === 0) return;
  event.preventDefault();
  if (await saving) other.requestSubmit(event.submitter);
});

form.addEventListener("click", (event) => {
  isRepeatClick = event.detail > 1;
});

/**
 * @param {URLSearchParams} fields
 * @returns {Promise<boolean>} Whether it was saved.
 */
async function save(fields) {
  status.textContent = "Saving…";
  try {
    const response = await fetch(form.action, { method: "POST", body: fields });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    if (response.ok) showStates(page);
    const message = page.querySelector(response.ok ? ".notice" : "h1")?.textContent ?? "";
    report(response.ok ? message : `Not saved. ${message}. Reload the page and try again.`, response.ok);
    return response.ok;
  } catch {
    report("Not saved. The server cannot be reached. Try again.", false);
    return false;
  }
}

/** @param {Document} page */
function showStates(page) {
  const focused = document.activeElement?.id ?? "";
  for (const fresh of page.querySelectorAll("[data-link-state]")) {
    const shown = document.getElementById(fresh.id);
    if (shown && !shown.isEqualNode(fresh)) shown.replaceWith(fresh);
  }
  document.getElementById(focused)?.focus({ preventScroll: true });
}

/**
 * @param {string} message
 * @param {boolean} saved
 */
function report(message, saved) {
  status.textContent = message;
  status.className = saved ? "hint" : "field-validation-error";
  if (!saved) status.scrollIntoView({ block: "nearest" });
}
