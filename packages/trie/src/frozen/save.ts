import { Kind, type Saving, type Storable, ValueForm } from '@x/collections';
import { everything, readKey, readValue } from '../results.js';
import type { Source } from '../source.js';
import { Maxima } from './maxima.js';

/** How a source is stored: its keys and, in a map, its values and any maxima. */
export function storableOf(source: Source): Storable {
  return {
    kind: source.isMap ? Kind.TrieMap : Kind.Trie,
    writeBody(saving) {
      source.writeKeys(saving.out);
      if (source.isMap) writeValues(saving, source);
    },
  };
}

function writeValues(saving: Saving, source: Source): void {
  const { out } = saving;
  const count = source.size;
  const form = saving.writeValues({
    count,
    values: () => everything(source, readValue),
    keyAt(index) {
      const keys = everything(source, readKey);
      for (let skipped = 0; skipped < index; skipped++) keys.next();
      return keys.next().value;
    },
    version: () => source.version,
  });
  if (form !== ValueForm.Mixed) new Maxima(out, form, out.length - count * form, count).write(out);
}
