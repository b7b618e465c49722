// Runs the code blocks of the manual. Each function throws if the block shows something untrue.
import { equal } from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './pages.js';

const CLAIM = /^\s*(.+); +\/\/ => (.+)$/;
const AND_MORE = /(?<=^|\n)…$/;
const SET_UP_COMMAND = /^(git|npm|npx|pnpm) /;

/** Runs a `js` block as an ES module, and checks each `expression; // => literal` in it. */
export function runModule(code: string): void {
  const lines = code.split('\n').map((line) => {
    if (!line.includes('// =>')) return line;
    const claim = CLAIM.exec(line);
    if (!claim) throw new Error(`Expected "expression; // => literal", but found: ${line}`);
    return `checkClaim((${claim[1]}), (${claim[2]}));`;
  });
  execFileSync(process.execPath, ['--input-type=module'], {
    input: `import { deepStrictEqual as checkClaim } from 'node:assert'; ${lines.join('\n')}`,
    cwd: join(root, 'checks'),
    stdio: 'pipe',
  });
}

/** Runs the `$` lines of a `console` block, and compares stdout, then stderr, with what is shown. */
export function runTranscript(transcript: string, folder: string): void {
  for (const step of transcript.split(/^\$ /m).slice(1)) {
    const [typed, ...shown] = step.trimEnd().split('\n');
    const command = typed.replace('npm start -s --', 'wordkit');
    if (SET_UP_COMMAND.test(command)) continue;

    const [start, more] = shown.join('\n').split(AND_MORE);
    const output = outputOf(command, folder);
    if (more === undefined) equal(`$ ${typed}\n${output}`, `$ ${typed}\n${start}`);
    else equal(`$ ${typed}\n${output.slice(0, start.length)}`, `$ ${typed}\n${start}`);
  }
}

function outputOf(command: string, cwd: string): string {
  const script = `wordkit() { "$NODE" "$CLI" "$@"; }; ${command}`;
  const env = { ...process.env, NODE: process.execPath, CLI: join(root, 'apps/cli/dist/main.js') };
  const { stdout, stderr, error } = spawnSync('sh', ['-c', script], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  return (stdout + stderr).trimEnd();
}
