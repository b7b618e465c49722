import { execFile, spawn } from 'node:child_process';
import { delimiter, dirname } from 'node:path';

/** What pnpm, Vitest and our scripts set. NODE_PATH would lend a project the checkout's packages. */
const TOOL_VARIABLE = /^(npm_|pnpm_|VITEST|WORDKIT_|INIT_CWD$|NODE_ENV$|NODE_PATH$)/;

const userEnvironment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !TOOL_VARIABLE.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.endsWith('node_modules/.bin'))
    .join(delimiter),
};

/** The variables that make `node`, and so npm and every tool, this executable. */
export function usingNode(node: string): Record<string, string> {
  return { PATH: dirname(node) + delimiter + userEnvironment.PATH };
}

/** Runs a command as from a user's shell. Gives its stdout, or rejects with all that it printed. */
export function run(
  cwd: string,
  [command, ...args]: string[],
  variables: Record<string, string> = {},
): Promise<string> {
  const env = { ...userEnvironment, ...variables };
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env }, (error, stdout) => {
      // The message has the command and its stderr, but tsc and the linters report on stdout.
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout.trimEnd());
    });
  });
}

/** Starts a server in the same way. Gives the first that it prints, and a function that stops it. */
export function startServer(
  cwd: string,
  [command, ...args]: string[],
  variables: Record<string, string>,
): Promise<{ printed: string; stop(): void }> {
  const env = { ...userEnvironment, ...variables };
  // In a group of its own, since npm does not pass a signal on.
  const server = spawn(command, args, { cwd, env, detached: true });
  const stop = (): void => void process.kill(-(server.pid as number));
  let stderr = '';
  server.stderr.on('data', (text) => {
    stderr += text;
  });
  return new Promise((resolve, reject) => {
    server.stdout.once('data', (text) => resolve({ printed: String(text).trimEnd(), stop }));
    server.on('exit', () => reject(new Error(stderr)));
  });
}
