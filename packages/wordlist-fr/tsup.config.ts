import { libraryOfWords } from '../../tsup.base.js';

export default libraryOfWords(['src/index.ts', 'src/language.ts', 'src/rare.ts'], {
  WORD_TABLE: 'words.tsv',
  ELISIONS: 'elisions.txt',
  RARE_WORDS: 'rare.txt',
  RARE_ELISIONS: 'rare-elisions.txt',
});
