/**
 * Brings a panel to life, until the signal ends that. Markup that is restored has been alive before, so it may be out of date
 * and has leftovers.
 * @typedef {(root: HTMLElement, signal: AbortSignal, isRestored: boolean) => void} Start
 */

/** The server never draws it. So a morph to new markup removes it, and a copy from a cache has it. */
const STARTED = "data-started";

/** On what a script has put into the server's markup. */
const ADDED = "data-added";

/**
 * Marks an element as the script's own, so that it goes when its panel stops.
 * @template {Element} T
 * @param {T} element
 */
export function added(element) {
  element.setAttribute(ADDED, "");
  return element;
}

/** @param {Start} start */
export function definePanel(start) {
  // Another version's script may have come with a later page.
  if (customElements.get("comments-panel")) return;
  let starts = 0;

  class Panel extends HTMLElement {
    static observedAttributes = [STARTED];
    /** @type {{controller: AbortController, mark: string} | null} */
    #running = null;

    connectedCallback() {
      this.#startSoon();
    }

    disconnectedCallback() {
      this.#stop();
    }

    /** A morph changes an element's attributes before its children, which it then finds as they were drawn. */
    attributeChangedCallback() {
      if (!this.#running || this.getAttribute(STARTED) === this.#running.mark) return;
      this.#stop();
      this.#startSoon();
    }

    /** Once whoever is changing the page has finished. */
    #startSoon() {
      queueMicrotask(() => {
        if (this.#running || !this.isConnected) return;
        const isRestored = this.hasAttribute(STARTED);
        this.#running = { controller: new AbortController(), mark: `${++starts}` };
        this.setAttribute(STARTED, this.#running.mark);
        this.#removeAdded();
        start(this, this.#running.controller.signal, isRestored);
      });
    }

    #stop() {
      this.#running?.controller.abort();
      this.#running = null;
      this.#removeAdded();
    }

    #removeAdded() {
      for (const element of this.querySelectorAll(`[${ADDED}]`)) element.remove();
    }
  }

  customElements.define("comments-panel", Panel);
}
