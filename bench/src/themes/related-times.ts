// Times `related` in a fresh process, once its data is loaded, and prints the milliseconds for each theme.
import { related } from '@x/thesaurus-en/related';
import { english } from '@x/wordlist-en';
import { readCommentedRows } from '../rows.js';

const amongWords = Number(process.argv[2]);
const among = amongWords > 0 ? english().pick(amongWords, { seed: 0 }).sort() : undefined;
related('warm', { among });
const times = readCommentedRows('themes.tsv').map(([, theme]) => {
  const start = performance.now();
  related(theme, { among });
  return performance.now() - start;
});
console.log(JSON.stringify(times));
