import { clickedLink, Prefetcher } from "../../../Shared/prefetch.js";
import { closest, find, numbered } from "./dom.js";
import { replaceList, replaceParts } from "./replace.js";
import { getPage, post, reasonFor } from "./server.js";
import { announce, say } from "./status.js";

/** @import { Answer, Upload } from "./server.js" */

const NAV_LINK = ".cm-list a[data-nav]";

/** @param {HTMLElement} list */
export const addressOf = (list) => new URL(list.dataset.address ?? "", location.href);

/**
 * False for a list that came as a fragment, from an address other than the page's.
 * @param {HTMLElement} list
 */
const isAtLocation = (list) =>
  new URLSearchParams(`=${addressOf(list).pathname}`).get("") === new URLSearchParams(`=${location.pathname}`).get("");

/** @param {ParentNode} page */
const listsIn = (page) => /** @type {HTMLElement[]} */ ([...page.querySelectorAll(".cm-list")]);

/** A host that changes pages without loading them restores only its own entries of the history, and not a list's. */
export function reloadForOtherPagesInHistory() {
  addEventListener("popstate", ({ state }) => {
    if (state?.comments && !listsIn(document).some(isAtLocation)) location.reload();
  });
}

/**
 * Redraws a list in place, from the answer to a change or else from the page that it is on, whose address then says what is
 * shown. It sends "redraw" before it replaces anything and "redrawn" after.
 */
export class List extends EventTarget {
  #root;
  #prefetcher;
  #latest = 0;
  #changes = 0;

  /**
   * @param {HTMLElement} root
   * @param {AbortSignal} signal Ends when the panel stops.
   */
  constructor(root, signal) {
    super();
    this.#root = root;
    this.signal = signal;
    const urlOf = (/** @type {HTMLAnchorElement} */ link) => this.#urlFor(link.search);
    this.#prefetcher = new Prefetcher(root, `${NAV_LINK}:not([aria-current])`, urlOf, getPage, signal);
    root.addEventListener("click", (event) => this.#onClick(event), { signal });
    root.addEventListener("submit", (event) => this.#onSubmit(event), { signal });
    root.addEventListener("input", (event) => this.#onInput(event), { signal });
    addEventListener("popstate", () => this.#followLocation().catch(() => location.reload()), { signal });
    // The lists of a page share its address. One that fails to follow still shows what it did.
    document.addEventListener("comments:navigated", () => this.#followLocation().catch(() => {}), { signal });
  }

  get element() {
    return find(this.#root, ".cm-list");
  }

  /** The query string that it was drawn for. */
  get search() {
    return addressOf(this.element).search;
  }

  /**
   * Loads the list for a query string. False if a later load has overtaken this one, or the panel has stopped.
   * @param {string} search
   * @param {object} [how]
   * @param {(list: HTMLElement) => Promise<void>} [how.amend] Changes the new list before it is shown.
   * @param {boolean} [how.isUnasked]
   * @param {HTMLElement} [how.drawn] The list, if the answer to a change has brought it.
   * @param {boolean} [how.isFromTop] Whether the list will be seen from its top.
   * @returns {Promise<boolean>}
   */
  async load(search, how = {}) {
    const turn = ++this.#latest;
    const isCurrent = () => turn === this.#latest && !this.signal.aborted;
    if (!how.drawn) this.element.ariaBusy = "true";
    try {
      const changes = this.#changes;
      const list = how.drawn ?? (await this.fetch(search, how.isUnasked));
      await how.amend?.(list);
      if (!isCurrent()) return false;
      if (changes !== this.#changes) return await this.load(search, { ...how, drawn: undefined });
      const page = how.drawn ? undefined : list.ownerDocument;
      replaceList(this, list, how.isFromTop);
      this.#syncHost(page);
      this.dispatchEvent(new Event("loaded"));
      return true;
    } catch (failure) {
      if (this.signal.aborted) return false;
      throw failure;
    } finally {
      if (isCurrent()) this.element.ariaBusy = null;
    }
  }

  /**
   * Loads the list for a query string and makes that the address.
   * @param {string} search
   * @param {Parameters<List["load"]>[1]} [how]
   */
  async go(search, how) {
    const loaded = await this.load(search, how);
    if (loaded && isAtLocation(this.element) && search !== location.search) {
      history.pushState({ comments: true }, "", location.pathname + search);
      document.dispatchEvent(new Event("comments:navigated"));
    }
    return loaded;
  }

  /** For a list from a cache, which lacks what has happened since and may have been kept under another address. */
  refresh() {
    this.element.ariaBusy = null;
    this.load(isAtLocation(this.element) ? location.search : this.search, { isUnasked: true }).catch(() => {});
  }

  /**
   * Posts a change. The answer brings the list along, unless something else has happened to the list meanwhile.
   * @param {string} url
   * @param {Record<string, string | string[]>} [fields]
   * @param {Upload} [upload]
   * @returns {Promise<Answer>}
   */
  async send(url, fields = {}, upload = undefined) {
    this.#changes++;
    const [before, address] = [this.#state, this.#urlFor(this.search)];
    // The ids in a panel depend on those before it, so beside another it can only be drawn with its whole page.
    const draw = `${document.querySelectorAll("[data-comments]").length === 1}`;
    const answer = await post(this.#root, url, { ...fields, address, draw }, upload);
    const isCurrent = !this.signal.aborted && before === this.#state;
    this.#changes++;
    this.#prefetcher.forget();
    return isCurrent ? answer : { ...answer, list: undefined };
  }

  /**
   * This list as its page has it under a query string.
   * @param {string} search
   * @param {boolean} [isUnasked]
   */
  async fetch(search, isUnasked) {
    const { element } = this;
    const key = element.dataset.list;
    const alike = (/** @type {ParentNode} */ page) => listsIn(page).filter((list) => list.dataset.list === key);
    const [position, url] = [alike(document).indexOf(element), this.#urlFor(search)];
    const list = alike(await (isUnasked ? getPage(url, true) : this.#prefetcher.take(url)))[position];
    if (!list) throw new Error("The page no longer has this list.");
    return list;
  }

  /**
   * A list with the same counts that has just one thread, whatever its status.
   * @param {number | string} id
   */
  fetchThread(id) {
    const query = new URLSearchParams(this.search);
    query.set("thread", `${id}`);
    return this.fetch(`?${query}`);
  }

  /**
   * Redraws one thread where it stands, even if the filter would now hide it. What was asked for before a later
   * change may lack that change, so it is asked for again.
   * @param {number | string} id
   * @param {HTMLElement} [drawn] What {@link fetchThread} would give, if the answer to a change has brought it.
   * @returns {Promise<void>}
   */
  async redrawThread(id, drawn) {
    const before = this.#state;
    const list = drawn ?? (await this.fetchThread(id));
    if (this.signal.aborted) return;
    if (before !== this.#state) return this.redrawThread(id);
    const [page, old, thread] = [list.ownerDocument, numbered(this.element, "thread", id), find(list, ".cm-thread")];
    if (!old) return;
    thread.dataset.since = list.dataset.since;
    replaceParts(this, [
      [old, thread],
      [find(this.element, ".cm-filters"), find(list, ".cm-filters")],
    ]);
    this.#syncHost(drawn ? undefined : page);
  }

  get #state() {
    return `${this.#changes} ${this.search}`;
  }

  /** @param {string} search */
  #urlFor(search) {
    return addressOf(this.element).pathname + search;
  }

  /** @param {MouseEvent} event */
  #onClick(event) {
    const link = clickedLink(event, NAV_LINK);
    if (!link) return;
    event.preventDefault();
    this.#follow(link.search, link.dataset.nav === "page");
  }

  /** @param {SubmitEvent} event */
  #onSubmit(event) {
    const form = event.target;
    if (!(form instanceof HTMLFormElement) || !form.dataset.nav || event.submitter?.hasAttribute("formaction")) return;
    event.preventDefault();
    const filled = new URLSearchParams(
      /** @type {string[][]} */ ([...new FormData(form)].filter(([, value]) => value)),
    );
    const size = filled.get("size");
    this.#follow(
      `?${filled}`,
      Boolean(size && !this.element.querySelector(`[name=size] > [value="${size}"][selected]`)),
    );
  }

  /** @param {Event} event */
  #onInput(event) {
    const control = /** @type {HTMLInputElement} */ (event.target);
    const isEmptied = !control.value && new URLSearchParams(this.search).get(control.name);
    if (control.form?.dataset.nav && (isEmptied || control.matches("select, [type=checkbox]"))) {
      control.form.requestSubmit();
    }
  }

  async #followLocation() {
    if (!isAtLocation(this.element) || location.search === this.search) return;
    closest(document.activeElement, ".cm-search")?.blur();
    if (await this.load(location.search)) announce(this.element.dataset.summary ?? "");
  }

  /**
   * @param {string} search
   * @param {boolean} fromTop
   */
  async #follow(search, fromTop) {
    const isFromTop = fromTop || this.element.getBoundingClientRect().top >= 0;
    try {
      if (!(await this.go(search, { isFromTop }))) return;
    } catch (failure) {
      say(`The list could not be loaded. ${reasonFor(failure)}`, true);
      return;
    }
    announce(this.element.dataset.summary ?? "");
    if (!fromTop) return;
    this.element.style.minHeight = "";
    this.element.tabIndex = -1;
    this.element.focus({ preventScroll: true });
    if (this.element.getBoundingClientRect().top < 0) this.element.scrollIntoView();
  }

  /**
   * Refreshes the host's own elements that ask for it, without holding up the list.
   * @param {Document} [page] The host's page, if it has just been fetched.
   */
  async #syncHost(page) {
    if (!page && !document.querySelector("[data-comments-sync]")) return;
    const before = this.#state;
    const fresh = page ?? (await getPage(this.#urlFor(this.search), true).catch(() => null));
    if (!fresh || this.signal.aborted || before !== this.#state) return;
    if (fresh.title && isAtLocation(this.element)) document.title = fresh.title;
    for (const synced of fresh.querySelectorAll("[data-comments-sync]")) {
      document.getElementById(synced.id)?.replaceChildren(...synced.childNodes);
    }
  }
}
