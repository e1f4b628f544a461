import { find } from "../../Web/Assets/dom.js";
import { poll } from "../../Web/Assets/server.js";

/** @import { List } from "../../Web/Assets/list.js" */

/**
 * Tells an admin of open threads whose assignee is gone. Finding them takes a query for each assignee.
 * @param {HTMLElement} root
 * @param {List} list
 */
export function pointToStranded(root, list) {
  async function count() {
    const link = root.querySelector(".cm-stranded");
    const answer = link && (await poll(`${root.dataset.comments}/stranded`));
    if (!link || !answer?.count || list.signal.aborted) return;
    find(link, "b").textContent = `${answer.count} open ${answer.count === 1 ? "thread" : "threads"}`;
    link.removeAttribute("hidden");
  }

  list.addEventListener("loaded", count);
  count();
}
