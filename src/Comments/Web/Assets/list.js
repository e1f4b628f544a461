import { closest, find, numbered, opensElsewhere } from "./dom.js";
import { getPage, reasonFor } from "./server.js";
import { announce, say } from "./status.js";
import { showTimes } from "./times.js";

const address = new EventTarget();

/**
 * Redraws a list in place. It asks for the host's own page and takes the list out of it, so the address always says
 * what is shown. It sends "redraw" before it replaces anything and "redrawn" after.
 */
export class List extends EventTarget {
  #root;
  #shown = location.search;
  #latest = 0;
  #changes = 0;

  /** @param {HTMLElement} root */
  constructor(root) {
    super();
    this.#root = root;
    root.addEventListener("click", (event) => {
      const link = closest(event.target, ".cm-list a[data-nav]");
      if (!(link instanceof HTMLAnchorElement) || opensElsewhere(event)) return;
      event.preventDefault();
      this.#follow(link.search, link.dataset.nav === "page");
    });
    root.addEventListener("submit", (event) => {
      const form = event.target;
      if (!(form instanceof HTMLFormElement) || !form.dataset.nav || event.submitter?.hasAttribute("formaction"))
        return;
      event.preventDefault();
      const filled = /** @type {string[][]} */ ([...new FormData(form)].filter(([, value]) => value !== ""));
      this.#follow(`?${new URLSearchParams(filled)}`, false);
    });
    root.addEventListener("input", (event) => {
      const control = /** @type {HTMLInputElement} */ (event.target);
      const emptied = !control.value && new URLSearchParams(location.search).get(control.name);
      const picked = [...(control.list?.options ?? [])].some((option) => option.value === control.value);
      const isTyping = event instanceof InputEvent && event.inputType === "insertText";
      if (
        control.form?.dataset.nav &&
        (emptied || (picked && !isTyping) || control.matches("select, [type=checkbox]"))
      ) {
        control.form.requestSubmit();
      }
    });
    addEventListener("popstate", () => {
      if (location.search === this.#shown) return;
      closest(document.activeElement, ".cm-search")?.blur();
      this.load(location.search).catch(() => location.reload());
    });
    // The lists of a page share its address. One that fails to follow still shows what it did.
    address.addEventListener("changed", () => {
      if (location.search !== this.#shown) this.load(location.search).catch(() => {});
    });
  }

  get element() {
    return find(this.#root, ".cm-list");
  }

  /**
   * Loads the list for a query string. False if a later load has overtaken this one.
   * @param {string} search
   * @param {object} [how]
   * @param {(list: HTMLElement) => Promise<void>} [how.amend] Changes the new list before it is shown.
   * @param {boolean} [how.isUnasked]
   * @returns {Promise<boolean>}
   */
  async load(search, how = {}) {
    const turn = ++this.#latest;
    this.element.ariaBusy = "true";
    try {
      const changes = this.#changes;
      const { page, list } = await this.#fetch(search, how.isUnasked);
      await how.amend?.(list);
      if (turn !== this.#latest) return false;
      if (changes !== this.#changes) return await this.load(search, how);
      // A shorter list must not pull the page up.
      list.style.minHeight = `${Math.max(0, Math.min(this.element.offsetHeight, this.#heightOnScreen()))}px`;
      this.#replace(page, [[this.element, list]]);
      this.#shown = search;
      this.dispatchEvent(new Event("loaded"));
      return true;
    } finally {
      if (turn === this.#latest) this.element.ariaBusy = null;
    }
  }

  /**
   * Loads the list for a query string and makes that the address.
   * @param {string} search
   */
  async go(search) {
    const loaded = await this.load(search);
    if (loaded && search !== location.search) {
      history.pushState(null, "", location.pathname + search);
      address.dispatchEvent(new Event("changed"));
    }
    return loaded;
  }

  /**
   * Fetches one thread whatever its status, with the list around it for its counts.
   * @param {number | string} id
   */
  async fetchThread(id) {
    const query = new URLSearchParams(location.search);
    query.set("thread", `${id}`);
    const { page, list } = await this.#fetch(`?${query}`);
    return { page, list, thread: find(list, ".cm-thread") };
  }

  /**
   * Redraws one thread where it stands, even if the filter would now hide it. What was asked for before a later
   * change may lack that change, so it is asked for again.
   * @param {number | string} id
   */
  async redrawThread(id) {
    this.#changes++;
    const state = () => `${this.#changes} ${this.#shown}`;
    let [before, fetched] = [state(), await this.fetchThread(id)];
    while (before !== state()) [before, fetched] = [state(), await this.fetchThread(id)];
    const { page, list, thread } = fetched;
    const old = numbered(this.element, "thread", id);
    if (!old) return;
    this.#replace(page, [
      [old, thread],
      [find(this.element, ".cm-filters"), find(list, ".cm-filters")],
    ]);
  }

  /**
   * @param {string} search
   * @param {boolean} fromTop
   */
  async #follow(search, fromTop) {
    try {
      if (!(await this.go(search))) return;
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

  /** How tall the list must be for the page to reach the bottom of the screen at its present scroll position. */
  #heightOnScreen() {
    const slack = document.documentElement.scrollHeight - scrollY - innerHeight;
    return scrollY > 0 ? this.element.offsetHeight - slack : 0;
  }

  /**
   * @param {string} search
   * @param {boolean} [isUnasked]
   */
  async #fetch(search, isUnasked) {
    const position = [...document.querySelectorAll(".cm-list")].indexOf(this.element);
    const page = await getPage(location.pathname + search, isUnasked);
    const list = page.querySelectorAll(".cm-list")[position];
    if (!(list instanceof HTMLElement)) throw new Error("The page no longer has this list.");
    return { page, list };
  }

  /**
   * @param {Document} page
   * @param {[HTMLElement, HTMLElement][]} pairs Each element and its replacement.
   */
  #replace(page, pairs) {
    const [focused, scrolled] = [document.activeElement, scrollY];
    const openMenu = this.element.querySelector(".cm-filter-menu:popover-open")?.id;
    this.dispatchEvent(new Event("redraw"));
    for (const [old, fresh] of pairs) {
      showTimes(fresh);
      // The search box stays as it is while somebody types in it.
      if (focused?.matches(".cm-search")) fresh.querySelector(`#${focused.id}`)?.replaceWith(focused);
      old.replaceWith(fresh);
    }
    for (const synced of page.querySelectorAll("[data-comments-sync]")) {
      document.getElementById(synced.id)?.replaceChildren(...synced.childNodes);
    }
    this.dispatchEvent(new Event("redrawn"));
    if (openMenu) this.element.querySelector(`[popovertarget=${openMenu}]`)?.dispatchEvent(new MouseEvent("click"));
    if (focused?.id) document.getElementById(focused.id)?.focus({ preventScroll: true });
    scrollTo({ top: scrolled, behavior: "instant" });
  }
}
