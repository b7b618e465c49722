/** In pixels: how much of a tall element's top must be in view, and the room to leave around it. */
const HEAD = 48;
const MARGIN = 16;

/** For a control that is about to go, and must not take the focus with it. The first that is there gets it. */
export function passFocusTo(...selectors: string[]): void {
  requestAnimationFrame(() => {
    const heirs = selectors.map((selector) => document.querySelector<HTMLElement>(selector));
    focusInView(heirs.find(Boolean));
  });
}

/** Left to itself, the browser would scroll to show all of a tall element. */
export function focusInView(element: HTMLElement | null | undefined): void {
  element?.focus({ preventScroll: true });
  if (element) reveal(element, HEAD);
}

/** Scrolls the window just enough to show an element, or so much of its top. */
export function reveal(element: Element, height: number = Infinity): void {
  const { top, bottom } = element.getBoundingClientRect();
  const below = Math.min(bottom, top + height) - innerHeight;
  if (top < 0) scrollBy(0, top - MARGIN);
  else if (below > 0) scrollBy(0, Math.min(top, below + MARGIN));
}
