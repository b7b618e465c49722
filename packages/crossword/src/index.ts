export { Crossword } from './crossword.js';
export type { ClueError } from './errors.js';
export type {
  Answer,
  CrosswordNotice,
  CrosswordOptions,
  Device,
  FillOptions,
  Indicators,
  Solution,
  SolveOptions,
  Thesaurus,
} from './types.js';
