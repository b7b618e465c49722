import type { Page } from 'playwright-core';

declare const window: Window & { latency?: Promise<number> };

/**
 * Milliseconds from the input that an action makes to the end of the frame that shows its results,
 * by the page's clock.
 */
export async function latencyOf(page: Page, action: () => Promise<void>): Promise<number> {
  await page.evaluate(() => {
    window.latency = new Promise((resolve) => {
      let start: number | undefined;
      const onInput = ({ timeStamp }: Event): void => {
        start ??= timeStamp;
      };
      for (const type of ['keydown', 'input'])
        addEventListener(type, onInput, { once: true, capture: true });
      const observer = new MutationObserver(() => {
        const since = start;
        if (!since || !document.querySelector('[aria-label=Anagrams][aria-busy=false]')) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - since)));
      });
      observer.observe(document.body, { subtree: true, attributeFilter: ['aria-busy'] });
    });
  });
  await action();
  return page.evaluate(() => window.latency as Promise<number>);
}
