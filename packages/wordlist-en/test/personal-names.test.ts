import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { renderPersonalNames } from '../scripts/census.js';
import { personalNames } from '../src/personal-names.js';

const { firstNames, surnames } = personalNames();

test("the order is that of the Census Bureau's published tables", () => {
  expect(surnames.slice(0, 10).join(' ')).toBe(
    'Smith Johnson Williams Jones Brown Davis Miller Wilson Moore Taylor',
  );
  expect([surnames[17], surnames[23]]).toEqual(['Garcia', 'Lee']);
  expect(firstNames.slice(0, 6).join(' ')).toBe('James Mary John Patricia Robert Linda');
});

test('each name comes once, as it is written, and none is a slur', () => {
  for (const names of [firstNames, surnames]) expect(new Set(names).size).toBe(names.length);
  expect(surnames).toEqual(expect.arrayContaining(["O'Brien", 'McCoy', 'Olson']));
  expect(surnames.filter((name) => /^(Coon|Dyke|Negro|Obrien|Mccoy)$/.test(name))).toEqual([]);
});

test('the committed data is what the script makes', () => {
  for (const [file, content] of Object.entries(renderPersonalNames())) {
    expect(readFileSync(`data/${file}`, 'latin1') === content, file).toBe(true);
  }
});
