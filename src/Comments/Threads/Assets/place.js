import { attempt } from "../../Web/Assets/drafts.js";

const SLOT = "comments:place";

/** Threads off screen in a long list have guessed heights, so the browser's own scroll position comes back wrong. */
export function keepPlaceInLongLists() {
  addEventListener("pagehide", () => {
    const thread = [...document.querySelectorAll(".cm-many > .cm-thread")].find(
      (one) => one.getBoundingClientRect().bottom > 0,
    );
    if (!thread || scrollY === 0) return;
    history.scrollRestoration = "manual";
    attempt(() => sessionStorage.setItem(SLOT + location.href, `${thread.id} ${thread.getBoundingClientRect().top}`));
  });

  addEventListener("pageshow", () => {
    const [id, top] = attempt(() => sessionStorage.getItem(SLOT + location.href))?.split(" ") ?? [];
    const thread = history.scrollRestoration === "manual" && document.getElementById(id);
    if (!thread) return;
    history.scrollRestoration = "auto";

    // Its neighbours get their real heights over the next frames.
    let frames = 10;
    const settle = () => {
      scrollBy({ top: thread.getBoundingClientRect().top - Number(top), behavior: "instant" });
      if (frames-- > 0) requestAnimationFrame(settle);
    };
    settle();
  });
}
