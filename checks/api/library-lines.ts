// API Extractor takes one entry point at a time, and like tsnapi it reports a class as it is
// declared. Ours get most of their members from bases that are not exported and are free to change,
// so this asks the compiler for the members that a user sees.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix, relative } from 'node:path';
import ts from 'typescript';
import { DeclarationPrinter } from './declaration-printer.js';

interface Manifest {
  name: string;
  exports: Record<string, unknown>;
}

const COMPILER_OPTIONS: ts.CompilerOptions = {
  strict: true,
  module: ts.ModuleKind.Node16,
  target: ts.ScriptTarget.ES2022,
  types: [],
};

/** A line for each export of the built package in this folder, and for each of their members. */
export function libraryLines(folder: string): string[] {
  const manifestFile = join(folder, 'package.json');
  const { name, exports }: Manifest = JSON.parse(readFileSync(manifestFile, 'utf8'));
  const entries = Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => posix.join(name, subpath));
  const typeFiles = entries.map((entry) => typesOf(entry, manifestFile));
  const program = ts.createProgram(typeFiles, COMPILER_OPTIONS);
  const checker = program.getTypeChecker();
  const isOwn = (node: ts.Node): boolean =>
    !/^\.\.|node_modules/.test(relative(folder, node.getSourceFile().fileName));
  const printer = new DeclarationPrinter(checker, isOwn);

  const lines = entries.flatMap((entry, index) => {
    const values = createRequire(manifestFile)(entry);
    const module = checker.getSymbolAtLocation(program.getSourceFile(typeFiles[index]) as ts.Node);
    return checker.getExportsOfModule(module as ts.Symbol).flatMap((symbol) => {
      const kind = symbol.name in values ? 'value' : 'type';
      return [`${symbol.name} is a ${kind} export of ${entry}`, ...printer.linesOf(symbol)];
    });
  });
  return lines.map((line) => `${name} ${line}`);
}

function typesOf(entry: string, manifestFile: string): string {
  const { resolvedModule } = ts.resolveModuleName(entry, manifestFile, COMPILER_OPTIONS, ts.sys);
  if (resolvedModule?.extension.startsWith('.d.')) return resolvedModule.resolvedFileName;
  throw new Error(`${entry} has no type declarations: run pnpm build`);
}
