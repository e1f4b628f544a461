/**
 * @typedef {object} Draft
 * @property {string} body
 * @property {string} key Kept with the text, so that sending it again after a reload makes no second comment.
 * @property {string} [version] The version that an edit began from.
 * @property {Record<string, string>} [fields] The firm, assignee and due date that were chosen with it.
 * @property {string} [item] The type and key of the item that it is about, with a colon between them.
 */

const PREFIX = "comments:draft:";

export function newKey() {
  return crypto.getRandomValues(new BigUint64Array(2)).join("-");
}

/**
 * Storage throws when it is full or turned off.
 * @template T
 * @param {() => T} use
 */
export function attempt(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** @param {string} prefix */
function slots(prefix) {
  return attempt(() => Object.keys(localStorage).filter((slot) => slot.startsWith(prefix))) ?? [];
}

/** @type {Map<string, Drafts>} They outlast their panels, which a host's navigation replaces. */
const draftsByPrefix = new Map();

/** @param {HTMLElement} root */
export function draftsOf(root) {
  const prefix = `${PREFIX}${root.dataset.tenant}:${root.dataset.user}:`;
  const drafts = draftsByPrefix.get(prefix) ?? new Drafts(prefix);
  draftsByPrefix.set(prefix, drafts);
  return drafts;
}

addEventListener("beforeunload", (event) => {
  if ([...draftsByPrefix.values()].some((drafts) => drafts.wouldBeLost)) event.preventDefault();
});

export function clearDrafts() {
  draftsByPrefix.clear();
  for (const slot of slots(PREFIX)) localStorage.removeItem(slot);
}

/**
 * One user's unsent texts, by target: `reply:12`, `edit:12` or `new:record:7`. Each page writes to slots of its own,
 * so that two tabs never overwrite each other, and a tab remembers which slot to read after a reload. It sends
 * "answered" when the server has answered for one.
 */
export class Drafts extends EventTarget {
  /** @type {Set<string>} The targets whose text is on its way. */
  sending = new Set();
  /** @type {Map<string, File[]>} The files that are to go with each. They last as long as the page. */
  files = new Map();
  /** @type {Map<string, {slot: string, json: string, isUnstored?: boolean}>} What this page has loaded or written. */
  #held = new Map();
  #page = newKey();
  #prefix;

  /** @param {string} prefix */
  constructor(prefix) {
    super();
    this.#prefix = prefix;
  }

  /** Whether anything is held only in memory. */
  get wouldBeLost() {
    return (
      [...this.#held.values()].some((held) => held.isUnstored) ||
      [...this.files.values()].some((files) => files.length > 0)
    );
  }

  targets() {
    return new Set([
      ...this.#held.keys(),
      ...slots(this.#prefix).map((slot) => slot.slice(this.#prefix.length).split("|")[0]),
    ]);
  }

  /**
   * @param {string} target
   * @returns {Draft | null}
   */
  load(target) {
    const found = this.#find(target);
    if (found) this.#held.set(target, found);
    return JSON.parse(found?.json ?? "null");
  }

  /**
   * Reads a draft without taking it over, as another tab may still be writing it.
   * @param {string} target
   * @returns {Draft | null}
   */
  peek(target) {
    return JSON.parse(this.#find(target)?.json ?? "null");
  }

  /** @param {string} target */
  #find(target) {
    const name = this.#prefix + target;
    const stored = this.#held.has(target) ? [] : slots(`${name}|`);
    const slot = stored.find((one) => one === sessionStorage.getItem(name)) ?? stored[0];
    return slot ? { slot, json: localStorage.getItem(slot) ?? "null" } : this.#held.get(target);
  }

  /** For a new panel, which should find what other tabs have written or posted since. */
  forgetStored() {
    for (const [target, held] of this.#held)
      if (!held.isUnstored && !this.sending.has(target)) this.#held.delete(target);
  }

  /**
   * @param {string} target
   * @param {Draft} draft
   */
  save(target, draft) {
    const [slot, json] = [`${this.#prefix}${target}|${this.#page}`, JSON.stringify(draft)];
    const isStored = attempt(() => {
      localStorage.setItem(slot, json);
      sessionStorage.setItem(this.#prefix + target, slot);
      if (this.#held.get(target)?.slot !== slot) this.remove(target);
      return true;
    });
    this.#held.set(target, { slot, json, isUnstored: !isStored });
  }

  /**
   * Removes the draft that this page holds, unless another tab has changed it since.
   * @param {string} target
   */
  remove(target) {
    const held = this.#held.get(target);
    attempt(() => {
      if (held && (held.isUnstored || localStorage.getItem(held.slot) === held.json))
        localStorage.removeItem(held.slot);
    });
    this.#held.delete(target);
  }
}
