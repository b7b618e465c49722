import { defineConfig } from 'tsup';

// One self-contained bundle. CommonJS starts sooner than ESM, and each `import()` becomes a chunk
// that only the commands which need it load.
export default defineConfig({
  entry: ['src/main.ts'],
  format: 'cjs',
  target: 'node20',
  splitting: true,
  treeshake: true,
  clean: true,
  removeNodeProtocol: false,
});
