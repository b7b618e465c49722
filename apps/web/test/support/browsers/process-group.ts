import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts a program, and gives a function that ends it with all that it has started. */
export function startProcessGroup(program, args, env) {
  const child = spawn(program, args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  // Its descendants inherit the pipe, which so closes only when the last of them has gone.
  child.stdout.resume();
  const closed = once(child, 'close');
  const kill = () => {
    try {
      process.kill(-child.pid);
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  };
  // Ctrl+C does not reach a group of its own.
  process.once('exit', kill);
  return async () => {
    process.off('exit', kill);
    kill();
    await closed;
  };
}
