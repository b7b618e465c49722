import { computed, type ReadonlySignal, signal } from '@preact/signals';

export interface ShownCount {
  size: ReadonlySignal<number>;
  showMore(): void;
}

/** How many items of a list are shown. It grows on request, and starts over for each new `subject`. */
export function shownCount(
  subject: ReadonlySignal<unknown>,
  first: number,
  step: number,
): ShownCount {
  const grown = signal<{ subject?: unknown; size: number }>({ size: first });
  const size = computed(() => (grown.value.subject === subject.value ? grown.value.size : first));
  return {
    size,
    showMore(): void {
      grown.value = { subject: subject.value, size: size.value + step };
    },
  };
}
