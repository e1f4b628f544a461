// Carries "Include the requirements under it" into the picker's search, its links and a reload.

const choice = /** @type {HTMLInputElement} */ (document.querySelector("[type=checkbox][name=beneath]"));
const inSearch = /** @type {HTMLInputElement} */ (document.querySelector(".search [name=beneath]"));

/** @param {string} address */
function withChoice(address) {
  const url = new URL(address);
  if (choice.checked) url.searchParams.delete("beneath");
  else url.searchParams.set("beneath", "false");
  return url.href;
}

function carryChoice() {
  inSearch.disabled = choice.checked;
  history.replaceState(history.state, "", withChoice(location.href));
  for (const link of document.querySelectorAll("main a")) {
    if (link instanceof HTMLAnchorElement && link.pathname === location.pathname) link.href = withChoice(link.href);
  }
}

choice.addEventListener("change", carryChoice);
// After Back, the browser may have restored the tick by itself.
addEventListener("pageshow", carryChoice);
