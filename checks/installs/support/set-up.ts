// Runs once, before all the tests: copies the working tree, and packs it as a release would.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { commitWorkingTreeTo, PNPM, packCommand } from './checkout.js';
import { run } from './run.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** The folder that holds everything the check writes. */
    scratch: string;
    /** A git repository whose only commit is the working tree. */
    repository: string;
    /** The folder of packed packages. */
    tarballs: string;
  }
}

async function pack(repository: string, tarballs: string): Promise<void> {
  // Nothing is built here, so the tarballs hold only what packing itself builds.
  await run(repository, [...PNPM, 'install', '--frozen-lockfile', '--ignore-scripts']);
  await run(repository, packCommand(tarballs));
}

export default async function setUp(project: TestProject): Promise<() => void> {
  const scratch = mkdtempSync(join(tmpdir(), 'wordkit-installs-'));
  const repository = join(scratch, 'wordkit');
  const tarballs = join(scratch, 'tarballs');
  const cleanUp = () => rmSync(scratch, { recursive: true });

  try {
    await commitWorkingTreeTo(repository);
    await pack(repository, tarballs);
  } catch (error) {
    cleanUp();
    throw error;
  }

  project.provide('scratch', scratch);
  project.provide('repository', repository);
  project.provide('tarballs', tarballs);
  return cleanUp;
}
