import { offerOwnZone } from "../../Export/Assets/as-of.js";
import { suggestMentions } from "../../Mentions/Assets/mentions.js";
import { setUpActions } from "../../Threads/Assets/actions.js";
import { Editors } from "../../Threads/Assets/editors.js";
import { watchForUpdates } from "../../Threads/Assets/live.js";
import { clearDrafts } from "../../Web/Assets/drafts.js";
import { List } from "../../Web/Assets/list.js";
import { keepTimesCurrent } from "../../Web/Assets/times.js";

keepTimesCurrent();

for (const root of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".cm:has(> .cm-list)"))) {
  const list = new List(root);
  if (root.dataset.comments) {
    const editors = root.querySelector("[data-editor]") ? new Editors(root, list) : null;
    if (root.dataset.mentions === "on") for (const editor of editors?.all ?? []) suggestMentions(root, editor);
    offerOwnZone(root);
    setUpActions(root, list, editors);
    watchForUpdates(root, list, editors);
  }
}

document.querySelector("[data-comments-print]")?.addEventListener("click", () => print());

document.addEventListener("submit", (event) => {
  if (event.target instanceof Element && event.target.matches("[data-comments-sign-out]")) clearDrafts();
});
