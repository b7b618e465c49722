import type { Branch } from '../exact/graph.js';
import type { GraphBuilder } from '../exact/graph-builder.js';
import { type LineFormat, LineWriter } from './line-writer.js';

/** Lines that are slow to come are not held back for longer than this many steps of searching. */
const STEPS_BETWEEN_FLUSHES = 2 ** 16;

/** The anagrams of some branches as chunks of whole UTF-8 lines. */
export function* chunksOf(
  builder: GraphBuilder,
  branches: Iterable<Branch>,
  format: LineFormat,
): Generator<Uint8Array, void> {
  const { watch } = builder;
  const writer = new LineWriter(builder, format);
  let flushed = -Infinity;
  try {
    for (const branch of branches) {
      const walk = writer.start(branch);
      while (writer.fill(walk)) {
        yield writer.flush();
        flushed = watch.steps;
      }
      if (writer.isEmpty || watch.steps - flushed < STEPS_BETWEEN_FLUSHES) continue;
      yield writer.flush();
      flushed = watch.steps;
    }
  } catch (error) {
    // What was found before a timeout is not lost.
    if (!writer.isEmpty) yield writer.flush();
    throw error;
  }
  if (!writer.isEmpty) yield writer.flush();
}
