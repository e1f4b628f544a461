import { watchInbox } from "../../Inbox/Assets/inbox.js";
import { suggestMentions } from "../../Mentions/Assets/mentions.js";
import { suggestAssignees } from "../../Mentions/Assets/people.js";
import { setUpActions } from "../../Threads/Assets/actions.js";
import { Editors } from "../../Threads/Assets/editors.js";
import { setUpKeys } from "../../Threads/Assets/keys.js";
import { watchForUpdates } from "../../Threads/Assets/live.js";
import { keepPlaceInLongLists } from "../../Threads/Assets/place.js";
import { adoptRemembered, noteScript, setUpRelated } from "../../Threads/Assets/related.js";
import { reportSeen } from "../../Threads/Assets/unread.js";
import { clearDrafts } from "../../Web/Assets/drafts.js";
import { List } from "../../Web/Assets/list.js";
import { keepTimesCurrent } from "../../Web/Assets/times.js";

const roots = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".cm:has(> .cm-list)")]);
for (const root of roots) adoptRemembered(root);
const lists = roots.map((root) => new List(root));

for (const [index, root] of roots.entries()) {
  const list = lists[index];
  if (root.dataset.comments) {
    const editors = root.querySelector("[data-editor]") ? new Editors(root, list) : null;
    for (const editor of (root.dataset.mentions === "on" && editors?.all) || []) {
      suggestMentions(root, editor);
      suggestAssignees(root, editor);
    }
    if (root.querySelector("[data-zone]")) {
      import("../../Export/Assets/as-of.js").then(({ offerOwnZone }) => offerOwnZone(root));
    }
    setUpActions(root, list, editors);
    setUpRelated(root, list);
    setUpKeys(root, list);
    reportSeen(root, list);
    watchForUpdates(root, list, editors);
    if (!new URLSearchParams(list.element.dataset.view).get("commentableType")) {
      import("../../Threads/Assets/selection.js").then(({ keepSelection }) => keepSelection(root, list));
      import("../../Threads/Assets/stranded.js").then(({ pointToStranded }) => pointToStranded(root, list));
    }
  }
}

keepTimesCurrent();
keepPlaceInLongLists();
watchInbox(lists.find((list) => list.element.dataset.inbox));
if (document.querySelector(".cm-post, .cm-inbox-link")) noteScript();

document.querySelector("[data-comments-print]")?.addEventListener("click", () => print());

document.addEventListener("submit", (event) => {
  if (event.target instanceof Element && event.target.matches("[data-comments-sign-out]")) clearDrafts();
});
