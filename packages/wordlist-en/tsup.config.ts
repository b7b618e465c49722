import { readdirSync, readFileSync, rmSync } from 'node:fs';
import type { Options } from 'tsup';
import { library } from '../../tsup.base.js';

/** The build of one entry for bundlers and browsers, which carries its data files in its source. */
function inlined(name: string, files: string[]): Options {
  const data = Object.fromEntries(
    files.map((file) => [file, readFileSync(`data/${file}`, 'latin1')]),
  );
  const contents = `const data = ${JSON.stringify(data)};
    export const readData = (name) => data[name];
    export const readBytes = (name) => new TextEncoder().encode(data[name]);`;
  return library(
    { [`${name}.inlined`]: `src/${name}.ts` },
    {
      format: 'esm',
      dts: false,
      clean: false,
      treeshake: false,
      esbuildPlugins: [
        {
          name: 'inline-data',
          setup: (build) => build.onLoad({ filter: /read-data\.ts$/ }, () => ({ contents })),
        },
      ],
    },
  );
}

// The builds run side by side, so dist/ is cleaned before any of them starts.
rmSync('dist', { recursive: true, force: true });

export default [
  library(['src/index.ts', 'src/model.ts'], { clean: false, splitting: false }),
  inlined(
    'index',
    readdirSync('data').filter((file) => file !== 'model.txt'),
  ),
  inlined('model', ['model.txt']),
];
