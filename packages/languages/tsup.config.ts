import { library } from '../../tsup.base.js';
import manifest from './package.json';
import { codeOf, pageTextOf, summaryOf } from './scripts/describe.js';
import { folderOf, loadLanguage } from './src/node.js';
import type { PageText, Summary } from './src/types.js';

const codes = Object.keys(manifest.dependencies).map(codeOf);
const summaries: Record<string, Summary> = {};
const pageTexts: Record<string, PageText> = {};
for (const code of codes) {
  const language = await loadLanguage(code);
  summaries[code] = summaryOf(code, folderOf(code), language);
  pageTexts[code] = pageTextOf(folderOf(code), language);
}

export default library(['src/index.ts', 'src/node.ts'], {
  format: 'esm',
  splitting: false,
  // Its users read the types from its source.
  dts: false,
  define: {
    BUILT_CODES: JSON.stringify(codes),
    BUILT_SUMMARIES: JSON.stringify(summaries),
    BUILT_PAGE_TEXTS: JSON.stringify(pageTexts),
  },
});
