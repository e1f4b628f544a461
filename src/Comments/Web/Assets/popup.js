import { closest, find, isForInputMethod, make } from "./dom.js";
import { getPage } from "./server.js";
import { showTimes } from "./times.js";

/** @typedef {{left: number, top: number, width: number, height: number}} Box */

const MARGIN = 8;
const SMALLEST = { width: 240, height: 160 };
const USUAL = { width: 460, height: 340 };
const KEY_STEP = 24;
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
const clamp = (value, least, most) => Math.min(Math.max(value, least), most);
const room = () => ({ right: document.documentElement.clientWidth - MARGIN, bottom: innerHeight - MARGIN });

/** A window that floats beside the threads without blocking them, and that cannot leave the screen. */
export class Popup {
  /** @type {Box} */
  #box = { left: 0, top: 0, ...USUAL };
  /** @type {Box} Where the user put it, which it returns to when a small window grows again. */
  #chosen = this.#box;
  /** @type {HTMLElement | undefined} */
  #opener;
  #dialog;
  #signal;

  /**
   * @param {HTMLDialogElement} dialog
   * @param {AbortSignal} signal
   */
  constructor(dialog, signal) {
    this.#signal = signal;
    this.#dialog = dialog;
    this.#makeHandle(
      find(dialog, ".cm-popup-bar"),
      (from, x, y) => ({ ...from, left: from.left + x, top: from.top + y }),
      (from) => ({ ...from, left: from.left > MARGIN ? 0 : room().right }),
    );
    this.#makeHandle(
      find(dialog, "[data-popup=resize]"),
      (from, x, y) => ({
        ...from,
        width: Math.min(from.width + x, room().right - from.left),
        height: Math.min(from.height + y, room().bottom - from.top),
      }),
      (from) => ({ ...from, ...(from.height > USUAL.height ? USUAL : { width: 720, height: 640 }) }),
    );
    /** @param {KeyboardEvent} event */
    const closeOnEscape = (event) => {
      const taken = event.defaultPrevented || isForInputMethod(event) || document.querySelector(":popover-open");
      if (event.key === "Escape" && dialog.open && !taken) this.#close();
    };
    find(dialog, "[data-popup=close]").addEventListener("click", () => this.#close(), { signal });
    document.addEventListener("keydown", closeOnEscape, { signal });
    addEventListener("resize", () => dialog.open && this.#fit(this.#chosen), { signal });
    signal.addEventListener("abort", () => dialog.close());
    // A copy from a cache may have it open.
    dialog.close();
  }

  /**
   * @param {HTMLElement} opener
   * @param {string} title
   * @param {string} url
   * @param {string} selector Whose children to show, in what the address answers.
   */
  async open(opener, title, url, selector) {
    const content = find(this.#dialog, ".cm-popup-content");
    this.#opener = opener;
    find(this.#dialog, ".cm-popup-bar h2").textContent = title;
    content.replaceChildren(make("p", { className: "cm-hint" }, "Loading…"));
    if (!this.#dialog.open) {
      // Below the card, so that the comment can be read beside what it is about.
      const near = (opener.closest(".cm-card") ?? opener).getBoundingClientRect();
      this.#place({ ...this.#chosen, left: near.right - this.#chosen.width - MARGIN, top: near.bottom });
      this.#dialog.show();
    }
    content.focus({ preventScroll: true });
    const shown = await getPage(url)
      .then((page) => [...find(page, selector).childNodes])
      .catch(() => [make("p", { className: "cm-error", role: "alert" }, "This could not be loaded. Try again.")]);
    if (this.#opener !== opener || this.#signal.aborted) return;
    content.replaceChildren(...shown);
    showTimes(content);
  }

  #close() {
    const hadFocus = this.#dialog.contains(document.activeElement);
    this.#dialog.close();
    if (hadFocus) this.#opener?.focus({ preventScroll: true });
  }

  /** @param {Box} wanted */
  #place(wanted) {
    this.#fit(wanted);
    this.#chosen = this.#box;
  }

  /** @param {Box} wanted */
  #fit(wanted) {
    const { right, bottom } = room();
    const width = clamp(wanted.width, SMALLEST.width, right - MARGIN);
    const height = clamp(wanted.height, SMALLEST.height, bottom - MARGIN);
    const [left, top] = [clamp(wanted.left, MARGIN, right - width), clamp(wanted.top, MARGIN, bottom - height)];
    this.#box = { left, top, width, height };
    for (const [side, pixels] of Object.entries(this.#box)) this.#dialog.style.setProperty(side, `${pixels}px`);
  }

  /**
   * @param {HTMLElement} handle
   * @param {(from: Box, x: number, y: number) => Box} shifted For a drag or an arrow key.
   * @param {(from: Box) => Box} flipped For a plain click on its button, for those who cannot drag.
   */
  #makeHandle(handle, shifted, flipped) {
    let dragged = false;
    /** @type {<K extends keyof HTMLElementEventMap>(type: K, listener: (event: HTMLElementEventMap[K]) => void) => void} */
    const on = (type, listener) => handle.addEventListener(type, listener, { signal: this.#signal });
    on("pointerdown", (start) => {
      if (start.button !== 0 || closest(start.target, "[data-popup=close]")) return;
      const from = this.#box;
      dragged = false;
      (closest(start.target, "button") ?? handle).setPointerCapture(start.pointerId);
      handle.onpointermove = (event) => {
        const [x, y] = [event.clientX - start.clientX, event.clientY - start.clientY];
        dragged ||= Math.hypot(x, y) > 3;
        this.#place(shifted(from, x, y));
      };
    });
    on("lostpointercapture", () => {
      handle.onpointermove = null;
    });
    on("click", (event) => {
      const byKey = event.detail === 0;
      if ((byKey || !dragged) && closest(event.target, "[data-popup=move], [data-popup=resize]")) {
        this.#place(flipped(this.#box));
      }
    });
    on("keydown", (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      this.#place(shifted(this.#box, arrow[0] * KEY_STEP, arrow[1] * KEY_STEP));
    });
  }
}
