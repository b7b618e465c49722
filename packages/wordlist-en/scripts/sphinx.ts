// Reads the words and word pairs of a binary n-gram model in CMU Sphinx's trie format.
import { readFileSync } from 'node:fs';

export const SPHINX_MODEL = '/usr/share/pocketsphinx/model/en-us/en-us.lm.bin';

/*
 * "Trie Language Model" | order 1 | three counts 4 each | 4 unused
 * three tables of 65,536 floats: pair probabilities, pair backoffs, triple probabilities
 * each word and one more:   log probability 4 | log backoff 4 | its first pair 4
 * each pair, in bits:       the word before | backoff's index 16 | probability's index 16 | its first triple
 * the triples, the length of the names 4, and the names, each ended by a NUL
 */
const MAGIC = 'Trie Language Model\x03';
const TABLES_START = 36;
const WORDS_START = TABLES_START + 3 * 4 * 2 ** 16;
const WORD_BYTES = 12;
const INDEX_BITS = 16;
/** Its logarithms are to this base. */
const LOG_BASE = Math.log(1.0001);

export interface SphinxWord {
  text: string;
  probability: number;
  /** The probability of this word after each of the words that it was seen after, by their index. */
  after: Map<number, number>;
}

export function readSphinxModel(): SphinxWord[] {
  const file = readFileSync(SPHINX_MODEL);
  if (file.toString('latin1', 0, MAGIC.length) !== MAGIC) {
    throw new Error(`${SPHINX_MODEL} is not a trie model of word triples`);
  }
  const wordCount = file.readUInt32LE(MAGIC.length);
  const wordBits = wordCount.toString(2).length;
  const pairBits =
    wordBits + 2 * INDEX_BITS + file.readUInt32LE(MAGIC.length + 8).toString(2).length;
  const pairsStart = WORDS_START + (wordCount + 1) * WORD_BYTES;
  const probabilityAt = (offset: number): number => Math.exp(file.readFloatLE(offset) * LOG_BASE);
  const bitsAt = (bit: number, bits: number): number =>
    (file.readUInt32LE(pairsStart + (bit >>> 3)) >>> (bit & 7)) & (2 ** bits - 1);

  return readNames(file, wordCount).map((text, word) => {
    const record = WORDS_START + word * WORD_BYTES;
    const after = new Map<number, number>();
    const end = file.readUInt32LE(record + WORD_BYTES + 8);
    for (let pair = file.readUInt32LE(record + 8); pair < end; pair++) {
      const index = bitsAt(pair * pairBits + wordBits + INDEX_BITS, INDEX_BITS);
      after.set(bitsAt(pair * pairBits, wordBits), probabilityAt(TABLES_START + 4 * index));
    }
    return { text, probability: probabilityAt(record), after };
  });
}

/** The names start just after the one place that holds their length. */
function readNames(file: Buffer, count: number): string[] {
  let start = file.length - count;
  while (file.readUInt32LE(start - 4) !== file.length - start) start--;
  return file.toString('utf8', start).split('\0', count);
}
