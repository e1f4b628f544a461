import { addressOf } from "../../Web/Assets/list.js";
import { poll } from "../../Web/Assets/server.js";

/** @import { List } from "../../Web/Assets/list.js" */

/** @param {string} value */
function writeCookie(value) {
  const secure = location.protocol === "https:" ? "; secure" : "";
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing over plain HTTP.
  document.cookie = `comments=${value}; path=/; max-age=31536000; samesite=lax${secure}`;
}

/** Tells the server that a signed-in reader's browser runs script, and so reports what has been seen. */
export function noteScript() {
  const isSignedIn = document.querySelector(".cm-post, .cm-inbox-link");
  if (isSignedIn && !/(^|; )comments=/.test(document.cookie)) writeCookie("script");
}

/**
 * Puts a remembered tick into the address, which every later request of the page goes by.
 * @param {List} list
 */
export function adoptRemembered(list) {
  const address = addressOf(list.element);
  if (!list.element.querySelector("[name=related][checked]") || address.searchParams.has("related")) return;
  const wasAtLocation = address.pathname === location.pathname;
  address.searchParams.set("related", "true");
  list.element.dataset.address = address.pathname + address.search;
  if (wasAtLocation) history.replaceState(history.state, "", list.element.dataset.address + location.hash);
}

/**
 * Remembers the checkbox for related threads, and says beside it how many it would add.
 * @param {HTMLElement} root
 * @param {List} list
 */
export function setUpRelated(root, list) {
  async function count() {
    const label = root.querySelector(".cm-related-count:empty");
    const answer =
      label &&
      root.querySelector(".cm-thread") &&
      (await poll(`${root.dataset.comments}/related?${list.element.dataset.view}`));
    if (answer?.count && !list.signal.aborted)
      label?.replaceChildren(`${answer.count} ${answer.count === 1 ? "thread" : "threads"}`);
  }

  /** @param {Event} event */
  function remember({ target }) {
    if (target instanceof HTMLInputElement && target.name === "related")
      writeCookie(target.checked ? "related" : "script");
  }

  root.addEventListener("input", remember, { signal: list.signal });
  list.addEventListener("loaded", count);
  count();
}
