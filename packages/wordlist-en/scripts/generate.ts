// Regenerates data/ and licenses/ from Debian's scowl package and npm's cuss:
//   pnpm --filter @x/wordlist-en generate
import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import { renderData } from './render.js';
import { SCOWL_COPYRIGHT, SCOWL_FOLDER } from './scowl.js';
import { selectWords } from './select.js';

const inPackage = (path: string): URL => new URL(`../${path}`, import.meta.url);

if (!existsSync(SCOWL_FOLDER)) throw new Error(`${SCOWL_FOLDER} is missing: apt-get install scowl`);

for (const [file, content] of Object.entries(renderData(selectWords()))) {
  writeFileSync(inPackage(`data/${file}`), content);
}
copyFileSync(SCOWL_COPYRIGHT, inPackage('licenses/scowl.txt'));
copyFileSync(inPackage('node_modules/cuss/license'), inPackage('licenses/cuss.txt'));
