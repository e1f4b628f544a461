import { afterPaint } from "./dom.js";
import { showTimes } from "./times.js";

/** @import { List } from "./list.js" */

/**
 * Leaves the threads below the screen until after the first paint, which then takes a fraction of the time. Their heights
 * are guessed meanwhile, so it suits only a list that is seen from its top.
 * @param {HTMLElement} list
 */
function layOutTopFirst(list) {
  list.classList.add("cm-arriving");
  afterPaint(() => list.classList.remove("cm-arriving"));
}

/**
 * Puts a new drawing in a list's place, and keeps it in view.
 * @param {List} list
 * @param {HTMLElement} fresh
 * @param {boolean} [isFromTop]
 */
export function replaceList(list, fresh, isFromTop) {
  const { top, height } = list.element.getBoundingClientRect();
  // While its head is on screen, a shorter list must not pull the page up under the pointer.
  if (top >= 0 && scrollY > 0) {
    const slack = document.documentElement.scrollHeight - scrollY - innerHeight;
    fresh.style.minHeight = `${Math.max(0, height - slack)}px`;
  }
  if (isFromTop) layOutTopFirst(fresh);
  replaceParts(list, [[list.element, fresh]]);
  const wasInView = top < 0 && top + height > 0;
  if (wasInView && fresh.getBoundingClientRect().bottom < Math.min(top + height, innerHeight / 2)) {
    fresh.scrollIntoView({ block: fresh.offsetHeight > innerHeight ? "end" : "start", behavior: "instant" });
  }
}

/**
 * Keeps the focus, the scroll position and an open Filter menu.
 * @param {List} list
 * @param {[HTMLElement, HTMLElement][]} pairs Each element and its replacement.
 */
export function replaceParts(list, pairs) {
  const [focused, scrolled] = [document.activeElement, scrollY];
  const openMenu = list.element.querySelector(".cm-filter-menu:popover-open")?.id;
  list.dispatchEvent(new Event("redraw"));
  for (const [old, fresh] of pairs) {
    showTimes(fresh);
    // The search box stays as it is while somebody types in it.
    if (focused?.matches(".cm-search")) fresh.querySelector(`#${focused.id}`)?.replaceWith(focused);
    old.replaceWith(fresh);
  }
  list.dispatchEvent(new Event("redrawn"));
  if (openMenu) list.element.querySelector(`[popovertarget=${openMenu}]`)?.dispatchEvent(new MouseEvent("click"));
  if (focused?.id) document.getElementById(focused.id)?.focus({ preventScroll: true });
  scrollTo({ top: scrolled, behavior: "instant" });
}
