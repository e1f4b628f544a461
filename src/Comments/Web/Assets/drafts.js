/**
 * @typedef {object} Draft
 * @property {string} body
 * @property {string} key Kept with the text, so that sending it again after a reload makes no second comment.
 * @property {string} [version] The version that an edit began from.
 * @property {Record<string, string>} [fields] The firm, assignee and due date that were chosen with it.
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

export function clearDrafts() {
  for (const slot of slots(PREFIX)) localStorage.removeItem(slot);
}

/**
 * One user's unsent texts, by target: `reply:12`, `edit:12` or `new:record:7`. Each page writes to slots of its own,
 * so that two tabs never overwrite each other, and a tab remembers which slot to read after a reload.
 */
export class Drafts {
  /** @type {Map<string, {slot: string, json: string, isUnstored?: boolean}>} What this page has loaded or written. */
  #held = new Map();
  #page = newKey();
  #prefix;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#prefix = `${PREFIX}${root.dataset.tenant}:${root.dataset.user}:`;
    addEventListener("beforeunload", (event) => {
      if ([...this.#held.values()].some((held) => held.isUnstored)) event.preventDefault();
    });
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
    const name = this.#prefix + target;
    const stored = this.#held.has(target) ? [] : slots(`${name}|`);
    const slot = stored.find((one) => one === sessionStorage.getItem(name)) ?? stored[0];
    if (slot) this.#held.set(target, { slot, json: localStorage.getItem(slot) ?? "null" });
    return JSON.parse(this.#held.get(target)?.json ?? "null");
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
