// A user's project, outside the checkout.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { LANGUAGES } from './languages.js';
import { run } from './run.js';

export const ENGINE = ['@x/anagrams', '@x/judy', '@x/trie', '@x/wordlist', '@x/wordlist-en'];
export const THESAURUS = '@x/thesaurus-en';
export const CROSSWORD = [...ENGINE, THESAURUS, '@x/crossword'].sort();
export const LIBRARIES = [...CROSSWORD, ...LANGUAGES];
export const PUBLISHED = [...LIBRARIES, '@x/cli'];

export function emptyFolder(): string {
  return mkdtempSync(join(inject('scratch'), 'folder-'));
}

export function emptyProject(): string {
  const project = emptyFolder();
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  return project;
}

/** A new clone of the working tree, at a path with a space and an accent in it. */
export async function freshClone(): Promise<string> {
  const parent = emptyFolder();
  const clone = join(parent, 'my clöne');
  await run(parent, ['git', 'clone', inject('repository'), clone]);
  return clone;
}

export function tarballOf(name: string, folder: string = inject('tarballs')): string {
  return join(folder, `${name.replace('@x/', 'x-')}.tgz`);
}

/** Installs packed packages offline and with an empty cache, so nothing else can be fetched. */
export async function projectWith(names: string[]): Promise<string> {
  const project = emptyProject();
  const offline = ['--offline', '--cache', emptyFolder()];
  await run(project, ['npm', 'install', ...offline, ...names.map((name) => tarballOf(name))]);
  return project;
}

/** The names of all that npm installed, at any depth. */
export function packagesIn(project: string): string[] {
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
  return Object.keys(packages)
    .filter((path) => path !== '')
    .map((path) => path.replace(/.*node_modules\//, ''));
}
