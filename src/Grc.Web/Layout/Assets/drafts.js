// Keeps what is typed in a form until the server has saved it, or the person discards it or signs out.

/**
 * The changed fields alone, by name, so that a restored draft shows colleagues' changes to the others.
 * `baseline` is the server's hash of the value that the change began from.
 * @typedef {Record<string, {value: string, baseline: string | null}>} Draft
 */

/** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Field */

const PREFIX = "grc:draft:";

/**
 * Storage throws when it is full or turned off.
 * @param {() => void} use
 * @returns {boolean} Whether it worked.
 */
function withStorage(use) {
  try {
    use();
    return true;
  } catch {
    return false;
  }
}

/** @param {string} prefix */
function slots(prefix) {
  return Object.keys(localStorage).filter((slot) => slot.startsWith(prefix));
}

/**
 * Each page writes to a slot of its own, so that two tabs never overwrite each other. A tab remembers its last slot.
 * @param {string} name
 */
function removeOwnDraft(name) {
  localStorage.removeItem(sessionStorage.getItem(PREFIX + name) ?? "");
  sessionStorage.removeItem(PREFIX + name);
}

/**
 * This tab's draft, or else one that another tab has left.
 * @param {string} name
 * @returns {Draft}
 */
function readDraft(name) {
  const stored = slots(`${PREFIX}${name}|`);
  const slot = stored.find((one) => one === sessionStorage.getItem(PREFIX + name)) ?? stored[0];
  if (!slot) return {};
  sessionStorage.setItem(PREFIX + name, slot);
  return JSON.parse(localStorage.getItem(slot) ?? "{}");
}

/**
 * @param {string} name
 * @param {Draft} draft
 */
function writeDraft(name, draft) {
  const slot = `${PREFIX}${name}|${crypto.getRandomValues(new BigUint64Array(1))}`;
  if (Object.keys(draft).length > 0) localStorage.setItem(slot, JSON.stringify(draft));
  removeOwnDraft(name);
  sessionStorage.setItem(PREFIX + name, slot);
}

/** @param {Field} field */
function read(field) {
  return field instanceof HTMLInputElement && field.type === "checkbox" ? `${field.checked}` : field.value;
}

/**
 * @param {Field} field
 * @param {string} value
 */
function write(field, value) {
  if (field instanceof HTMLInputElement && field.type === "checkbox") field.checked = value === "true";
  else field.value = value;
}

/** @param {HTMLElement} notice */
function keepDraft(notice) {
  const name = notice.dataset.draft ?? "";
  const form = /** @type {HTMLFormElement} */ (notice.closest("form"));
  const fields = /** @type {Field[]} */ ([...form.querySelectorAll("input:not([type=hidden]), textarea, select")]);
  const baselineField = /** @type {HTMLInputElement} */ (form.querySelector("[name=baseline]"));
  const versionField = /** @type {HTMLInputElement} */ (form.querySelector("[data-version]"));
  const baseline = new URLSearchParams(baselineField.value);
  const drawn = new Map(fields.map((field) => [field, read(field)]));
  // A refused form comes back with what was typed, not what is saved, and with any conflict already shown.
  const wasPosted = notice.dataset.posted === "true";
  /** @type {Draft} */
  let draft = {};
  let isStored = true;

  /** @param {Field} field */
  const isChanged = (field) => read(field) !== drawn.get(field) || (wasPosted && field.name in draft);

  /** @returns {Draft} */
  function changes() {
    const entries = fields.filter(isChanged).map((field) => {
      const began = draft[field.name]?.baseline ?? baseline.get(field.name);
      return [field.name, { value: read(field), baseline: began }];
    });
    return Object.fromEntries(entries);
  }

  function store() {
    draft = changes();
    isStored = withStorage(() => writeDraft(name, draft));
  }

  function restore() {
    for (const field of fields.filter((one) => one.name in draft)) write(field, draft[field.name].value);
    const restored = fields.filter((field) => read(field) !== drawn.get(field));
    const overtaken = restored.filter((field) => draft[field.name].baseline !== baseline.get(field.name));
    notice.hidden = restored.length === 0;
    if (wasPosted || overtaken.length === 0) return;

    // Posts them as changes to the older text, so that the server shows both and overwrites nothing.
    const older = new URLSearchParams(baseline);
    for (const field of overtaken) older.set(field.name, draft[field.name].baseline ?? "");
    baselineField.value = `${older}`;
    versionField.value = "0";
    notice.classList.add("warning");
    notice.querySelector("[data-draft-conflict]")?.removeAttribute("hidden");
  }

  function discard() {
    withStorage(() => removeOwnDraft(name));
    isStored = true;
  }

  withStorage(() => {
    draft = readDraft(name);
  });
  restore();
  draft = changes();
  if (Object.keys(draft).length === 0) discard();

  form.addEventListener("input", store);
  form.addEventListener("submit", () => {
    isStored = true;
  });
  form.querySelector("[data-draft-cancel]")?.addEventListener("click", discard);
  notice.querySelector("[data-draft-discard]")?.addEventListener("click", () => {
    discard();
    location.reload();
  });
  addEventListener("beforeunload", (event) => {
    if (!isStored) event.preventDefault();
  });
}

export function setUpDrafts() {
  const saved = document.querySelector("[data-saved-draft]")?.getAttribute("data-saved-draft");
  if (saved) withStorage(() => removeOwnDraft(saved));

  const notice = document.querySelector("form > [data-draft]");
  if (notice instanceof HTMLElement) keepDraft(notice);

  document.addEventListener("submit", ({ target }) => {
    if (!(target instanceof Element && target.matches("[data-comments-sign-out]"))) return;
    withStorage(() => {
      for (const slot of slots(PREFIX)) localStorage.removeItem(slot);
    });
  });
}
