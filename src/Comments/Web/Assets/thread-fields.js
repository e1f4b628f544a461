import { find, make } from "./dom.js";

/**
 * @typedef {object} ThreadInfo Who reads a thread, and who is to deal with it by when.
 * @property {string} share The firm's key, or nothing for an internal thread.
 * @property {string} readers The firm's name.
 * @property {boolean} [isCutOff] Whether that firm can no longer read it.
 * @property {boolean} [isQuiet] Whether no firm sees its item, so that "Internal" goes without saying.
 * @property {Record<string, string> | null} owner The assignee and due date, or null if they cannot be set here.
 */

const OWNER = ["assignee", "due"];

/** An editor's fields beside its text: who will read it, the assignee and the due date. Any of them may be missing. */
export class ThreadFields {
  #form;
  #share = "";

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.#form = form;
  }

  /** The key of the firm that will read the text. */
  get share() {
    return this.#field("share")?.value ?? this.#share;
  }

  /** What differs from the thread as it was drawn, so that nothing is sent that would undo somebody else's change. */
  get changed() {
    const names = ["share", ...OWNER].filter((name) => this.#field(name)?.value !== this.#drawn(name));
    return Object.fromEntries(names.map((name) => [name, this.#field(name)?.value ?? ""]));
  }

  /** What the changed ones were drawn with, by which the server knows that somebody else's change is being replaced. */
  get replaced() {
    return Object.fromEntries(
      OWNER.filter((name) => name in this.changed).map((name) => [`${name}Was`, this.#drawn(name) ?? ""]),
    );
  }

  /**
   * @param {ThreadInfo | undefined} threadInfo Nothing for a new thread.
   * @param {Record<string, string> | undefined} draft
   */
  fill(threadInfo, draft) {
    this.#share = threadInfo?.share ?? "";
    const readers = this.#form.querySelector(".cm-readers");
    if (threadInfo && readers) {
      readers.classList.toggle("cm-outside", Boolean(threadInfo.share));
      const name = make("bdi", {}, threadInfo.readers);
      const outcome = threadInfo.isCutOff ? " cannot read this now" : " will read this";
      readers.replaceChildren(...(threadInfo.share ? ["Shared: ", name] : ["Internal: no firm"]), outcome);
      readers.toggleAttribute("hidden", Boolean(threadInfo.isQuiet));
    }

    const share = this.#field("share");
    if (share) share.value = draft?.share ?? "";
    // The draft's firm is no longer offered.
    if (share && !share.value) share.value = "";
    if (!this.#field("assignee")) return;

    /** @type {HTMLDetailsElement} */
    const owner = find(this.#form, ".cm-owner");
    owner.hidden = threadInfo?.owner === null;
    owner.open = OWNER.some((name) => draft?.[name] !== undefined);
    for (const name of OWNER) {
      const drawn = threadInfo?.owner?.[name] ?? "";
      Object.assign(find(owner, `[name=${name}Was]`), { value: drawn });
      Object.assign(find(owner, `[name=${name}]`), { value: (owner.hidden ? undefined : draft?.[name]) ?? drawn });
    }
  }

  /** @param {string} name */
  #drawn(name) {
    return this.#field(name) ? (this.#field(`${name}Was`)?.value ?? "") : undefined;
  }

  /** @param {string} name */
  #field(name) {
    return /** @type {HTMLInputElement | null} */ (this.#form.querySelector(`[name=${name}]`));
  }
}
