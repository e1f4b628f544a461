import { ChosenFiles } from "./chosen-files.js";
import { find, make } from "./dom.js";
import { newKey } from "./drafts.js";
import { post } from "./server.js";
import { ThreadFields } from "./thread-fields.js";

/** @import { Draft, Drafts } from "./drafts.js" */
/** @import { Answer } from "./server.js" */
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

/** One text box. It saves a draft on every change, and lets go of the text only once the server has confirmed it. */
export class Editor {
  /** @type {Target | null} */
  target = null;
  /** @type {Set<string>} The targets whose text is on its way. */
  #sending = new Set();
  #key = "";
  /** @type {string | undefined} */
  #version;
  #root;
  #drafts;

  /**
   * @param {HTMLElement} root
   * @param {HTMLFormElement} form
   * @param {Drafts} drafts
   * @param {(target: Target, answer: Answer) => void} onAnswer
   */
  constructor(root, form, drafts, onAnswer) {
    this.#root = root;
    this.#drafts = drafts;
    this.form = form;
    // Drafts take over from the browser's own memory of the form, which would outlast a sign-out.
    form.autocomplete = "off";
    /** @type {HTMLTextAreaElement} */
    this.box = find(form, "textarea");
    const input = form.querySelector("[type=file]");
    const refuse = (/** @type {string} */ message) => find(form, ".cm-error").replaceChildren(message);
    this.files = input instanceof HTMLInputElement ? new ChosenFiles(form, input, refuse) : null;
    this.fields = new ThreadFields(form);
    form.addEventListener("input", () => this.#saveDraft());
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      const target = this.target;
      if (!target || this.#sending.has(target.name)) return;
      onAnswer(target, await this.#send(target, event.submitter?.getAttribute("name") === "close"));
    });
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
    if (!typed || typed === draft?.body) return;
    this.box.value = draft ? `${draft.body}\n${typed}` : typed;
    this.#saveDraft();
  }

  /** @param {Draft | null} draft */
  #fill(draft) {
    this.#key = draft?.key ?? newKey();
    this.#version = draft?.version ?? this.target?.version;
    this.box.value = draft?.body ?? this.target?.body ?? "";
    this.form.classList.toggle("cm-has-draft", Boolean(draft));
    this.#showState();
  }

  #saveDraft() {
    if (!this.target) return;
    const changed = this.box.value.trim() !== "" && this.box.value !== this.target.body;
    const draft = { body: this.box.value, key: this.#key, version: this.#version, fields: this.fields.changed };
    if (changed) this.#drafts.save(this.target.name, draft);
    else this.#drafts.remove(this.target.name);
    this.form.classList.toggle("cm-has-draft", changed);
  }

  /**
   * @param {Target} target
   * @param {boolean} andClose
   */
  async #send(target, andClose) {
    this.#saveDraft();
    this.#sending.add(target.name);
    this.#showState();
    const fields = { body: this.box.value, key: this.#key, version: this.#version ?? "", close: `${andClose}` };
    const files = this.files?.of(target.name) ?? [];
    const onProgress = (/** @type {number} */ part) => this.files?.showProgress(part);
    const all = { ...target.item, ...this.fields.changed, ...this.fields.replaced, ...fields };
    const answer = await post(this.#root, target.url, all, { files, onProgress });
    if (answer.status === 0) answer.message = (await this.files?.dropUnreadable(target.name)) || answer.message;
    this.files?.showProgress();
    this.#sending.delete(target.name);
    if (answer.ok) {
      this.#drafts.remove(target.name);
      this.files?.set(target.name, []);
    }
    // The user may have moved the box to another card meanwhile.
    if (this.target?.name !== target.name) return answer;

    if (answer.ok) {
      this.#fill(null);
      this.fields.fill(target.threadInfo, undefined);
      return answer;
    }
    if (answer.keyIsSpent) this.#key = newKey();
    if (answer.current) this.#version = `${answer.current.version}`;
    this.#saveDraft();
    this.#showState(answer);
    this.box.focus();
    return answer;
  }

  /** @param {Answer} [refusal] */
  #showState(refusal) {
    // Read-only while it is being sent, or what was typed meanwhile would be cleared with the rest.
    this.box.readOnly = this.#sending.has(this.target?.name ?? "");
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
