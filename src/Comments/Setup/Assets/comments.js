import { offerOwnZone } from "../../Export/Assets/as-of.js";
import { watchInbox, watchInboxList } from "../../Inbox/Assets/inbox.js";
import { suggestMentions } from "../../Mentions/Assets/mentions.js";
import { suggestAssignees } from "../../Mentions/Assets/people.js";
import { setUpActions } from "../../Threads/Assets/actions.js";
import { Editors } from "../../Threads/Assets/editors.js";
import { fillPeopleFilters } from "../../Threads/Assets/filter-people.js";
import { setUpKeys } from "../../Threads/Assets/keys.js";
import { watchForUpdates } from "../../Threads/Assets/live.js";
import { keepPlaceInLongLists } from "../../Threads/Assets/place.js";
import { adoptRemembered, noteScript, setUpRelated } from "../../Threads/Assets/related.js";
import { keepSelection } from "../../Threads/Assets/selection.js";
import { pointToStranded } from "../../Threads/Assets/stranded.js";
import { reportSeen } from "../../Threads/Assets/unread.js";
import { closest } from "../../Web/Assets/dom.js";
import { clearDrafts } from "../../Web/Assets/drafts.js";
import { definePanel } from "../../Web/Assets/element.js";
import { List, reloadForOtherPagesInHistory } from "../../Web/Assets/list.js";
import { attachStatus } from "../../Web/Assets/status.js";
import { keepTimesCurrent, showTimesSoon } from "../../Web/Assets/times.js";

/**
 * @param {HTMLElement} root
 * @param {List} list
 * @param {boolean} isRestored
 */
function startThreads(root, list, isRestored) {
  adoptRemembered(list);
  const editors = root.querySelector("[data-editor]") ? new Editors(root, list, isRestored) : null;
  if (editors && root.dataset.mentions === "on") {
    for (const editor of editors.all) suggestMentions(root, editor, list.signal);
    suggestAssignees(root, editors.all, list.signal);
  }
  setUpActions(root, list, editors);
  setUpRelated(root, list);
  setUpKeys(root, list);
  fillPeopleFilters(root, list);
  keepSelection(root, list);
  pointToStranded(root, list);
  offerOwnZone(root, list.signal);
  reportSeen(root, list);
  watchForUpdates(root, list, editors);
}

/** @type {import("../../Web/Assets/element.js").Start} */
function startPanel(root, signal, isRestored) {
  attachStatus();
  showTimesSoon();
  noteScript();
  if (!root.querySelector(":scope > .cm-list")) return;
  const list = new List(root, signal);
  if (root.dataset.comments) startThreads(root, list, isRestored);
  if (list.element.dataset.inbox) watchInboxList(list);
  if (isRestored) list.refresh();
}

definePanel(startPanel);
noteScript();
keepTimesCurrent();
keepPlaceInLongLists();
reloadForOtherPagesInHistory();
watchInbox();
document.addEventListener("click", (event) => closest(event.target, "[data-comments-print]") && print());
document.addEventListener("submit", (event) => closest(event.target, "[data-comments-sign-out]") && clearDrafts());
