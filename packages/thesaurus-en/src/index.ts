export { thesaurus } from './thesaurus.js';
export type {
  PartOfSpeech,
  RelatedOptions,
  RelatedWord,
  Sense,
  Thesaurus,
  ThesaurusNotice,
} from './types.js';
