// The scripts load this with `--configLoader runner`, since `@x/word-data` is TypeScript and has no build.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { dataFiles } from './scripts/data-files.js';
import { notices } from './scripts/notices.js';

/** With it, the browser refuses any other answer, such as a network's log-in page. */
function checksumOf(file: string): string {
  const content = readFileSync(new URL(`dist/${file}`, import.meta.url));
  return `sha256-${createHash('sha256').update(content).digest('base64')}`;
}

export default defineConfig({
  base: './',
  build: { target: 'es2022', modulePreload: false, assetsInlineLimit: 0 },
  plugins: [
    notices(),
    dataFiles(),
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src',
      filename: 'service-worker.ts',
      injectRegister: false,
      manifest: false,
      injectManifest: {
        rollupFormat: 'iife',
        globPatterns: ['**/*.{html,js,css,woff2,txt}'],
        maximumFileSizeToCacheInBytes: 8 * 2 ** 20,
        manifestTransforms: [
          (files) => ({
            manifest: files.map((file) => ({ ...file, integrity: checksumOf(file.url) })),
          }),
        ],
      },
    }),
  ],
});
