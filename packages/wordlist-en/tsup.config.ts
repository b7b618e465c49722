import { library } from '../../tsup.base.js';

const entry = ['src/index.ts'];

// The CommonJS build leaves the word data in data/, and loads each file when it is first needed.
// The two builds run side by side, so neither may clean dist/.
export default [
  library(entry, { format: 'esm', clean: false }),
  library(entry, {
    format: 'cjs',
    clean: false,
    splitting: false,
    treeshake: false,
    external: [/\.json$/],
  }),
];
