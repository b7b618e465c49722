import { libraryOfWords } from '../../tsup.base.js';

export default libraryOfWords(['src/index.ts', 'src/language.ts'], { WORD_TABLE: 'words.tsv' });
