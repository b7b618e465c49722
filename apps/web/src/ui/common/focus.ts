/** For a control that is about to go, and must not take the focus with it. The first that is there gets it. */
export function passFocusTo(...selectors: string[]): void {
  requestAnimationFrame(() => {
    const heirs = selectors.map((selector) => document.querySelector<HTMLElement>(selector));
    heirs.find(Boolean)?.focus({ preventScroll: true });
  });
}
