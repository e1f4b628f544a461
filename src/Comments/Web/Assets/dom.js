/**
 * An element that the module's own markup always has.
 * @template {Element} [T=HTMLElement]
 * @param {ParentNode} within
 * @param {string} selector
 * @returns {T}
 */
export function find(within, selector) {
  const found = within.querySelector(selector);
  if (!found) throw new Error(`Comments: no element matches ${selector}`);
  return /** @type {T} */ (found);
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {...(Node | string)} children
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @param {EventTarget | null} target
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
export function closest(target, selector) {
  return target instanceof Element ? target.closest(selector) : null;
}

/**
 * The number at the end of an id such as `comment-12`.
 * @param {Element | null | undefined} element
 */
export function idOf(element) {
  return element?.id.split("-")[1] ?? "";
}

/**
 * The element with an id such as `comment-12`, which has a suffix if an earlier panel of the page shows the same.
 * @param {ParentNode} within
 * @param {string} kind
 * @param {number | string | undefined} number
 * @returns {HTMLElement | null}
 */
export function numbered(within, kind, number) {
  if (!number) return null;
  return within.querySelector(`#${kind}-${number}`) ?? within.querySelector(`[id^="${kind}-${number}-"]`);
}

/**
 * Whether a key is an input method's. Safari ends the composition before it tells of the key that ended it.
 * @param {KeyboardEvent} event
 */
export function isForInputMethod(event) {
  return event.isComposing || event.keyCode === 229;
}

/** @param {() => void} work */
export function afterPaint(work) {
  requestAnimationFrame(() => setTimeout(work));
}
