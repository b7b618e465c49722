import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root: string = fileURLToPath(new URL('../..', import.meta.url));

// With this set, Node spends longer reading certificates than starting, which would flatter every
// ratio to `node -e 0`.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

/** A path in the folder for generated inputs and compiled drivers. */
export function scratch(name: string): string {
  const folder = join(root, 'bench', 'node_modules', '.cache');
  mkdirSync(folder, { recursive: true });
  return join(folder, name);
}

/** The path itself, once it is known to exist. */
export function fromDebian(path: string, debianPackage: string): string {
  if (!existsSync(path)) throw new Error(`${path} is missing: apt-get install ${debianPackage}`);
  return path;
}

/** Median whole-process seconds for each command, timed by hyperfine with output discarded. */
export function timeCommands(
  commands: string[][],
  runs: number,
  output: 'null' | 'pipe' = 'null',
): number[] {
  const report = scratch('hyperfine.json');
  const options = [
    '--shell=none',
    `--output=${output}`,
    `--runs=${runs}`,
    `--warmup=${runs > 3 ? 2 : 0}`,
  ];
  const quoted = commands.map((words) => words.map((word) => JSON.stringify(word)).join(' '));
  const hyperfine = fromDebian('/usr/bin/hyperfine', 'hyperfine');
  execFileSync(hyperfine, [...options, `--export-json=${report}`, ...quoted], {
    stdio: 'pipe',
    env,
  });
  const { results } = JSON.parse(readFileSync(report, 'utf8')) as { results: { median: number }[] };
  return results.map((result) => result.median);
}

/** The same, with the commands taking turns, so that a slow spell of the machine falls on them all. */
export function timeInTurns(
  commands: string[][],
  rounds: number,
  output?: 'null' | 'pipe',
): number[] {
  const times = Array.from({ length: rounds }, () => timeCommands(commands, 1, output));
  return commands.map((_, place) => median(times.map((round) => round[place])));
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The command line that runs the built CLI. */
export function wordkit(...args: string[]): string[] {
  return [process.execPath, join(root, 'apps', 'cli', 'dist', 'main.js'), ...args];
}

export const BARE_NODE: string[] = [process.execPath, '-e', '0'];

/** Peak resident megabytes of one run, with its output discarded. */
export function peakMegabytes(command: string[]): number {
  return runOnce(command, 'ignore').megabytes;
}

/** What one run prints, with its time and its peak resident memory from GNU time. */
export function runOnce(
  command: string[],
  stdout: 'pipe' | 'ignore' = 'pipe',
): { output: string; seconds: number; megabytes: number } {
  const report = scratch('time.txt');
  const time = fromDebian('/usr/bin/time', 'time');
  const output = execFileSync(time, ['--format=%e %M', `--output=${report}`, ...command], {
    stdio: ['ignore', stdout, 'ignore'],
    encoding: 'utf8',
    env,
  });
  const [seconds, kibibytes] = readFileSync(report, 'utf8').split(' ').map(Number);
  return { output: output ?? '', seconds, megabytes: (kibibytes * 1024) / 1e6 };
}

/** Runs a module in a fresh process, with `gc` exposed, and gives the JSON that it prints. */
export function runIsolated<Result>(module: URL, args: string[]): Result {
  const output = execFileSync(process.execPath, ['--expose-gc', fileURLToPath(module), ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return JSON.parse(output) as Result;
}

/** Bytes that survive garbage collection, typed arrays included. Needs `runIsolated`. */
export function retainedBytes(): number {
  if (!globalThis.gc) throw new Error('memory can be measured only with --expose-gc');
  // Buffers that one collection finds dead are released by the next.
  for (let pass = 0; pass < 3; pass++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
