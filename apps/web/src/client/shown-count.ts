import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Search } from '../engine/protocol.js';
import { search } from './search.js';

/** How many items of a list are shown. It grows on request, and starts over for each search. */
export function shownCount(
  first: number,
  step: number,
): { size: ReadonlySignal<number>; showMore(): void } {
  const grown = signal<{ search?: Search; size: number }>({ size: first });
  const size = computed(() => (grown.value.search === search.value ? grown.value.size : first));
  return {
    size,
    showMore(): void {
      grown.value = { search: search.value, size: size.value + step };
    },
  };
}
