import { ChosenFiles } from "./chosen-files.js";
import { find, make } from "./dom.js";
import { newKey } from "./drafts.js";
import { say } from "./status.js";
import { ThreadFields } from "./thread-fields.js";

/** @import { Draft, Drafts } from "./drafts.js" */
/** @import { Answer, Upload } from "./server.js" */
/** @import { ThreadInfo } from "./thread-fields.js" */

/**
 * @typedef {object} Target
 * @property {string} name Its draft's name.
 * @property {string} url
 * @property {{commentableType: string, commentableId: string}} item
 * @property {string} [body] For an edit, the text as it stands.
 * @property {string} [version] And its version.
 * @property {ThreadInfo} [threadInfo] Of the thread that it is in.
 * @property {boolean} [hasNoText] For a change of the assignee or due date alone.
 */

/**
 * What the drafts' "answered" event tells.
 * @typedef {object} Answered
 * @property {Target} target
 * @property {Answer} answer
 * @property {AbortSignal} origin That of the panel which sent it.
 * @property {boolean} [isShown] Set by the panel that shows the outcome.
 */

/** @typedef {(target: Target, fields: Record<string, string>, upload: Upload) => Promise<Answer>} Send */

/** One text box. It saves a draft on every change, and lets go of the text only once the server has confirmed it. */
export class Editor {
  /** @type {Target | null} */
  target = null;
  #key = "";
  /** @type {string | undefined} */
  #version;
  /** The text that names the chosen files, while the user has written none. */
  #prefilled = "";
  #drafts;
  #signal;

  /**
   * @param {HTMLFormElement} form
   * @param {Drafts} drafts
   * @param {Send} send
   * @param {AbortSignal} signal
   */
  constructor(form, drafts, send, signal) {
    this.#drafts = drafts;
    this.#signal = signal;
    this.form = form;
    // Drafts take over from the browser's own memory of the form, which would outlast a sign-out.
    form.autocomplete = "off";
    /** @type {HTMLTextAreaElement} */
    this.box = find(form, "textarea");
    const input = form.querySelector("[type=file]");
    const refuse = (/** @type {string} */ message) => find(form, ".cm-error").replaceChildren(message);
    this.files = input instanceof HTMLInputElement ? new ChosenFiles(form, input, refuse, drafts.files, signal) : null;
    this.files?.addEventListener("change", () => this.#prefill());
    this.fields = new ThreadFields(form);

    /** @param {SubmitEvent} event */
    const submit = (event) => {
      event.preventDefault();
      if (!this.target || drafts.sending.has(this.target.name)) return;
      this.#send(send, this.target, event.submitter?.getAttribute("name") === "close");
    };
    form.addEventListener("submit", submit, { signal });
    form.addEventListener("input", () => this.#onInput(), { signal });
    drafts.addEventListener("answered", (event) => this.#settle(/** @type {CustomEvent} */ (event).detail), { signal });
    // The draft has the text. Left in the form, it would end up under whatever item the form is morphed into.
    signal.addEventListener("abort", () => form.reset());
  }

  /**
   * Points the box at a target and fills it with that target's draft.
   * @param {Target} target
   * @param {string} [typed] What was typed before the script ran.
   */
  aim(target, typed) {
    const draft = this.#drafts.load(target.name);
    this.target = target;
    // What was chosen before the script ran outranks the draft.
    const chosen = typed === undefined ? {} : this.fields.changed;
    this.#fill(draft);
    this.fields.fill(target.threadInfo, { ...draft?.fields, ...chosen });
    this.form.classList.toggle("cm-no-text", Boolean(target.hasNoText));
    this.files?.aim(target.version || target.hasNoText ? "" : target.name);
    if (!typed || typed === draft?.body) return this.#prefill();
    this.box.value = draft ? `${draft.body}\n${typed}` : typed;
    this.#saveDraft();
  }

  /** @param {Draft | null} draft */
  #fill(draft) {
    this.#key = draft?.key ?? newKey();
    this.#prefilled = "";
    this.#version = draft?.version ?? this.target?.version;
    this.box.value = draft?.body ?? this.target?.body ?? "";
    this.form.classList.toggle("cm-has-draft", Boolean(draft));
    this.#showState();
  }

  /** A comment needs a text, so files that are chosen for an empty box bring one. */
  #prefill() {
    if (this.box.value.trim() !== "" && this.box.value !== this.#prefilled) return;
    const names = this.files?.of(this.target?.name ?? "").map((file) => file.name) ?? [];
    if (names.length === 0 && !this.#prefilled) return;
    this.#prefilled = names.length > 0 ? `Attached: ${names.join(", ")}` : "";
    this.box.value = this.#prefilled;
    // Typing replaces it.
    this.box.setSelectionRange(0, this.#prefilled.length);
    this.#onInput();
  }

  #onInput() {
    // Without its files, which a reload loses, the prefilled text would be untrue.
    this.#saveDraft(this.box.value === this.#prefilled ? "" : this.box.value);
    if (this.box.ariaInvalid && this.box.value.trim() !== "") this.#showState();
  }

  #saveDraft(body = this.box.value) {
    if (!this.target) return;
    const { name, item } = this.target;
    const changed = body.trim() !== "" && body !== this.target.body;
    const draft = { body, key: this.#key, version: this.#version, fields: this.fields.changed };
    if (changed) this.#drafts.save(name, { ...draft, item: `${item.commentableType}:${item.commentableId}` });
    else this.#drafts.remove(name);
    this.form.classList.toggle("cm-has-draft", changed);
  }

  /**
   * The panel may stop before the answer comes. Whichever has that target by then shows it.
   * @param {Send} send
   * @param {Target} target
   * @param {boolean} andClose
   */
  async #send(send, target, andClose) {
    this.#saveDraft();
    this.#drafts.sending.add(target.name);
    this.#showState();
    const fields = { body: this.box.value, key: this.#key, version: this.#version ?? "", close: `${andClose}` };
    const files = this.files?.of(target.name) ?? [];
    const onProgress = (/** @type {number} */ part) => this.files?.showProgress(part);
    const all = { ...target.item, ...this.fields.changed, ...this.fields.replaced, ...fields };
    const answer = await send(target, all, { files, onProgress });
    if (answer.status === 0) answer.message = (await this.files?.dropUnreadable(target.name)) || answer.message;
    this.files?.showProgress();
    this.#drafts.sending.delete(target.name);
    if (answer.ok) {
      this.#drafts.remove(target.name);
      this.#drafts.files.delete(target.name);
    }

    /** @type {Answered} */
    const detail = { target, answer, origin: this.#signal };
    this.#drafts.dispatchEvent(new CustomEvent("answered", { detail }));
    if (detail.isShown) return;
    if (answer.ok) say(`Your comment is saved. ${answer.notice ?? ""}`, Boolean(answer.notice));
    else say(`${answer.message} Your text is kept as a draft.`, true);
  }

  /** @param {Answered} answered */
  #settle({ target, answer }) {
    // The user may have moved the box to another card meanwhile.
    if (this.target?.name !== target.name) return;
    if (answer.ok) {
      this.#fill(null);
      this.fields.fill(target.threadInfo, undefined);
      this.files?.set(target.name, []);
      return;
    }
    if (answer.keyIsSpent) this.#key = newKey();
    if (answer.current) this.#version = `${answer.current.version}`;
    this.#saveDraft();
    this.#showState(answer);
    this.box.focus();
  }

  /** @param {Answer} [refusal] */
  #showState(refusal) {
    // Read-only while it is being sent, or what was typed meanwhile would be cleared with the rest.
    this.box.readOnly = this.#drafts.sending.has(this.target?.name ?? "");
    this.form.ariaBusy = `${this.box.readOnly}`;
    const [idle, busy] = this.#version || this.target?.hasNoText ? ["Save", "Saving…"] : ["Post", "Posting…"];
    find(this.form, "[data-role=post]").textContent = this.box.readOnly ? busy : idle;
    this.box.ariaInvalid = refusal?.status === 400 ? "true" : null;
    const error = find(this.form, ".cm-error");
    error.textContent = refusal?.message ?? "";
    if (refusal?.status === 401)
      error.append(" ", make("a", { href: location.href, target: "_blank" }, "Sign in in a new tab"));
    find(this.form, ".cm-saved").hidden = !refusal?.current;
    find(this.form, ".cm-saved .cm-body").textContent = refusal?.current?.body ?? "";
  }
}
