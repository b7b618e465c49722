import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { libraryLines } from '../api/library-lines.js';
import { compare, currentLines, type Difference, extend, REPORT } from '../api/report.js';

describe('checks/api/report.txt', () => {
  const current = currentLines();
  const { broken, added } = compare(REPORT, current);

  test('has no line that is gone or changed', () => {
    expect(broken, 'Users may rely on these. See CONTRIBUTING.md').toEqual([]);
  });

  test('has every export, command and flag', () => {
    expect(added, 'Run `pnpm api` to add these').toEqual([]);
  });

  test('gets each line once, though two entries declare the same type', () => {
    expect(current.filter((line, at) => current.indexOf(line) < at)).toEqual([]);
  });
});

describe('on a small package', () => {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'wordkit-')));
  afterAll(() => rmSync(scratch, { recursive: true }));

  const TYPES = `
    type Size = 'small' | 'large' | 'huge';
    interface Options { size?: Size }
    declare abstract class Base<K> { #private; has(key: K): boolean; get length(): number; }
    declare class Bag extends Base<string> { static of(options: Options): Bag; }
    export { Bag };`;

  function linesOf(
    types: string,
    code = 'exports.Bag = class {};',
    entry: unknown = './bag.js',
  ): string[] {
    const folder = mkdtempSync(join(scratch, 'bag-'));
    writeFileSync(
      join(folder, 'package.json'),
      JSON.stringify({ name: 'bag', exports: { '.': entry } }),
    );
    writeFileSync(join(folder, 'bag.d.ts'), types);
    writeFileSync(join(folder, 'bag.js'), code);
    return libraryLines(folder);
  }

  const released = linesOf(TYPES);
  const report = join(scratch, 'report.txt');

  function extendWith(lines: string[]): Difference {
    writeFileSync(report, released.join('\n'));
    return extend(report, lines);
  }

  test.each([
    ['has(key: K): boolean;', '', 'Bag#has(key: string): boolean'],
    ['has(key: K)', 'has(key: K, how: 1)', 'Bag#has(key: string): boolean'],
    ['length(): number', 'length(): bigint', 'Bag#length: number (read-only)'],
    ['static of', 'private constructor(); static of', 'Bag.constructor(): Bag'],
    ['has(key', 'protected has(key', 'Bag#has(key: string): boolean'],
    ['declare class', 'declare abstract class', 'Bag is a class'],
    ['size?:', 'size:', 'Options#size?: Size | undefined'],
    ["'small' | ", '', "Size = 'huge' | 'large' | 'small'"],
    ['{ Bag }', '{ Bag as Sack }', 'Bag is a value export of bag'],
  ])('%j becoming %j breaks a line, and the report stays as it was', (before, after, line) => {
    expect(extendWith(linesOf(TYPES.replace(before, after))).broken).toEqual([`bag ${line}`]);
    expect(readFileSync(report, 'utf8')).toBe(released.join('\n'));
  });

  test('a class that is declared but not built breaks a line', () => {
    expect(extendWith(linesOf(TYPES, '')).broken).toEqual(['bag Bag is a value export of bag']);
  });

  test('a class that can no longer be imported breaks a line', () => {
    const lines = linesOf(TYPES, undefined, { require: './bag.js' });
    expect(extendWith(lines).broken).toEqual(['bag Bag is a value export of bag']);
  });

  test('what users cannot see changes no line', () => {
    const types = TYPES.replaceAll('Base', 'Core').replace("'small' | 'large'", "'large'|'small'");
    expect(extendWith(linesOf(types))).toEqual({ broken: [], added: [] });
  });

  test('a new overload is added once', () => {
    const lines = linesOf(TYPES.replace('#private;', '#private; has(): boolean;'));
    expect(extendWith(lines)).toEqual({ broken: [], added: ['bag Bag#has(): boolean'] });
    expect(compare(report, lines)).toEqual({ broken: [], added: [] });
  });
});
