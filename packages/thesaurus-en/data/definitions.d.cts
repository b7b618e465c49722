import type { DefinitionsFile } from '../src/format.js';

export default function load(): DefinitionsFile;
