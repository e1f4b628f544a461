/** A pointer that only crosses a link is gone sooner than this. */
const REST_MS = 60;

/** An older answer is fetched again, as its page or its reader's access may have changed. */
const FRESH_MS = 10_000;

/**
 * @param {Event} event
 * @param {string} selector
 */
function linkAt({ target }, selector) {
  const link = target instanceof Element && target.closest(selector);
  return link instanceof HTMLAnchorElement ? link : null;
}

/**
 * Whether a click on a link asks for another tab or window.
 * @param {MouseEvent} event
 */
export function opensElsewhere(event) {
  return event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
}

/**
 * The link of some kind that a click means to follow in this tab, if any.
 * @param {MouseEvent} event
 * @param {string} selector
 */
export function clickedLink(event, selector) {
  return opensElsewhere(event) ? null : linkAt(event, selector);
}

/**
 * Fetches where a link leads while the pointer rests on it. The answer serves one click on that link, and is dropped when the
 * pointer leaves.
 * @template T
 */
export class Prefetcher {
  /** @type {{url: string, startedAt: number, answer: Promise<T | null>} | null} */
  #held = null;
  #timer = 0;
  #load;

  /**
   * @param {EventTarget} within
   * @param {string} selector
   * @param {(link: HTMLAnchorElement) => string} urlOf
   * @param {(url: string) => Promise<T>} load
   * @param {AbortSignal} [signal]
   */
  constructor(within, selector, urlOf, load, signal) {
    this.#load = load;
    /** @param {Event} event */
    const rest = (event) => {
      const link = linkAt(event, selector);
      if (!link) return this.forget();
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#start(urlOf(link)), event.type === "pointerdown" ? 0 : REST_MS);
    };
    within.addEventListener("pointerover", rest, { signal });
    within.addEventListener("pointerdown", rest, { signal });
    within.addEventListener("submit", () => this.forget(), { signal });
    signal?.addEventListener("abort", () => this.forget());
  }

  /**
   * What has been prefetched for an address, or else a new answer.
   * @param {string} url
   */
  async take(url) {
    const held = this.#heldFor(url);
    this.forget();
    return (await held) ?? this.#load(url);
  }

  forget() {
    clearTimeout(this.#timer);
    this.#held = null;
  }

  /** @param {string} url */
  #start(url) {
    if (this.#heldFor(url)) return;
    this.#held = { url, startedAt: Date.now(), answer: this.#load(url).catch(() => null) };
  }

  /** @param {string} url */
  #heldFor(url) {
    return this.#held?.url === url && Date.now() - this.#held.startedAt < FRESH_MS ? this.#held.answer : null;
  }
}
