import type { GraphFile } from '../src/format.js';

export default function load(): GraphFile;
