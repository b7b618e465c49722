import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { runModule, runTranscript } from './examples.js';
import { pages, tokensOf } from './pages.js';

const hasShell = process.platform !== 'win32';
const folder = mkdtempSync(join(tmpdir(), 'wordkit-'));
afterAll(() => rmSync(folder, { recursive: true }));

function blocksIn(language: string): { name: string; code: string }[] {
  return pages.flatMap((page) =>
    tokensOf(page)
      .flatMap((token) => (token.type === 'code' && token.lang === language ? [token.text] : []))
      .map((code, index) => ({ name: `${page}, ${language} block ${index + 1}`, code })),
  );
}

function hasDebianFiles(code: string): boolean {
  const paths = code.match(/\/usr\/share\/[\w./-]+/g) ?? [];
  return Boolean(process.env.WORDKIT_REQUIRE_DEBIAN) || paths.every(existsSync);
}

describe('js examples', () => {
  for (const { name, code } of blocksIn('js')) {
    test.runIf(hasDebianFiles(code))(name, () => runModule(code));
  }
});

describe.runIf(hasShell)('console examples', () => {
  for (const { name, code } of blocksIn('console')) {
    test.runIf(hasDebianFiles(code))(name, () => runTranscript(code, folder));
  }
});

describe('a wrong example fails', () => {
  test.each([
    ["[1]; // => ['1']", /strictly deep-equal/],
    ['1 + 1 // => 2', /Expected "expression/],
    ["import { Tree } from '@x/trie';", /export named 'Tree'/],
  ])('%j', (code, message) => {
    expect(() => runModule(code)).toThrow(message);
  });

  test
    .runIf(hasShell)
    .each([
      '$ wordkit has cat\ndog',
      '$ npm start -s -- has cat\ndog',
      '$ wordkit has cat dog\ncat',
      '$ wordkit has cat dog\ndog\n…',
      '$ wordkit has cat\ncat\n…',
    ])('%j', (transcript) => {
    expect(() => runTranscript(transcript, folder)).toThrow(/strictly equal/);
  });
});

test.runIf(hasShell)('a last line of … stands for the rest of the output', () => {
  expect(() => runTranscript('$ wordkit has cat dog\ncat\n…', folder)).not.toThrow();
});
