import { closest, find, make } from "../../Web/Assets/dom.js";
import { Drafts } from "../../Web/Assets/drafts.js";
import { Editor } from "../../Web/Assets/editor.js";
import { announce, say } from "../../Web/Assets/status.js";
import { cardFor, present, showWhole, threadInfoOf, typedText } from "./cards.js";

/** @import { Target } from "../../Web/Assets/editor.js" */
/** @import { List } from "../../Web/Assets/list.js" */
/** @import { Answer } from "../../Web/Assets/server.js" */

/** @type {Record<string, string>} Where the box under a card posts to, for each thing that it can be opened for. */
const PATHS = { reply: "replies", edit: "edit", assign: "assign", internal: "internal" };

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
   */
  constructor(root, list) {
    this.#root = root;
    this.#list = list;
    this.#drafts = new Drafts(root);
    const onAnswer = this.#onAnswer.bind(this);
    this.#inline = new Editor(root, find(root, "[data-editor=inline]"), this.#drafts, onAnswer);
    const form = root.querySelector("[data-editor=fixed]");
    if (form instanceof HTMLFormElement) {
      const [commentableType, commentableId] = [form.commentableType.value, form.commentableId.value];
      const name = `new:${commentableType}:${commentableId}`;
      this.#bottom = new Editor(root, form, this.#drafts, onAnswer);
      this.#bottom.aim({ name, url: form.action, item: { commentableType, commentableId } }, this.#bottom.box.value);
    }
    this.#inline.form.addEventListener("keydown", (event) => {
      const isTaken = event.defaultPrevented || event.isComposing || root.querySelector("dialog[open]");
      if (event.key === "Escape" && !isTaken) this.close();
    });
    list.addEventListener("redraw", () => root.append(this.#inline.form));
    list.addEventListener("redrawn", () => this.#arrange());
    this.#arrange();
  }

  get all() {
    return this.#bottom ? [this.#inline, this.#bottom] : [this.#inline];
  }

  /** The card that is being replied to or edited. */
  get card() {
    return cardFor(this.#root, this.#open?.id);
  }

  /**
   * Opens the inline box under a card, or closes it if it is open there already.
   * @param {string} mode One of {@link PATHS}.
   * @param {string} id
   */
  toggle(mode, id) {
    const card = cardFor(this.#root, id);
    const thread = closest(card, ".cm-thread");
    if (!card || !thread || (this.#open?.id === id && this.#open.mode === mode)) return this.close();

    const [form, editing] = [this.#inline.form, mode === "edit"];
    // Saving a text's beginning would lose its rest.
    if (editing && card.querySelector(":scope > .cm-more")) {
      showWhole(card).then((isWhole) => isWhole && this.toggle(mode, id));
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
    this.#arrange();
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

  discard() {
    const [open, name] = [this.#open, this.#inline.target?.name ?? ""];
    const draft = this.#drafts.load(name);
    const files = this.#inline.files?.of(name) ?? [];
    this.#drafts.remove(name);
    this.#inline.files?.set(name, []);
    this.close();
    if (!open || !draft) return;
    say("Draft discarded.", true, () => {
      // Whatever has been typed there since stays, after it.
      const since = this.#drafts.load(name)?.body;
      this.#drafts.save(name, since ? { ...draft, body: `${draft.body}\n${since}` } : draft);
      this.#inline.files?.set(name, [...files, ...this.#inline.files.of(name)]);
      if (!cardFor(this.#root, open.id))
        return say(`The draft is back on #${open.id}, which is not in this list.`, true);
      this.#open = null;
      this.toggle(open.mode, open.id);
      this.#arrange();
    });
  }

  /** Leads to the box for a new thread. */
  startThread() {
    this.close();
    this.#bottom?.box.focus({ preventScroll: true });
    this.#bottom?.form.scrollIntoView({ block: "center" });
  }

  /** Whether the user is in the middle of a text. */
  get isWriting() {
    return Boolean(this.#open || this.#bottom?.box.value.trim());
  }

  /**
   * This page's query string, with the list's parameters taken from another address.
   * @param {string} url
   */
  #searchFor(url) {
    const [search, wanted] = [new URLSearchParams(location.search), new URL(url, location.href).searchParams];
    for (const name of this.#list.element.dataset.parameters?.split(" ") ?? []) {
      const value = wanted.get(name);
      if (value === null) search.delete(name);
      else search.set(name, value);
    }
    return search.size ? `?${search}` : "";
  }

  /** Makes the page agree with which box is open and which drafts there are. */
  #arrange() {
    const card = this.card;
    if (!card) this.#open = null;
    for (const marker of this.#root.querySelectorAll(".cm-draft")) marker.remove();
    this.#root.querySelector(".cm-editing")?.classList.remove("cm-editing");
    const replying = this.#root.querySelector("[data-action=reply][aria-expanded]");
    replying?.replaceChildren("Reply");
    replying?.removeAttribute("aria-expanded");

    this.#inline.form.hidden = !card;
    if (this.#bottom) this.#bottom.form.hidden = Boolean(card);
    if (card && this.#inline.form.parentNode !== card) card.append(this.#inline.form);
    if (this.#open?.mode === "edit") card?.classList.add("cm-editing");
    const button = this.#open?.mode === "reply" ? card?.querySelector("[data-action=reply]") : null;
    button?.replaceChildren("Replying");
    button?.setAttribute("aria-expanded", "true");

    // The marker also opens the draft, which a closed thread has no Reply button to do.
    for (const target of this.#drafts.targets()) {
      const [mode, id] = target.split(":");
      const footer = mode === "new" ? null : cardFor(this.#root, id)?.querySelector("[popover]");
      if (!footer || (this.#open?.id === id && this.#open.mode === mode)) continue;
      const onclick = () => this.toggle(mode, id);
      const words = { edit: "Unsaved changes", internal: "Internal draft" }[mode] ?? "Draft";
      footer.after(make("button", { className: "cm-draft", onclick }, words));
    }
  }

  /**
   * @param {Target} target
   * @param {Answer} answer
   */
  async #onAnswer(target, answer) {
    const [mode, id] = target.name.split(":");
    const stillOpen = this.#open?.id === id && this.#open.mode === mode;
    if (!answer.ok) {
      if (mode !== "new" && !stillOpen) say(`${answer.message} Your text is kept as a draft.`, true);
      return;
    }
    if (stillOpen) this.close();
    // Going to the new thread could take away the card under which they have since begun to write.
    const isNewThread = mode === "new" || mode === "internal";
    if (isNewThread && this.#open) return say(`Your comment is posted. Reload to see it. ${answer.notice ?? ""}`, true);
    const search = this.#searchFor(answer.url ?? "");
    // The shared thread is still to be answered, so it stays in view.
    const stays = mode === "internal" && search !== this.#searchFor(location.href);
    try {
      if (isNewThread && !stays) await this.#list.go(search);
      else await this.#list.redrawThread(stays ? id : (answer.threadId ?? ""));
    } catch {
      say("Your comment is saved, but the list could not be loaded. Reload the page to see it.", true);
      return;
    }
    const done = { edit: "Comment saved.", assign: "Saved." }[mode] ?? "Comment posted.";
    announce(`${done} ${answer.notice ?? ""}`);
    const card = cardFor(this.#root, stays ? id : answer.id);
    // Somebody who is already typing the next comment keeps the focus.
    const typing = this.#open || (document.activeElement === this.#bottom?.box && this.#bottom.box.value);
    if (card && !typing) present(card, answer.notice);
    else if (answer.notice) say(answer.notice, true);
  }
}
