// Compiling the program takes as long as a small search, so the build stores V8's compiled code
// beside it. Any other version of V8 rejects that cache, and compiles the source as usual.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

type Program = typeof import('./program.js');

const sourceFile = `${__dirname}/lib/program.js`;
const cacheFile = `${__dirname}/lib/program.cache`;

/** V8 compiles a function when it is first called, so these runs decide what the cache holds. */
const WARM_UPS = [
  ['anagram', 'Clint Eastwood'],
  ['anagram', '--all', 'crème brûlée'],
  ['anagram', '--count', '--dict', '-', 'dormitory'],
  ['has', 'word'],
];

function compile(cachedData?: Buffer): Script {
  const source = `(function (module, require, programUrl) {${readFileSync(sourceFile, 'utf8')}\n})`;
  return new Script(source, { filename: sourceFile, cachedData });
}

function load(script: Script): Program {
  const module = { exports: {} };
  script.runInThisContext()(module, require, pathToFileURL(sourceFile).href);
  return module.exports as Program;
}

export function loadProgram(): Program {
  return load(compile(existsSync(cacheFile) ? readFileSync(cacheFile) : undefined));
}

/** For the build, which gives it a word list on standard input. */
export async function writeCodeCache(): Promise<void> {
  const script = compile();
  const { run } = load(script);
  for (const args of WARM_UPS) {
    if ((await run(args)) !== 0) throw new Error(`wordkit ${args.join(' ')} failed`);
  }
  writeFileSync(cacheFile, script.createCachedData());
}
