// Runs the code blocks of the manual. Each function throws if the block shows something untrue.
import { equal } from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { pages, tokensOf } from './pages.js';

const CLAIM = /^\s*(.+); +\/\/ => (.+)$/;
const AND_MORE = /(?<=^|\n)…$/;
const SET_UP_COMMAND = /^(git|npm|npx|pnpm) /;

export interface Example {
  name: string;
  code: string;
  /** False if it reads a Debian file that this machine lacks. */
  canRun: boolean;
}

/** What the examples run on. */
export interface Installation {
  node: string;
  /** The CLI's `main.js`. */
  cli: string;
  /** A folder from which the libraries can be imported. */
  project: string;
}

export function examplesIn(language: 'js' | 'console'): Example[] {
  return pages.flatMap((page) =>
    tokensOf(page)
      .flatMap((token) => (token.type === 'code' && token.lang === language ? [token.text] : []))
      .map((code, index) => ({
        name: `${page}, ${language} block ${index + 1}`,
        code,
        canRun: hasDebianFiles(code),
      })),
  );
}

function hasDebianFiles(code: string): boolean {
  const paths = code.match(/\/usr\/share\/[\w./-]+/g) ?? [];
  return Boolean(process.env.WORDKIT_REQUIRE_DEBIAN) || paths.every(existsSync);
}

/** Runs a `js` block as an ES module, and checks each `expression; // => literal` in it. */
export function runModule(code: string, { node, project }: Installation): void {
  const lines = code.split('\n').map((line) => {
    if (!line.includes('// =>')) return line;
    const claim = CLAIM.exec(line);
    if (!claim) throw new Error(`Expected "expression; // => literal", but found: ${line}`);
    return `checkClaim((${claim[1]}), (${claim[2]}));`;
  });
  execFileSync(node, ['--input-type=module'], {
    input: `import { deepStrictEqual as checkClaim } from 'node:assert'; ${lines.join('\n')}`,
    cwd: project,
    stdio: 'pipe',
  });
}

/** Runs the `$` lines of a `console` block, and compares stdout, then stderr, with what is shown. */
export function runTranscript(
  transcript: string,
  folder: string,
  installation: Installation,
): void {
  for (const step of transcript.split(/^\$ /m).slice(1)) {
    const [typed, ...shown] = step.trimEnd().split('\n');
    const command = typed.replace('npm start -s --', 'wordkit');
    if (SET_UP_COMMAND.test(command)) continue;

    const [start, more] = shown.join('\n').split(AND_MORE);
    const output = outputOf(command, folder, installation);
    if (more === undefined) equal(`$ ${typed}\n${output}`, `$ ${typed}\n${start}`);
    else equal(`$ ${typed}\n${output.slice(0, start.length)}`, `$ ${typed}\n${start}`);
  }
}

function outputOf(command: string, cwd: string, { node, cli }: Installation): string {
  const script = `wordkit() { "$NODE" "$CLI" "$@"; }; ${command}`;
  const env = { ...process.env, NODE: node, CLI: cli };
  const { stdout, stderr, error } = spawnSync('sh', ['-c', script], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  return (stdout + stderr).trimEnd();
}
