// Times a process's first call of fromArrays or fromKeys: measure-bulk.js JudyL|Judy1 KEYS LOOKUPS
import { Judy1, JudyL } from '@x/judy';
import { BestTimes } from '../judy.js';
import { readWords } from '../judy-integers/workloads.js';

const [name, keyFile, lookupFile] = process.argv.slice(2);
const keys = readWords(keyFile);
const values = keys.map((_, index) => index);
const times = new BestTimes();
const built = times.take('firstSet', keys.length, () =>
  name === 'JudyL' ? JudyL.fromArrays(keys, values) : Judy1.fromKeys(keys),
);
let checksum = 0;
for (const key of readWords(lookupFile)) {
  checksum += Number(built instanceof JudyL ? built.get(key) : built.has(key));
}
console.log(JSON.stringify({ ...times.first, checksum }));
