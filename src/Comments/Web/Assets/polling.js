let ticksAlone = 0;
for (const type of ["pointermove", "pointerdown", "keydown", "scroll", "visibilitychange"]) {
  document.addEventListener(type, () => {
    ticksAlone = 0;
  });
}

/** @type {Set<() => void>} */
const askers = new Set();
setInterval(() => {
  if (++ticksAlone <= 30 || ticksAlone % 3 === 0) for (const ask of askers) ask();
}, 4000);

/**
 * Does something every four seconds, and a third as often once the page has been left alone for two minutes.
 * @param {() => void} work
 * @param {AbortSignal} [signal]
 */
export function keepAsking(work, signal) {
  askers.add(work);
  signal?.addEventListener("abort", () => askers.delete(work));
}
