import { closest, find, idOf, isForInputMethod, make } from "../../Web/Assets/dom.js";
import { draftsOf } from "../../Web/Assets/drafts.js";
import { Editor } from "../../Web/Assets/editor.js";
import { announce, say } from "../../Web/Assets/status.js";
import { cardFor, drawnAt, present, showWhole, threadInfoOf, typedText } from "./cards.js";
import { markDrafts } from "./draft-marks.js";

/** @import { Answered, Send } from "../../Web/Assets/editor.js" */
/** @import { List } from "../../Web/Assets/list.js" */

/** @type {Record<string, string>} Where the box under a card posts to, for each thing that it can be opened for. */
const PATHS = { reply: "replies", edit: "edit", assign: "assign", internal: "internal" };

/** @type {{mode: string, id: string, hadFocus: boolean} | null} The box that was open when the last panel stopped. */
let interrupted = null;

/** The box at the bottom and the one that moves from card to card. Only one of them shows at a time. */
export class Editors {
  /** @type {{mode: string, id: string} | null} */
  #open = null;
  /** @type {Editor | undefined} */
  #bottom;
  #inline;
  #root;
  #list;
  #drafts;

  /**
   * @param {HTMLElement} root
   * @param {List} list
   * @param {boolean} isRestored Then what is in the boxes is an old copy of a draft.
   */
  constructor(root, list, isRestored) {
    const { signal } = list;
    this.#root = root;
    this.#list = list;
    this.#drafts = draftsOf(root);
    if (document.querySelectorAll("[data-comments]").length === 1) this.#drafts.forgetStored();

    /** @type {Send} */
    const send = ({ url }, fields, upload) =>
      list.send(url, { ...fields, threadDrawn: drawnAt(closest(this.card, ".cm-thread")) }, upload);
    this.#inline = new Editor(find(root, "[data-editor=inline]"), this.#drafts, send, signal);
    const form = root.querySelector("[data-editor=fixed]");
    if (form instanceof HTMLFormElement) {
      if (isRestored) form.reset();
      const [commentableType, commentableId] = [form.commentableType.value, form.commentableId.value];
      const name = `new:${commentableType}:${commentableId}`;
      this.#bottom = new Editor(form, this.#drafts, send, signal);
      this.#bottom.aim({ name, url: form.action, item: { commentableType, commentableId } }, this.#bottom.box.value);
    }

    /** @param {KeyboardEvent} event */
    const closeOnEscape = (event) => {
      const isTaken = event.defaultPrevented || isForInputMethod(event) || root.querySelector("dialog[open]");
      if (event.key === "Escape" && !isTaken) this.close();
    };
    this.#inline.form.addEventListener("keydown", closeOnEscape, { signal });
    this.#drafts.addEventListener("answered", (event) => this.#show(/** @type {CustomEvent} */ (event).detail), {
      signal,
    });
    list.addEventListener("redraw", () => root.append(this.#inline.form));
    list.addEventListener("redrawn", () => this.#arrange());
    signal.addEventListener("abort", () => this.#stop());
    this.#arrange();
    this.#resume();
  }

  get all() {
    return this.#bottom ? [this.#inline, this.#bottom] : [this.#inline];
  }

  /** The card that is being replied to or edited. */
  get card() {
    return cardFor(this.#root, this.#open?.id);
  }

  /** Whether the user is in the middle of a text. */
  get isWriting() {
    return Boolean(this.#open || this.#bottom?.box.value.trim());
  }

  /**
   * Opens the inline box under a card, or closes it if it is open there already.
   * @param {string} mode One of {@link PATHS}.
   * @param {string} id
   * @param {boolean} [takesFocus]
   */
  toggle(mode, id, takesFocus = true) {
    const card = cardFor(this.#root, id);
    const thread = closest(card, ".cm-thread");
    if (!card || !thread || (this.#open?.id === id && this.#open.mode === mode)) return this.close();

    const [form, editing] = [this.#inline.form, mode === "edit"];
    // Saving a text's beginning would lose its rest.
    if (editing && card.querySelector(":scope > .cm-more")) {
      showWhole(card).then((isWhole) => isWhole && !this.#list.signal.aborted && this.toggle(mode, id, takesFocus));
      return;
    }
    const body = typedText(card);
    this.#open = { mode, id };
    const threadInfo = mode === "internal" ? { share: "", readers: "", owner: {} } : threadInfoOf(thread);
    this.#inline.aim({
      name: `${mode}:${id}`,
      url: `${this.#root.dataset.comments}/${id}/${PATHS[mode]}`,
      threadInfo: editing ? { ...threadInfo, owner: null } : threadInfo,
      hasNoText: mode === "assign",
      item: { commentableType: thread.dataset.type ?? "", commentableId: thread.dataset.id ?? "" },
      ...(editing && { body, version: card.dataset.version ?? "1" }),
    });
    const byline = card.querySelectorAll(":scope > header > :is(.cm-name, .cm-handle)");
    const name = make("bdi", {}, [...byline].map((part) => part.textContent).join(" "));
    const label = { edit: ["Edit your comment"], internal: ["New internal thread about this one"] }[mode];
    find(form, "label").replaceChildren(...(label ?? ["Reply to ", name]));
    find(form, "[name=close]").hidden = mode !== "reply" || !thread.querySelector("[data-action=close]");
    if (mode === "assign") find(form, ".cm-owner").setAttribute("open", "");
    card.closest("details")?.setAttribute("open", "");
    this.#arrange();
    if (!takesFocus) return;
    (mode === "assign" ? find(form, "[name=assignee]") : this.#inline.box).focus({ preventScroll: true });
    form.scrollIntoView({ block: "nearest" });
  }

  /** Hides the inline box. Its draft stays. */
  close() {
    const card = this.card;
    this.#open = null;
    this.#arrange();
    if (card) find(card, "footer button").focus();
  }

  /**
   * Hides a box that a thread has no use for once it is closed.
   * @param {string} threadId
   */
  closeIn(threadId) {
    const needsOpenThread = this.#open?.mode === "reply" || this.#open?.mode === "assign";
    if (needsOpenThread && idOf(closest(this.card, ".cm-thread")) === threadId) this.close();
  }

  /** @param {string} [name] The draft's, if it is not the one in the inline box. */
  discard(name = this.#inline.target?.name ?? "") {
    const [mode, id] = name.split(":");
    const [draft, files] = [this.#drafts.load(name), this.#drafts.files.get(name) ?? []];
    const wasOpen = this.#isOpen(name);
    this.#drafts.remove(name);
    this.#inline.files?.set(name, []);
    if (wasOpen) this.close();
    else this.#arrange();
    if (!draft) return;
    say("Draft discarded.", true, () => {
      // Whatever has been typed there since stays, after it.
      const since = this.#drafts.load(name)?.body;
      this.#drafts.save(name, since ? { ...draft, body: `${draft.body}\n${since}` } : draft);
      this.#inline.files?.set(name, [...files, ...this.#inline.files.of(name)]);
      if (this.#list.signal.aborted) return;
      if (!wasOpen || !cardFor(this.#root, id)) return this.#arrange();
      this.#open = null;
      this.toggle(mode, id);
    });
  }

  /** Leads to the box for a new thread. */
  startThread() {
    this.close();
    this.#bottom?.box.focus({ preventScroll: true });
    this.#bottom?.form.scrollIntoView({ block: "center" });
  }

  /** @param {string} name A target's. */
  #isOpen(name) {
    return `${this.#open?.mode}:${this.#open?.id}` === name;
  }

  #stop() {
    interrupted = this.#open && { ...this.#open, hadFocus: this.#inline.form.contains(document.activeElement) };
    this.#open = null;
    this.#placeBoxes();
  }

  /** A host that refreshes its page must not take the box from under somebody's hands. */
  #resume() {
    const was = interrupted;
    interrupted = null;
    if (was && cardFor(this.#root, was.id)) this.toggle(was.mode, was.id, was.hadFocus);
  }

  /** Makes the page agree with which box is open and which drafts there are. */
  #arrange() {
    this.#placeBoxes();
    markDrafts(this.#root, this.#drafts, [this.#bottom?.target?.name, `${this.#open?.mode}:${this.#open?.id}`]);
  }

  #placeBoxes() {
    const card = this.card;
    if (!card) this.#open = null;
    this.#root.querySelector(".cm-editing")?.classList.remove("cm-editing");
    const replying = this.#root.querySelector("[data-action=reply][aria-expanded]");
    replying?.replaceChildren("Reply");
    replying?.removeAttribute("aria-expanded");

    const home = card ?? this.#root;
    this.#root.classList.toggle("cm-writing", Boolean(card));
    this.#inline.form.hidden = !card;
    if (this.#bottom) this.#bottom.form.hidden = Boolean(card);
    if (this.#inline.form.parentNode !== home) home.append(this.#inline.form);
    if (this.#open?.mode === "edit") card?.classList.add("cm-editing");
    const button = this.#open?.mode === "reply" ? card?.querySelector("[data-action=reply]") : null;
    button?.replaceChildren("Replying");
    button?.setAttribute("aria-expanded", "true");
  }

  /**
   * Shows the outcome of this panel's post, or of one that a stopped panel made here.
   * @param {Answered} answered
   */
  async #show(answered) {
    const { target, answer, origin } = answered;
    const [mode, id] = target.name.split(":");
    const isHere = mode === "new" ? this.#bottom?.target?.name === target.name : cardFor(this.#root, id);
    if (origin !== this.#list.signal && !(origin.aborted && isHere)) return;
    answered.isShown = answer.ok || mode === "new" || this.#isOpen(target.name);
    if (!answer.ok) return;
    if (this.#isOpen(target.name)) this.close();
    // Going to the new thread could take away the card under which they have since begun to write.
    if (answer.address && this.#open)
      return say(`Your comment is posted. Reload to see it. ${answer.notice ?? ""}`, true);
    const how = { drawn: answer.list, isFromTop: idOf(answer.list?.querySelector(".cm-thread")) === `${answer.id}` };
    try {
      if (answer.address) await this.#list.go(new URL(answer.address, location.href).search, how);
      else await this.#list.redrawThread(answer.threadId ?? "", answer.list);
    } catch {
      say("Your comment is saved, but the list could not be loaded. Reload the page to see it.", true);
      return;
    }
    const done = { edit: "Comment saved.", assign: "Saved." }[mode] ?? "Comment posted.";
    announce(`${done} ${answer.notice ?? ""}`);
    const card = cardFor(this.#root, answer.id);
    // Somebody who is already typing the next comment keeps the focus.
    const typing = this.#open || (document.activeElement === this.#bottom?.box && this.#bottom.box.value);
    if (card && !typing) present(card, answer.notice);
    else if (answer.notice) say(answer.notice, true);
  }
}
