import { test } from 'vitest';
import { tool } from './support/checkout.js';
import { emptyFolder, LIBRARIES, PUBLISHED, tarballOf } from './support/project.js';
import { run } from './support/run.js';

test.each(PUBLISHED)('publint has no warning for %s', async (name) => {
  await run(emptyFolder(), [tool('publint'), 'run', '--strict', tarballOf(name)]);
});

test.each(LIBRARIES)('the types of %s are right in every resolution mode', async (name) => {
  const ofThesaurus = ['lexicon', 'graph', 'definitions', 'phrases', 'inflections'].map(
    (file) => `${file}.json`,
  );
  const dataFiles = ['--exclude-entrypoints', 'model.txt', 'triples.txt', ...ofThesaurus];
  // Left to itself, attw would ask a registry for an @types package.
  await run(emptyFolder(), [tool('attw'), '--no-definitely-typed', tarballOf(name), ...dataFiles]);
});
