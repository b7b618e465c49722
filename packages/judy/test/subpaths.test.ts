import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';

const dist = new URL('../dist/', import.meta.url);
const families = {
  l: ['BigJudyL', 'JudyL'],
  1: ['BigJudy1', 'Judy1'],
  sl: ['JudySL'],
  hs: ['ByteJudyHS', 'JudyHS'],
};
const everyClass = Object.values(families).flat().sort();

/** The code of a built file and of all that it loads. */
function codeLoadedBy(file: string): string {
  const code = readFileSync(new URL(file, dist), 'utf8');
  const imports = [...code.matchAll(/['"]\.\/(chunk-[\w.]+)['"]/g)];
  return code + imports.map(([, chunk]) => codeLoadedBy(chunk)).join('');
}

describe.each([
  ['js', (file: string) => import(new URL(file, dist).href)],
  ['cjs', (file: string) => createRequire(dist)(`./${file}`)],
])('the .%s build', (extension, load) => {
  test.each(Object.entries(families))(
    '/%s has its own family, and loads no other',
    async (subpath, names) => {
      const family = await load(`${subpath}.${extension}`);
      const root = await load(`index.${extension}`);
      expect(Object.keys(family).sort()).toEqual(names);
      expect(Object.keys(root).sort()).toEqual(everyClass);
      for (const name of names) expect(family[name]).toBe(root[name]);

      const code = codeLoadedBy(`${subpath}.${extension}`);
      expect(everyClass.filter((name) => code.includes(`var ${name} =`))).toEqual(names);
      expect(code.includes('function findString')).toBe(subpath === 'sl' || subpath === 'hs');
      expect(code.includes('function findInteger')).toBe(subpath !== 'sl');
    },
  );
});
