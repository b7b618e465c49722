import type { PhrasesFile } from '../src/format.js';

export default function load(): PhrasesFile;
