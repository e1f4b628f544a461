import { setUpDrafts } from "./drafts.js";
import { switchTabsInPlace } from "./tabs.js";

setUpDrafts();
switchTabsInPlace();
