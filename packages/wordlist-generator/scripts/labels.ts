import { readFileSync } from 'node:fs';

/** The words of a file in a language's folder of `labels/`, where `#` starts a comment. */
export function readLabels(code: string, name: string): string[] {
  const text = readFileSync(new URL(`../labels/${code}/${name}.txt`, import.meta.url), 'utf8');
  return text.replace(/#.*/g, '').match(/\S+/g) ?? [];
}

/** Each word of such a file, with what the last `[value]` before it holds. */
export function readValues(code: string, name: string): Map<string, string> {
  const values = new Map<string, string>();
  let value: string | undefined;
  for (const label of readLabels(code, name)) {
    if (label.startsWith('[')) value = label.slice(1, -1);
    else if (value !== undefined) values.set(label, value);
    else throw new Error(`labels/${code}/${name}.txt gives no [value] for "${label}"`);
  }
  return values;
}

/** The same, where each value is a rank. */
export function readRanks(code: string, name: string): Map<string, number> {
  return new Map([...readValues(code, name)].map(([word, rank]) => [word, Number(rank)]));
}

/** Matches whole words, where a label's `*` stands for any letters. */
export function anyOf(labels: readonly string[]): RegExp {
  return new RegExp(`^(${labels.join('|').replaceAll('*', '.*')})$`);
}
