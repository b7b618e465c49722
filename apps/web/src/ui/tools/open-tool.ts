import { signal } from '@preact/signals';

export type ToolName = 'Build' | 'Filters' | 'Clue' | 'Words';

/** The same width as in the styles. */
export const WIDE_SCREEN: MediaQueryList = matchMedia('(min-width: 56rem)');

/** On a narrow screen an open tool pushes the results down, so there none need be. */
export const openTool = signal<ToolName | undefined>(WIDE_SCREEN.matches ? 'Build' : undefined);

WIDE_SCREEN.addEventListener('change', ({ matches }) => {
  if (matches) openTool.value ??= 'Build';
});

/** Opens a tool only where that leaves the results in view. */
export function showTool(name: ToolName): void {
  if (WIDE_SCREEN.matches) openTool.value = name;
}
