// A consumer is a small program in ../consumers that uses a library as its users do. It exports
// `actual` and `expected`, so the same file serves for ESM, CommonJS, bundles and the browser.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.js';

export interface Outcome {
  actual: unknown;
  expected: unknown;
}

/** Copies a consumer into a project, whose packages it then imports, and gives its file name. */
export function addConsumer(project: string, name: string, extension = 'ts'): string {
  const file = `${name}.${extension}`;
  copyFileSync(new URL(`../consumers/${name}.ts`, import.meta.url), join(project, file));
  return file;
}

/** Runs a compiled consumer in a Node process of its own. */
export async function outcomeInNode(folder: string, file: string): Promise<Outcome> {
  const script = `import { actual, expected } from './${file}';
    console.log(JSON.stringify({ actual, expected }));`;
  return JSON.parse(await run(folder, [process.execPath, '--input-type=module', '--eval', script]));
}
