// Regenerates data/ and the copies of its sources' licences from Debian's scowl package:
//   pnpm --filter @x/wordlist-en generate
import { copyFileSync, writeFileSync } from 'node:fs';
import { renderData, SCOWL_COPYRIGHT, SCOWL_FOLDER } from './render.js';

const inPackage = (path: string): URL => new URL(`../${path}`, import.meta.url);

for (const [file, content] of Object.entries(renderData(SCOWL_FOLDER))) {
  writeFileSync(inPackage(`data/${file}`), content);
}
copyFileSync(SCOWL_COPYRIGHT, inPackage('licenses/scowl.txt'));
copyFileSync(inPackage('node_modules/cuss/license'), inPackage('licenses/cuss.txt'));
