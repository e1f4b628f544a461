import { poll } from "../../Web/Assets/server.js";

/** @import { List } from "../../Web/Assets/list.js" */

/** @param {string} value */
function writeCookie(value) {
  const secure = location.protocol === "https:" ? "; secure" : "";
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing over plain HTTP.
  document.cookie = `comments=${value}; path=/; max-age=31536000; samesite=lax${secure}`;
}

/** Tells the server that this browser runs script, and so reports what has been seen. */
export function noteScript() {
  if (!/(^|; )comments=/.test(document.cookie)) writeCookie("script");
}

/**
 * Puts a remembered tick into the address, which every later request of the page goes by.
 * @param {HTMLElement} root
 */
export function adoptRemembered(root) {
  const address = new URL(location.href);
  if (!root.querySelector("[name=related][checked]") || address.searchParams.has("related")) return;
  address.searchParams.set("related", "true");
  history.replaceState(null, "", address);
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
    if (answer?.count) label?.replaceChildren(`${answer.count} ${answer.count === 1 ? "thread" : "threads"}`);
  }

  root.addEventListener("input", ({ target }) => {
    if (target instanceof HTMLInputElement && target.name === "related")
      writeCookie(target.checked ? "related" : "script");
  });
  list.addEventListener("loaded", count);
  count();
}
