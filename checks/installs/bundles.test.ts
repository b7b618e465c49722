import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from './support/chromium.js';
import { addConsumer, type Outcome, outcomeInNode } from './support/consumers.js';
import { emptyFolder, LIBRARIES, projectWith } from './support/project.js';

let project: string;

beforeAll(async () => {
  project = await projectWith(LIBRARIES);
});

async function bundle(entry: string, options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    ...options,
    absWorkingDir: project,
    entryPoints: [entry],
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

describe('bundled for the browser', () => {
  let browser: Browser;

  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  test.each(LIBRARIES)('%s runs in Chromium', async (library) => {
    const entry = addConsumer(project, library.replace('@x/', ''));
    const code = await bundle(entry, { platform: 'browser', minify: true, globalName: 'consumer' });
    const page = await browser.newPage();
    const { actual, expected } = await page.evaluate<Outcome>(`${code}; ({ ...consumer })`);
    expect(actual).toEqual(expected);
  });
});

describe.each([
  { format: 'esm', file: 'bundle.mjs' },
  { format: 'cjs', file: 'bundle.cjs' },
] as const)('bundled for Node as $format', ({ format, file }) => {
  test.each(['wordlist-en', 'anagrams'])('@x/%s runs away from node_modules', async (name) => {
    const code = await bundle(addConsumer(project, name), { platform: 'node', format });
    const elsewhere = emptyFolder();
    writeFileSync(join(elsewhere, file), code);
    const { actual, expected } = await outcomeInNode(elsewhere, file);
    expect(actual).toEqual(expected);
  });
});

test.each([
  { entry: '@x/judy', families: ['Judy1', 'JudyHS', 'JudyL', 'JudySL'] },
  { entry: '@x/judy/1', families: ['Judy1'] },
  { entry: '@x/judy/hs', families: ['JudyHS'] },
  { entry: '@x/judy/l', families: ['JudyL'] },
  { entry: '@x/judy/sl', families: ['JudySL'] },
])('a bundle of $entry holds just the families that it exports', async ({ entry, families }) => {
  // Without tree shaking, this is all that the entry loads, in Node too.
  const code = await bundle(entry, { format: 'esm', treeShaking: false, ignoreAnnotations: true });
  const classes = code.match(/\bJudy(1|HS|L|SL)(?= = class\b)/g);
  expect(classes?.sort()).toEqual(families);
});
