import type { VNode } from 'preact';
import type { Download } from '../../client/network/download.js';

/** The progress of some downloads, for as long as they are on their way. */
export function Loading({ downloads }: { downloads: readonly Download[] }): VNode | null {
  const next = downloads.find(({ content }) => !content.value);
  if (!next || downloads.some(({ problem }) => problem.value)) return null;
  // The length of a script is not known.
  const data = downloads.filter(({ size }) => size !== undefined);
  const received = data.reduce((sum, each) => sum + each.received.value, 0);
  const size = data.reduce((sum, each) => sum + (each.size ?? 0), 0);
  return (
    <label class="download">
      Loading the {next.name}
      <progress max={size} value={data.includes(next) ? received : undefined} />
    </label>
  );
}
