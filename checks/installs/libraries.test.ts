import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { root, tool } from './support/checkout.js';
import { addConsumer, expectAgreement, outcomeInNode, STRICT_FLAGS } from './support/consumers.js';
import { LANGUAGES } from './support/languages.js';
import { CROSSWORD, ENGINE, packagesIn, projectWith, THESAURUS } from './support/project.js';
import { run } from './support/run.js';

// Without the types of Node or the DOM, which only a `/node` subpath may need.
const BARE_LIB = ['--lib', 'es2022'];
const NODE_TYPES = ['--typeRoots', join(root, 'node_modules/@types'), '--types', 'node'];

describe.each([
  { title: '@x/trie alone', packages: ['@x/trie'], consumers: ['trie'] },
  { title: '@x/judy alone', packages: ['@x/judy'], consumers: ['judy'] },
  { title: '@x/wordlist alone', packages: ['@x/wordlist'], consumers: ['wordlist'] },
  {
    title: '@x/wordlist/node',
    packages: ['@x/wordlist'],
    consumers: ['wordlist-node'],
    types: NODE_TYPES,
  },
  {
    title: 'the whole engine',
    packages: ENGINE,
    consumers: ['anagrams', 'wordlist-en', 'language-en'],
  },
  { title: 'the thesaurus', packages: [THESAURUS, '@x/wordlist'], consumers: ['thesaurus-en'] },
  { title: 'the crossword solver', packages: CROSSWORD, consumers: ['crossword'] },
  {
    title: 'the other languages',
    packages: ['@x/wordlist', ...LANGUAGES],
    consumers: ['languages'],
  },
])('$title', ({ packages, consumers, types = [] }) => {
  let project: string;

  beforeAll(async () => {
    project = await projectWith(packages);
  });

  test('pulls in nothing else', () => {
    expect(packagesIn(project)).toEqual(packages);
  });

  test.each([
    { way: 'import', source: 'mts', compiled: 'mjs' },
    { way: 'require', source: 'cts', compiled: 'cjs' },
  ])('compiles and runs through $way', async ({ source, compiled }) => {
    const files = consumers.map((name) => addConsumer(project, name, source));
    await run(project, [tool('tsc'), ...STRICT_FLAGS, ...BARE_LIB, ...types, ...files]);

    for (const name of consumers) {
      expectAgreement(await outcomeInNode(project, `${name}.${compiled}`), name);
    }
  });
});

test('a missing sibling fails the install, and is not fetched from a registry', async () => {
  await expect(projectWith(['@x/wordlist-en'])).rejects.toThrow(/ENOTCACHED.*@x%2fwordlist/is);
});
