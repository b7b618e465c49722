import { readFileSync, writeFileSync } from 'node:fs';
import { seeded, type Workload } from '../judy.js';
import { fromDebian, scratch } from '../processes.js';

const LOOKUPS = 500_000;
const HOSTS = 5000;

function readLines(path: string): string[] {
  return readFileSync(path, 'utf8').trimEnd().split('\n');
}

export function words(): string[] {
  return readLines(fromDebian('/usr/share/dict/american-english-huge', 'wamerican-huge'));
}

/** Distinct URLs of about 46 bytes, in no order: one of 5,000 hosts, a random word and a number. */
export function urls(count: number): string[] {
  const random = seeded(46);
  const plain = words().filter((word) => /^[a-z]+$/.test(word));
  const pick = (choices: string[]): string => choices[random() % choices.length];
  const hosts = Array.from(
    { length: HOSTS },
    () => `www.${pick(plain)}.${pick(['com', 'org', 'net'])}`,
  );
  const distinct = new Set<string>();
  while (distinct.size < count) {
    distinct.add(`https://${pick(hosts)}/${pick(plain)}?id=${random() % 1_000_000}`);
  }
  return [...distinct];
}

/** Writes the keys, and half a million of them drawn at random, one a line. */
export function writeWorkload(keys: string[]): Workload {
  const random = seeded(keys.length);
  const lookups = Array.from({ length: LOOKUPS }, () => keys[random() % keys.length]);
  return {
    keys: writeLines('judy-keys.txt', keys),
    lookups: writeLines('judy-lookups.txt', lookups),
  };
}

function writeLines(name: string, lines: string[]): string {
  writeFileSync(scratch(name), `${lines.join('\n')}\n`);
  return scratch(name);
}
