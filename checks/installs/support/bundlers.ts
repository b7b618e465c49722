// Each bundler makes one minified file of a program, as for production, and gives its text.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { fetchPackages } from './fetched-tools.js';
import { emptyFolder } from './project.js';

/** A browser bundle is a script that sets `consumer`, and a Node bundle is CommonJS. */
export type Platform = 'browser' | 'node';
export type Bundler = (entry: string, platform: Platform) => Promise<string>;

export function esbuildWith(options: esbuild.BuildOptions = {}): Bundler {
  return async (entry, platform) => {
    const { outputFiles } = await esbuild.build({
      entryPoints: [entry],
      platform,
      globalName: 'consumer',
      minify: true,
      logLevel: 'silent',
      ...options,
      bundle: true,
      write: false,
    });
    return outputFiles[0].text;
  };
}

let webpackModules: Promise<string> | undefined;

export async function bundleWithWebpack(entry: string, platform: Platform): Promise<string> {
  webpackModules ??= fetchPackages('webpack@5.114.1');
  const webpack = createRequire(import.meta.url)(join(await webpackModules, 'webpack'));
  const path = emptyFolder();
  const isNode = platform === 'node';
  const stats = await promisify(webpack)({
    mode: 'production',
    entry,
    target: isNode ? 'node' : 'web',
    output: { path, library: isNode ? { type: 'commonjs2' } : 'consumer' },
    performance: false,
  });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
  return readFileSync(join(path, 'main.js'), 'utf8');
}

export async function bundleWithVite(entry: string, platform: Platform): Promise<string> {
  const root = emptyFolder();
  const isNode = platform === 'node';
  await vite.build({
    root,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: {
      ssr: isNode,
      minify: true,
      rollupOptions: {
        input: entry,
        preserveEntrySignatures: 'strict',
        output: { format: isNode ? 'cjs' : 'iife', name: 'consumer', entryFileNames: 'main.js' },
      },
    },
  });
  return readFileSync(join(root, 'dist/main.js'), 'utf8');
}
