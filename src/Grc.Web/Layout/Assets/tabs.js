import { clickedLink, Prefetcher } from "../../../Shared/prefetch.js";

const TAB_LINK = ".tabs > a";

const tabInAddress = () => new URLSearchParams(location.search).get("tab");

/**
 * The header says that the page may never be shown, so that drawing it marks nothing as read.
 * @param {string} url
 */
async function fetchTab(url) {
  const response = await fetch(url, { headers: { Purpose: "prefetch" }, redirect: "error" });
  const main = new DOMParser().parseFromString(await response.text(), "text/html").querySelector("main");
  if (!response.ok || !main) throw new Error(`${url} answered ${response.status}`);
  return main;
}

/** Changes an item's tab without a page load. If that fails, the browser follows the link and shows why. */
export function switchTabsInPlace() {
  if (!document.querySelector(TAB_LINK)) return;
  const prefetcher = new Prefetcher(document, `${TAB_LINK}:not([aria-current])`, (link) => link.href, fetchTab);
  let shownTab = tabInAddress();
  let latest = 0;

  document.addEventListener("click", async (event) => {
    const link = clickedLink(event, TAB_LINK);
    if (!link) return;
    event.preventDefault();
    const turn = ++latest;
    const main = await prefetcher.take(link.href).catch(() => null);
    if (turn !== latest) return;
    if (!main) return location.assign(link.href);

    if (link.href !== location.href) history.pushState(null, "", link.href);
    shownTab = tabInAddress();
    document.querySelector("main")?.replaceWith(main);
    /** @type {HTMLElement | null} */ (main.querySelector(`${TAB_LINK}[aria-current]`))?.focus();
  });
  addEventListener("popstate", () => tabInAddress() === shownTab || location.reload());
}
