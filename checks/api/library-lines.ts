// API Extractor takes one entry point at a time, and like tsnapi it reports a class as it is
// declared. Ours get most of their members from bases that are not exported and are free to change,
// so this asks the compiler for the members that a user sees.
import { spawnSync } from 'node:child_process';
import { join, posix, relative } from 'node:path';
import ts from 'typescript';
import { manifestOf } from '../installs/support/manifest.js';
import { DeclarationPrinter } from './declaration-printer.js';

const COMPILER_OPTIONS: ts.CompilerOptions = {
  strict: true,
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  types: [],
};

/** A line for each export of the built package in this folder, and for each of their members. */
export function libraryLines(folder: string): string[] {
  const { name, exports = {} } = manifestOf(folder);
  const entries = Object.keys(exports).map((subpath) => {
    const specifier = posix.join(name, subpath);
    return { specifier, types: typesOf(specifier, folder) };
  });
  const program = ts.createProgram(
    entries.flatMap(({ types }) => types ?? []),
    COMPILER_OPTIONS,
  );
  const checker = program.getTypeChecker();
  const isOwn = (node: ts.Node): boolean =>
    !/^\.\.|node_modules/.test(relative(folder, node.getSourceFile().fileName));
  const printer = new DeclarationPrinter(checker, isOwn);

  const lines = entries.flatMap(({ specifier, types }) => {
    if (types === undefined) return [`${specifier} is exported without types`];
    const values = valuesOf(specifier, folder);
    const module = checker.getSymbolAtLocation(program.getSourceFile(types) as ts.Node);
    return checker.getExportsOfModule(module as ts.Symbol).flatMap((symbol) => {
      const kind = values.includes(symbol.name) ? 'value' : 'type';
      return [`${symbol.name} is a ${kind} export of ${specifier}`, ...printer.linesOf(symbol)];
    });
  });
  // Entries that are built apart each have their own copy of a type that they share.
  return Array.from(new Set(lines), (line) => `${name} ${line}`);
}

function typesOf(specifier: string, folder: string): string | undefined {
  const importer = join(folder, 'package.json');
  const { resolvedModule } = ts.resolveModuleName(specifier, importer, COMPILER_OPTIONS, ts.sys);
  return resolvedModule?.extension.startsWith('.d.') ? resolvedModule.resolvedFileName : undefined;
}

/** The names that Node gets through both `import` and `require`, which is none if either fails. */
function valuesOf(specifier: string, folder: string): string[] {
  const script = `import('${specifier}').then((imported) => {
    console.log(Object.keys(imported).filter((name) => name in require('${specifier}')).join('\\n'));
  })`;
  const { stdout } = spawnSync(process.execPath, ['--eval', script], {
    cwd: folder,
    encoding: 'utf8',
  });
  return stdout.split('\n');
}
