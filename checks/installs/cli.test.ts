import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { codeOf, folderOf, LANGUAGES, noticesOf } from './support/languages.js';
import { manifestOf } from './support/manifest.js';
import { emptyFolder, emptyProject, PUBLISHED, projectWith, THESAURUS } from './support/project.js';
import { run } from './support/run.js';

interface Installed {
  command: string;
  dist: string;
}

const repository = inject('repository');
const gitAddress = `git+${pathToFileURL(repository)}`;

async function fromTarballs(names: string[]): Promise<Installed> {
  const modules = join(await projectWith(names), 'node_modules');
  return { command: join(modules, '.bin/wordkit'), dist: join(modules, '@x/cli/dist') };
}

async function fromGit(): Promise<Installed> {
  const project = emptyProject();
  await run(project, ['npm', 'install', gitAddress]);
  return {
    command: join(project, 'node_modules/.bin/wordkit'),
    dist: join(project, 'node_modules/wordkit/apps/cli/dist'),
  };
}

async function globallyFromGit(): Promise<Installed> {
  const prefix = emptyFolder();
  await run(emptyFolder(), ['npm', 'install', '--global', '--prefix', prefix, gitAddress]);
  return {
    command: join(prefix, 'bin/wordkit'),
    dist: join(prefix, 'lib/node_modules/wordkit/apps/cli/dist'),
  };
}

describe.each([
  { way: 'from its tarball alone', install: () => fromTarballs(['@x/cli']) },
  { way: 'with its sibling tarballs', install: () => fromTarballs(PUBLISHED) },
  { way: 'from git', install: fromGit },
  { way: 'globally from git', install: globallyFromGit },
])('the CLI, installed $way', ({ install }) => {
  let installed: Installed;
  const wordkit = (...args: string[]) => run(emptyFolder(), [installed.command, ...args]);

  beforeAll(async () => {
    installed = await install();
  });

  test('ranks English anagrams', async () => {
    expect(await wordkit('anagram', '-n', '1', "Halley's comet")).toBe('so they call me');
  });

  test.each(LANGUAGES)('has the words of %s, with their notices', async (name) => {
    const code = codeOf(name);
    const word = await wordkit('pick', '--lang', code);
    const table = readFileSync(join(folderOf(name), 'data/words.tsv'), 'utf8');
    expect(table.match(/^[^#\t\n]+/gm)).toContain(word);
    expect(readdirSync(join(installed.dist, 'licenses', `wordlist-${code}`))).toEqual(
      noticesOf(name),
    );
  });

  test('has the larger lists', async () => {
    expect(await wordkit('has', '--lang', 'es', '--rare', 'tejiéramos')).toBe('tejiéramos');
  });

  test('has the thesaurus and the personal names', async () => {
    expect(
      await wordkit('anagram', '--about', 'sky telescope night', '-n', '1', 'astronomer'),
    ).toContain('star');
    expect(await wordkit('define', '-n', '1', 'diva')).toContain('operatic singer');
    expect(await wordkit('pseudonym', 'Sarah Mitchell')).toContain('Camille Thrash');
  });

  test('solves crosswords', async () => {
    expect(await wordkit('clue', 'minor pandas (5,6)')).toContain('prima donnas');
    expect(await wordkit('fill', '-n', '1', '--means', 'opera star', 'd???')).toBe('diva');
  });

  test('gives its version', async () => {
    expect(await wordkit('--version')).toBe(manifestOf(join(repository, 'apps/cli')).version);
  });

  test('carries the licences of its data', () => {
    for (const name of ['@x/wordlist-en', THESAURUS]) {
      for (const file of noticesOf(name)) {
        const original = readFileSync(join(folderOf(name), 'licenses', file), 'utf8');
        expect(readFileSync(join(installed.dist, 'licenses', file), 'utf8')).toBe(original);
      }
    }
  });
});

// An install from git cannot be offline, since it fetches the build tools that the lockfile lists.
test('the lockfile takes no @x package from a registry', () => {
  const lockfile = readFileSync(join(repository, 'pnpm-lock.yaml'), 'utf8');
  const fetchedPackages = lockfile.match(/@[\w-]+\/[\w-]+(?=@\d)/g);
  expect(fetchedPackages).toContain('@types/node');
  expect(fetchedPackages?.filter((name) => name.startsWith('@x/'))).toEqual([]);
});
