import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { examplesIn, runModule, runTranscript } from './examples.js';
import { root } from './pages.js';

const hasShell = process.platform !== 'win32';
const folder = mkdtempSync(join(tmpdir(), 'wordkit-'));
afterAll(() => rmSync(folder, { recursive: true }));

// A project with every package of the workspace, so that no manifest need list them for the examples.
const project = mkdtempSync(join(tmpdir(), 'wordkit-project-'));
afterAll(() => rmSync(project, { recursive: true }));
const scope = join(project, 'node_modules/@x');
mkdirSync(scope, { recursive: true });
for (const name of readdirSync(join(root, 'packages'))) {
  symlinkSync(join(root, 'packages', name), join(scope, name), 'junction');
}

const checkout = {
  node: process.execPath,
  cli: join(root, 'apps/cli/dist/main.js'),
  project,
};

describe('js examples', () => {
  for (const { name, code, canRun } of examplesIn('js')) {
    test.runIf(canRun)(name, () => runModule(code, checkout));
  }
});

describe.runIf(hasShell)('console examples', () => {
  for (const { name, code, canRun } of examplesIn('console')) {
    test.runIf(canRun)(name, () => runTranscript(code, folder, checkout));
  }
});

describe('a wrong example fails', () => {
  test.each([
    ["[1]; // => ['1']", /strictly deep-equal/],
    ['1 + 1 // => 2', /Expected "expression/],
    ["import { Tree } from '@x/trie';", /export named 'Tree'/],
  ])('%j', (code, message) => {
    expect(() => runModule(code, checkout)).toThrow(message);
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
    expect(() => runTranscript(transcript, folder, checkout)).toThrow(/strictly equal/);
  });
});

test.runIf(hasShell)('a last line of … stands for the rest of the output', () => {
  expect(() => runTranscript('$ wordkit has cat dog\ncat\n…', folder, checkout)).not.toThrow();
});
