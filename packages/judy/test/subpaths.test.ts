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
  test.each(Object.entries(families))('/%s has its own family', async (subpath, names) => {
    const family = await load(`${subpath}.${extension}`);
    const root = await load(`index.${extension}`);
    expect(Object.keys(family).sort()).toEqual([...names, 'FormatError'].sort());
    expect(Object.keys(root).sort()).toEqual([...everyClass, 'FormatError'].sort());
    for (const name of Object.keys(family)) expect(family[name]).toBe(root[name]);
  });

  test('/1 loads no map', () => {
    const code = codeLoadedBy(`1.${extension}`);
    expect(everyClass.filter((name) => code.includes(`var ${name} =`))).toEqual(families[1]);
    expect(code).toContain('function findInteger');
    expect(code).not.toContain('function findString');
  });
});
