import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { sortByBytes } from '../src/lines/byte-order.js';
import { DistinctLines } from '../src/lines/distinct-lines.js';
import type { Line } from '../src/lines/reader.js';

/** The bits of the hash that count. With fewer, more texts collide. */
const hashing = vi.hoisted(() => ({ mask: -1 }));
vi.mock('../src/lines/hash.js', async (original) => {
  const { hashBytes } = await original<typeof import('../src/lines/hash.js')>();
  return { hashBytes: (view, start, length) => hashBytes(view, start, length) & hashing.mask };
});
afterEach(() => {
  hashing.mask = -1;
});

type Input = [text: string, isCrlf: boolean][];
type Counted = [text: string, firstIsCrlf: boolean, lfLines: number, crlfLines: number];

function sorted(input: Input): Counted[] {
  const distinct = new DistinctLines();
  for (const [index, [text, isCrlf]] of input.entries()) {
    // The bytes around a text differ from line to line, and must not count.
    const bytes = Buffer.from(`${index}${text}${index}`, 'latin1');
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const start = `${index}`.length;
    distinct.count({ view, start, end: start + text.length, isCrlf } as Line);
  }
  const { records, addresses } = distinct;
  sortByBytes(records, addresses);
  return Array.from(addresses, (record) => {
    const { buffer } = records.pageOf(record);
    const text = Buffer.from(buffer, records.textStart(record), records.textLength(record));
    const [lf, crlf] = [records.lines(record, false), records.lines(record, true)];
    return [text.toString('latin1'), records.firstIsCrlf(record), lf, crlf];
  });
}

function modelled(input: Input): Counted[] {
  const counts = new Map<string, Counted>();
  for (const [text, isCrlf] of input) {
    const counted = counts.get(text) ?? [text, isCrlf, 0, 0];
    counted[isCrlf ? 3 : 2]++;
    counts.set(text, counted);
  }
  return [...counts.values()].sort(([first], [second]) => (first < second ? -1 : 1));
}

function expectModel(input: Input): void {
  expect(JSON.stringify(sorted(input)) === JSON.stringify(modelled(input))).toBe(true);
}

const twice = (texts: string[]): Input =>
  [...texts, ...texts].map((text, index) => [text, index % 3 === 0]);

test.each([
  ['a good hash', -1, 60_000],
  ['a poor hash', 0x0f0f0f, 10_000],
  ['a constant hash', 0, 2500],
])('lines are counted and ordered as in a model, under %s', (_, mask, numRuns) => {
  hashing.mask = mask;
  const piece = fc.constantFrom('\0', '\0\0\0\0\0', '\x01', 'a', '\x80', '\xff', '\xff'.repeat(6));
  const text = fc.array(piece, { maxLength: 9 }).map((pieces) => pieces.join(''));
  expectModel(fc.sample(fc.tuple(text, fc.boolean()), { seed: 3, numRuns }));
});

test.each(['\0', 'a', '\xff'])('each run of %j comes before the longer ones', (byte) => {
  expectModel(twice(Array.from({ length: 2000 }, (_, index) => byte.repeat((index * 7) % 2000))));
});

test('texts about as long as a page, or longer, differ in their last byte', () => {
  const lengths = [2 ** 19, ...[-23, -22, -21, -20, 0].map((more) => 2 ** 20 + more), 2 ** 21];
  const stems = lengths.map((length) => 'x'.repeat(length - 1));
  expectModel(twice(stems.flatMap((stem, index) => [`${stem}b`, `${index}`, `${stem}a`])));
});
