import { libraryOfWords } from '../../tsup.base.js';

export default libraryOfWords(['src/index.ts', 'src/language.ts', 'src/rare.ts'], {
  WORD_TABLE: 'words.tsv',
  RARE_WORDS: 'rare.txt',
});
