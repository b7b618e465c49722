// `report.txt` lists what users may rely on. It only grows.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import cli from '../../apps/cli/package.json';
import { createProgram } from '../../apps/cli/src/program.js';
import { commandLines } from './command-lines.js';
import { libraryLines } from './library-lines.js';

export const REPORT: string = fileURLToPath(new URL('report.txt', import.meta.url));
const PACKAGES = fileURLToPath(new URL('../../packages', import.meta.url));

export interface Difference {
  /** Lines of the report that no longer hold. */
  broken: string[];
  /** Lines that the report lacks. */
  added: string[];
}

function isPublished(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  return existsSync(manifest) && !JSON.parse(readFileSync(manifest, 'utf8')).private;
}

/** The lines that describe the libraries as they are built now, and the CLI. */
export function currentLines(): string[] {
  const libraries = readdirSync(PACKAGES)
    .map((name) => join(PACKAGES, name))
    .filter(isPublished);
  const commands = Object.keys(cli.bin).flatMap((name) => commandLines(createProgram(), name));
  return [...libraries.flatMap(libraryLines), ...commands];
}

export function compare(report: string, current: string[]): Difference {
  const reported = linesIn(report);
  return {
    broken: reported.filter((line) => !current.includes(line)),
    added: current.filter((line) => !reported.includes(line)),
  };
}

/** Adds the new lines to a report, unless one of its lines is broken. It never removes any. */
export function extend(report: string, current: string[]): Difference {
  const difference = compare(report, current);
  if (difference.broken.length === 0) writeFileSync(report, `${current.toSorted().join('\n')}\n`);
  return difference;
}

function linesIn(report: string): string[] {
  return readFileSync(report, 'utf8').match(/.+/g) ?? [];
}
