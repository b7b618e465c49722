import { equal } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { JudyHS, JudySL } from '@x/judy';
import { describe, expect, test } from 'vitest';

describe.each([
  ['JudySL', JudySL],
  ['JudyHS', JudyHS],
])('%s', (_, Judy) => {
  test('holds keys of 10 MB, and gives their memory back', () => {
    const long = 'x'.repeat(10_000_000);
    const judy = new Judy([
      ['x', 0],
      [long, 1],
      [`${long}é`, 2],
      ['xy', 3],
    ]);
    expect([long, `${long}é`, `${long}x`, long.slice(1)].map((key) => judy.get(key))).toEqual([
      1,
      2,
      undefined,
      undefined,
    ]);
    judy.delete(long);
    expect([...judy.keys()].includes(`${long}é`)).toBe(true);
    judy.delete(`${long}é`);
    expect(new Map(judy)).toEqual(
      new Map([
        ['x', 0],
        ['xy', 3],
      ]),
    );
    expect(judy.memUsed()).toBeLessThan(200);
  });

  test('holds 10,000 keys that share 10,000 bytes', () => {
    const prefix = 'p'.repeat(10_000);
    const judy = new Judy<number>();
    for (let index = 0; index < 10_000; index++) judy.set(prefix + index, index);
    for (let index = 0; index < 10_000; index += 7) equal(judy.get(prefix + index), index);
    expect([judy.size, judy.has(prefix)]).toEqual([10_000, false]);
    // A tree stores the prefix once.
    if (Judy === JudySL) expect(judy.memUsed()).toBeLessThan(300_000);
  });
});

test('a tree that is 2,000 branches deep needs no recursion, even on a tiny stack', () => {
  const script = `
    const { JudySL } = require('@x/judy/sl');
    const keys = Array.from({ length: 2000 }, (_, length) => 'x'.repeat(length) + 'y');
    const judy = new JudySL(keys.map((key, length) => [key, length]));
    const answers = [judy.first()[1], judy.nth(10)[1], judy.count(keys[100]), [...judy].length];
    for (const key of keys.slice(0, -1)) judy.delete(key);
    console.log(JSON.stringify([...answers, ...judy.values()]));`;
  const output = execFileSync(process.execPath, ['--stack-size=100', '--eval', script]);
  expect(JSON.parse(String(output))).toEqual([1999, 1990, 101, 2000, 1999]);
});
