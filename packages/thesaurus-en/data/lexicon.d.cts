import type { LexiconFile } from '../src/format.js';

export default function load(): LexiconFile;
