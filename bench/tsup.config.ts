import { defineConfig } from 'tsup';

// File by file, so that a suite can start a sibling module as a fresh process.
export default defineConfig({
  entry: ['src/**/*.ts'],
  format: 'esm',
  target: 'node20',
  bundle: false,
  clean: true,
});
