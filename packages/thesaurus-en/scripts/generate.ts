// Regenerates data/ and licenses/ from Debian's wordnet-base and wordnet-sense-index:
//   pnpm --filter @x/thesaurus-en generate
import { existsSync, writeFileSync } from 'node:fs';
import { renderNotices } from './notices.js';
import { renderData } from './render.js';
import { WORDNET_FOLDER } from './wordnet.js';

if (!existsSync(`${WORDNET_FOLDER}/index.sense`)) {
  throw new Error(
    `${WORDNET_FOLDER} lacks WordNet: apt-get install wordnet-base wordnet-sense-index`,
  );
}

for (const [folder, files] of Object.entries({ data: renderData(), licenses: renderNotices() })) {
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(new URL(`../${folder}/${name}`, import.meta.url), content);
  }
}
